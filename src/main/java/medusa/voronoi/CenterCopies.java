package medusa.voronoi;

import java.util.Arrays;
import medusa.space.Lattice;
import medusa.space.PeriodicOffsets;

/**
 * Where the copies of centers lie. A copy is named by a shift of {@link PeriodicOffsets}, and the
 * center itself by 0. Centers are in the lattice's reduced cell, so that their neighbors' shifts
 * are small.
 */
final class CenterCopies {
  static final CenterCopies NONE = new CenterCopies(Lattice.NONE);

  private final Lattice lattice;
  private final PeriodicOffsets offsets;
  private final double[][] edges;
  private final double[] fractionsOfZero;

  CenterCopies(Lattice lattice) {
    this.lattice = lattice;
    offsets = PeriodicOffsets.of(lattice, 1);
    edges = new double[lattice.rank()][];
    Arrays.setAll(edges, lattice::reducedEdge);
    fractionsOfZero = new double[edges.length];
    Arrays.setAll(fractionsOfZero, edge -> lattice.fraction(new double[3], edge));
  }

  Lattice lattice() {
    return lattice;
  }

  /** The shift of the copy to which a vector leads, up to rounding. */
  int shift(double[] centers, int from, int to, double[] displacement) {
    double x = displacement[0] - (centers[3 * to] - centers[3 * from]);
    double y = displacement[1] - (centers[3 * to + 1] - centers[3 * from + 1]);
    double z = displacement[2] - (centers[3 * to + 2] - centers[3 * from + 2]);
    if (x == 0 && y == 0 && z == 0) {
      return 0;
    }
    double[] translation = {x, y, z};
    int shift = 0;
    for (int edge = 0; edge < edges.length; edge++) {
      double times = lattice.fraction(translation, edge) - fractionsOfZero[edge];
      shift += offsets.shift(edge, (int) Math.round(times));
    }
    return shift;
  }

  /**
   * Moves the three coordinates at an index to a copy, and adds the rounding errors (two-sum) to
   * {@code rests}. So close centers on either side of the box's face keep their direction.
   */
  void move(int shift, double[] places, double[] rests, int at) {
    for (int edge = 0; edge < edges.length; edge++) {
      int times = offsets.offset(shift, edge);
      for (int step = Math.abs(times); step > 0; step--) {
        for (int axis = 0; axis < 3; axis++) {
          double start = places[at + axis];
          double added = times > 0 ? edges[edge][axis] : -edges[edge][axis];
          double sum = start + added;
          double taken = sum - start;
          places[at + axis] = sum;
          rests[at + axis] += (start - (sum - taken)) + (added - taken);
        }
      }
    }
  }

  /** From one center to a copy of another. */
  double[] displacement(double[] centers, int from, int to, int shift) {
    double[] displacement = Arrays.copyOfRange(centers, 3 * to, 3 * to + 3);
    double[] rests = new double[3];
    move(shift, displacement, rests, 0);
    for (int axis = 0; axis < 3; axis++) {
      displacement[axis] = displacement[axis] - centers[3 * from + axis] + rests[axis];
    }
    return displacement;
  }
}

package medusa.analysis.simulation;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import medusa.space.Lattice;

/**
 * The cells and, numbered after them, those of their copies in a periodic space that may be near a
 * cell. Of two opposite translations only one is used, so that each pair occurs once. In open space
 * there are no copies.
 */
final class CellCopies {
  private final Lattice lattice;
  private final double[] positions;
  private final double reach;
  private final TIntArrayList owners = new TIntArrayList();

  /** From each cell to its copy. Those of the cells themselves lead into the reduced cell. */
  private final TDoubleArrayList shifts = new TDoubleArrayList();

  private final double[] places;

  /** The positions may change, and {@link #follow} then moves the copies. */
  CellCopies(double[] positions, Lattice lattice, double reach) {
    this.positions = positions;
    this.lattice = lattice;
    this.reach = reach;
    double[] wrapped = lattice.wrap(positions);
    int cells = positions.length / 3;
    for (int cell = 0; cell < cells; cell++) {
      add(cell, Arrays.copyOfRange(wrapped, 3 * cell, 3 * cell + 3));
    }
    for (int cell = 0; cell < cells; cell++) {
      addCopies(cell, Arrays.copyOfRange(wrapped, 3 * cell, 3 * cell + 3), 0, 0);
    }
    places = lattice.isPeriodic() ? new double[shifts.size()] : positions;
    follow();
  }

  /** The sign is that of the first multiple of an edge that was not 0. */
  private void addCopies(int cell, double[] place, int edge, int sign) {
    if (edge == lattice.rank()) {
      if (sign > 0) {
        add(cell, place);
      }
      return;
    }
    double fraction = lattice.fraction(place, edge);
    double margin = reach / lattice.width(edge);
    double[] step = lattice.reducedEdge(edge);
    for (int times = (int) Math.ceil(-margin - fraction); times <= 1 + margin - fraction; times++) {
      double[] copy = place.clone();
      for (int axis = 0; axis < 3; axis++) {
        copy[axis] += times * step[axis];
      }
      addCopies(cell, copy, edge + 1, sign == 0 ? times : sign);
    }
  }

  private void add(int cell, double[] place) {
    owners.add(cell);
    for (int axis = 0; axis < 3; axis++) {
      shifts.add(place[axis] - positions[3 * cell + axis]);
    }
  }

  void follow() {
    for (int i = 0; lattice.isPeriodic() && i < places.length; i++) {
      places[i] = positions[3 * owners.getQuick(i / 3) + i % 3] + shifts.getQuick(i);
    }
  }

  /** As x, y, z, x, y, z, ... Not to be changed. */
  double[] places() {
    return places;
  }

  /** The cell that each place belongs to. */
  int[] owners() {
    return owners.toArray();
  }

  /** Visits the pairs of a cell and a cell or copy in reach. */
  void forEachPair(NearPairs.Visitor visitor) {
    NearPairs.forEach(places, positions.length / 3, reach, visitor);
  }
}

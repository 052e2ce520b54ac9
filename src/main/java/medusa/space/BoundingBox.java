package medusa.space;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.work.Internal;

/** The box around centers, of three coordinates each. */
@Internal
public record BoundingBox(double[] low, double[] high) {
  /** The flat axis of points that have none. */
  public static final int IN_SPACE = -1;

  /** Around the centers of several frames, at least one of which has any. */
  public static BoundingBox of(List<double[]> frames) {
    return of(
        frames.stream()
            .filter(centers -> centers.length > 0)
            .map(BoundingBox::of)
            .flatMap(box -> Stream.of(box.low, box.high))
            .flatMapToDouble(Arrays::stream)
            .toArray());
  }

  public static BoundingBox of(double[] centers) {
    double[] low = Arrays.copyOf(centers, 3);
    double[] high = low.clone();
    for (int at = 0; at < centers.length; at += 3) {
      for (int axis = 0; axis < 3; axis++) {
        low[axis] = Math.min(low[axis], centers[at + axis]);
        high[axis] = Math.max(high[axis], centers[at + axis]);
      }
    }
    return new BoundingBox(low, high);
  }

  /** Around the corners' fractions of a lattice's reduced edges. */
  public BoundingBox alongReducedEdges(Lattice lattice) {
    double[] fractions = new double[3 * 8];
    for (int corner = 0; corner < 8; corner++) {
      double[] place = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        place[axis] = (corner >> axis & 1) == 0 ? low[axis] : high[axis];
      }
      for (int edge = 0; edge < lattice.rank(); edge++) {
        fractions[3 * corner + edge] = lattice.fraction(place, edge);
      }
    }
    return of(fractions);
  }

  public double side(int axis) {
    return high[axis] - low[axis];
  }

  public boolean spansTwoAxes() {
    return IntStream.range(0, 3).filter(axis -> side(axis) > 0).count() == 2;
  }

  public double longest() {
    return Math.max(side(0), Math.max(side(1), side(2)));
  }

  /** The last axis along which no center differs from another, or {@link #IN_SPACE}. */
  public int flatAxis() {
    return flatAxis(Lattice.NONE);
  }

  /** The same among the axes along which space does not repeat. */
  public int flatAxis(Lattice lattice) {
    int axis = 2;
    while (axis >= 0 && (side(axis) > 0 || lattice.leavesPlane(axis))) {
      axis--;
    }
    return axis;
  }
}

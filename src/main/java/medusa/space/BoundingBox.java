package medusa.space;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import medusa.work.Internal;

/** A box along the axes, usually around centers of three coordinates each. */
@Internal
public record BoundingBox(double[] low, double[] high) {
  /** The flat axis of points that have none. */
  public static final int IN_SPACE = -1;

  /** Around the centers of several frames or tracks. */
  public static BoundingBox of(List<double[]> frames) {
    double[] corners = new double[6 * frames.size()];
    int count = 0;
    for (double[] centers : frames) {
      if (centers.length > 0) {
        BoundingBox box = of(centers);
        System.arraycopy(box.low, 0, corners, count, 3);
        System.arraycopy(box.high, 0, corners, count + 3, 3);
        count += 6;
      }
    }
    return of(Arrays.copyOf(corners, count));
  }

  /** With no centers, the box is the origin. */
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

  public static BoundingBox between(Vector3 min, Vector3 max) {
    return new BoundingBox(min.toArray(), max.toArray());
  }

  /** How far the centers of several frames or tracks lie along any direction of length 1. */
  public static DoubleSummaryStatistics rangeAlong(double[] direction, List<double[]> frames) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    Vector3 along = Vector3.of(direction, 0);
    for (double[] centers : frames) {
      for (int i = 0; i < centers.length / 3; i++) {
        range.accept(along.dot(Vector3.of(centers, i)));
      }
    }
    return range;
  }

  /** The box around this one in the coordinates of {@link Lattice#fraction}. */
  public BoundingBox alongReducedEdges(Lattice lattice) {
    List<Vector3> corners = corners();
    double[] fractions = new double[3 * corners.size()];
    for (int corner = 0; corner < corners.size(); corner++) {
      for (int edge = 0; edge < lattice.rank(); edge++) {
        fractions[3 * corner + edge] = lattice.fraction(corners.get(corner).toArray(), edge);
      }
    }
    return of(fractions);
  }

  /** With each face moved out by a margin. */
  public BoundingBox grown(double margin) {
    Vector3 corner = new Vector3(margin, margin, margin);
    return between(min().minus(corner), max().plus(corner));
  }

  public Vector3 min() {
    return Vector3.of(low, 0);
  }

  public Vector3 max() {
    return Vector3.of(high, 0);
  }

  public Vector3 size() {
    return max().minus(min());
  }

  public Vector3 center() {
    return min().plus(max()).times(0.5);
  }

  /** All eight, with z changing fastest. */
  public List<Vector3> corners() {
    return IntStream.range(0, 8)
        .mapToObj(
            i ->
                new Vector3(
                    (i < 4 ? low : high)[0],
                    (i % 4 < 2 ? low : high)[1],
                    (i % 2 < 1 ? low : high)[2]))
        .toList();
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

  @Override
  public boolean equals(Object other) {
    return other instanceof BoundingBox box
        && Arrays.equals(low, box.low)
        && Arrays.equals(high, box.high);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(low) + Arrays.hashCode(high);
  }
}

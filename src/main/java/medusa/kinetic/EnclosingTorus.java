package medusa.kinetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import medusa.exact.Points;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.work.BadInputException;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Makes a torus of a movie's space. An open direction closes beyond a gap that no ball spans.
 *
 * <p>The torus is filled with sentinels, so one far cell would make it costly. Then each wider gap
 * along an open direction is narrowed to the same width, anew for each motion. The cells between
 * two gaps are all translated by one whole vector, which leaves their alpha complex as it is.
 */
final class EnclosingTorus {
  /** Up to this volume, in boxes as wide as the gap, the cells stay where they are. */
  private static final int SMALL = 32;

  /** The shortest translation must be rounded to no fewer units than this. */
  private static final double FINEST = 0x1p22;

  /** In gaps: more than a cell moves in one part of a long step. */
  private static final double LONGEST_PART = 0.25;

  private final Lattice lattice;

  /** Among the whole numbers. */
  private final double gap;

  /** The unit vectors along which gaps are narrowed, in the working axes. */
  private final List<double[]> narrowed = new ArrayList<>();

  EnclosingTorus(Trajectories trajectories, int[] axes, int scale) {
    Lattice given = trajectories.lattice();
    double shortest = given.shortest();
    gap = Math.scalb(shortest, scale);
    List<Vector3D> edges = new ArrayList<>();
    IntStream.range(0, given.rank()).forEach(i -> edges.add(new Vector3D(given.reducedEdge(i))));
    List<Vector3D> open = new ArrayList<>();
    while (edges.size() < axes.length) {
      Vector3D across = across(edges, axes);
      open.add(across);
      edges.add(across.scalarMultiply(width(trajectories, across) + shortest));
    }

    double boxes =
        edges.stream()
            .skip(given.rank())
            .mapToDouble(edge -> edge.getNorm() / shortest)
            .reduce(1, (a, b) -> a * b);
    for (int i = 0; i < open.size() && boxes > SMALL; i++) {
      double needed = narrowedLength(trajectories, open.get(i));
      if (needed < edges.get(given.rank() + i).getNorm() / 2) {
        edges.set(given.rank() + i, open.get(i).scalarMultiply(needed));
        double[] along = open.get(i).toArray();
        narrowed.add(Arrays.stream(axes).mapToDouble(axis -> along[axis]).toArray());
      }
    }
    if (!narrowed.isEmpty() && gap < FINEST) {
      throw DummyPointGrid.tooThin();
    }

    double[][] whole = new double[axes.length][3];
    for (int edge = 0; edge < axes.length; edge++) {
      for (int axis = 0; axis < axes.length; axis++) {
        whole[edge][axis] = Math.rint(Math.scalb(edges.get(edge).toArray()[axes[axis]], scale));
      }
    }
    try {
      lattice = Lattice.of(new double[3], whole);
    } catch (BadInputException flat) {
      throw DummyPointGrid.tooThin();
    }
  }

  /** In the working axes, with edges that are scaled by a power of two and rounded. */
  Lattice lattice() {
    return lattice;
  }

  /** A unit vector that is perpendicular to one or two edges, within the working axes. */
  private static Vector3D across(List<Vector3D> edges, int[] axes) {
    Vector3D first = edges.get(0).normalize();
    if (axes.length == 2) {
      double[] normal = new double[3];
      normal[3 - axes[0] - axes[1]] = 1;
      return first.crossProduct(new Vector3D(normal));
    }
    return edges.size() == 1 ? first.orthogonal() : first.crossProduct(edges.get(1)).normalize();
  }

  private static double width(Trajectories trajectories, Vector3D along) {
    DoubleSummaryStatistics range =
        BoundingBox.rangeAlong(along.toArray(), trajectories.allCenters());
    return range.getCount() == 0 ? 0 : range.getMax() - range.getMin();
  }

  /** The most that the cells and their narrowed gaps take up, in any part of any step. */
  private static double narrowedLength(Trajectories all, Vector3D along) {
    double gap = all.lattice().shortest();
    double most = gap;
    for (int frame = 0; frame < all.frameCount(); frame++) {
      int[] cells = all.at(frame);
      double[] from = new double[cells.length];
      double[] to = new double[cells.length];
      for (int i = 0; i < cells.length; i++) {
        Trajectory cell = all.get(cells[i]);
        from[i] = along.dotProduct(new Vector3D(cell.place(frame, 0)));
        to[i] =
            along.dotProduct(new Vector3D(cell.place(Math.min(frame + 1, cell.lastFrame()), 0)));
      }

      // A cell that leaps needs room for its whole way, or else for one part of it at a time.
      IntPredicate slow = i -> Math.abs(to[i] - from[i]) <= gap;
      long leaping = IntStream.range(0, cells.length).filter(slow.negate()).count();
      double inParts = new Bands(from, to, slow, gap).length() + leaping * (1 + LONGEST_PART) * gap;
      most = Math.max(most, Math.min(inParts, new Bands(from, to, i -> true, gap).length()));
    }
    return most;
  }

  /**
   * Narrows the gaps between cells that go from one set of points to another, which may be the
   * same. The band that holds the middle cell stays where it is.
   *
   * @param first the point of cell 0
   * @param atStart the cells that count at the start
   * @param atEnd those of them that also count at the end
   */
  void narrowGaps(Points start, Points end, int first, IntPredicate atStart, IntPredicate atEnd) {
    for (double[] along : narrowed) {
      double[] from = new double[start.count() - first];
      double[] to = new double[from.length];
      Arrays.setAll(from, cell -> height(start, first + cell, along));
      Arrays.setAll(to, cell -> atEnd.test(cell) ? height(end, first + cell, along) : from[cell]);
      double[] shifts = new Bands(from, to, atStart, gap).shifts();
      for (Points set : start == end ? List.of(start) : List.of(start, end)) {
        for (int cell = 0; cell < shifts.length; cell++) {
          for (int axis = 0; axis < along.length; axis++) {
            double whole = set.whole(first + cell, axis) + Math.rint(shifts[cell] * along[axis]);
            set.set(first + cell, axis, whole, set.perturbation(first + cell, axis));
          }
        }
      }
    }
  }

  private static double height(Points points, int point, double[] along) {
    double height = 0;
    for (int axis = 0; axis < along.length; axis++) {
      height += along[axis] * points.whole(point, axis);
    }
    return height;
  }

  /** The stretches of a line that some cells pass, each with a gap after it, pushed together. */
  private static final class Bands {
    private final double[] shifts;
    private double length;

    Bands(double[] from, double[] to, IntPredicate counts, double gap) {
      int[] order =
          IntStream.range(0, from.length)
              .filter(counts)
              .boxed()
              .sorted(Comparator.comparingDouble(cell -> Math.min(from[cell], to[cell])))
              .mapToInt(Integer::intValue)
              .toArray();
      shifts = new double[from.length];
      double shift = 0;
      double reached = Double.NEGATIVE_INFINITY;
      for (int cell : order) {
        double low = Math.min(from[cell], to[cell]);
        shift = low > reached ? length - low : shift;
        reached = Math.max(reached, Math.max(from[cell], to[cell]) + gap);
        length = reached + shift;
        shifts[cell] = shift;
      }

      double middle = order.length == 0 ? 0 : shifts[order[order.length / 2]];
      Arrays.stream(order).forEach(cell -> shifts[cell] -= middle);
    }

    double length() {
      return length;
    }

    /** How far each cell is pushed. */
    double[] shifts() {
      return shifts;
    }
  }
}

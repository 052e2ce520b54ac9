package medusa.kinetic;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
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
 * two gaps are all translated by one whole vector, which leaves their alpha complex as it is. In a
 * channel, each such band is narrowed on its own along the second open direction.
 */
final class EnclosingTorus {
  /** Up to this volume, in boxes as wide as the gap, the cells stay where they are. */
  private static final int SMALL = 32;

  /** The shortest translation must be rounded to no fewer units than this. */
  private static final double FINEST = 0x1p22;

  /** In gaps: more than a cell moves in one part of a long step. */
  private static final double LONGEST_PART = 0.25;

  /** In gaps: cells that are this far apart are in different bands, however they are rounded. */
  private static final double SURELY_APART = 1.01;

  private final Lattice lattice;
  private final int[] axes;
  private final int scale;
  private final List<Vector3D> openEdges;

  /** Among the whole numbers. */
  private final double gap;

  /** The unit vectors along which gaps are narrowed, in the working axes. */
  private final List<double[]> narrowed = new ArrayList<>();

  EnclosingTorus(Trajectories trajectories, int[] axes, int scale) {
    Lattice given = trajectories.lattice();
    double shortest = trajectories.boxes().shortest();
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
    List<Vector3D> chosen = new ArrayList<>();
    for (int i = 0; i < open.size() && boxes > SMALL; i++) {
      double needed = narrowedLength(trajectories, chosen, open.get(i));
      if (needed < edges.get(given.rank() + i).getNorm() / 2) {
        edges.set(given.rank() + i, open.get(i).scalarMultiply(needed));
        chosen.add(open.get(i));
        double[] along = open.get(i).toArray();
        narrowed.add(Arrays.stream(axes).mapToDouble(axis -> along[axis]).toArray());
      }
    }
    if (!narrowed.isEmpty() && gap < FINEST) {
      throw DummyPointGrid.tooThin();
    }

    this.axes = axes;
    this.scale = scale;
    openEdges = edges.subList(given.rank(), axes.length);
    lattice = torus(edges(given));
  }

  /** Those of the torus around one frame's lattice: its reduced edges, and then the open ones. */
  double[][] edges(Lattice given) {
    double[][] whole = new double[axes.length][];
    Arrays.setAll(
        whole,
        edge ->
            whole(
                edge < given.rank()
                    ? given.reducedEdge(edge)
                    : openEdges.get(edge - given.rank()).toArray()));
    return whole;
  }

  /** A vector in the working axes, scaled and rounded. */
  double[] whole(double[] vector) {
    double[] whole = new double[3];
    for (int axis = 0; axis < axes.length; axis++) {
      whole[axis] = Math.rint(Math.scalb(vector[axes[axis]], scale));
    }
    return whole;
  }

  static Lattice torus(double[][] edges) {
    try {
      return Lattice.of(new double[3], edges);
    } catch (BadInputException flat) {
      throw DummyPointGrid.tooThin();
    }
  }

  /** That of the first frame, with {@link #whole} edges. */
  Lattice lattice() {
    return lattice;
  }

  /** Those along which gaps are narrowed. */
  List<DoubleBuffer> narrowedDirections() {
    return narrowed.stream().map(DoubleBuffer::wrap).toList();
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

  /**
   * The most that the cells and their narrowed gaps take up along a direction, in any part of any
   * step, and in any band of the earlier directions.
   */
  private static double narrowedLength(Trajectories all, List<Vector3D> earlier, Vector3D along) {
    double gap = all.boxes().shortest();
    double most = gap;
    for (int frame = 0; frame < all.frameCount(); frame++) {
      List<int[]> bands = List.of(IntStream.range(0, all.at(frame).length).toArray());
      for (Vector3D direction : earlier) {
        bands = Stretches.of(all, frame, direction).split(bands, SURELY_APART * gap);
      }
      Stretches ways = Stretches.of(all, frame, along);
      for (int[] band : bands) {
        // A cell that leaps needs room for its whole way, or else for one part of it at a time.
        int[] slow = Arrays.stream(band).filter(i -> ways.high(i) - ways.low(i) <= gap).toArray();
        double inParts =
            ways.length(slow, gap) + (band.length - slow.length) * (1 + LONGEST_PART) * gap;
        most = Math.max(most, Math.min(inParts, ways.length(band, gap)));
      }
    }
    return most;
  }

  /**
   * Narrows the gaps between cells that go from one set of points to another, which may be the
   * same.
   *
   * @param first the point of cell 0
   * @param atStart the cells that count at the start
   * @param atEnd those of them that also count at the end
   */
  void narrowGaps(Points start, Points end, int first, IntPredicate atStart, IntPredicate atEnd) {
    if (narrowed.isEmpty()) {
      return;
    }
    int cells = start.count() - first;
    List<int[]> bands = List.of(IntStream.range(0, cells).filter(atStart).toArray());
    for (double[] along : narrowed) {
      double[] from = new double[cells];
      double[] to = new double[cells];
      Arrays.setAll(from, cell -> height(start, first + cell, along));
      Arrays.setAll(to, cell -> atEnd.test(cell) ? height(end, first + cell, along) : from[cell]);
      Stretches ways = new Stretches(from, to);
      double[] shifts = new double[cells];
      bands.forEach(band -> ways.pushTogether(band, gap, shifts));
      bands = ways.split(bands, gap);

      for (Points set : start == end ? List.of(start) : List.of(start, end)) {
        for (int cell = 0; cell < cells; cell++) {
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
}

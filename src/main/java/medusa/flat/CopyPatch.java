package medusa.flat;

import gnu.trove.list.array.TLongArrayList;
import gnu.trove.set.TLongSet;
import gnu.trove.set.hash.TLongHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import medusa.delaunay.SpatialOrder;
import medusa.delaunay.Triangulation;
import medusa.delaunay.VertexInserter;
import medusa.exact.SimplexTests;
import medusa.space.LatticeCopies;
import medusa.work.BadInputException;
import medusa.work.Progress;

/**
 * A Delaunay triangulation of so many copies that the circumspheres at the points' homes are empty
 * of all others. Its ties go by the order of insertion, so only its polytopes respect the group.
 *
 * <p>The margin of copies grows until it holds those spheres, or else all copies that can be
 * neighbors at all. The sentinels are far copies themselves, and so cut no Voronoi cell.
 */
final class CopyPatch implements SimplexTests {
  private static final double PADDING = 1e-6;
  private static final int BYTES_PER_COPY = 700;

  private final GridPoints points;
  private final CellMetric metric;
  private final int dimension;
  private final Progress progress;
  private final Triangulation triangulation;
  private final VertexInserter inserter;
  private final List<double[]> places = new ArrayList<>();
  private final TLongArrayList copies = new TLongArrayList();
  private final TLongSet inserted = new TLongHashSet();
  private final TLongSet homes;

  // In steps: the bounds of the homes, the margin around them, and the widest that it need be.
  private final double[] low = new double[3];
  private final double[] high = new double[3];
  private final double[] margin = new double[3];
  private final double[] reach = new double[3];

  CopyPatch(GridPoints points, Progress progress) {
    this.points = points;
    this.progress = progress;
    metric = points.cell.metric();
    dimension = points.group.dimension();
    homes = new TLongHashSet(points.homes);
    triangulation = new Triangulation(dimension, dimension + 1 + points.homes.length);
    inserter = new VertexInserter(triangulation, this);
    double spacing = Math.pow(points.cell.volume() / points.homes.length, 1.0 / dimension);
    for (int axis = 0; axis < dimension; axis++) {
      int along = axis;
      var range =
          Arrays.stream(points.homes)
              .mapToDouble(home -> points.place(home)[along])
              .summaryStatistics();
      low[axis] = range.getMin();
      high[axis] = range.getMax();
      reach[axis] = (metric.reach(axis) + PADDING) * CellMetric.STEPS;
      margin[axis] = Math.min(reach[axis], metric.steps(2 * spacing, axis));
    }
    addSentinels();
    do {
      cover();
    } while (widen());
  }

  private void addSentinels() {
    double edges = Math.ceil(Arrays.stream(reach).max().orElseThrow() / CellMetric.STEPS) + 3;
    for (int corner = 0; corner <= dimension; corner++) {
      double[] place = points.place(points.homes[0]);
      for (int axis = 0; axis < dimension; axis++) {
        place[axis] += (axis + 1 == corner ? 6 : -1) * edges * CellMetric.STEPS;
      }
      places.add(place);
      copies.add(-1);
    }
  }

  private void cover() {
    TLongArrayList wanted = new TLongArrayList();
    for (long home : points.homes) {
      for (long motion : points.group.cosets()) {
        gather(FlatGroup.copy(FlatGroup.point(home), motion), wanted);
      }
      if (inserted.size() > Runtime.getRuntime().maxMemory() / BYTES_PER_COPY) {
        throw new BadInputException(
            "The copies of these points around the box need more memory than Java has. Give fewer"
                + " points, or more memory.");
      }
    }
    double[] cartesian = new double[3 * wanted.size()];
    for (int i = 0; i < wanted.size(); i++) {
      double[] place = points.cell.cartesian(points.place(wanted.get(i))).toArray();
      System.arraycopy(place, 0, cartesian, 3 * i, 3);
    }
    int[] sorted = wanted.isEmpty() ? new int[0] : SpatialOrder.sort(cartesian);
    for (int next : SpatialOrder.rounds(0, sorted.length)) {
      progress.checkCanceled();
      long copy = wanted.get(sorted[next]);
      triangulation.makeRoomFor(places.size());
      places.add(points.place(copy));
      copies.add(copy);
      inserter.insert(places.size() - 1);
    }
  }

  private void gather(long start, TLongArrayList wanted) {
    double[] place = points.place(start);
    LatticeCopies.forEachStep(
        dimension,
        axis -> (low[axis] - margin[axis] - place[axis]) / CellMetric.STEPS - PADDING,
        axis -> (high[axis] + margin[axis] - place[axis]) / CellMetric.STEPS + PADDING,
        steps -> {
          long copy = start;
          for (int axis = 0; axis < dimension; axis++) {
            copy = FlatGroup.translate(copy, axis, (int) steps[axis]);
          }
          if (inserted.add(copy)) {
            wanted.add(copy);
          }
        });
  }

  /** False if no margin is too narrow. */
  private boolean widen() {
    double[] needed = new double[3];
    for (int simplex = 0; simplex < triangulation.simplexLimit(); simplex++) {
      int[] corners = corners(simplex);
      if (triangulation.isUsed(simplex) && Arrays.stream(corners).anyMatch(this::isHome)) {
        double[][] edges = vectors(corners[0], Arrays.copyOfRange(corners, 1, dimension + 1));
        CellMetric.Circumsphere sphere = metric.circumsphere(edges);
        for (int axis = 0; axis < dimension; axis++) {
          double center = places.get(corners[0])[axis];
          double doubt = 0;
          for (int i = 0; i < dimension; i++) {
            center += sphere.center()[i + 1] * edges[i][axis];
            doubt += PADDING * Math.abs(sphere.center()[i + 1] * edges[i][axis]);
          }
          double radius = (1 + PADDING) * metric.steps(sphere.radius(), axis) + doubt;
          needed[axis] =
              Math.max(needed[axis], radius + Math.max(low[axis] - center, center - high[axis]));
        }
      }
    }
    boolean widened = false;
    for (int axis = 0; axis < dimension; axis++) {
      if (needed[axis] > margin[axis] && margin[axis] < reach[axis]) {
        margin[axis] = Math.min(reach[axis], Math.min(2 * margin[axis], 1.01 * needed[axis]));
        widened = true;
      }
    }
    return widened;
  }

  private boolean isHome(int vertex) {
    return homes.contains(copies.get(vertex));
  }

  private int[] corners(int simplex) {
    int[] corners = new int[4];
    triangulation.copySimplex(simplex, corners);
    return Arrays.copyOf(corners, dimension + 1);
  }

  /**
   * Gives Delaunay polytopes, at least one of each orbit. Each is a list of the simplices that
   * share a circumsphere, whose corners are copies.
   */
  void forEachPolytope(Consumer<List<long[]>> action) {
    BitSet seen = new BitSet();
    for (int start = 0; start < triangulation.simplexLimit(); start++) {
      if (triangulation.isUsed(start)
          && !seen.get(start)
          && isAtHomeOfLowestPoint(corners(start))) {
        progress.checkCanceled();
        List<Integer> parts = new ArrayList<>(List.of(start));
        seen.set(start);
        for (int i = 0; i < parts.size() * (dimension + 1); i++) {
          int facet = Triangulation.facet(parts.get(i / (dimension + 1)), i % (dimension + 1));
          int next = Triangulation.simplexOf(triangulation.mirror(facet));
          if (!seen.get(next)
              && metric.inSphere(vectors(triangulation.beyond(facet), corners(start))) == 0) {
            seen.set(next);
            parts.add(next);
          }
        }
        action.accept(
            parts.stream()
                .map(part -> Arrays.stream(corners(part)).mapToLong(copies::get).toArray())
                .toList());
      }
    }
  }

  private boolean isAtHomeOfLowestPoint(int[] corners) {
    int lowest = Integer.MAX_VALUE;
    int lowestAtHome = Integer.MAX_VALUE;
    for (int corner : corners) {
      int point = FlatGroup.point(copies.get(corner));
      lowest = Math.min(lowest, point);
      lowestAtHome = isHome(corner) ? Math.min(lowestAtHome, point) : lowestAtHome;
    }
    return lowest == lowestAtHome;
  }

  @Override
  public boolean isBeyond(int[] simplex, int index, int point) {
    int[] others = new int[dimension];
    Arrays.setAll(others, i -> simplex[i < index ? i : i + 1]);
    return CellMetric.orientation(vectors(point, others)) == (index % 2 == 0 ? -1 : 1);
  }

  @Override
  public boolean isInSphere(int[] simplex, int point) {
    return metric.inSphere(vectors(point, Arrays.copyOf(simplex, dimension + 1))) > 0;
  }

  private double[][] vectors(int from, int[] to) {
    double[][] vectors = new double[to.length][];
    for (int i = 0; i < to.length; i++) {
      vectors[i] = GridPoints.between(places.get(from), places.get(to[i]));
    }
    return vectors;
  }
}

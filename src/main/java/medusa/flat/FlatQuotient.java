package medusa.flat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.multicover.RadiusDiagram;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;

/**
 * The Delaunay triangulation of points on a flat manifold: one simplex for each orbit of those in
 * the infinite triangulation of all copies. A simplex may join a point to itself, and have one
 * facet twice. Those of each dimension are numbered in the order of their points.
 */
@Internal
public final class FlatQuotient {
  private static final String STAGE = "Triangulating";

  private final GridPoints points;
  private final int dimension;
  private final Orbit[][] simplices;
  // For each dimension and simplex, the facet opposite to each corner.
  private final int[][] facets;
  private final double[][] radii;
  private final double[][] duals;
  private final double seconds;

  /** From three Cartesian coordinates for each of at least one point, which may lie anywhere. */
  public FlatQuotient(GroupCell cell, double[] centers, Progress progress) {
    dimension = cell.group().dimension();
    checkSize(centers.length / 3);
    progress.report(STAGE, 0);
    long start = System.nanoTime();
    points = new GridPoints(cell, centers);
    simplices = new Orbit[dimension + 1][];
    facets = new int[dimension + 1][];
    radii = new double[dimension + 1][];
    duals = new double[dimension + 1][];
    simplices[dimension] = highest(progress).stream().sorted().toArray(Orbit[]::new);
    for (int d = dimension; d > 0; d--) {
      progress.report(STAGE, 1 - 0.1 * d);
      progress.checkCanceled();
      findFacets(d);
    }
    seconds = 1e-9 * (System.nanoTime() - start);
    measure(progress);
  }

  private void checkSize(int size) {
    long bytes = dimension == 2 ? 2_000 : 8_000;
    long most = Math.min(FlatGroup.MOST_POINTS, Runtime.getRuntime().maxMemory() / bytes);
    if (size > most) {
      throw new BadInputException(
          "In this space, Java's memory holds about %s, and a frame has %s. Give fewer, or more memory."
              .formatted(Words.count(most, "point"), Words.count(size, "point")));
    }
  }

  private List<Orbit> highest(Progress progress) {
    PolytopeSplitter splitter = new PolytopeSplitter(points);
    new CopyPatch(points, progress).forEachPolytope(splitter::add);
    return splitter.finish();
  }

  private void findFacets(int d) {
    Map<Orbit, Integer> found = new HashMap<>();
    int[] numbers = new int[(d + 1) * size(d)];
    Arrays.setAll(
        numbers,
        i ->
            found.computeIfAbsent(
                simplices[d][i / (d + 1)].facet(points.group, i % (d + 1)), facet -> found.size()));
    simplices[d - 1] = found.keySet().stream().sorted().toArray(Orbit[]::new);
    int[] ranks = new int[found.size()];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[found.get(simplices[d - 1][rank])] = rank;
    }
    facets[d] = Arrays.stream(numbers).map(number -> ranks[number]).toArray();
  }

  /**
   * From the highest simplices down. A facet is attached if a circumcenter lies beyond it, and then
   * enters with its first coface. Its Voronoi face is the sum of the signed pyramids from its own
   * circumcenter over those of its cofaces.
   */
  private void measure(Progress progress) {
    CellMetric.Circumsphere[] upper = spheres(dimension, progress);
    radii[dimension] = Arrays.stream(upper).mapToDouble(CellMetric.Circumsphere::radius).toArray();
    duals[dimension] = new double[upper.length];
    Arrays.fill(duals[dimension], 1);
    for (int d = dimension; d > 0; d--) {
      CellMetric.Circumsphere[] lower = spheres(d - 1, progress);
      double[] own = Arrays.stream(lower).mapToDouble(CellMetric.Circumsphere::radius).toArray();
      double[] first = new double[own.length];
      Arrays.fill(first, Double.POSITIVE_INFINITY);
      duals[d - 1] = new double[own.length];
      for (int i = 0; i < facets[d].length; i++) {
        int simplex = i / (d + 1);
        int facet = facets[d][i];
        double share = upper[simplex].center()[i % (d + 1)];
        own[facet] = share < 0 ? Double.POSITIVE_INFINITY : own[facet];
        first[facet] = Math.min(first[facet], radii[d][simplex]);
        double height = share * upper[simplex].volume() / lower[facet].volume();
        duals[d - 1][facet] += height * duals[d][simplex] / (dimension - d + 1);
      }
      Arrays.setAll(own, facet -> Math.min(own[facet], first[facet]));
      radii[d - 1] = own;
      upper = lower;
    }
  }

  private CellMetric.Circumsphere[] spheres(int d, Progress progress) {
    progress.checkCanceled();
    return Arrays.stream(simplices[d])
        .map(simplex -> points.cell.metric().circumsphere(points.edges(simplex.corners())))
        .toArray(CellMetric.Circumsphere[]::new);
  }

  public GroupCell cell() {
    return points.cell;
  }

  /** What the triangulation took, without measuring its simplices. */
  public double seconds() {
    return seconds;
  }

  public int dimension() {
    return dimension;
  }

  /** The points that are no vertices, since they are copies of earlier ones. */
  public int[] repeated() {
    return points.repeated.clone();
  }

  /** The number of simplices of a dimension. */
  public int size(int d) {
    return d > dimension ? 0 : simplices[d].length;
  }

  /** Those of a simplex's corners, which never descend. */
  public int[] points(int d, int simplex) {
    return Arrays.stream(simplices[d][simplex].corners()).mapToInt(FlatGroup::point).toArray();
  }

  /**
   * The Cartesian vectors from the first point, as it was given, to the other corners. Each has as
   * many numbers as the space has dimensions.
   */
  public double[] sides(int d, int simplex) {
    return Arrays.stream(points.edges(simplices[d][simplex].corners()))
        .flatMapToDouble(edge -> Arrays.stream(points.cell.cartesian(edge).toArray(), 0, dimension))
        .toArray();
  }

  /** The one opposite to a corner. */
  int facet(int d, int simplex, int corner) {
    return facets[d][(d + 1) * simplex + corner];
  }

  /** At which a simplex enters the alpha complex. */
  double radius(int d, int simplex) {
    return radii[d][simplex];
  }

  /** The simplices of the alpha complex of a radius, which is taken to the ten digits of theirs. */
  public int[] within(int d, double radius) {
    return IntStream.range(0, size(d))
        .filter(simplex -> radii[d][simplex] <= radius * (1 + RadiusDiagram.ROUNDING))
        .toArray();
  }

  /** The volume of a vertex's Voronoi cell, or the area of an edge's Voronoi face. */
  public double dual(int d, int simplex) {
    return duals[d][simplex];
  }
}

package medusa.analysis.sorting;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.space.Lattice;
import medusa.spacetime.Medusa;
import medusa.spacetime.Snapshot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.voronoi.CellShapes;
import medusa.voronoi.RestrictedVoronoi;

/**
 * The measures of one frame, written out slowly from their definitions, over all pairs of cells.
 */
final class Definitions {
  private interface Pairs {
    boolean has(int one, int other);
  }

  private final Tracks tracks;
  private final List<Snapshot.Cell> cells;
  private final int dimension;
  private final double[] centers;
  private final CellShapes shapes;
  private final double[][] touches;
  private final double[][] areas;

  Definitions(Tracks tracks, Medusa medusa, int frame) {
    this.tracks = tracks;
    Snapshot snapshot = medusa.snapshot(frame);
    cells = snapshot.cells();
    dimension = medusa.dimension();
    centers = cells.stream().flatMapToDouble(c -> DoubleStream.of(c.x(), c.y(), c.z())).toArray();
    int[] ends = snapshot.simplices(1);
    shapes = RestrictedVoronoi.measure(dimension, centers, snapshot.radius(), ends, Lattice.NONE);
    touches = matrix(ends, edge -> 1);
    areas = matrix(shapes.edgeEnds(), edge -> shapes.contactArea()[edge]);
  }

  private double[][] matrix(int[] ends, IntToDoubleFunction value) {
    double[][] matrix = new double[cells.size()][cells.size()];
    for (int i = 0; i < ends.length; i++) {
      matrix[ends[i]][ends[i ^ 1]] = value.applyAsDouble(i / 2);
    }
    return matrix;
  }

  private String type(int cell) {
    return cells.get(cell).type();
  }

  private IntPredicate of(String type) {
    return cell -> type.equals("all") || type(cell).equals(type);
  }

  private IntStream cells(IntPredicate which) {
    return IntStream.range(0, cells.size()).filter(which);
  }

  /** Over ordered pairs. */
  private double sum(double[][] matrix, Pairs pairs) {
    return cells(a -> true)
        .mapToDouble(a -> cells(b -> pairs.has(a, b)).mapToDouble(b -> matrix[a][b]).sum())
        .sum();
  }

  private double sum(double[] values, IntPredicate which) {
    return cells(which).mapToDouble(cell -> values[cell]).sum();
  }

  private boolean typed(int a, int b) {
    return !type(a).isEmpty() && !type(b).isEmpty();
  }

  private boolean alike(int a, int b) {
    return type(a).equals(type(b));
  }

  private String founder(int cell) {
    Track track =
        tracks.list().stream()
            .filter(t -> t.name().equals(cells.get(cell).track()))
            .findFirst()
            .orElseThrow();
    while (tracks.motherOf(track).isPresent()) {
      track = tracks.motherOf(track).get();
    }
    return track.name();
  }

  int contacts(String type, String other) {
    return (int) sum(touches, between(type, other)) / 2;
  }

  double area(String type, String other) {
    return sum(areas, between(type, other)) / 2;
  }

  private Pairs between(String type, String other) {
    return (a, b) ->
        (type(a) + "," + type(b)).equals(type + "," + other)
            || (type(b) + "," + type(a)).equals(type + "," + other);
  }

  Map<Measure, Double> measures(String type) {
    IntPredicate own = of(type);
    Pairs mixed = (a, b) -> (own.test(a) || own.test(b)) && typed(a, b) && !alike(a, b);
    List<Integer> sizes = clusterSizes(type);
    Map<Measure, Double> values = new EnumMap<>(Measure.class);
    values.put(Measure.CLUSTERS, (double) sizes.size());
    values.put(Measure.LARGEST_CLUSTER, sizes.stream().mapToDouble(s -> s).max().orElse(0));
    values.put(
        Measure.MEAN_CLUSTER_SIZE, sizes.stream().mapToInt(s -> s).average().orElse(Double.NaN));
    values.put(Measure.MIXED_CONTACTS, sum(touches, mixed) / 2);
    values.put(Measure.MIXED_AREA, sum(areas, mixed) / 2);
    values.put(Measure.CONTACT_AREA, sum(areas, (a, b) -> own.test(a) || own.test(b)) / 2);
    values.put(Measure.SEGREGATION_INDEX, segregation(type, this::typed));
    values.put(
        Measure.SEGREGATION_BETWEEN_LINEAGES,
        segregation(
            type, (a, b) -> touches[a][b] > 0 && typed(a, b) && !founder(a).equals(founder(b))));
    values.put(
        Measure.SAME_TYPE_SHARE,
        sum(touches, (a, b) -> own.test(a) && typed(a, b) && alike(a, b))
            / sum(touches, (a, b) -> own.test(a) && typed(a, b)));
    values.put(Measure.VOLUME, sum(shapes.volume(), own));
    values.put(Measure.FREE_SURFACE, sum(shapes.freeSurface(), own));
    values.put(
        Measure.FREE_SURFACE_SHARE,
        sum(shapes.freeSurface(), own) / sum(shapes.freeSurface(), c -> true));
    values.put(
        Measure.DOMAIN_SIZE,
        domainSize(c -> own.test(c) && (tracks.types().isEmpty() || typed(c, c))));
    double[] middle = centroid(c -> true);
    values.put(Measure.RADIAL_POSITION, moment(own, middle, 1) / moment(c -> true, middle, 1));
    values.put(
        Measure.CENTROID_OFFSET,
        distance(centroid(own), 0, centroid(own.negate()))
            / Math.sqrt(moment(c -> true, middle, 2)));
    return values;
  }

  /** The assortativity: how much more often than at random both ends are of one group. */
  private double segregation(String type, Pairs counted) {
    List<IntPredicate> groups =
        type.equals("all")
            ? tracks.types().stream().map(this::of).toList()
            : List.of(of(type), of(type).negate());
    double total = sum(touches, counted);
    double observed = 0;
    double expected = 0;
    for (IntPredicate group : groups) {
      observed +=
          sum(touches, (a, b) -> group.test(a) && group.test(b) && counted.has(a, b)) / total;
      expected += Math.pow(sum(touches, (a, b) -> group.test(a) && counted.has(a, b)) / total, 2);
    }
    return total == 0 ? Double.NaN : (observed - expected) / (1 - expected);
  }

  private double domainSize(IntPredicate own) {
    double boundary = sum(shapes.surface(), own) - sum(areas, (a, b) -> own.test(a) && alike(a, b));
    return (dimension == 2 ? Math.PI : 4) * sum(shapes.volume(), own) / boundary;
  }

  private double[] centroid(IntPredicate which) {
    return IntStream.range(0, 3)
        .mapToDouble(
            axis ->
                cells(which).mapToDouble(c -> centers[3 * c + axis]).average().orElse(Double.NaN))
        .toArray();
  }

  private double moment(IntPredicate which, double[] middle, int power) {
    return cells(which)
        .mapToDouble(cell -> Math.pow(distance(centers, cell, middle), power))
        .average()
        .orElse(Double.NaN);
  }

  private static double distance(double[] points, int index, double[] other) {
    return Math.sqrt(
        IntStream.range(0, 3)
            .mapToDouble(axis -> Math.pow(points[3 * index + axis] - other[axis], 2))
            .sum());
  }

  /** Ascending. */
  List<Integer> clusterSizes(String type) {
    Set<Integer> seen = new HashSet<>();
    List<Integer> sizes = new ArrayList<>();
    cells(of(type)).forEach(cell -> sizes.add(flood(cell, of(type), seen)));
    return sizes.stream().filter(size -> size > 0).sorted().toList();
  }

  private int flood(int cell, IntPredicate own, Set<Integer> seen) {
    if (!seen.add(cell)) {
      return 0;
    }
    return 1 + cells(own).filter(c -> touches[cell][c] > 0).map(c -> flood(c, own, seen)).sum();
  }
}

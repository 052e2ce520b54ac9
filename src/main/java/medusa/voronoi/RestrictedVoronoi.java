package medusa.voronoi;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.map.TLongIntMap;
import gnu.trove.map.hash.TLongIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import medusa.delaunay.PointCloud;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * The restricted Voronoi cells of balls: each ball without what is nearer to another center, or
 * with weights, nearer by power distance. They fill the union of the balls and do not overlap.
 * {@code docs/voronoi.md} has the formulas.
 *
 * <p>Centers have three coordinates each. In the plane, one of the three is the same for all. A
 * lattice is in the same axes, and centers may lie outside its box. Any number of threads may
 * measure at once.
 */
@Internal
public final class RestrictedVoronoi {
  private RestrictedVoronoi() {}

  /**
   * Measures cells whose alpha edges a medusa has found, as pairs of indices into the centers. The
   * radius is below a quarter of the shortest translation, so an edge joins the nearest copies.
   */
  public static CellShapes measure(
      int dimension, double[] centers, double radius, int[] edgeEnds, Lattice lattice) {
    BallGeometry geometry =
        new BallGeometry(dimension, centers, null, radius).in(lattice).onWorkingAxes();
    NeighborPairs edges = NeighborPairs.toNearestCopies(geometry, edgeEnds);
    return DelaunayNeighbors.areReliable(geometry, edges, BoundingBox.of(centers).longest())
        ? CellMeasurer.measure(geometry, edges, 1, Progress.NONE)
        : startingWith(edgeEnds, measure(geometry, 1, Progress.NONE), geometry);
  }

  /**
   * The same for balls that are weighted, unless their own radii are null. A hidden cell gets
   * zeros.
   *
   * @param common if it is negative, its square is taken off those of the own radii
   */
  public static CellShapes measure(
      int dimension,
      double[] centers,
      double[] radii,
      double common,
      int[] edgeEnds,
      Lattice lattice) {
    if (radii == null) {
      return measure(dimension, centers, common, edgeEnds, lattice);
    }
    double[] own = common >= 0 ? radii : shrunk(radii, common);
    BallGeometry geometry =
        new BallGeometry(dimension, centers, own, Math.max(0, common)).in(lattice).onWorkingAxes();
    return startingWith(edgeEnds, measure(geometry, 1, Progress.NONE), geometry);
  }

  /** A ball whose squared radius is negative takes nothing from others, like one of radius 0. */
  static double[] shrunk(double[] radii, double by) {
    return Arrays.stream(radii).map(r -> Math.sqrt(Math.max(0, (r - by) * (r + by)))).toArray();
  }

  /** Finds the neighbors too, on several threads. */
  public static CellShapes measure(
      PointCloud cloud, double radius, int threads, Progress progress) {
    BallGeometry geometry =
        new BallGeometry(cloud.dimension(), cloud.centers(), cloud.radii(), radius);
    return measure(geometry.in(cloud.lattice()), threads, progress);
  }

  /** Finds the neighbors too, for equal or weighted balls. */
  public static CellShapes measure(Balls balls, Progress progress) {
    return measure(balls.geometry(), 1, progress);
  }

  /**
   * Finds the neighbors too, for any radius. If space repeats in all directions, an infinite one
   * gives the whole cells. The order of the centers changes no digit.
   */
  public static CellShapes measure(
      int dimension, double[] centers, double radius, Lattice lattice, Progress progress) {
    return measure(new PointCloud(dimension, centers, null, lattice), radius, 1, progress);
  }

  static CellShapes measure(BallGeometry given, int threads, Progress progress) {
    BallGeometry geometry = given.onWorkingAxes();
    DelaunayNeighbors neighbors =
        DelaunayNeighbors.of(DistinctPlaces.of(geometry), threads, Workers.silent(progress));
    DistinctPlaces places = neighbors.places();
    CellShapes byPlace = measure(places.geometry(), neighbors.edges(), threads, progress);
    int count = geometry.size();
    CellShapes shapes =
        new CellShapes(
            new double[count],
            new double[count],
            new double[count],
            new int[count],
            neighbors.cellEnds(),
            byPlace.shifts(),
            byPlace.contactArea(),
            byPlace.contacts());
    for (int place = 0; place < places.cells().length; place++) {
      if (neighbors.hidden().get(place)) {
        continue;
      }
      int cell = places.cells()[place];
      shapes.volume()[cell] = byPlace.volume()[place];
      shapes.surface()[cell] = byPlace.surface()[place];
      shapes.freeSurface()[cell] = byPlace.freeSurface()[place];
      shapes.neighbors()[cell] = byPlace.neighbors()[place];
    }
    return shapes;
  }

  private static CellShapes measure(
      BallGeometry geometry, NeighborPairs edges, int threads, Progress progress) {
    Optional<CellShapes> whole =
        WholeCells.suits(geometry)
            ? WholeCells.measure(geometry, edges, threads, progress)
            : Optional.empty();
    return whole.orElseGet(() -> CellMeasurer.measure(geometry, edges, threads, progress));
  }

  /** The same cells, with the given edges first and then the other contacts. */
  private static CellShapes startingWith(int[] given, CellShapes shapes, BallGeometry geometry) {
    TLongIntMap numbers = new TLongIntHashMap(given.length, 0.5f, -1, -1);
    for (int edge = 0; edge < given.length / 2; edge++) {
      numbers.put(key(given, edge), edge);
    }
    TIntArrayList edgeEnds = new TIntArrayList(given);
    double[] areas = new double[given.length / 2 + shapes.contacts().cardinality()];
    BitSet contacts = new BitSet();
    for (int edge : shapes.contacts().stream().toArray()) {
      int number = numbers.get(key(shapes.edgeEnds(), edge));
      if (number < 0) {
        number = edgeEnds.size() / 2;
        edgeEnds.add(shapes.edgeEnds(), 2 * edge, 2);
      }
      areas[number] = shapes.contactArea()[edge];
      contacts.set(number);
    }
    NeighborPairs edges = NeighborPairs.toNearestCopies(geometry, edgeEnds.toArray());
    return new CellShapes(
        shapes.volume(),
        shapes.surface(),
        shapes.freeSurface(),
        shapes.neighbors(),
        edges.ends(),
        edges.shifts(),
        Arrays.copyOf(areas, edgeEnds.size() / 2),
        contacts);
  }

  private static long key(int[] edgeEnds, int edge) {
    int a = edgeEnds[2 * edge];
    int b = edgeEnds[2 * edge + 1];
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }
}

package medusa.voronoi;

import java.util.BitSet;
import java.util.stream.IntStream;
import medusa.delaunay.DelaunayTriangulation;
import medusa.delaunay.Sharing;
import medusa.space.BoundingBox;
import medusa.work.BadInputException;
import medusa.work.Indices;
import medusa.work.Progress;
import medusa.work.Ranges;

/**
 * The Delaunay edges between balls that meet. No other neighbor takes anything from a ball.
 *
 * @param places those between which the edges run
 * @param hidden the places that the weights of others leave no room
 */
record DelaunayNeighbors(DistinctPlaces places, BitSet hidden, NeighborPairs edges) {
  /** Balls that touch in a table's digits still do once these are rounded. */
  private static final double NUDGE = 1 + 0x1p-29;

  /** A medusa's bound on the perturbations that break its ties, as a share of the radius. */
  private static final double MEDUSA_PERTURBATION = 0x1p-31;

  /** A medusa rounds centers to this share of their extent. */
  private static final double MEDUSA_ROUNDING = 0x1p-50;

  /** Where two planes are this close to being one, rounding decides where they cross. */
  private static final double FLAT = 0x1p-27;

  /** Weighted particles that are closer than this share of their radius count as one. */
  private static final double TWINS = 0x1p-24;

  static DelaunayNeighbors of(DistinctPlaces places, int threads, Progress progress) {
    DelaunayNeighbors neighbors = triangulate(places, threads, progress);
    while (places.geometry().isWeighted() || places.geometry().lattice().isPeriodic()) {
      int[] kept = neighbors.withoutFlatCellsAndTwins(threads);
      if (kept.length == neighbors.places.cells().length) {
        break;
      }
      neighbors = triangulate(neighbors.places.select(kept), threads, progress);
    }
    return neighbors;
  }

  private static DelaunayNeighbors triangulate(
      DistinctPlaces places, int threads, Progress progress) {
    BallGeometry geometry = places.geometry();

    if (geometry.size() < (geometry.lattice().isPeriodic() ? 1 : 2)) {
      return new DelaunayNeighbors(
          places, new BitSet(), NeighborPairs.toNearestCopies(geometry, new int[0]));
    }
    DelaunayTriangulation triangulation =
        DelaunayTriangulation.of(geometry.cloud(), Sharing.among(threads), progress);

    NeighborPairs all = edgesOf(triangulation.edges(), geometry, threads);
    NeighborPairs meeting = all.select(all.where(i -> meet(geometry, all, i), threads));
    if (meeting.count() > 0
        && geometry.largestBall()
            < MEDUSA_ROUNDING * BoundingBox.of(geometry.centers()).longest()) {
      throw new BadInputException(
          "The cells of one frame lie more than 1e15 radii apart, so that their contacts are lost"
              + " in rounding. Correct or remove the cell that is far from the others.");
    }
    return new DelaunayNeighbors(places, triangulation.leftOut(), meeting);
  }

  static NeighborPairs edgesOf(
      DelaunayTriangulation.Edges edges, BallGeometry geometry, int threads) {
    int[] ends = edges.ends();
    if (!geometry.lattice().isPeriodic()) {
      return new NeighborPairs(ends, null);
    }
    int[] shifts = new int[ends.length / 2];
    Ranges.forEach(
        shifts.length,
        Ranges.LONG,
        threads,
        Progress.NONE,
        (from, to) -> {
          double[] side = new double[3];
          for (int edge = from; edge < to; edge++) {
            edges.side(edge, side);
            shifts[edge] =
                geometry
                    .copies()
                    .shift(geometry.centers(), ends[2 * edge], ends[2 * edge + 1], side);
          }
        });
    return new NeighborPairs(ends, shifts);
  }

  private static boolean meet(BallGeometry geometry, NeighborPairs edges, int edge) {
    double both = geometry.ball(edges.ends()[2 * edge]) + geometry.ball(edges.ends()[2 * edge + 1]);
    return edges.length(geometry, edge) <= NUDGE * both;
  }

  /**
   * A light particle in line with two heavy ones may have a cell of no thickness, which would take
   * the contact of those two.
   */
  private int[] withoutFlatCellsAndTwins(int threads) {
    BallGeometry geometry = places.geometry();
    CellNeighborhood neighborhood =
        geometry.isWeighted()
            ? new CellNeighborhood(geometry, NeighborGraph.of(geometry.size(), edges))
            : null;
    BitSet twins = lesserTwins(threads);
    return IntStream.range(0, geometry.size())
        .filter(cell -> !twins.get(cell) && (neighborhood == null || !isFlat(neighborhood, cell)))
        .toArray();
  }

  /**
   * The lighter or later one of each pair of near duplicates: weighted particles that nearly
   * coincide, or centers that were copies of each other before wrapping. Rounding would decide
   * where their face lies.
   */
  private BitSet lesserTwins(int threads) {
    BitSet lesser = new BitSet();
    for (int edge : edges.where(this::joinsTwins, threads).stream().toArray()) {
      int a = Math.min(edges.ends()[2 * edge], edges.ends()[2 * edge + 1]);
      int b = Math.max(edges.ends()[2 * edge], edges.ends()[2 * edge + 1]);
      lesser.set(yields(a, b) ? a : b);
    }
    return lesser;
  }

  private boolean joinsTwins(int edge) {
    BallGeometry geometry = places.geometry();
    int[] ends = edges.ends();
    int first = Math.min(ends[2 * edge], ends[2 * edge + 1]);
    double apart =
        Math.max(
            TWINS * geometry.ownRadius(first),
            geometry.lattice().wrappingError(geometry.centers(), 3 * first));
    return ends[2 * edge] != ends[2 * edge + 1] && edges.length(geometry, edge) <= apart;
  }

  private boolean yields(int place, int other) {
    BallGeometry geometry = places.geometry();
    double excess = geometry.ownRadius(place) - geometry.ownRadius(other);
    boolean later = places.cells()[place] > places.cells()[other];
    return excess < 0 || excess == 0 && later && geometry.lattice().isPeriodic();
  }

  private static boolean isFlat(CellNeighborhood neighborhood, int cell) {
    neighborhood.load(cell);
    for (int a = 0; a < neighborhood.size(); a++) {
      boolean beyond = neighborhood.height(a) <= FLAT * neighborhood.distance(a);
      for (int b = 0; beyond && b < neighborhood.size(); b++) {
        double gap = Math.abs(neighborhood.height(a) + neighborhood.height(b));
        if (gap <= FLAT * Math.min(neighborhood.distance(a), neighborhood.distance(b))
            && areOpposite(neighborhood, a, b)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean areOpposite(CellNeighborhood neighborhood, int a, int b) {
    return IntStream.range(0, 3)
        .mapToDouble(
            i ->
                neighborhood.to(a, i) / neighborhood.distance(a)
                    + neighborhood.to(b, i) / neighborhood.distance(b))
        .allMatch(sum -> Math.abs(sum) <= FLAT);
  }

  /**
   * Whether the edges of a medusa are those of the centers as they are, but for near ties: its
   * perturbations hardly turn a bisector, and do not close the gap between two parallel ones in
   * reach.
   *
   * @param extent that of the centers before they were wrapped
   */
  static boolean areReliable(BallGeometry geometry, NeighborPairs edges, double extent) {
    double radius = geometry.radius();
    double shortest = Double.POSITIVE_INFINITY;
    for (int edge = 0; edge < edges.count(); edge++) {
      shortest = Math.min(shortest, edges.length(geometry, edge));
    }
    double span = extent + 2 * geometry.lattice().reach();
    double shift = Math.max(MEDUSA_PERTURBATION * radius, MEDUSA_ROUNDING * span);
    return shift <= shortest * Math.min(0x1p-20, 0x1p-9 * shortest / radius);
  }

  /** The edges as pairs of the frame's cells. */
  int[] cellEnds() {
    return Indices.select(places.cells(), edges.ends());
  }
}

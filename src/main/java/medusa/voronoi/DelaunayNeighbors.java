package medusa.voronoi;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import medusa.delaunay.DelaunayTriangulation;
import medusa.space.BoundingBox;
import medusa.work.BadInputException;
import medusa.work.Progress;

/**
 * The Delaunay edges between balls that meet. No other neighbor takes anything from a ball.
 *
 * @param places those between which the edges run
 * @param hidden the places that the weights of others leave no room
 */
record DelaunayNeighbors(DistinctPlaces places, BitSet hidden, NeighborPairs edges) {
  /** Balls that touch in a table's digits still do once these are rounded. */
  private static final double NUDGE = 1 + 0x1p-29;

  /** A medusa's bound on the shifts that break its ties, as a share of the radius. */
  private static final double MEDUSA_SHIFT = 0x1p-31;

  /** A medusa rounds centers to this share of their extent. */
  private static final double MEDUSA_ROUNDING = 0x1p-50;

  /** Where two planes are this close to being one, rounding decides where they cross. */
  private static final double FLAT = 0x1p-27;

  /** Weighted particles that are closer than this share of their radius count as one. */
  private static final double TWINS = 0x1p-24;

  static DelaunayNeighbors of(DistinctPlaces places, Progress progress) {
    DelaunayNeighbors neighbors = triangulate(places, progress);
    while (places.spheres().isWeighted() || places.spheres().lattice().isPeriodic()) {
      int[] kept = neighbors.withoutFlatCellsAndTwins();
      if (kept.length == neighbors.places.cells().length) {
        break;
      }
      neighbors = triangulate(neighbors.places.select(kept), progress);
    }
    return neighbors;
  }

  private static DelaunayNeighbors triangulate(DistinctPlaces places, Progress progress) {
    BallGeometry spheres = places.spheres();
    BitSet hidden = new BitSet();
    if (spheres.size() < (spheres.lattice().isPeriodic() ? 1 : 2)) {
      return new DelaunayNeighbors(
          places, hidden, NeighborPairs.toNearestCopies(spheres, new int[0]));
    }
    DelaunayTriangulation triangulation = DelaunayTriangulation.of(spheres.cloud(), progress);
    IntStream.range(0, spheres.size()).filter(i -> !triangulation.isVertex(i)).forEach(hidden::set);
    NeighborPairs all = edgesOf(triangulation, spheres);
    NeighborPairs meeting =
        all.select(IntStream.range(0, all.count()).filter(i -> meet(spheres, all, i)));
    if (meeting.count() > 0
        && spheres.largestBall() < MEDUSA_ROUNDING * BoundingBox.of(spheres.centers()).longest()) {
      throw new BadInputException(
          "The cells of one frame lie more than 1e15 radii apart, so that their contacts are lost"
              + " in rounding. Correct or remove the cell that is far from the others.");
    }
    return new DelaunayNeighbors(places, hidden, meeting);
  }

  private static NeighborPairs edgesOf(DelaunayTriangulation triangulation, BallGeometry spheres) {
    int[] ends = triangulation.simplices(1);
    if (!spheres.lattice().isPeriodic()) {
      return new NeighborPairs(ends, null);
    }
    double[] sides = triangulation.sides(1);
    double[] way = new double[3];
    int[] shifts = new int[ends.length / 2];
    for (int edge = 0; edge < shifts.length; edge++) {
      System.arraycopy(sides, spheres.dimension() * edge, way, 0, spheres.dimension());
      shifts[edge] =
          spheres.copies().shift(spheres.centers(), ends[2 * edge], ends[2 * edge + 1], way);
    }
    return new NeighborPairs(ends, shifts);
  }

  private static boolean meet(BallGeometry spheres, NeighborPairs edges, int edge) {
    double both = spheres.ball(edges.ends()[2 * edge]) + spheres.ball(edges.ends()[2 * edge + 1]);
    return edges.length(spheres, edge) <= NUDGE * both;
  }

  /**
   * A light particle in line with two heavy ones may have a cell of no thickness, which would take
   * the contact of those two.
   */
  private int[] withoutFlatCellsAndTwins() {
    BallGeometry spheres = places.spheres();
    CellNeighborhood star =
        spheres.isWeighted()
            ? new CellNeighborhood(spheres, NeighborGraph.of(spheres.size(), edges))
            : null;
    BitSet twins = lesserTwins();
    return IntStream.range(0, spheres.size())
        .filter(cell -> !twins.get(cell) && (star == null || !isFlat(star, cell)))
        .toArray();
  }

  /**
   * Rounding would decide where the face lies between weighted particles that all but coincide, and
   * between two centers that were copies of each other before they were wrapped.
   */
  private BitSet lesserTwins() {
    BallGeometry spheres = places.spheres();
    int[] ends = edges.ends();
    BitSet lesser = new BitSet();
    for (int edge = 0; edge < edges.count(); edge++) {
      int a = Math.min(ends[2 * edge], ends[2 * edge + 1]);
      int b = Math.max(ends[2 * edge], ends[2 * edge + 1]);
      double apart =
          Math.max(
              TWINS * spheres.ownRadius(a),
              spheres.lattice().wrappingError(spheres.centers(), 3 * a));
      if (a != b && edges.length(spheres, edge) <= apart) {
        lesser.set(yields(a, b) ? a : b);
      }
    }
    return lesser;
  }

  private boolean yields(int place, int other) {
    BallGeometry spheres = places.spheres();
    double excess = spheres.ownRadius(place) - spheres.ownRadius(other);
    boolean later = places.cells()[place] > places.cells()[other];
    return excess < 0 || excess == 0 && later && spheres.lattice().isPeriodic();
  }

  private static boolean isFlat(CellNeighborhood star, int cell) {
    star.load(cell);
    for (int a = 0; a < star.size(); a++) {
      boolean beyond = star.height(a) <= FLAT * star.distance(a);
      for (int b = 0; beyond && b < star.size(); b++) {
        double gap = Math.abs(star.height(a) + star.height(b));
        if (gap <= FLAT * Math.min(star.distance(a), star.distance(b)) && areOpposite(star, a, b)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean areOpposite(CellNeighborhood star, int a, int b) {
    return IntStream.range(0, 3)
        .mapToDouble(i -> star.to(a, i) / star.distance(a) + star.to(b, i) / star.distance(b))
        .allMatch(sum -> Math.abs(sum) <= FLAT);
  }

  /**
   * Whether the edges of a medusa are those of the centers as they are, but for near ties: its
   * shifts hardly turn a bisector, and do not close the gap between two parallel ones in reach.
   *
   * @param extent that of the centers before they were wrapped
   */
  static boolean areReliable(BallGeometry spheres, NeighborPairs edges, double extent) {
    double radius = spheres.radius();
    double shortest = Double.POSITIVE_INFINITY;
    for (int edge = 0; edge < edges.count(); edge++) {
      shortest = Math.min(shortest, edges.length(spheres, edge));
    }
    double span = extent + 2 * spheres.lattice().reach();
    double shift = Math.max(MEDUSA_SHIFT * radius, MEDUSA_ROUNDING * span);
    return shift <= shortest * Math.min(0x1p-20, 0x1p-9 * shortest / radius);
  }

  /** The edges as pairs of the frame's cells. */
  int[] cellEnds() {
    return Arrays.stream(edges.ends()).map(place -> places.cells()[place]).toArray();
  }
}

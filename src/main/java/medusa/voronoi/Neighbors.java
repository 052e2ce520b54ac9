package medusa.voronoi;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import medusa.delaunay.DelaunayTriangulation;
import medusa.work.BadInputException;
import medusa.work.Progress;

/**
 * The Delaunay edges between balls that meet. No other neighbor takes anything from a ball.
 *
 * @param places those between which the edges run
 * @param hidden the places that the weights of others leave no room
 */
record Neighbors(Places places, BitSet hidden, int[] edgeEnds) {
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

  static Neighbors of(Places places, Progress progress) {
    Neighbors neighbors = triangulate(places, progress);
    while (places.spheres().isWeighted()) {
      int[] kept = neighbors.withoutFlatCells();
      if (kept.length == neighbors.places.cells().length) {
        break;
      }
      neighbors = triangulate(neighbors.places.select(kept), progress);
    }
    return neighbors;
  }

  private static Neighbors triangulate(Places places, Progress progress) {
    Spheres spheres = places.spheres();
    BitSet hidden = new BitSet();
    if (spheres.size() < 2) {
      return new Neighbors(places, hidden, new int[0]);
    }
    DelaunayTriangulation triangulation = DelaunayTriangulation.of(spheres.cloud(), progress);
    IntStream.range(0, spheres.size()).filter(i -> !triangulation.isVertex(i)).forEach(hidden::set);
    int[] edges = triangulation.simplices(1);
    TIntArrayList meeting = new TIntArrayList();
    for (int end = 0; end < edges.length; end += 2) {
      int a = edges[end];
      int b = edges[end + 1];
      if (spheres.distance(a, b) <= NUDGE * (spheres.ball(a) + spheres.ball(b))) {
        meeting.add(edges, end, 2);
      }
    }
    if (!meeting.isEmpty()
        && spheres.largestBall() < MEDUSA_ROUNDING * Extent.of(spheres.centers()).longest()) {
      throw new BadInputException(
          "The cells of one frame lie more than 1e15 radii apart, so that their contacts are lost"
              + " in rounding. Correct or remove the cell that is far from the others.");
    }
    return new Neighbors(places, hidden, meeting.toArray());
  }

  /**
   * A light particle in line with two heavy ones may have a cell of no thickness, which would take
   * the contact of those two.
   */
  private int[] withoutFlatCells() {
    Spheres spheres = places.spheres();
    Star star = new Star(spheres, Graph.of(spheres.size(), edgeEnds));
    BitSet twins = lesserTwins();
    return IntStream.range(0, spheres.size())
        .filter(cell -> !twins.get(cell) && !isFlat(star, cell))
        .toArray();
  }

  /**
   * Between weighted particles that all but coincide, rounding would decide where the face lies.
   */
  private BitSet lesserTwins() {
    Spheres spheres = places.spheres();
    BitSet lesser = new BitSet();
    for (int end = 0; end < edgeEnds.length; end += 2) {
      int a = Math.min(edgeEnds[end], edgeEnds[end + 1]);
      int b = Math.max(edgeEnds[end], edgeEnds[end + 1]);
      if (spheres.distance(a, b) <= TWINS * spheres.ownRadius(a)) {
        lesser.set(spheres.ownRadius(a) < spheres.ownRadius(b) ? a : b);
      }
    }
    return lesser;
  }

  private static boolean isFlat(Star star, int cell) {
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

  private static boolean areOpposite(Star star, int a, int b) {
    return IntStream.range(0, 3)
        .mapToDouble(i -> star.to(a, i) / star.distance(a) + star.to(b, i) / star.distance(b))
        .allMatch(sum -> Math.abs(sum) <= FLAT);
  }

  /**
   * Whether the edges of a medusa are those of the centers as they are, but for near ties: its
   * shifts hardly turn a bisector, and do not close the gap between two parallel ones in reach.
   */
  static boolean areReliable(Spheres spheres, int[] edgeEnds) {
    double radius = spheres.radius();
    double shortest = Double.POSITIVE_INFINITY;
    for (int end = 0; end < edgeEnds.length; end += 2) {
      shortest = Math.min(shortest, spheres.distance(edgeEnds[end], edgeEnds[end + 1]));
    }
    double shift =
        Math.max(MEDUSA_SHIFT * radius, MEDUSA_ROUNDING * Extent.of(spheres.centers()).longest());
    return shift <= shortest * Math.min(0x1p-20, 0x1p-9 * shortest / radius);
  }

  /** The edges as pairs of the frame's cells. */
  int[] cellEnds() {
    return Arrays.stream(edgeEnds).map(place -> places.cells()[place]).toArray();
  }
}

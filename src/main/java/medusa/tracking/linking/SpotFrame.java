package medusa.tracking.linking;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import medusa.space.KdTree;
import medusa.tracks.Spot;
import medusa.work.Quantile;

/** The spots of one frame, numbered by position so that the order of the input does not matter. */
final class SpotFrame {
  /** How many neighbors each spot knows. */
  static final int NEIGHBORS = 14;

  private record Placed(double x, double y, double z, Spot spot) {
    static Placed of(Spot spot, double[] ticks) {
      return new Placed(ticks[0], ticks[1], ticks[2], spot);
    }
  }

  private static final Comparator<Placed> ORDER =
      Comparator.comparingDouble(Placed::x)
          .thenComparingDouble(Placed::y)
          .thenComparingDouble(Placed::z)
          .thenComparing(placed -> placed.spot().type())
          .thenComparingDouble(placed -> placed.spot().x())
          .thenComparingDouble(placed -> placed.spot().y())
          .thenComparingDouble(placed -> placed.spot().z());

  private final Spot[] spots;
  private final double[] points;

  /** The first spot at the same place as each spot, and how many are at the place of that first. */
  private final int[] original;

  private final int[] duplicates;
  private final KdTree tree;
  private final int degree;
  private final int[] neighbors;
  private final double spacing;
  private final double[] center;

  /** The motion takes the ticks of each spot to those that it is to have. */
  SpotFrame(List<Spot> given, CanonicalCoordinates coordinates, UnaryOperator<double[]> motion) {
    Placed[] placed =
        given.stream()
            .map(spot -> Placed.of(spot, motion.apply(coordinates.position(spot))))
            .sorted(ORDER)
            .toArray(Placed[]::new);
    spots = new Spot[placed.length];
    points = new double[3 * placed.length];
    original = new int[placed.length];
    duplicates = new int[placed.length];
    for (int i = 0; i < placed.length; i++) {
      spots[i] = placed[i].spot();
      points[3 * i] = placed[i].x();
      points[3 * i + 1] = placed[i].y();
      points[3 * i + 2] = placed[i].z();
      boolean duplicate =
          i > 0 && Arrays.equals(points, 3 * i - 3, 3 * i, points, 3 * i, 3 * i + 3);
      original[i] = duplicate ? original[i - 1] : i;
      duplicates[original[i]]++;
    }
    center = coordinates.space().center(points);
    int[] places = IntStream.range(0, placed.length).filter(i -> original[i] == i).toArray();
    tree = new KdTree(coordinates.space().lattice(), points, places);
    degree = Math.min(NEIGHBORS, places.length - 1);
    neighbors = new int[degree * placed.length];
    spacing = findNeighbors(places, Math.min(degree, coordinates.dimension()));
  }

  /** Returns the median distance to the neighbor of that rank: the nearest is often a sister. */
  private double findNeighbors(int[] places, int rank) {
    KdTree.Search search = tree.search(degree + 1);
    double[] squares = new double[places.length];
    for (int p = 0; p < places.length; p++) {
      search.around(points, places[p], Double.POSITIVE_INFINITY);
      for (int k = 0; k < degree; k++) {
        neighbors[degree * places[p] + k] = search.point(k + 1);
      }
      squares[p] = search.square(rank);
    }
    return Math.sqrt(Quantile.lowerMedian(squares));
  }

  int number() {
    return spots[0].frame();
  }

  int size() {
    return spots.length;
  }

  List<Spot> spots() {
    return List.of(spots);
  }

  Spot spot(int i) {
    return spots[i];
  }

  /** The positions in ticks of the {@link CanonicalCoordinates}. Not to be changed. */
  double[] points() {
    return points;
  }

  /** The middle of the points. Not to be changed. */
  double[] center() {
    return center;
  }

  /** Finds only the first of the spots that share a place. The others follow it in number. */
  KdTree.Search search(int most) {
    return tree.search(most);
  }

  /** How many spots share the place of this one, itself included. */
  int duplicates(int i) {
    return duplicates[original[i]];
  }

  /** How many spots at the same place come before this one. */
  int duplicateRank(int i) {
    return i - original[i];
  }

  /** The number of neighbors that each spot has. */
  int degree() {
    return degree;
  }

  /** The first spot at another place, nearest first. */
  int neighbor(int i, int rank) {
    return neighbors[degree * original[i] + rank];
  }

  /** The usual distance between neighbors, or 0 if all spots share one place. */
  double spacing() {
    return spacing;
  }
}

package medusa.sphere;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import medusa.persistence.PersistencePairing;
import medusa.space.Vector3;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * The persistence diagram of the places that lie in at least k caps, as their radius grows, over
 * Z/2. A duplicate counts as a cap of its own.
 *
 * @param pairs sorted by dimension, birth and death
 * @param vertices of the whole mosaic of this order, with its ties cut into triangles
 */
@Internal
public record CapDiagram(int order, List<Pair> pairs, int vertices, int edges, int triangles) {
  /** The peak memory for each side of a cell. */
  private static final double BYTES_PER_SIDE = 200;

  /** More for each order, for the cells' lists of sites and for the diagrams that are kept. */
  private static final double BYTES_PER_ORDER = 10;

  /**
   * The life of one feature, in radians.
   *
   * @param death infinity if it outlives the limit
   * @param birthCenter where a component appears, a loop closes, or the last gap fills
   * @param deathCenter where components meet or a gap fills, or null
   */
  @Internal
  public record Pair(
      int dimension, double birth, double death, Vector3 birthCenter, Vector3 deathCenter) {}

  /**
   * The orders from 1 on, up to the number of points at most.
   *
   * @param limit the largest radius
   * @throws BadInputException early, if they would not fit in memory
   */
  public static List<CapDiagram> upTo(
      Directions directions, int order, double limit, Progress progress) {
    int highest = Math.min(order, directions.size());
    requireMemory(directions, highest, Runtime.getRuntime().maxMemory());
    // Two sites have cells without corners. Three copies of each give the same covers at order 3k -
    // 2.
    int copies = directions.siteCount() < 3 ? 3 : 1;
    Directions sites = directions;
    if (copies > 1) {
      double[] vectors = new double[3 * copies * directions.size()];
      Arrays.setAll(vectors, i -> directions.get(i / 3 / copies).along(i % 3));
      sites = directions.with(vectors);
    }
    SphereTriangulation hull = new SphereTriangulation(sites, true, progress);
    double threshold = threshold(directions);
    List<CapDiagram> diagrams = new ArrayList<>();
    Function<Progress, DegreeCells> next = own -> new DegreeCells(hull, own);
    int last = copies * (highest - 1) + 1;
    for (int degree = 1; degree <= last; degree++) {
      progress.report("Finding the diagrams", (degree - 1.0) / last);
      DegreeCells cells = next.apply(progress);
      next = degree < last ? cells.deeper() : null;
      if ((degree - 1) % copies == 0) {
        int k = diagrams.size() + 1;
        int vertices = copies == 1 ? cells.regions() : directions.size() - k + 1;
        int triangles = Math.max(0, 2 * vertices - (directions.areAxes() ? 2 : 4));
        int edges = triangles == 0 ? vertices - 1 : 3 * triangles / 2;
        List<Pair> pairs = reduce(cells, limit, threshold, Workers.silent(progress));
        diagrams.add(new CapDiagram(k, pairs, vertices, edges, triangles));
      }
    }
    return diagrams;
  }

  static void requireMemory(Directions directions, int highest, long available) {
    for (int order = 1; order <= highest; order++) {
      double share = 1 - (order - 1.0) / directions.siteCount();
      // Order 1 has six sides a point, but more triangles for each.
      double sides = Math.max(11, 24 * (order - 1) * share) * directions.size();
      if (sides * (BYTES_PER_SIDE + BYTES_PER_ORDER * order) > available
          || sides > Integer.MAX_VALUE / 8) {
        throw new BadInputException(
            "The covers of %d points at order %d would not fit in memory. %s, or give Java more memory."
                .formatted(
                    directions.size(),
                    order,
                    order > 1
                        ? "Set --order to " + (order - 1) + " or less"
                        : "Take fewer points"));
      }
    }
  }

  /** Pairs no longer than this are left out: 1e-6, or less if all points lie within 0.1. */
  private static double threshold(Directions directions) {
    double extent = 0;
    for (int point = 1; point < directions.size(); point++) {
      Vector3 first = directions.get(0);
      Vector3 other = directions.get(point);
      double chord = first.minus(other).length();
      extent = Math.max(extent, directions.areAxes() ? first.cross(other).length() : chord);
    }
    return Math.max(1e-14, Math.pow(10, Math.min(0, Math.ceil(Math.log10(extent))) - 6));
  }

  private static List<Pair> reduce(
      DegreeCells cells, double limit, double threshold, Progress progress) {
    CapFiltration complex = new CapFiltration(cells, progress);
    List<Pair> pairs = new ArrayList<>();
    double last = limit >= Math.PI ? Double.MAX_VALUE : limit;
    PersistencePairing.Listener listener =
        (dimension, born, dying) -> {
          double birth = complex.angle(dimension, born);
          double death =
              dying == PersistencePairing.NEVER
                  ? Double.POSITIVE_INFINITY
                  : complex.angle(dimension + 1, dying);
          if (birth <= last && death - birth > threshold) {
            Vector3 start = complex.place(dimension, born);
            pairs.add(
                death <= last
                    ? new Pair(dimension, birth, death, start, complex.place(dimension + 1, dying))
                    : new Pair(dimension, birth, Double.POSITIVE_INFINITY, start, null));
          }
        };
    new PersistencePairing(complex, 1, progress, listener).findAll();
    pairs.sort(
        Comparator.comparingInt(Pair::dimension)
            .thenComparingDouble(Pair::birth)
            .thenComparingDouble(Pair::death));
    return List.copyOf(pairs);
  }

  /** The numbers of components, loops and closed surfaces at a radius up to the limit. */
  public int[] betti(double angle) {
    int[] numbers = new int[3];
    for (Pair pair : pairs) {
      if (pair.birth() <= angle && Math.min(angle, Double.MAX_VALUE) < pair.death()) {
        numbers[pair.dimension()]++;
      }
    }
    return numbers;
  }
}

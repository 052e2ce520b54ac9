package medusa.multicover;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.exact.Sites;
import medusa.space.Lattice;

/**
 * Predicts the memory that a tiling and its diagrams need, from the expected numbers of intervals
 * of a Poisson process (Edelsbrunner and Nikitenko 2019). Where points are far from that, as on a
 * curve, the tiling is stopped once it has really outgrown the memory.
 */
final class MemoryEstimate {
  /** For each dimension, the empty smallest spheres per point through 2, 3 and 4 points. */
  private static final double[][] SPHERES = {{}, {1}, {2, 2}, {4, 8.55, 6.77}};

  private static final int SAMPLES = 64;

  /** The heap that a byte takes, with the collector's reserve. */
  private static final double SLACK = 1.4;

  private static final double BYTES_PER_POINT = 600;
  private static final double BYTES_PER_CELL = 22;

  private final int points;
  private final int span;
  private final Lattice lattice;
  private final int order;
  private final double memory;
  // Around some points, the number expected in a ball as wide as the limit. Null without a limit.
  private final double[] crowds;

  /** The span is the dimension of the points' convex hull. */
  MemoryEstimate(Sites sites, int span, int order, double limit, double memory) {
    this.points = sites.count() - sites.first();
    this.span = span;
    lattice = sites.lattice();
    this.order = lattice.isPeriodic() ? order : Math.min(order, points);
    this.memory = memory;
    int samples = Math.min(SAMPLES, points);
    crowds =
        Double.isInfinite(limit)
            ? null
            : IntStream.range(0, samples)
                .mapToDouble(
                    i -> crowd(sites, sites.first() + (int) ((i + 0.5) * points / samples), limit))
                .toArray();
  }

  /**
   * The number of points in a ball of the limit around one. The ball of twice the radius is counted
   * too, since hard spheres keep the smaller one empty.
   */
  private double crowd(Sites sites, int center, double limit) {
    int near = -1;
    int farther = 0;
    for (int site = sites.first(); site < sites.count(); site++) {
      double dx = sites.x(site) - sites.x(center);
      double dy = sites.y(site) - sites.y(center);
      double dz = sites.z(site) - sites.z(center);
      double square = dx * dx + dy * dy + dz * dz;
      double reach = squaredReach(sites, site, limit);
      near += square <= reach ? 1 : 0;
      farther += square <= 4 * reach ? 1 : 0;
    }
    // A ball that is wider than the box holds its points many times.
    double copies = 1;
    double grown = Math.sqrt(squaredReach(sites, center, limit));
    for (int edge = 0; edge < lattice.rank(); edge++) {
      copies *= Math.max(1, 1.6 * grown / lattice.width(edge));
    }
    return copies * Math.max(near, Math.scalb((double) farther, -span));
  }

  /** The squared radius of a site's ball at the limit, or 0 if it has none yet. */
  private static double squaredReach(Sites sites, int site, double limit) {
    return Math.max(0, limit * Math.abs(limit) + sites.radius(site) * sites.radius(site));
  }

  /** The intervals expected with anchors of a depth. */
  double layer(int depth) {
    double perPoint = depth == 0 ? 1 : 0;
    double growth = 1;
    for (int edges = 1; edges <= span; edges++) {
      perPoint += SPHERES[span][edges - 1] * growth * shareWithin(depth + edges);
      growth *= (double) (depth + edges) / edges;
    }
    return points * perPoint * awayFromHull(depth);
  }

  /** The vertices expected in the mosaic of an order. */
  double vertices(int k) {
    double perPoint = span == 3 ? 1 + SPHERES[3][2] * k * (k - 1) / 2 : span == 2 ? 2 * k - 1 : 1;
    return points * perPoint * (k == 1 ? 1 : shareWithin(k)) * awayFromHull(k - 1);
  }

  /** Fitted so that all depths add up to the number of subsets that span a sphere. */
  private double awayFromHull(int depth) {
    return lattice.isPeriodic()
        ? 1
        : Math.pow(1 - Math.pow((double) depth / points, 1.0 / Math.max(1, span)), span / 2.0);
  }

  /** The chance that a ball as wide as the limit holds this many, by a logistic curve. */
  private double shareWithin(int held) {
    return crowds == null
        ? 1
        : Arrays.stream(crowds)
            .map(mean -> 1 / (1 + Math.exp(1.7 * (held - 0.5 - mean) / Math.sqrt(mean))))
            .average()
            .orElse(0);
  }

  /**
   * Refuses what is not expected to fit.
   *
   * @param allAtOnce whether the rhomboids of all depths are needed together, or one mosaic
   * @param kept the further bytes for each vertex of the mosaics
   */
  void checkForecast(boolean allAtOnce, double kept) {
    double vertices = 0;
    double intervals = 0;
    double widest = 0;
    double needed = 0;
    int fitting = 0;
    for (int depth = 0; depth < order; depth++) {
      double layer = layer(depth);
      intervals += layer;
      widest = Math.max(widest, layer);
      double cells =
          1.5 * (allAtOnce ? intervals * (1 << span) : widest * (depth == 0 ? 1 : 1 << span));
      vertices += vertices(depth + 1);
      needed = bytes(intervals, cells) + SLACK * kept * vertices;
      fitting = needed <= memory && intervals < RadiusIntervals.MOST ? depth + 1 : fitting;
      if (layer < 1e-3 || intervals > 1e15) {
        fitting = fitting > depth ? order : fitting;
        break;
      }
    }
    if (fitting < order) {
      throw new TooLargeException(needed, memory, fitting, intervals < RadiusIntervals.MOST);
    }
  }

  /** Refuses to go on with this many intervals, the last of which have anchors of a depth. */
  void checkGrowth(int intervals, int depth) {
    if (bytes(intervals, intervals) > memory || intervals >= RadiusIntervals.MOST - (1 << 24)) {
      double soFar = IntStream.rangeClosed(0, depth).mapToDouble(this::layer).sum();
      double inAll = IntStream.range(0, order).mapToDouble(this::layer).sum();
      double expected = intervals * Math.max(1, inAll / soFar);
      throw new TooLargeException(
          bytes(expected, 4 * expected),
          memory,
          Math.max(0, depth - 1),
          expected < RadiusIntervals.MOST);
    }
  }

  /** Refuses to number and pair this many cells, which belong to an order. */
  void checkCells(int intervals, long cells, int ofOrder) {
    if (bytes(intervals, cells) > memory || cells > Integer.MAX_VALUE) {
      throw new TooLargeException(
          bytes(intervals, cells), memory, ofOrder - 1, cells <= Integer.MAX_VALUE);
    }
  }

  /** Whether so many mosaics of this many intervals surely fit at once. */
  boolean fitsTimes(int intervals, int times) {
    return bytes(intervals, 16.0 * times * intervals) < memory / 2;
  }

  private double bytes(double intervals, double cells) {
    return SLACK
        * (BYTES_PER_POINT * points + RadiusIntervals.BYTES * intervals + BYTES_PER_CELL * cells);
  }
}

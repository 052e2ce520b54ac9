package medusa.multicover;

import java.util.Arrays;
import java.util.Comparator;
import medusa.delaunay.PointCloud;
import medusa.delaunay.SiteTriangulation;
import medusa.exact.Sites;
import medusa.exact.SmallestSphere;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * The rhomboid tiling of points, down to an order and up to a radius. Its slices are the {@link
 * Mosaic}s. Once built, any thread may read it.
 *
 * <pre>{@code
 * RhomboidTiling tiling = RhomboidTiling.of(cloud, 4, Double.POSITIVE_INFINITY, threads, progress);
 * CoverDiagram fourfold = CoverDiagram.inScale(tiling, 4, threads, progress);
 * }</pre>
 */
@Internal
public final class RhomboidTiling {
  private final Sites sites;
  private final int span;
  private final int order;
  private final boolean unlimited;
  private final MemoryEstimate memoryEstimate;
  private final RadiusIntervals intervals;

  /**
   * What to build, and in how many bytes.
   *
   * @param kept the bytes that the caller will keep for each vertex of the mosaics
   */
  record Request(int order, double limit, boolean allAtOnce, double memory, double kept) {
    Request(int order, double limit, boolean allAtOnce, double memory) {
      this(order, limit, allAtOnce, memory, 0);
    }
  }

  RhomboidTiling(PointCloud cloud, Request request, int threads, Progress progress) {
    this(
        SiteTriangulation.of(checked(cloud, request), progress),
        request,
        Integer.MAX_VALUE,
        threads,
        progress);
  }

  private static PointCloud checked(PointCloud cloud, Request request) {
    if (request.order() < 1) {
      throw new IllegalArgumentException("The order is at least 1.");
    }
    if (!(request.limit() >= 0 || cloud.isWeighted())) {
      throw new IllegalArgumentException("Only weights make a radius negative.");
    }
    return cloud;
  }

  private RhomboidTiling(
      SiteTriangulation whole, Request request, int deepest, int threads, Progress progress) {
    sites = whole.sites();
    span = whole.span();
    order = request.order();
    unlimited = request.limit() == Double.POSITIVE_INFINITY;
    if (order > 1 && sites.isWeighted() && !AttachedBalls.sitesIn(whole).isEmpty()) {
      throw new IllegalArgumentException("A ball is hidden or attached, so the order must be 1.");
    }
    memoryEstimate = new MemoryEstimate(sites, span, order, request.limit(), request.memory());
    memoryEstimate.checkForecast(request.allAtOnce(), request.kept());
    intervals =
        new TilingBuilder(whole, request.limit(), deepest, memoryEstimate, threads, progress)
            .build(order);
  }

  /**
   * Builds what the mosaics of the orders 1 to {@code order} need. With weights, a radius is the
   * signed root of the power, and above order 1 there must be no {@link AttachedBalls}.
   *
   * @param limit the largest radius, which counts too, or infinity
   * @throws TooLargeException early, if it would not fit
   */
  public static RhomboidTiling of(
      PointCloud cloud, int order, double limit, int threads, Progress progress) {
    Request request = new Request(order, limit, false, Runtime.getRuntime().maxMemory());
    return new RhomboidTiling(cloud, request, threads, progress);
  }

  /** The same for a caller who will keep so many bytes for each vertex of the mosaics. */
  public static RhomboidTiling keeping(
      double bytes, PointCloud cloud, int order, double limit, int threads, Progress progress) {
    Request request = new Request(order, limit, false, Runtime.getRuntime().maxMemory(), bytes);
    return new RhomboidTiling(cloud, request, threads, progress);
  }

  /**
   * Only what the vertices and edges of one order's mosaic need. They lie in the intervals of
   * vertices that are at most one deeper.
   */
  static RhomboidTiling ofGraph(
      SiteTriangulation whole, int order, double limit, int threads, Progress progress) {
    Request request = new Request(order, limit, false, Runtime.getRuntime().maxMemory());
    return new RhomboidTiling(whole, request, order + 1, threads, progress);
  }

  /** Above it, the covers are empty. In a periodic space, it is only a bound that none reaches. */
  static int highestOrder(PointCloud cloud) {
    return cloud.lattice().isPeriodic() ? 1 << 20 : cloud.size();
  }

  public int order() {
    return order;
  }

  /** The dimension of the points' convex hull, and so of the mosaics' highest cells. */
  int span() {
    return span;
  }

  /** Whether no limit on the radius leaves cells out. */
  boolean isWhole() {
    return unlimited;
  }

  RadiusIntervals intervals() {
    return intervals;
  }

  Sites sites() {
    return sites;
  }

  MemoryEstimate memoryEstimate() {
    return memoryEstimate;
  }

  IntervalSphere sphere(int vertex) {
    int size = intervals.rimSize(vertex);
    int[] rim = new int[size];
    Arrays.setAll(rim, i -> intervals.rim(vertex, i));
    return new IntervalSphere(
        sites.lattice().wrapIntoBox(new SmallestSphere(sites).through(rim, size).center()),
        intervals.radius(vertex),
        points(sitesOf(intervals.anchor(vertex))),
        points(rim),
        intervals.innerSize(vertex) == size);
  }

  int[] sitesOf(int vertex) {
    int[] own = new int[intervals.depth(vertex)];
    intervals.copySites(vertex, own);
    return own;
  }

  /** From the first of some sites to each other one, in the order of {@link #points}. */
  double[] sides(int[] some) {
    int[] sorted =
        Arrays.stream(some)
            .boxed()
            .sorted(Comparator.comparingLong(sites::tieOrder))
            .mapToInt(site -> site)
            .toArray();
    double[] sides = new double[3 * Math.max(0, some.length - 1)];
    for (int i = 1; i < sorted.length; i++) {
      sites.vector(sorted[0], sorted[i], sides, 3 * i - 3);
    }
    return sides;
  }

  /** The cloud's numbers of sites, ascending. */
  int[] points(int[] some) {
    int[] points = new int[some.length];
    Arrays.setAll(points, i -> sites.rank(some[i]));
    Arrays.sort(points);
    return points;
  }
}

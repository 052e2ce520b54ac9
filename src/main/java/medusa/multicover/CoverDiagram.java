package medusa.multicover;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.delaunay.PointCloud;
import medusa.delaunay.SiteTriangulation;
import medusa.exact.Sites;
import medusa.multicover.RhomboidTiling.Request;
import medusa.persistence.PersistencePairing;
import medusa.space.BoundingBox;
import medusa.work.IndexSort;
import medusa.work.Indices;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * A persistence diagram of covers, over Z/2, sorted by dimension, birth and death. It keeps its
 * tiling in memory, so that each pair can name its points and its place.
 */
@Internal
public final class CoverDiagram {
  /**
   * A pair shorter than this share of its death radius is rounding. Radii are good to about ten
   * digits.
   */
  private static final double ROUNDING = 1e-10;

  private final RhomboidTiling tiling;
  private final TIntArrayList dimensions = new TIntArrayList();
  // Two for each pair as it was found: its birth and death, and the intervals of those.
  private final TDoubleArrayList values = new TDoubleArrayList();
  private final TIntArrayList owners = new TIntArrayList();
  private int[] sorted;

  private CoverDiagram(RhomboidTiling tiling) {
    this.tiling = tiling;
  }

  /**
   * Of the k-fold cover as the radius grows. A class that outlives the limit dies at infinity.
   * Pairs no longer than the {@link #threshold} are left out.
   */
  public static CoverDiagram inScale(
      RhomboidTiling tiling, int order, int threads, Progress progress) {
    return inScale(tiling, order, true, threads, progress);
  }

  /**
   * Dimension 0 of {@link #inScale} for unweighted sites, at a fraction of the cost.
   *
   * @throws TooLargeException early, if it would not fit
   */
  public static CoverDiagram ofComponents(
      SiteTriangulation whole, int order, double limit, int threads, Progress progress) {
    RhomboidTiling tiling = RhomboidTiling.ofGraph(whole, order, limit, threads, progress);
    return inScale(tiling, order, false, threads, progress);
  }

  private static CoverDiagram inScale(
      RhomboidTiling tiling, int order, boolean whole, int threads, Progress progress) {
    CutComplex cells =
        new CutComplex(tiling, TilingCut.ofOrder(order), whole ? tiling.span() : 1, threads);
    CoverDiagram diagram = new CoverDiagram(tiling);
    double threshold = threshold(tiling);
    PersistencePairing pairing =
        new PersistencePairing(
            cells,
            threads,
            progress,
            (d, birth, death) -> {
              int born = cells.owner(d, birth);
              if (death == PersistencePairing.NEVER) {
                diagram.add(
                    d,
                    cells.radius(d, birth),
                    Double.POSITIVE_INFINITY,
                    born,
                    RadiusIntervals.NONE);
              } else if (born != cells.owner(d + 1, death)) {
                double start = cells.radius(d, birth);
                double end = cells.radius(d + 1, death);
                if (end - start > Math.max(threshold, ROUNDING * Math.abs(end))) {
                  diagram.add(d, start, end, born, cells.owner(d + 1, death));
                }
              }
            });
    if (whole) {
      pairing.findAll();
    } else {
      pairing.findComponents();
    }
    return diagram.sort();
  }

  /**
   * Of the covers of one radius as the order falls, from the highest that there is. A birth is the
   * largest order at which the class exists, and a death the one at which it is gone, or 0.
   *
   * @throws TooLargeException early, if it would not fit
   */
  public static CoverDiagram inDepth(
      PointCloud cloud, double radius, int threads, Progress progress) {
    Request request =
        new Request(
            Math.max(1, RhomboidTiling.highestOrder(cloud)),
            radius,
            true,
            Runtime.getRuntime().maxMemory());
    RhomboidTiling tiling = new RhomboidTiling(cloud, request, threads, progress);
    DepthFiltration cells = new DepthFiltration(tiling, threads);
    CoverDiagram diagram = new CoverDiagram(tiling);
    PersistencePairing.Listener listener =
        (d, birth, death) -> {
          int start = cells.order(d, birth);
          if (death == PersistencePairing.NEVER) {
            diagram.add(d, start, 0, cells.owner(d, birth), RadiusIntervals.NONE);
          } else if (cells.order(d + 1, death) < start) {
            diagram.add(
                d,
                start,
                cells.order(d + 1, death),
                cells.owner(d, birth),
                cells.owner(d + 1, death));
          }
        };
    new PersistencePairing(cells, threads, progress, listener).findAll();
    return diagram.sort();
  }

  /**
   * The length up to which pairs are left out: 1e-6, or less if all points lie within 0.1 of each
   * other.
   */
  static double threshold(RhomboidTiling tiling) {
    Sites sites = tiling.sites();
    double[] centers = new double[3 * (sites.count() - sites.first())];
    Arrays.setAll(centers, i -> sites.coordinate(sites.first() + i / 3, i % 3));
    double extent = Math.max(2 * sites.lattice().reach(), BoundingBox.of(centers).longest());
    return Math.pow(10, Math.min(0, Math.ceil(Math.log10(extent))) - 6);
  }

  private void add(int dimension, double birth, double death, int born, int dying) {
    dimensions.add(dimension);
    values.add(birth);
    values.add(death);
    owners.add(born);
    owners.add(dying);
  }

  private CoverDiagram sort() {
    sorted = IndexSort.sort(IntStream.range(0, size()).toArray(), pair -> values.get(2 * pair + 1));
    sorted = IndexSort.sort(sorted, pair -> values.get(2 * pair));
    sorted = IndexSort.sort(sorted, dimensions::get);
    return this;
  }

  public int size() {
    return dimensions.size();
  }

  public int dimension(int pair) {
    return dimensions.get(sorted[pair]);
  }

  public double birth(int pair) {
    return values.get(2 * sorted[pair]);
  }

  public double death(int pair) {
    return values.get(2 * sorted[pair] + 1);
  }

  /** All pairs, so that those that follow each other are mostly born near each other. */
  public int[] pairsByPlace() {
    return IndexSort.sort(Indices.upTo(size()), pair -> owners.get(2 * sorted[pair]));
  }

  /** Its center is where a component appears, or a loop or a shell closes. */
  public IntervalSphere birthSphere(int pair) {
    return tiling.sphere(owners.get(2 * sorted[pair]));
  }

  /**
   * Its center is where components meet, or a tunnel or a cavity fills. Null if the class never
   * dies.
   */
  public IntervalSphere deathSphere(int pair) {
    int owner = owners.get(2 * sorted[pair] + 1);
    return owner == RadiusIntervals.NONE ? null : tiling.sphere(owner);
  }
}

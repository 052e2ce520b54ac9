package medusa.multicover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.SideBySide;
import medusa.work.Workers;

/**
 * What is kept of the covers of one frame.
 *
 * @param orders from 1 on, up to the number of points at most
 * @param inDepth null unless it was asked for
 * @param tiling gives the tiling, which it may have to build again
 */
@Internal
public record Covers(
    ParticleFrame frame,
    List<Order> orders,
    PairList inDepth,
    Function<Progress, RhomboidTiling> tiling) {
  /** The diagram and the counts of one order, and the cells of the same degree. */
  @Internal
  public record Order(int order, PairList pairs, MosaicCounts counts, long[] cellsOfDegree) {}

  /**
   * What to compute and to keep.
   *
   * @param limit the largest radius, or infinity
   * @param placed whether each pair gets its spheres
   * @param whole whether the {@link Bifiltration} will be needed too
   * @param kept whether the tiling stays in memory
   */
  @Internal
  public record Settings(int order, double limit, boolean placed, boolean whole, boolean kept) {}

  /** Throws a {@link TooLargeException} early, if it would not fit. */
  public static Covers of(
      ParticleFrame frame, Settings settings, PairList inDepth, int threads, Progress progress) {
    PointCloud cloud = frame.cloud();
    int highest = Math.min(settings.order(), RhomboidTiling.highestOrder(cloud));
    RhomboidTiling.Request request =
        new RhomboidTiling.Request(
            highest, settings.limit(), settings.whole(), Runtime.getRuntime().maxMemory());
    Function<Progress, RhomboidTiling> builder =
        own -> new RhomboidTiling(cloud, request, threads, own);
    RhomboidTiling tiling = builder.apply(progress);
    // Computed in parallel, the orders keep all threads busy, but each takes its own memory.
    int inParallel =
        tiling.memoryEstimate().fitsTimes(tiling.intervals().count(), threads) ? threads : 1;
    int each = Math.max(1, threads / Math.min(inParallel, highest));
    List<Order> orders =
        new ArrayList<>(
            Workers.map(
                highest,
                inParallel,
                progress,
                (task, shared) -> {
                  shared.report("Finding the diagrams", (double) task / highest);
                  return order(
                      tiling, highest - task, settings.placed(), each, Workers.silent(shared));
                }));
    Collections.reverse(orders);
    return new Covers(frame, orders, inDepth, settings.kept() ? own -> tiling : builder);
  }

  /** The number of pairs in the diagrams in scale, over all orders. */
  public long pairCount() {
    return orders.stream().mapToLong(order -> order.pairs().size()).sum();
  }

  private static Order order(
      RhomboidTiling tiling, int order, boolean placed, int threads, Progress progress) {
    SideBySide<PairList, MosaicCounts> both =
        SideBySide.of(
            threads,
            progress,
            own -> PairList.of(CoverDiagram.inScale(tiling, order, threads, own), placed),
            own -> MosaicCounts.of(tiling, order));
    return new Order(order, both.main(), both.side(), MosaicCounts.cellsOfDegree(tiling, order));
  }
}

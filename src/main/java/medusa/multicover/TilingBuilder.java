package medusa.multicover;

import java.util.function.IntFunction;
import medusa.delaunay.SiteTriangulation;
import medusa.work.Progress;
import medusa.work.Ranges;
import medusa.work.Workers;

/**
 * Grows the rhomboid tiling depth by depth (Edelsbrunner and Osang 2023): the rhomboids found so
 * far give all vertices of the next depth, and those anchor the next rhomboids. An edge is no wider
 * than a rhomboid that has it, so what lies beyond the limit of the radius is never needed.
 *
 * <p>With weights, that holds unless there are {@link AttachedBalls}.
 */
final class TilingBuilder {
  private static final int SIMPLICES_PER_TASK = 1 << 13;
  private static final int ANCHORS_PER_TASK = 1 << 9;
  private static final int TASKS_AT_ONCE = 128;

  private final SiteTriangulation whole;
  private final double limit;
  private final int deepest;
  private final MemoryEstimate memoryEstimate;
  private final int threads;
  private final Progress progress;

  /**
   * Vertices of the deepest depth cannot be found by their keys, and deeper ones may be left out.
   */
  TilingBuilder(
      SiteTriangulation whole,
      double limit,
      int deepest,
      MemoryEstimate memoryEstimate,
      int threads,
      Progress progress) {
    this.whole = whole;
    this.limit = limit;
    this.deepest = deepest;
    this.memoryEstimate = memoryEstimate;
    this.threads = threads;
    this.progress = progress;
  }

  /** All intervals whose anchors are less deep than the order. */
  RadiusIntervals build(int order) {
    for (int seed = 0; seed < 3; seed++) {
      try {
        return build(order, new RadiusIntervals(whole.sites().offsets(), seed, deepest));
      } catch (RadiusIntervals.Collision byChance) {
        progress.checkCanceled();
      }
    }
    throw new IllegalStateException("A vertex of the rhomboid tiling was found twice.");
  }

  private RadiusIntervals build(int order, RadiusIntervals intervals) {
    new SphereSearch(whole.sites(), limit).searchVertices(whole).addTo(intervals);
    int simplices = whole.simplexLimit();
    run(
        intervals,
        0,
        (simplices - 1) / SIMPLICES_PER_TASK + 1,
        task ->
            new SphereSearch(whole.sites(), limit)
                .searchOrigin(
                    whole,
                    task * SIMPLICES_PER_TASK,
                    Math.min(simplices, (task + 1) * SIMPLICES_PER_TASK)));
    intervals.index(0, threads);
    CoincidentSites coincident = order > 1 ? new CoincidentSites(whole) : null;
    boolean deeper = true;
    for (int depth = 1; depth < order && deeper; depth++) {
      int known = intervals.count();
      coincident.addTo(intervals, depth, limit);
      deeper = addAnchoredAt(intervals, depth);
      intervals.index(known, threads);
    }
    return intervals;
  }

  /** Whether any vertex has this depth. */
  private boolean addAnchoredAt(RadiusIntervals intervals, int depth) {
    Anchors anchors = new Anchors(intervals, depth, threads, progress);
    run(
        intervals,
        depth,
        Ranges.count(anchors.count(), ANCHORS_PER_TASK),
        task ->
            new ClusterSearch(whole.sites(), depth, limit, deepest - depth)
                .search(
                    intervals,
                    anchors,
                    task * ANCHORS_PER_TASK,
                    Math.min(anchors.count(), (task + 1) * ANCHORS_PER_TASK)));
    return anchors.count() > 0;
  }

  /** The results are added in the order of the tasks, so threads change nothing. */
  private void run(
      RadiusIntervals intervals, int depth, int tasks, IntFunction<FoundIntervals> task) {
    for (int done = 0; done < tasks; done += TASKS_AT_ONCE) {
      int first = done;
      progress.report("Building the mosaic of order " + (depth + 1), (double) done / tasks);
      Workers.map(
              Math.min(TASKS_AT_ONCE, tasks - done),
              threads,
              progress,
              (i, own) -> task.apply(first + i))
          .forEach(found -> found.addTo(intervals));
      memoryEstimate.checkGrowth(intervals.count(), depth);
    }
  }
}

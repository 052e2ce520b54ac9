package medusa.tracking.detection;

import java.util.List;
import medusa.work.Progress;
import medusa.work.Workers;

/** The threads that share the passes over one frame. */
record WorkerPool(int threads, Progress progress) {
  /** Enough to even out the load, and few enough that each can afford buffers of its own. */
  private static final int RANGES_PER_THREAD = 8;

  /** A pass over fewer voxels is over before another thread has started. */
  private static final int FEWEST_SHARED_VOXELS = 1 << 16;

  /** Work on the numbers from one up to, but without, another. */
  @FunctionalInterface
  interface RangeTask<T> {
    T run(int from, int to);
  }

  /** As {@link RangeTask}, without a result. */
  @FunctionalInterface
  interface RangeAction {
    void run(int from, int to);
  }

  /** With only the threads that pay for a frame of this width, height and depth. */
  WorkerPool fitting(int... size) {
    long voxels = (long) size[0] * size[1] * size[2];
    return voxels < FEWEST_SHARED_VOXELS ? new WorkerPool(1, progress) : this;
  }

  /** The results in the order of the ranges. How the numbers are shared depends on the threads. */
  <T> List<T> map(int count, RangeTask<T> task) {
    int ranges = Math.min(count, RANGES_PER_THREAD * threads);
    return Workers.map(
        ranges,
        threads,
        progress,
        (i, unused) ->
            task.run((int) ((long) count * i / ranges), (int) (count * (i + 1L) / ranges)));
  }

  <T> List<T> collect(int count, RangeTask<List<T>> task) {
    return map(count, task).stream().flatMap(List::stream).toList();
  }

  void run(int count, RangeAction action) {
    map(
        count,
        (from, to) -> {
          action.run(from, to);
          return null;
        });
  }
}

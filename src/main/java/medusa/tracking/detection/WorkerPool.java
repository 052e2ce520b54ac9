package medusa.tracking.detection;

import java.util.List;
import medusa.work.Progress;
import medusa.work.Workers;

/** The threads that share the passes over one frame. */
record WorkerPool(int threads, Progress progress) {
  /** Enough to even out the load, and few enough that each can afford buffers of its own. */
  private static final int SHARES_PER_THREAD = 8;

  /** Work on the numbers from one up to, but without, another. */
  @FunctionalInterface
  interface Share<T> {
    T run(int from, int to);
  }

  /** As {@link Share}, for its effect. */
  @FunctionalInterface
  interface Chore {
    void run(int from, int to);
  }

  /** The results in the order of the shares. How the numbers are shared depends on the threads. */
  <T> List<T> map(int count, Share<T> share) {
    int shares = Math.min(count, SHARES_PER_THREAD * threads);
    return Workers.map(
        shares,
        threads,
        progress,
        (i, unused) ->
            share.run((int) ((long) count * i / shares), (int) (count * (i + 1L) / shares)));
  }

  <T> List<T> collect(int count, Share<List<T>> share) {
    return map(count, share).stream().flatMap(List::stream).toList();
  }

  void run(int count, Chore chore) {
    map(
        count,
        (from, to) -> {
          chore.run(from, to);
          return null;
        });
  }
}

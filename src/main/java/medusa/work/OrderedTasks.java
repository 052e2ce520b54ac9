package medusa.work;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Runs numbered tasks on several threads, and hands over their results in order while later tasks
 * are still running. Only a few results wait in memory.
 *
 * @param <T> the result of a task
 */
@Internal
public final class OrderedTasks<T> {
  private static final int WAITING_PER_THREAD = 8;

  private final int mostWaiting;
  private final Map<Integer, T> waiting = new HashMap<>();
  private int next;

  private OrderedTasks(int mostWaiting) {
    this.mostWaiting = mostWaiting;
  }

  /**
   * No result may be null.
   *
   * @param consumer is called by any of the threads, but by one at a time
   */
  public static <T> void run(
      int count, int threads, Progress progress, IntFunction<T> task, Consumer<T> consumer) {
    OrderedTasks<T> tasks = new OrderedTasks<>(WAITING_PER_THREAD * threads);
    Workers.map(
        count,
        threads,
        progress,
        (number, shared) -> {
          tasks.awaitRoom(number, shared);
          T ready = tasks.deliver(number, task.apply(number));
          for (; ready != null; ready = tasks.advance()) {
            consumer.accept(ready);
          }
          return null;
        });
  }

  /** It wakes now and then, since a task that fails tells only the progress. */
  private synchronized void awaitRoom(int number, Progress progress) {
    while (number - next >= mostWaiting) {
      try {
        wait(10);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      progress.checkCanceled();
    }
  }

  /** Gives the result back if it is its turn, and else keeps it. */
  private synchronized T deliver(int number, T result) {
    if (number == next) {
      return result;
    }
    waiting.put(number, result);
    return null;
  }

  /** The result after the one that was just consumed, or null if its task is still running. */
  private synchronized T advance() {
    notifyAll();
    return waiting.remove(++next);
  }
}

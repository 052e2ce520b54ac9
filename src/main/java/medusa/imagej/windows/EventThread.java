package medusa.imagej.windows;

import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Does something on the event thread, and waits for it. A failure is thrown to the caller. */
final class EventThread {
  private EventThread() {}

  static <T> T get(Supplier<T> step) {
    if (EventQueue.isDispatchThread()) {
      return step.get();
    }
    try {
      return CompletableFuture.supplyAsync(step, EventQueue::invokeLater).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    }
  }

  static void run(Runnable step) {
    get(
        () -> {
          step.run();
          return null;
        });
  }
}

package medusa.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;

/** Runs numbered tasks on several threads. The first failure stops the rest and is thrown as is. */
@Internal
public final class Workers {
  /** One of the tasks. It should poll the given progress, which also tells of others' failures. */
  @FunctionalInterface
  public interface Task<T> {
    T run(int number, Progress progress);
  }

  private Workers() {}

  /** The results of the tasks 0 to {@code count - 1}, in that order. */
  public static <T> List<T> map(int count, int threads, Progress progress, Task<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicReference<Throwable> failure = new AtomicReference<>();
    AtomicInteger next = new AtomicInteger();
    Thread caller = Thread.currentThread();
    Progress shared =
        new Relay(
            progress,
            () -> failure.get() != null || caller.isInterrupted() || progress.isCanceled());
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              shared.checkCanceled();
              results.set(i, task.run(i, shared));
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    runOnThreads(worker, Math.min(threads, count));
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
    List<T> list = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      list.add(results.get(i));
    }
    return list;
  }

  /** As {@link #map}, and reports the share of the tasks that are done under a stage's name. */
  public static <T> List<T> mapReporting(
      String stage, int count, int threads, Progress progress, Task<T> task) {
    AtomicInteger done = new AtomicInteger();
    return map(
        count,
        threads,
        progress,
        (number, shared) -> {
          T result = task.run(number, shared);
          shared.report(stage, (double) done.incrementAndGet() / count);
          return result;
        });
  }

  /** Stops when the given progress does, and reports nothing. */
  public static Progress silent(Progress progress) {
    return new Relay(Progress.NONE, progress::isCanceled);
  }

  private record Relay(Progress target, BooleanSupplier canceled) implements Progress {
    @Override
    public void report(String stage, double fraction) {
      target.report(stage, fraction);
    }

    @Override
    public boolean isCanceled() {
      return canceled.getAsBoolean();
    }
  }

  private static void runOnThreads(Runnable worker, int threads) {
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      Thread thread = new Thread(worker, "Medusa worker " + i);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    worker.run();
    boolean interrupted = false;
    while (!others.isEmpty()) {
      try {
        others.get(others.size() - 1).join();
        others.remove(others.size() - 1);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}

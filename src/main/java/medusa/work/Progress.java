package medusa.work;

import java.util.concurrent.CancellationException;

/** Watches a long computation and can stop it. Its methods are called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE = (stage, fraction) -> {};

  /** Tells that the named stage is done up to a fraction between 0 and 1. */
  void report(String stage, double fraction);

  /** Whether to stop. Once true, the computation ends in a {@link CancellationException}. */
  default boolean isCanceled() {
    return false;
  }

  /** Throws a {@link CancellationException} if the computation should stop. */
  default void checkCanceled() {
    if (isCanceled()) {
      throw new CancellationException("Canceled.");
    }
  }
}

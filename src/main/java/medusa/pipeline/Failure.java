package medusa.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** Tells the failures that a user can mend from faults in Medusa. */
@Internal
public final class Failure {
  private Failure() {}

  /**
   * The one message for the user, or nothing if the failure is a fault in Medusa.
   *
   * @param memoryRemedy how to give Java more memory
   */
  public static Optional<String> explain(Throwable failure, String memoryRemedy) {
    if (isLackOfMemory(failure)) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return Optional.of(
          "Out of memory: this run needs more than the "
              + megabytes
              + " MB that Java may use. "
              + memoryRemedy);
    }
    return cause(failure, BadInputException.class)
        .map(Throwable::getMessage)
        .or(() -> cause(failure, UncheckedIOException.class).map(e -> diskTrouble(e.getCause())));
  }

  public static boolean isLackOfMemory(Throwable failure) {
    return cause(failure, OutOfMemoryError.class).isPresent();
  }

  public static boolean isCancellation(Throwable failure) {
    return cause(failure, CancellationException.class).isPresent();
  }

  private static String diskTrouble(IOException failure) {
    return "A file could not be read or written ("
        + failure.getMessage()
        + "). Check its permissions and the free space on its disk.";
  }

  /** What a worker thread throws arrives wrapped, sometimes more than once. */
  private static <T extends Throwable> Optional<T> cause(Throwable failure, Class<T> kind) {
    for (Throwable link = failure; link != null; link = link.getCause()) {
      if (kind.isInstance(link)) {
        return Optional.of(kind.cast(link));
      }
    }
    return Optional.empty();
  }
}

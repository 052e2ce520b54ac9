package medusa.work;

/** Shares the numbers below a count among threads, in ranges of one length. */
@Internal
public final class Ranges {
  /** Long enough to pay for a thread, for work that takes nanoseconds for each number. */
  public static final int LONG = 1 << 16;

  /** The work on the numbers from one to just below another. */
  @FunctionalInterface
  public interface Work {
    void run(int from, int to);
  }

  private Ranges() {}

  /** How many ranges there are. */
  public static int count(int numbers, int length) {
    return (int) ((numbers + (long) length - 1) / length);
  }

  public static void forEach(int numbers, int length, int threads, Progress progress, Work work) {
    Workers.map(
        count(numbers, length),
        threads,
        progress,
        (range, own) -> {
          work.run(range * length, (int) Math.min(numbers, (range + 1L) * length));
          return null;
        });
  }
}

package medusa.labels;

/**
 * Packs two numbers that are not negative into one, which sorts by the first and then the second.
 */
final class Pairs {
  /**
   * Not 2^32: a hash table folds the two halves of a key together, and neighbors would then
   * collide.
   */
  private static final long BASE = 2_654_435_761L;

  private Pairs() {}

  static long of(int first, int second) {
    return first * BASE + second;
  }

  static int first(long pair) {
    return (int) (pair / BASE);
  }

  static int second(long pair) {
    return (int) (pair % BASE);
  }
}

package medusa.analysis.sorting;

import java.util.Random;

/**
 * The numbers that {@link Random} specifies, for one thread. Its own updates are atomic, which
 * takes most of the time of a shuffle.
 */
final class UnsharedRandom extends Random {
  private static final long serialVersionUID = 1;
  private static final long MULTIPLIER = 0x5DEECE66DL;
  private static final long MASK = (1L << 48) - 1;

  private long state;

  UnsharedRandom(long seed) {
    super(seed);
    state = (seed ^ MULTIPLIER) & MASK;
  }

  @Override
  protected int next(int bits) {
    state = (state * MULTIPLIER + 0xB) & MASK;
    return (int) (state >>> 48 - bits);
  }
}

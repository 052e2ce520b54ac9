package medusa.persistence;

import java.util.Arrays;

/**
 * A sum of the cells of a complex over Z/2 that is being worked on: a bit for each cell, under two
 * levels of bits that lead to the highest. Adding costs the size of what is added, however long the
 * sum has become. The idea is PHAT's bit tree (Bauer, Kerber, Reininghaus and Wagner 2017).
 */
final class Chain {
  /** The pivot of the empty chain. */
  static final int NONE = -1;

  private final long[] bits;
  // A bit in these two says that something below it may be set. The search for a pivot clears it.
  private final long[] words;
  private final long[] blocks;
  private int[] touched = new int[64];
  private int touchedCount;

  Chain(int cellCount) {
    bits = new long[(cellCount >> 6) + 1];
    words = new long[(cellCount >> 12) + 1];
    blocks = new long[(cellCount >> 18) + 1];
  }

  void add(int[] cells, int from, int to) {
    if (touchedCount + to - from > touched.length) {
      touched = Arrays.copyOf(touched, 2 * (touchedCount + to - from));
    }
    int offset = touchedCount - from;
    for (int i = from; i < to; i++) {
      int cell = cells[i];
      bits[cell >> 6] ^= 1L << cell;
      words[cell >> 12] |= 1L << (cell >> 6);
      blocks[cell >> 18] |= 1L << (cell >> 12);
      touched[offset + i] = cell;
    }
    touchedCount = offset + to;
  }

  /** The highest cell, which is known not to exceed a bound, or {@link #NONE}. */
  int pivot(int bound) {
    for (int top = bound >> 18; top >= 0; top--) {
      while (blocks[top] != 0) {
        int block = top << 6 | highest(blocks[top]);
        while (words[block] != 0) {
          int word = block << 6 | highest(words[block]);
          if (bits[word] != 0) {
            return word << 6 | highest(bits[word]);
          }
          words[block] ^= 1L << word;
        }
        blocks[top] ^= 1L << block;
      }
    }
    return NONE;
  }

  /** The index of the highest bit that is set. */
  private static int highest(long set) {
    return 63 - Long.numberOfLeadingZeros(set);
  }

  /** Empties the chain, and returns the number of its cells, which are then in {@link #drained}. */
  int drain() {
    int count = 0;
    for (int i = 0; i < touchedCount; i++) {
      int cell = touched[i];
      long word = bits[cell >> 6];
      touched[count] = cell;
      count += (int) (word >>> cell) & 1;
      bits[cell >> 6] = word & ~(1L << cell);
    }
    for (int top = 0; top < blocks.length; top++) {
      for (long rest = blocks[top]; rest != 0; rest &= rest - 1) {
        words[top << 6 | Long.numberOfTrailingZeros(rest)] = 0;
      }
      blocks[top] = 0;
    }
    touchedCount = 0;
    return count;
  }

  /** In no order, and valid until the next addition. */
  int[] drained() {
    return touched;
  }
}

package medusa.multicover;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts numbers by a value of theirs, with no object for each. */
final class IndexSort {
  private IndexSort() {}

  /**
   * Ties keep their order. A long holds the leading bits of a value above the index, so that a
   * primitive sort does the work. Runs with equal leading bits are sorted again by the rest.
   */
  static int[] sort(int[] items, IntToDoubleFunction value) {
    int placeBits = Integer.SIZE - Integer.numberOfLeadingZeros(items.length);
    long places = (1L << placeBits) - 1;
    long[] keys = new long[items.length];
    Arrays.setAll(keys, i -> ordered(value.applyAsDouble(items[i])) & ~places | i);
    Arrays.sort(keys);
    int start = 0;
    while (start < keys.length) {
      int end = start + 1;
      while (end < keys.length && (keys[end] & ~places) == (keys[start] & ~places)) {
        end++;
      }
      for (int i = start; i < end && end - start > 1; i++) {
        int place = (int) (keys[i] & places);
        keys[i] = (ordered(value.applyAsDouble(items[place])) & places) << placeBits | place;
      }
      Arrays.sort(keys, start, end);
      start = end;
    }
    int[] sorted = new int[items.length];
    Arrays.setAll(sorted, i -> items[(int) (keys[i] & places)]);
    return sorted;
  }

  /**
   * A long that sorts as the double does. Negative doubles sort backward by their bits, so all but
   * their sign are flipped.
   */
  private static long ordered(double value) {
    long bits = Double.doubleToLongBits(value);
    return bits ^ bits >> 63 >>> 1;
  }
}

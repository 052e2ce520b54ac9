package medusa.work;

/**
 * A stable sort by the leading bits in which keys differ. It takes linear time, and unlike the
 * JDK's sorts it is compiled in a moment.
 */
@Internal
public final class RadixSort {
  private static final int DIGITS = 1 << Byte.SIZE;

  /** So many keys are sorted sooner by insertion. */
  static final int FEW = 24;

  private final long[] keys;
  private final int[] items;
  private final long[] spareKeys;
  private final int[] spareItems;

  private RadixSort(long[] keys) {
    this.keys = keys;
    items = Indices.upTo(keys.length);
    spareKeys = new long[keys.length];
    spareItems = new int[keys.length];
    sort(0, keys.length);
  }

  /** Sorts the keys, and returns the index that each had before. */
  public static int[] sort(long[] keys) {
    return new RadixSort(keys).items;
  }

  /** The indices of the values, in the order that {@link Double#compare} gives those. */
  public static int[] order(double[] values) {
    return sort(keys(values));
  }

  static long[] keys(double[] values) {
    long[] keys = new long[values.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = ordered(Double.doubleToLongBits(values[i]));
    }
    return keys;
  }

  /** Makes the bits of doubles compare as the doubles are sorted, and is its own inverse. */
  static long ordered(long bits) {
    return bits ^ bits >> 63 >>> 1;
  }

  /** Where the digit ends that starts at the highest bit in which keys differ. -1 if none do. */
  static int leadingShift(long[] keys, int from, int to) {
    long differing = 0;
    for (int i = from; i < to; i++) {
      differing |= keys[i] ^ keys[from];
    }
    return differing == 0
        ? -1
        : Math.max(0, Long.SIZE - Byte.SIZE - Long.numberOfLeadingZeros(differing));
  }

  /** The sign bit is flipped, so that negative keys come first. */
  static int digit(long key, int shift) {
    return (int) ((key ^ Long.MIN_VALUE) >>> shift) & DIGITS - 1;
  }

  static int[] countDigits(long[] keys, int from, int to, int shift) {
    int[] counts = new int[DIGITS];
    for (int i = from; i < to; i++) {
      counts[digit(keys[i], shift)]++;
    }
    return counts;
  }

  private void sort(int from, int to) {
    if (to - from <= FEW) {
      insert(from, to);
      return;
    }
    int shift = leadingShift(keys, from, to);
    if (shift >= 0) {
      int start = from;
      for (int end : distribute(from, to, shift)) {
        if (end - start > 1) {
          sort(start, end);
        }
        start = end;
      }
    }
  }

  /** Returns where the keys of each digit end. */
  private int[] distribute(int from, int to, int shift) {
    int[] next = countDigits(keys, from, to, shift);
    for (int digit = 0, start = from; digit < DIGITS; digit++) {
      start += next[digit];
      next[digit] = start - next[digit];
    }
    for (int i = from; i < to; i++) {
      int place = next[digit(keys[i], shift)]++;
      spareKeys[place] = keys[i];
      spareItems[place] = items[i];
    }
    System.arraycopy(spareKeys, from, keys, from, to - from);
    System.arraycopy(spareItems, from, items, from, to - from);
    return next;
  }

  private void insert(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long key = keys[i];
      int item = items[i];
      int at = i;
      for (; at > from && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        items[at] = items[at - 1];
      }
      keys[at] = key;
      items[at] = item;
    }
  }
}

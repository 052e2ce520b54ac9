package medusa.work;

import java.util.function.IntToDoubleFunction;

/** Sorts numbers by a value of theirs, with no object for each. */
@Internal
public final class IndexSort {
  private IndexSort() {}

  /** Ties keep their order. */
  public static int[] sort(int[] items, IntToDoubleFunction value) {
    long[] keys = new long[items.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = RadixSort.ordered(Double.doubleToLongBits(value.applyAsDouble(items[i])));
    }
    int[] sorted = RadixSort.sort(keys);
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = items[sorted[i]];
    }
    return sorted;
  }
}

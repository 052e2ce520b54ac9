package medusa.work;

import java.util.Arrays;
import java.util.Objects;

/**
 * Order statistics. A quantile is always one of the values, never a mean of two, and the methods
 * differ in how they round its rank.
 */
@Internal
public final class Quantile {
  /** A normal distribution's standard deviation over its median absolute deviation. */
  public static final double DEVIATION_PER_MEDIAN = 1.4826;

  /** Up to this many values, the quadratic worst case of quickselect does no harm. */
  private static final int FEW = 256;

  private Quantile() {}

  /** The lower of the middle two if the count is even, and NaN if it is 0. */
  public static double lowerMedian(double[] values) {
    return lower(values, 0.5);
  }

  /** The upper of the middle two if the count is even, and NaN if it is 0. */
  public static double upperMedian(double[] values) {
    return upper(values, 0.5);
  }

  /**
   * The value of rank {@code share * (n - 1)}, rounded down and counted from 0. NaN if there is
   * none.
   */
  public static double lower(double[] values, double share) {
    return ofRank(values, (int) (share * (values.length - 1)));
  }

  /** The least value with more than that share of all at or below it. NaN if there is none. */
  public static double upper(double[] values, double share) {
    return ofRank(values, Math.min(values.length - 1, (int) (share * values.length)));
  }

  /** The value that so many others precede in sorted order. NaN if there is none. */
  public static double ofRank(double[] values, int rank) {
    if (values.length == 0) {
      return Double.NaN;
    }
    long key = keyOfRank(RadixSort.keys(values), Objects.checkIndex(rank, values.length));
    return Double.longBitsToDouble(RadixSort.ordered(key));
  }

  /**
   * Keeps only the keys that share ever more leading bits with the wanted one. That takes linear
   * time whatever their order, and however many are equal.
   */
  private static long keyOfRank(long[] keys, int rank) {
    int count = keys.length;
    int left = rank;
    while (count > RadixSort.FEW) {
      int shift = RadixSort.leadingShift(keys, 0, count);
      if (shift < 0) {
        return keys[0];
      }
      int[] counts = RadixSort.countDigits(keys, 0, count, shift);
      int wanted = 0;
      while (left >= counts[wanted]) {
        left -= counts[wanted++];
      }
      count = keep(keys, count, shift, wanted);
    }
    return leastBut(left, keys, count);
  }

  /** Among a few keys, takes so many of the least away, and returns the next. */
  private static long leastBut(int skipped, long[] keys, int count) {
    for (int place = 0; place <= skipped; place++) {
      for (int i = place + 1; i < count; i++) {
        long least = Math.min(keys[place], keys[i]);
        keys[i] = Math.max(keys[place], keys[i]);
        keys[place] = least;
      }
    }
    return keys[skipped];
  }

  private static int keep(long[] keys, int count, int shift, int digit) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long key = keys[i];
      keys[kept] = key;
      // The sign bit stands in for a comparison, whose branch the processor could not predict.
      kept += (RadixSort.digit(key, shift) ^ digit) - 1 >>> 31;
    }
    return kept;
  }

  /** {@link #select(double[], int, double)} among all the values. */
  public static double select(double[] values, double share) {
    return select(values, values.length, share);
  }

  /**
   * For inner loops: among the first {@code count} values, the one whose rank is nearest to {@code
   * share * (count - 1)}, or 0 if there are none. It reorders them, and none may be NaN.
   */
  public static double select(double[] values, int count, double share) {
    if (count > FEW) {
      Arrays.sort(values, 0, count);
    }
    int rank = (int) Math.round(share * (count - 1));
    return count == 0 ? 0 : count > FEW ? values[rank] : quickselect(values, count, rank);
  }

  private static double quickselect(double[] values, int count, int rank) {
    int from = 0;
    int last = count - 1;
    while (true) {
      double pivot = values[rank];
      values[rank] = values[last];
      int below = from;
      for (int i = from; i < last; i++) {
        double value = values[i];
        values[i] = values[below];
        values[below] = value;
        // The sign bit stands in for a comparison, whose branch the processor could not predict.
        below += (int) (Double.doubleToRawLongBits(value - pivot) >>> 63);
      }
      values[last] = values[below];
      values[below] = pivot;
      if (below == rank) {
        return pivot;
      }
      from = below < rank ? below + 1 : from;
      last = below < rank ? last : below - 1;
    }
  }
}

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
    long[] keys = new long[values.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = ordered(Double.doubleToLongBits(values[i]));
    }
    return Double.longBitsToDouble(ordered(keyOfRank(keys, Objects.checkIndex(rank, keys.length))));
  }

  /** Makes the bits of doubles compare as the doubles are sorted, and is its own inverse. */
  private static long ordered(long bits) {
    return bits ^ bits >> 63 >>> 1;
  }

  /**
   * Keeps only the keys that share ever more leading bits with the wanted one. That takes linear
   * time whatever their order, and however many are equal.
   */
  private static long keyOfRank(long[] keys, int rank) {
    int count = keys.length;
    int left = rank;
    for (int shift = Long.SIZE - Byte.SIZE; shift >= 0 && count > FEW; shift -= Byte.SIZE) {
      int[] counts = new int[1 << Byte.SIZE];
      for (int i = 0; i < count; i++) {
        counts[digit(keys[i], shift)]++;
      }
      int wanted = 0;
      while (left >= counts[wanted]) {
        left -= counts[wanted++];
      }

      int kept = 0;
      for (int i = 0; i < count; i++) {
        long key = keys[i];
        keys[kept] = key;
        // The sign bit stands in for a comparison, whose branch the processor could not predict.
        kept += (digit(key, shift) ^ wanted) - 1 >>> 31;
      }
      count = kept;
    }
    Arrays.sort(keys, 0, count);
    return keys[left];
  }

  private static int digit(long key, int shift) {
    return (int) ((key ^ Long.MIN_VALUE) >>> shift) & 0xFF;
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

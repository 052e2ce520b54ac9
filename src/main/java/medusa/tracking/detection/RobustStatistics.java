package medusa.tracking.detection;

import java.util.Arrays;

/** Summaries of gray values that a few odd ones do not move. */
final class RobustStatistics {
  /** A normal distribution's standard deviation over its median absolute deviation. */
  static final double DEVIATION_PER_MEDIAN = 1.4826;

  /** Up to this many, the worst case of a plain selection does no harm. */
  private static final int FEW = 256;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private RobustStatistics() {}

  static double quantile(double[] values, double share) {
    return quantile(values, values.length, share);
  }

  /** Of the first so many values, which it reorders. Of none, it is 0. */
  static double quantile(double[] values, int count, double share) {
    if (count > FEW) {
      Arrays.sort(values, 0, count);
    }
    int rank = (int) Math.round(share * (count - 1));
    return count == 0 ? 0 : count > FEW ? values[rank] : select(values, count, rank);
  }

  /** Quickselect, without a branch that depends on the values. Each particle needs a dozen. */
  private static double select(double[] values, int count, int rank) {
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

  static double median(double[] values) {
    return quantile(values, 0.5);
  }

  /** How far from the highest of three evenly spaced values their parabola has its top. */
  static double summit(double before, double highest, double behind) {
    double bend = 2 * highest - before - behind;
    return bend > 0 ? (behind - before) / (2 * bend) : 0;
  }

  /** Numbers from 0 up to 1 that cover the range evenly and fall in step with no lattice. */
  static double spread(int index) {
    return (index + 0.5) * GOLDEN % 1;
  }
}

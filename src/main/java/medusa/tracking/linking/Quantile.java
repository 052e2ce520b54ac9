package medusa.tracking.linking;

import java.util.Arrays;

/** Order statistics. Each is one of the values, or NaN if there are none. */
final class Quantile {
  private Quantile() {}

  /** The lower median. */
  static double median(double[] values) {
    return of(values, 0.5);
  }

  static double of(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted.length == 0 ? Double.NaN : sorted[(int) (share * (sorted.length - 1))];
  }
}

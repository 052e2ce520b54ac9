package medusa.analysis.tissue;

import java.util.Arrays;
import medusa.work.Quantile;
import medusa.work.Sums;

/**
 * Takes the noise out of a cell's size along its track, so that it makes and breaks no contacts.
 */
final class TrackSmoothing {
  /** In spots, on each side. */
  private static final int REACH = 3;

  private TrackSmoothing() {}

  /**
   * A running median, which drops outliers, and then a running mean. Values that are NaN are filled
   * from the nearest others, if there are any.
   */
  static double[] of(double[] values) {
    double[] filled = filled(values);
    double[] medians = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      medians[i] =
          Quantile.upperMedian(
              Arrays.copyOfRange(
                  filled, Math.max(0, i - REACH), Math.min(values.length, i + REACH + 1)));
    }
    double[] smooth = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      smooth[i] =
          Sums.mean(medians, Math.max(0, i - REACH), Math.min(values.length, i + REACH + 1));
    }
    return smooth;
  }

  private static double[] filled(double[] values) {
    double[] filled = values.clone();
    double known =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).findFirst().orElse(Double.NaN);
    for (int i = 0; i < filled.length; i++) {
      known = Double.isNaN(filled[i]) ? known : filled[i];
      filled[i] = known;
    }
    return filled;
  }
}

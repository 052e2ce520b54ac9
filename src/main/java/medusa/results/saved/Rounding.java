package medusa.results.saved;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * How far a saved number may be from the computed one. A spreadsheet saves numbers as it shows
 * them, to some decimals or to some significant digits, and only the digits that are left tell how
 * many.
 */
final class Rounding {
  /** More values than this hardly tell more about a column. */
  private static final int SAMPLE = 10_000;

  private Rounding() {}

  /**
   * The place value of the last digit. Zeros before the point count as digits, unless three digits
   * precede them, as in 2.76E+04.
   */
  static double step(double value) {
    return Double.isFinite(value)
        ? Math.min(decimal(value).ulp().doubleValue(), Math.max(1, Math.abs(value) / 100))
        : 0;
  }

  /** The coarsest step to which a column may have been rounded as a whole. */
  static double step(DoubleStream column) {
    double[] values = column.filter(Double::isFinite).map(Math::abs).toArray();
    double largest = Arrays.stream(values).max().orElse(0);
    if (largest == 0) {
      return 0;
    }
    double byDecimals = Double.POSITIVE_INFINITY;
    int mostDigits = 1;
    for (int i = 0; i < values.length; i += 1 + values.length / SAMPLE) {
      byDecimals = Math.min(byDecimals, step(values[i]));
      mostDigits = Math.max(mostDigits, digits(values[i]));
    }
    double byDigits = Math.pow(10, Math.floor(Math.log10(largest)) + 1 - Math.max(3, mostDigits));
    return Math.max(byDecimals, byDigits);
  }

  /** The significant digits of a finite value. */
  static int digits(double value) {
    return decimal(value).precision();
  }

  /**
   * Whether both can be roundings of one number. Each is off by half of its step, and the finer
   * step is at most a tenth of the coarser. NaN, as from a column that is gone, agrees with
   * anything.
   */
  static boolean agree(double one, double other) {
    return one == other || !(Math.abs(one - other) > 0.55 * Math.max(step(one), step(other)));
  }

  private static BigDecimal decimal(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros();
  }
}

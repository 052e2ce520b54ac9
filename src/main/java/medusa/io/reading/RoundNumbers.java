package medusa.io.reading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import medusa.work.Internal;

/** Rounds numbers that were estimated to the digits that mean something. */
@Internal
public final class RoundNumbers {
  static final int MOST_DIGITS = 12;

  private RoundNumbers() {}

  /** The number of the fewest digits that is near the value and fits, or else the value. */
  public static double roundest(double value, DoublePredicate fits) {
    return IntStream.rangeClosed(0, MOST_DIGITS)
        .mapToDouble(digits -> digits == 0 ? 0 : significant(value, digits))
        .filter(fits)
        .findFirst()
        .orElse(value);
  }

  static double significant(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).doubleValue()
        : value;
  }
}

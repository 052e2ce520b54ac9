package medusa.commands;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import medusa.work.Words;

/** Reads the numbers of options. Whatever is not plainly a finite number is refused. */
final class Numbers {
  static final String AUTO = "auto";

  private Numbers() {}

  static boolean isAuto(String text) {
    return text == null || text.strip().equalsIgnoreCase(AUTO);
  }

  static long whole(String option, String text, long least, long most) {
    BigDecimal value;
    try {
      // Macros that compute a count may pass it as 12.0 or 1E3.
      value = new BigDecimal(text.strip()).stripTrailingZeros();
    } catch (NumberFormatException | ArithmeticException e) {
      throw Option.refusal(option, "a whole number", text);
    }
    if (value.scale() > 0
        || value.compareTo(BigDecimal.valueOf(least)) < 0
        || value.compareTo(BigDecimal.valueOf(most)) > 0) {
      String range = value.scale() > 0 ? "" : " from " + least + " to " + most;
      throw Option.refusal(option, "a whole number" + range, text);
    }
    return value.longValue();
  }

  /** The number, unless the text is a word, NaN, infinite, or Java's own notation such as 7d. */
  static OptionalDouble finite(String text) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  /** Numbers separated by commas. A refusal says that the option must be what is wanted. */
  static double[] list(String option, String text, String wanted) {
    return Arrays.stream(text.split(",", -1))
        .mapToDouble(item -> finite(item).orElseThrow(() -> Option.refusal(option, wanted, text)))
        .toArray();
  }

  /** The numbers as {@link #list} reads them. */
  static String text(double... values) {
    return Arrays.stream(values).mapToObj(Words::exact).collect(Collectors.joining(","));
  }
}

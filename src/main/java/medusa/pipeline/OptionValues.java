package medusa.pipeline;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;

/** Turns the texts of options into values. Whatever is not plainly a finite number is refused. */
@Internal
public final class OptionValues {
  public static final String AUTO = "auto";

  private static final int MOST_THREADS = 1024;

  private OptionValues() {}

  public static boolean isAuto(String text) {
    return text == null || text.strip().equalsIgnoreCase(AUTO);
  }

  /** Neither auto nor blank, which both leave the choice to Medusa. */
  public static boolean isGiven(String text) {
    return !isAuto(text) && !text.isBlank();
  }

  /** The empty string unless it {@link #isGiven}. */
  public static String orEmpty(String text) {
    return isGiven(text) ? text.strip() : "";
  }

  /** The reverse of {@link #orEmpty}, for a summary. */
  public static String orAuto(String text) {
    return text.isEmpty() ? AUTO : text;
  }

  /** NaN unless it is given. */
  public static double number(String option, String text) {
    return isGiven(text)
        ? finite(text).orElseThrow(() -> refusal(option, "a number, such as 7.5, or auto", text))
        : Double.NaN;
  }

  /** A positive number, or NaN unless it is given. */
  public static double length(String option, String text) {
    if (isGiven(text) && finite(text).orElse(0) <= 0) {
      throw refusal(option, "a positive number, such as 7.5, or auto", text);
    }
    return number(option, text);
  }

  public static int threads(String text, int otherwise) {
    return isGiven(text) ? (int) whole("threads", text, 1, MOST_THREADS) : otherwise;
  }

  public static long whole(String option, String text, long least, long most) {
    BigDecimal value;
    try {
      // Macros that compute a count may pass it as 12.0 or 1E3.
      value = new BigDecimal(text.strip()).stripTrailingZeros();
    } catch (NumberFormatException | ArithmeticException e) {
      throw refusal(option, "a whole number", text);
    }
    if (value.scale() > 0
        || value.compareTo(BigDecimal.valueOf(least)) < 0
        || value.compareTo(BigDecimal.valueOf(most)) > 0) {
      String range = value.scale() > 0 ? "" : " from " + least + " to " + most;
      throw refusal(option, "a whole number" + range, text);
    }
    return value.longValue();
  }

  /** The number, unless the text is a word, NaN, infinite, or Java's own notation such as 7d. */
  public static OptionalDouble finite(String text) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  /** Numbers separated by commas. A refusal says that the option must be what is wanted. */
  public static double[] list(String option, String text, String wanted) {
    return Arrays.stream(text.split(",", -1))
        .mapToDouble(item -> finite(item).orElseThrow(() -> refusal(option, wanted, text)))
        .toArray();
  }

  /** The numbers as {@link #list} reads them. */
  public static String text(double... values) {
    return Arrays.stream(values).mapToObj(Words::exact).collect(Collectors.joining(","));
  }

  public static BadInputException refusal(String option, String wanted, String given) {
    return new BadInputException("--" + option + " must be " + wanted + ", not \"" + given + "\".");
  }

  /** As {@link #refusal(String, String, String)}, for a finite number. */
  public static BadInputException refusal(String option, String wanted, double given) {
    return refusal(option, wanted, Words.exact(given));
  }

  public static BadInputException missing(String option, String remedy) {
    return BadInputException.of("--" + option + " is missing. ", remedy);
  }
}

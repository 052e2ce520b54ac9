package medusa.work;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as messages give them, in any locale and never with an exponent. */
@Internal
public final class Words {
  private Words() {}

  /** As in "1 spot" and "1,200 spots". */
  public static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  /** For a noun whose plural is not made with an s. */
  public static String count(long number, String singular, String plural) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? singular : plural);
  }

  /** A finite value with all its digits. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** To three significant digits. */
  public static String rounded(double value) {
    if (Double.isInfinite(value)) {
      return "infinitely many";
    }
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}

package medusa.io.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import medusa.work.Internal;

/** Doubles from and to decimal text: exact, in no locale, and faster than the JDK's own. */
@Internal
public final class Decimals {
  /** Whole numbers below this are exact in a double. */
  private static final long EXACT = 1L << 53;

  /** A number whose digits reach this is left to the JDK, since they might overflow a long. */
  private static final long MOST = 1_000_000_000_000_000_000L;

  private static final int SIGNIFICANT = 10;

  /** All the powers of ten that are exact in a double. */
  private static final double[] POWERS = new double[23];

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = 10 * POWERS[i - 1];
    }
  }

  private Decimals() {}

  /**
   * The nearest double, or NaN unless the text is a sign, digits with at most one decimal point or
   * comma, and an exponent. So Java's own forms, such as {@code 1f} and {@code 0x1p3}, are NaN.
   */
  public static double parse(String text) {
    return parse(text, 0, text.length());
  }

  public static double parse(String text, int from, int to) {
    int start = afterSign(text, from, to);
    int mark = -1;
    long digits = 0;
    int end = start;
    for (; end < to; end++) {
      char c = text.charAt(end);
      if (c >= '0' && c <= '9') {
        digits = digits < MOST / 10 ? 10 * digits + (c - '0') : MOST;
      } else if ((c == '.' || c == ',') && mark < 0) {
        mark = end;
      } else {
        break;
      }
    }
    if (end - start == (mark < 0 ? 0 : 1)) {
      return Double.NaN;
    }
    int places = mark < 0 ? 0 : end - mark - 1;
    double size = end == to ? quotient(digits, places) : Double.NaN;
    if (Double.isNaN(size)) {
      return parseInFull(text.substring(from, to), end - from);
    }
    return start > from && text.charAt(from) != '+' ? -size : size;
  }

  /** The nearest double, or NaN if the number is too long, or too close to the middle of two. */
  private static double quotient(long digits, int places) {
    if (digits == MOST || places >= POWERS.length) {
      return Double.NaN;
    }
    double power = POWERS[places];
    double high = digits;
    double quotient = high / power;
    if (digits < EXACT) {
      // One division of two exact doubles is correctly rounded (Clinger 1990).
      return quotient;
    }
    // Both parts of the remainder are exact, so the correction is off by two roundings at most.
    double correction = (Math.fma(-quotient, power, high) + (digits - (long) high)) / power;
    // The margin of 2^-40 far exceeds those roundings. If both of its ends give the same double, so
    // does the exact quotient.
    double least = quotient + correction * (1 - 0x1p-40);
    return least == quotient + correction * (1 + 0x1p-40) ? least : Double.NaN;
  }

  private static double parseInFull(String text, int exponent) {
    if (exponent < text.length()) {
      int start = afterSign(text, exponent + 1, text.length());
      if (Character.toLowerCase(text.charAt(exponent)) != 'e' || start == text.length()) {
        return Double.NaN;
      }
      for (int i = start; i < text.length(); i++) {
        if (text.charAt(i) < '0' || text.charAt(i) > '9') {
          return Double.NaN;
        }
      }
    }
    return Double.parseDouble(text.replace(',', '.').replace('−', '-'));
  }

  private static int afterSign(String text, int at, int to) {
    char c = at < to ? text.charAt(at) : ' ';
    return c == '-' || c == '+' || c == '−' ? at + 1 : at;
  }

  /** Appends digits that read back as exactly this finite value. */
  public static void appendExact(TextBytes out, double value) {
    double size = Math.abs(value);
    if (size != 0 && (size < 1e-5 || size >= 1e15)) {
      out.append(Double.toString(value));
      return;
    }
    if (value < 0) {
      out.append('-');
    }
    if (appendIfExact(out, size, 6)) {
      return;
    }
    int places = 1;
    while (size * POWERS[places] < 1e14) {
      places++;
    }
    if (!appendIfExact(out, size, places) && !appendIfExact(out, size, places + 1)) {
      // Seventeen digits always suffice. The fused operation recovers what the product rounds off.
      double power = POWERS[places + 2];
      double product = size * power;
      out.appendScaled((long) product + Math.round(Math.fma(size, power, -product)), places + 2);
    }
  }

  private static boolean appendIfExact(TextBytes out, double size, int places) {
    double digits = Math.rint(size * POWERS[places]);
    boolean exact = digits < EXACT && digits / POWERS[places] == size;
    if (exact) {
      out.appendScaled((long) digits, places);
    }
    return exact;
  }

  /** Appends a finite value, rounded to between 0 and 22 places, without trailing zeros. */
  public static void appendRounded(TextBytes out, double value, int places) {
    double digits = Math.rint(Math.abs(value) * POWERS[places]);
    if (digits >= 1e15) {
      BigDecimal rounded = new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN);
      out.append(rounded.stripTrailingZeros().toPlainString());
      return;
    }
    if (value < 0 && digits > 0) {
      out.append('-');
    }
    out.appendScaled((long) digits, places);
  }

  /** Appends a finite value, rounded to 10 significant digits, without trailing zeros. */
  public static void appendSignificant(TextBytes out, double value) {
    double size = Math.abs(value);
    if (size == 0) {
      out.append('0');
    } else if (size < 1e-5 || size >= POWERS[SIGNIFICANT]) {
      appendExact(out, new BigDecimal(value).round(new MathContext(SIGNIFICANT)).doubleValue());
    } else {
      int places = 0;
      while (size * POWERS[places] < POWERS[SIGNIFICANT - 1]) {
        places++;
      }
      appendRounded(out, value, places);
    }
  }

  /** As {@link #appendExact(TextBytes, double)}. */
  public static void appendExact(StringBuilder out, double value) {
    TextBytes text = new TextBytes();
    appendExact(text, value);
    out.append(text);
  }

  /** As {@link #appendRounded(TextBytes, double, int)}. */
  public static void appendRounded(StringBuilder out, double value, int places) {
    TextBytes text = new TextBytes();
    appendRounded(text, value, places);
    out.append(text);
  }
}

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

  /** Digits are cut off before they reach this, since they might overflow a long. */
  private static final long MOST = 1_000_000_000_000_000_000L;

  private static final long NO_EXPONENT = Long.MIN_VALUE;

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
    int dropped = 0;
    int end = start;
    for (; end < to; end++) {
      char c = text.charAt(end);
      if (c >= '0' && c <= '9') {
        dropped += digits < MOST / 10 ? 0 : 1;
        digits = dropped == 0 ? 10 * digits + (c - '0') : digits;
      } else if ((c == '.' || c == ',') && mark < 0) {
        mark = end;
      } else {
        break;
      }
    }
    long exponent = end == to ? 0 : exponent(text, end, to);
    if (end - start == (mark < 0 ? 0 : 1) || exponent == NO_EXPONENT) {
      return Double.NaN;
    }
    double size =
        quotient(digits, dropped > 0, (mark < 0 ? 0 : end - mark - 1) - dropped - exponent);
    if (Double.isNaN(size)) {
      return Double.parseDouble(text.substring(from, to).replace(',', '.').replace('−', '-'));
    }
    return isNegative(text, from, start) ? -size : size;
  }

  /** That of a text such as {@code e-05}, capped far beyond the length of any text. */
  private static long exponent(String text, int from, int to) {
    int start = afterSign(text, from + 1, to);
    if (Character.toLowerCase(text.charAt(from)) != 'e' || start == to) {
      return NO_EXPONENT;
    }
    long size = 0;
    for (int i = start; i < to; i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return NO_EXPONENT;
      }
      size = Math.min(EXACT, 10 * size + text.charAt(i) - '0');
    }
    return isNegative(text, from + 1, start) ? -size : size;
  }

  /** The nearest double or NaN. Digits that were cut off must not matter to it. */
  private static double quotient(long digits, boolean cutOff, long places) {
    if (places < 0 || places >= POWERS.length) {
      return Double.NaN;
    }
    double least = quotient(digits, (int) places);
    return !cutOff || least == quotient(digits + 1, (int) places) ? least : Double.NaN;
  }

  /** The nearest double, or NaN if the number is too close to the middle of two. */
  private static double quotient(long digits, int places) {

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

  private static boolean isNegative(String text, int from, int digits) {
    return digits > from && text.charAt(from) != '+';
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
      return;
    }
    // The binary exponent tells the decimal one to within two, as 1233 / 4096 is about log10(2).
    int places = Math.max(0, SIGNIFICANT - 3 - (Math.getExponent(size) * 1233 >> 12));
    while (places < POWERS.length && size * POWERS[places] < POWERS[SIGNIFICANT - 1]) {
      places++;
    }
    if (size >= 1e-5 && size < POWERS[SIGNIFICANT]) {
      appendRounded(out, value, places);
    } else if (size > 1 || places >= POWERS.length || !appendIfClear(out, value, places)) {
      appendExact(out, new BigDecimal(value).round(new MathContext(SIGNIFICANT)).doubleValue());
    }
  }

  /**
   * Appends a small value with an exponent, as the JDK would, unless the product's rounding leaves
   * its last digit in doubt, or it has only one digit.
   */
  private static boolean appendIfClear(TextBytes out, double value, int places) {
    double scaled = Math.abs(value) * POWERS[places];
    long digits = Math.round(scaled);
    if (Math.abs(scaled - digits) > 0.499 || digits % 1_000_000_000 == 0) {
      return false;
    }
    out.append(value < 0 ? "-" : "").appendScaled(digits, SIGNIFICANT - 1);
    out.append("E-").append(places - SIGNIFICANT + 1);
    return true;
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

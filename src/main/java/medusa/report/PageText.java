package medusa.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Users' text and numbers as pages and figures show them. */
final class PageText {
  private static final char REPLACEMENT = 0xFFFD;
  private static final char CONTROL_PICTURES = 0x2400;
  private static final char FIRST_WIDE = 0x2E80;

  private PageText() {}

  /** For the content and the quoted attributes of both HTML and XML. */
  static String escape(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      int c = text.codePointAt(at);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"', '\'', '\t', '\n', 0x2028, 0x2029 -> out.append("&#").append(c).append(';');
        default -> out.appendCodePoint(visible(c));
      }
    }
    return out.toString();
  }

  /** Whether it is printable ASCII that neither markup nor a script's string must escape. */
  static boolean isPlain(String text) {
    for (char c : text.toCharArray()) {
      if (c < ' ' || c > '~' || c == '&' || c == '<' || c == '>' || c == '"' || c == '\''
          || c == '\\') {
        return false;
      }
    }
    return true;
  }

  /** A stand-in for what XML forbids, and for what would reverse the text that follows. */
  static int visible(int c) {
    if (c < ' ') {
      return CONTROL_PICTURES + c;
    }
    boolean reverses = c >= 0x202A && c <= 0x202E || c >= 0x2066 && c <= 0x2069;
    boolean noCharacter = Character.getType(c) == Character.SURROGATE || (c & 0xFFFE) == 0xFFFE;
    return Character.isISOControl(c) || reverses || noCharacter ? REPLACEMENT : c;
  }

  /** About the width in Helvetica. No font is asked, so a figure is the same on every system. */
  static double width(String text, double fontSize) {
    return fontSize * text.codePoints().mapToDouble(PageText::ems).sum();
  }

  private static double ems(int c) {
    if (c >= FIRST_WIDE || "mwMW%@".indexOf(c) >= 0) {
      return c >= FIRST_WIDE ? 1 : 0.9;
    }
    if (" .,:;!|'()[]/-fijlrtI".indexOf(c) >= 0) {
      return 0.3;
    }
    return Character.isUpperCase(c) ? 0.72 : 0.57;
  }

  /** To three significant digits, but whole numbers in full. A dash stands for no number. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
    }
    return Math.abs(value) >= 100 && Math.abs(value) < 1e10
        ? String.format(Locale.ROOT, "%,d", Math.round(value)).replace('-', '−')
        : decimal(BigDecimal.valueOf(value).round(new MathContext(3)));
  }

  /** An index or a share, as the findings give it. */
  static String hundredths(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(Math.round(value * 100), 2).toPlainString().replace('-', '−')
        : number(value);
  }

  /** A time in frames, to two decimals. */
  static String time(double time) {
    return decimal(BigDecimal.valueOf(Math.round(time * 100), 2));
  }

  /** With all its digits, and an exponent only if it is far from 1. */
  static String decimal(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    boolean plain = bare.scale() > -7 && bare.precision() - bare.scale() > -4;
    if (plain) {
      return bare.toPlainString().replace('-', '−');
    }
    int exponent = bare.precision() - bare.scale() - 1;
    return (bare.movePointLeft(exponent).toPlainString() + "e" + exponent).replace('-', '−');
  }

  /** A coordinate of a figure, to a tenth of its unit. */
  static String coordinate(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    return (value < 0 && tenths > 0 ? "-" : "")
        + tenths / 10
        + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }
}

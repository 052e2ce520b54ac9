package medusa.io.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import medusa.work.Internal;

/**
 * How a name or type is spelled in a table's field. A leading apostrophe, the spreadsheets' mark
 * for plain text, guards what a spreadsheet would run as a formula or what would not read back.
 */
@Internal
public final class FieldText {
  private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "nan", "none", "null");

  /** The element in a file of atoms, and not a missing value. */
  private static final String SODIUM = "Na";

  private static final Set<String> SUMMARY =
      Set.of("total", "total:", "sum", "mean", "average", "median");

  /**
   * A number that may be a whole one in a float's spelling, such as 7.0 or 2e+01. It leaves out
   * "1,000", which may be a thousand, and "1E5", which may be a well on a plate.
   */
  private static final Pattern FLOAT =
      Pattern.compile("-?\\d{1,20}(\\.0+|,(?!000$)0+|([.,]\\d{1,20})?[eE][+-]\\d\\d?)");

  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3}){0,4}");

  /** Separators of thousands that are never decimal marks. */
  private static final Pattern SPACED =
      Pattern.compile("[1-9]\\d{0,2}(['’\\h])\\d{3}(?:\\1\\d{3}){0,4}");

  private FieldText() {}

  /**
   * The point or comma that may separate thousands in this field, as in 1.000, or else 0. Only the
   * table's other numbers tell whether it does.
   */
  public static char groupMark(String field) {
    int length = field.length();
    char mark = length > 4 ? field.charAt(length - 4) : 0;
    return (mark == '.' || mark == ',') && GROUPED.matcher(field).matches() ? mark : 0;
  }

  /** The name in a field: empty for a word like NA, and 7 for a whole number spelled 7.0. */
  public static String read(String field) {
    return field.startsWith("'") && needsGuard(field) ? field.substring(1) : plain(field);
  }

  /** The field that {@link #read} turns into this name, and that no spreadsheet evaluates. */
  public static String write(String name) {
    return needsGuard(name) ? "'" + name : name;
  }

  private static boolean needsGuard(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\'') {
      start++;
    }
    String bare = text.substring(start);
    return isFormula(bare) || isSummary(bare) || groupMark(bare) != 0 || !plain(bare).equals(bare);
  }

  /** Whether a row that begins so sums up the others. */
  public static boolean isSummary(String field) {
    return field.length() <= "average".length() && SUMMARY.contains(field.toLowerCase(Locale.ROOT));
  }

  public static boolean isFormula(String text) {
    return !text.isEmpty()
        && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
        && Double.isNaN(Decimals.parse(text));
  }

  private static String plain(String field) {
    if (field.length() <= 4
        && !field.equals(SODIUM)
        && MISSING.contains(field.toLowerCase(Locale.ROOT))) {
      return "";
    }
    char mark = field.length() > 4 ? field.charAt(field.length() - 4) : '0';
    if (!Character.isLetterOrDigit(mark) && SPACED.matcher(field).matches()) {
      return field.replace(String.valueOf(mark), "");
    }
    boolean marked = field.indexOf('.') > 0 || field.indexOf(',') > 0 || field.indexOf('+') > 0;
    if (marked && FLOAT.matcher(field).matches()) {
      BigDecimal number = new BigDecimal(field.replace(',', '.')).stripTrailingZeros();
      return number.scale() <= 0 ? number.toPlainString() : field;
    }
    return field;
  }
}

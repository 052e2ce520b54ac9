package medusa.io.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import medusa.work.Internal;

/**
 * How a name or type is spelled in a table's cell. A leading apostrophe, the spreadsheets' mark for
 * plain text, guards what a spreadsheet would run as a formula or what would not read back.
 */
@Internal
public final class FieldText {
  private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "nan", "none", "null");

  private static final String SODIUM = "Na";

  private static final Set<String> SUMMARY =
      Set.of("total", "total:", "sum", "mean", "average", "median");

  /** Not "1,000", which may be a thousand, and not "1E5", which may be a well on a plate. */
  private static final Pattern FLOAT =
      Pattern.compile("-?\\d{1,20}(\\.0+|,(?!000$)0+|([.,]\\d{1,20})?[eE][+-]\\d\\d?)");

  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3}){0,4}");

  /** Separators of thousands that are never decimal marks. */
  private static final Pattern SPACED =
      Pattern.compile("[1-9]\\d{0,2}(['’\\h])\\d{3}(?:\\1\\d{3}){0,4}");

  private FieldText() {}

  /**
   * The point or comma that may separate thousands in this cell, as in 1.000, or else 0. Only the
   * table's other numbers tell whether it does.
   */
  public static char groupMark(String cell) {
    int length = cell.length();
    char mark = length > 4 ? cell.charAt(length - 4) : 0;
    return (mark == '.' || mark == ',') && GROUPED.matcher(cell).matches() ? mark : 0;
  }

  /** The name in a cell: empty for a word like NA, and 7 for a whole number spelled 7.0. */
  public static String read(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : plain(cell);
  }

  /** The cell that {@link #read} turns into this name, and that no spreadsheet evaluates. */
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
  public static boolean isSummary(String cell) {
    return cell.length() <= "average".length() && SUMMARY.contains(cell.toLowerCase(Locale.ROOT));
  }

  public static boolean isFormula(String text) {
    return !text.isEmpty()
        && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
        && Double.isNaN(Decimals.parse(text));
  }

  private static String plain(String cell) {
    if (cell.length() <= 4
        && !cell.equals(SODIUM)
        && MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
      return "";
    }
    char mark = cell.length() > 4 ? cell.charAt(cell.length() - 4) : '0';
    if (!Character.isLetterOrDigit(mark) && SPACED.matcher(cell).matches()) {
      return cell.replace(String.valueOf(mark), "");
    }
    boolean marked = cell.indexOf('.') > 0 || cell.indexOf(',') > 0 || cell.indexOf('+') > 0;
    if (marked && FLOAT.matcher(cell).matches()) {
      BigDecimal number = new BigDecimal(cell.replace(',', '.')).stripTrailingZeros();
      return number.scale() <= 0 ? number.toPlainString() : cell;
    }
    return cell;
  }
}

package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.io.reading.ReadLog;
import medusa.io.reading.Units;
import medusa.io.text.Decimals;
import medusa.io.text.RowFields;
import medusa.tracks.MovieTime;

/** Reads the numbers of one table, and checks that a comma means the same in all of them. */
final class NumberParser {
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?\\d{1,3}([.,'’\\h])\\d{3}(?:\\1\\d{3}){0,4}(?:(?!\\1)[.,]\\d+)?");
  private static final Pattern MAYBE_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern CLOCK = Pattern.compile("\\d{1,6}(:[0-5]\\d){1,2}([.,]\\d{1,9})?");
  private static final Pattern WITH_UNIT =
      Pattern.compile("(-?\\d{1,15}(?:[.,]\\d{1,20})?)\\h?([a-zA-Z]{1,12})");

  private final ReadLog log;
  private String timeUnit = "";
  private int clockParts;
  private String firstComma;
  private String firstPoint;
  private boolean commasMayGroup = true;

  /** A number like 2,500 that came before any decimal mark of the coordinates, or null. */
  private String doubtful;

  NumberParser(ReadLog log) {
    this.log = log;
  }

  double finite(RowFields fields, ColumnHeading column, int line) {
    int index = column.index();
    double value = fields.number(index);
    if (!Double.isFinite(value)) {
      return ungrouped(fields.text(index), column, line);
    }
    if (commasMayGroup && fields.contains(index, ',')) {
      commasMayGroup = MAYBE_GROUPED.matcher(fields.text(index)).matches();
      firstComma = firstComma == null ? example(fields.text(index), line) : firstComma;
    }
    if (firstPoint == null && fields.contains(index, '.')) {
      firstPoint = example(fields.text(index), line);
    }
    if (firstComma != null && firstPoint != null) {
      throw log.errorAt(
          line,
          "numbers have both commas (%s) and points (%s), so one of the two may separate"
              + " thousands. Save the table with one decimal mark and no thousands separator.",
          firstComma,
          firstPoint);
    }
    return value;
  }

  /**
   * An area or a volume, or NaN. These often run into thousands, and any mark but the decimal one
   * of the coordinates so far separates those.
   */
  double large(RowFields fields, int index) {
    double value = fields.number(index);
    char decimal = decimalMark() == ',' ? ',' : '.';
    if (Double.isNaN(value) || fields.contains(index, decimal == ',' ? '.' : ',')) {
      Matcher grouped = GROUPED.matcher(fields.text(index));
      if (grouped.matches() && !fields.text(index).startsWith("0")) {
        return Decimals.parse(fields.text(index).replace(grouped.group(1), ""));
      }
    }
    return value;
  }

  /**
   * As {@link #large}, for a column that may as well have decimals where the coordinates have none.
   */
  double number(RowFields fields, int index) {
    if (decimalMark() != 0) {
      return large(fields, index);
    }
    if (doubtful == null
        && index < fields.size()
        && fields.contains(index, ',')
        && MAYBE_GROUPED.matcher(fields.text(index)).matches()) {
      doubtful = quote(fields.text(index));
    }
    return fields.number(index);
  }

  private String example(String field, int line) {
    return quote(field) + " on " + log.place(line);
  }

  /** Reads a number whose thousands separator cannot be a decimal mark, and refuses all else. */
  private double ungrouped(String field, ColumnHeading column, int line) {
    Matcher grouped = GROUPED.matcher(field);
    if (grouped.matches()) {
      RowFields plain = new RowFields();
      plain.add(field.replace(grouped.group(1), ""));
      double value = finite(plain, ColumnHeading.of(0, column.text()), line);
      commasMayGroup &= !plain.contains(0, ',');
      return value;
    }
    if (field.isEmpty()) {
      throw log.errorAt(
          line,
          "the column %s is empty. Fill in the number or remove the row.",
          quote(column.text()));
    }
    throw log.errorAt(
        line,
        "the column %s holds %s, which is no finite number. %s.",
        quote(column.text()),
        quote(field),
        field.startsWith("=")
            ? "Open the table in a spreadsheet and save it, so that formulas get their results"
            : "Correct it or remove the row");
  }

  /** A number, perhaps with a unit of time, or a time such as 1:30:00 in units of its last part. */
  double time(RowFields fields, ColumnHeading column, int line) {
    if (!Double.isNaN(fields.number(column.index()))) {
      return finite(fields, column, line);
    }
    String field = fields.text(column.index());
    if (CLOCK.matcher(field).matches()) {
      clockParts = Math.max(clockParts, field.split(":").length);
      double time = 0;
      for (String part : field.split(":")) {
        time = 60 * time + Decimals.parse(part);
      }
      return time;
    }
    Matcher parts = WITH_UNIT.matcher(field);
    if (!parts.matches() || !Units.isTime(parts.group(2))) {
      return finite(fields, column, line);
    }
    if (!timeUnit.isEmpty() && !timeUnit.equalsIgnoreCase(parts.group(2))) {
      throw log.errorAt(
          line,
          "the column %s holds %s, but other times are in %s. Give all in one unit.",
          quote(column.text()),
          quote(field),
          timeUnit);
    }
    timeUnit = parts.group(2);
    return Decimals.parse(parts.group(1));
  }

  /** The unit that the times themselves state, or the empty string. */
  String timeUnit() {
    return timeUnit;
  }

  /**
   * The unit of the times, whose column states this one. That of a time such as 1:30 is its last
   * part's, and is empty unless the column says what the parts are.
   */
  String unitOfClock(String stated) {
    if (clockParts == 0) {
      return stated;
    }
    if (clockParts == 3 || stated.matches("(?i)(m+|min):(s+|sec)")) {
      return "s";
    }
    return stated.matches("(?i)h+:(m+|min)") || MovieTime.unitOf(stated).equals("h") ? "min" : "";
  }

  /** The point or the comma, or 0 if no number had either. */
  char decimalMark() {
    if (firstComma != null) {
      return ',';
    }
    return firstPoint == null ? 0 : '.';
  }

  void finish() {
    if (firstComma != null ? commasMayGroup : doubtful != null) {
      log.warn(
          "The comma in numbers such as %s was read as a decimal comma. If it separates"
              + " thousands, save the numbers without it.",
          firstComma != null ? firstComma : doubtful);
    }
  }
}

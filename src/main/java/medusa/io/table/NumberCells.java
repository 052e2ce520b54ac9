package medusa.io.table;

import static medusa.io.ReadLog.quote;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.io.Limits;
import medusa.io.ReadLog;

/** Reads the numbers of one table, and sees to it that a comma means the same in all of them. */
final class NumberCells {
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?\\d{1,3}([.,'’\\h])\\d{3}(?:\\1\\d{3}){0,4}(?:(?!\\1)[.,]\\d+)?");
  private static final Pattern MAYBE_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private final ReadLog log;
  private String firstComma;
  private String firstPoint;
  private boolean commasMayGroup = true;

  NumberCells(ReadLog log) {
    this.log = log;
  }

  double finite(Cells cells, Heading column, int line) {
    int index = column.index();
    double value = cells.number(index);
    if (!Double.isFinite(value)) {
      return ungrouped(cells.text(index), column, line);
    }
    if (commasMayGroup && cells.contains(index, ',')) {
      commasMayGroup = MAYBE_GROUPED.matcher(cells.text(index)).matches();
      firstComma = firstComma == null ? example(cells.text(index), line) : firstComma;
    }
    if (firstPoint == null && cells.contains(index, '.')) {
      firstPoint = example(cells.text(index), line);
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

  private String example(String cell, int line) {
    return quote(cell) + " on " + log.place(line);
  }

  /** Reads a number whose thousands separator cannot be a decimal mark, and refuses all else. */
  private double ungrouped(String cell, Heading column, int line) {
    Matcher grouped = GROUPED.matcher(cell);
    if (grouped.matches()) {
      Cells plain = new Cells();
      plain.add(cell.replace(grouped.group(1), ""));
      double value = finite(plain, Heading.of(0, column.text()), line);
      commasMayGroup &= !plain.contains(0, ',');
      return value;
    }
    if (cell.isEmpty()) {
      throw log.errorAt(
          line,
          "the column %s is empty. Fill in the number or remove the row.",
          quote(column.text()));
    }
    throw log.errorAt(
        line,
        "the column %s holds %s, which is no finite number. Correct it or remove the row.",
        quote(column.text()),
        quote(cell));
  }

  int frame(Cells cells, Heading column, int line) {
    double value = finite(cells, column, line);
    if (value != Math.rint(value) || Math.abs(value) > Limits.FRAME) {
      throw log.errorAt(
          line,
          "the column %s holds %s, but a frame is a whole number of at most %,d. Give frame"
              + " numbers, not times, in a column named frame.",
          quote(column.text()),
          quote(cells.text(column.index())),
          Limits.FRAME);
    }
    return (int) value;
  }

  void finish() {
    if (firstComma != null && commasMayGroup) {
      log.warn(
          "The comma in numbers such as %s was read as a decimal comma. If it separates"
              + " thousands, save the numbers without it.",
          firstComma);
    }
  }
}

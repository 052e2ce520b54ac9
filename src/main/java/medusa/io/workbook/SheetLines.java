package medusa.io.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.io.text.LineSource;
import medusa.io.text.TextLines.Line;
import medusa.work.Internal;

/**
 * Turns a sheet's rows into lines with tabs between the fields, so that a sheet reads like the text
 * saved from it. That includes a CSV table that was pasted into a single column.
 */
@Internal
public final class SheetLines implements LineSource {
  /** As many as Excel has. */
  static final int MOST_COLUMNS = 16_384;

  private final Workbook.RowReader reader;
  private final ReadLog log;
  private final List<String> fields = new ArrayList<>();
  private int number;
  private long fieldCount;
  private boolean warned;

  public SheetLines(Workbook.RowReader reader, ReadLog log) {
    this.reader = reader;
    this.log = log;
  }

  /** Says which row follows, counted from 1. */
  void start(int number) {
    this.number = number;
  }

  /** Columns count from 0. */
  void put(int column, String text) {
    if (text.isEmpty()) {
      return;
    }
    if (column < 0 || column >= MOST_COLUMNS) {
      throw log.errorAt(number, "a cell lies outside the sheet. Save the workbook again.");
    }
    while (fields.size() <= column) {
      fields.add("");
    }
    fields.set(column, text);
  }

  void put(int column, double value) {
    StringBuilder digits = new StringBuilder();
    if (Double.isFinite(value)) {
      Decimals.appendExact(digits, value);
    } else {
      digits.append(value);
    }
    put(column, digits.toString());
  }

  /** Programs other than spreadsheets write formulas without their results. */
  void putUncomputed(int column, String formula) {
    put(column, "=" + formula);
    if (!warned) {
      warned = true;
      log.warn(
          "A formula in %s has no saved result. Open the workbook in a spreadsheet and save it.",
          log.place(number));
    }
  }

  /** A spreadsheet drops the rows that do not fit. */
  void warnOfFullSheet() {
    log.warn(
        "The sheet is full to its last row, %,d, so spots may be missing. Export them as CSV.",
        number);
  }

  @Override
  public Line next() {
    // A sheet leaves out the empty fields at a row's end, so all rows keep the widest's width.
    Collections.fill(fields, "");
    if (!reader.next(this)) {
      return null;
    }
    fieldCount += 1 + fields.size();
    if (fieldCount > InputLimits.SHEET_FIELDS) {
      throw log.error(
          "the sheet spans more than the limit of %,d cells. Save the spots alone, as CSV.",
          InputLimits.SHEET_FIELDS);
    }
    StringBuilder text = new StringBuilder();
    for (String field : fields) {
      boolean quoted = field.indexOf('\t') >= 0 || fields.size() > 1 && field.indexOf('"') >= 0;
      text.append(quoted ? '"' + field.replace("\"", "\"\"") + '"' : field).append('\t');
      if (text.length() > InputLimits.LINE_LENGTH) {
        throw InputLimits.lineTooLong(log, number);
      }
    }
    return new Line(text.substring(0, Math.max(0, text.length() - 1)), number, true);
  }
}

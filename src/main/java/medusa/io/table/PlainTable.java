package medusa.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.text.FieldText;
import medusa.io.text.LineSource;
import medusa.io.text.TextLines;
import medusa.io.workbook.SheetLines;
import medusa.io.workbook.Workbook;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/** A table that holds no spots, as rows of text. It may be saved in any way that spots may be. */
@Internal
public final class PlainTable {
  private final TextRows rows;
  private final ReadLog log;
  private final List<String> keys;

  private PlainTable(TextRows rows, ReadLog log) {
    this.rows = rows;
    this.log = log;
    keys = keys(rows.header());
  }

  /**
   * Gives the table to the consumer and returns its result, or nothing if no line is a header. Of a
   * workbook's sheets, the first that has a header is read.
   *
   * @param score how much a line's {@link #keys} look like the header; 0 if they cannot be
   */
  public static <T> Optional<T> read(
      Path file, ToIntFunction<List<String>> score, ReadLog log, Function<PlainTable, T> consumer) {
    try {
      if (WorkbookSheets.isWorkbook(file)) {
        return readWorkbook(file, score, log, consumer);
      }
      try (InputStream in = InputFiles.open(file)) {
        return read(new TextLines(in, Files.size(file), log, Progress.NONE), score, log, consumer);
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannotRead(file, e.getCause());
    }
  }

  private static <T> Optional<T> readWorkbook(
      Path file, ToIntFunction<List<String>> score, ReadLog log, Function<PlainTable, T> consumer)
      throws IOException {
    try (Workbook workbook = WorkbookSheets.open(file, log, Progress.NONE)) {
      List<Workbook.Sheet> sheets = workbook.sheets();
      List<Integer> order = new ArrayList<>(IntStream.range(0, sheets.size()).boxed().toList());
      order.sort(Comparator.comparing(index -> sheets.get(index).hidden()));
      for (int index : order) {
        String name = ReadLog.quote(sheets.get(index).name());
        ReadLog own = log.about(log.source() + ", sheet " + name, "row");
        Optional<T> found =
            workbook.read(index, reader -> read(new SheetLines(reader, own), score, own, consumer));
        if (found.isPresent()) {
          if (sheets.size() > 1) {
            log.note("Of the workbook, only the sheet %s was read.", name);
          }
          return found;
        }
      }
      return Optional.empty();
    }
  }

  private static <T> Optional<T> read(
      LineSource lines,
      ToIntFunction<List<String>> score,
      ReadLog log,
      Function<PlainTable, T> consumer) {
    TextRows rows =
        new TextRows(
            lines,
            (from, ahead) -> TableHeader.best(from, names -> score.applyAsInt(keys(names)), ahead),
            log);
    return rows.found() != null && rows.found().isKnown()
        ? Optional.of(consumer.apply(new PlainTable(rows, log)))
        : Optional.empty();
  }

  /** A column's name without its unit, in lower-case letters and digits. */
  public static String key(String name) {
    return ColumnHeading.of(0, name).key();
  }

  private static List<String> keys(List<String> names) {
    return names.stream().map(PlainTable::key).toList();
  }

  public List<String> keys() {
    return keys;
  }

  public List<String> header() {
    return rows.header();
  }

  /** Moves to the next row that is not empty, and tells whether there is one. */
  public boolean next() {
    if (!rows.next()) {
      return false;
    }
    if (!rows.fields().isEmptyFrom(header().size())) {
      throw log.errorAt(
          line(),
          "the row has more cells than the header. Name every column, and put a cell that holds"
              + " the separator in quotation marks.");
    }
    return true;
  }

  /** Whether a line break follows the current row. */
  public boolean isEnded() {
    return rows.isEnded();
  }

  /** Whether the file stops within the current row, before its last field. */
  public boolean isCutOff() {
    return !rows.isEnded() && rows.fields().size() < header().size();
  }

  /** Without the apostrophe that keeps it from being a formula. Column -1 is empty. */
  public String text(int column) {
    String text = column < 0 ? "" : rows.fields().text(column);
    return text.startsWith("'") && FieldText.isFormula(text.substring(1))
        ? text.substring(1)
        : text;
  }

  /** Where the current row is or, before the first, the header. */
  public int line() {
    return rows.line();
  }

  /** Its errors name the file and the sheet. */
  public ReadLog log() {
    return log;
  }
}

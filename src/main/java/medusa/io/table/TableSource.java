package medusa.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import medusa.io.reading.InputFiles;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.text.TextLines;
import medusa.io.workbook.SheetLines;
import medusa.io.workbook.Workbook;
import medusa.work.Progress;

/** A text file or a sheet that can be read as a table, more than once. */
interface TableSource {
  /** Its name, as it stands in a message. */
  String name();

  /**
   * Gives the consumer the rows, and a log whose errors name this source. Returns the consumer's
   * result.
   */
  <T> T read(ColumnChoices choices, ReadLog log, BiFunction<TextRows, ReadLog, T> consumer)
      throws IOException;

  /** As {@link #read}, for a candidate that may not be used. Its file is not noted as read. */
  default <T> T peek(ColumnChoices choices, ReadLog log, BiFunction<TextRows, ReadLog, T> consumer)
      throws IOException {
    return InputFiles.peek(() -> read(choices, log, consumer));
  }

  /** Notes that what {@link #peek} gave goes into the result. */
  void noteAsRead();

  /** A text file, or the first sheet of a workbook file. */
  record InFile(Path file, Progress progress) implements TableSource {
    @Override
    public String name() {
      return '"' + file.getFileName().toString() + '"';
    }

    @Override
    public void noteAsRead() {
      InputFiles.note(file);
    }

    @Override
    public <T> T read(ColumnChoices choices, ReadLog log, BiFunction<TextRows, ReadLog, T> consumer)
        throws IOException {
      ReadLog own = log.about(file.toString(), "line");
      if (WorkbookSheets.isWorkbook(file)) {
        try (Workbook workbook = WorkbookSheets.open(file, own, progress)) {
          return new InWorkbook(workbook, 0, own.source()).read(choices, own, consumer);
        }
      }
      InputLimits.checkLineCount(file, own, progress);
      try (InputStream in = InputFiles.open(file)) {
        TextLines lines = new TextLines(in, Files.size(file), own, progress);
        return consumer.apply(new TextRows(lines, choices, own), own);
      }
    }
  }

  /** One sheet of an open workbook. */
  record InWorkbook(Workbook workbook, int index, String file) implements TableSource {
    @Override
    public String name() {
      return "the sheet " + quotedName();
    }

    private String quotedName() {
      return ReadLog.quote(workbook.sheets().get(index).name());
    }

    /** The workbook was noted when it was opened. */
    @Override
    public void noteAsRead() {}

    @Override
    public <T> T read(ColumnChoices choices, ReadLog log, BiFunction<TextRows, ReadLog, T> consumer)
        throws IOException {
      ReadLog own = log.about(file + ", sheet " + quotedName(), "row");
      return workbook.read(
          index,
          rows -> consumer.apply(new TextRows(new SheetLines(rows, own), choices, own), own));
    }
  }
}

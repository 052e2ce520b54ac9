package medusa.io.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import medusa.work.Internal;

/** A spreadsheet program's file. */
@Internal
public interface Workbook extends Closeable {
  /** A worksheet. Sheets that hold only a chart are not listed. */
  record Sheet(String name, boolean hidden) {}

  /** Yields a sheet's rows in order. */
  interface RowReader {
    /** Puts the next row's fields into {@code lines}, and tells whether there was a row. */
    boolean next(SheetLines lines);
  }

  List<Sheet> sheets();

  /**
   * Gives the consumer the rows of the sheet with this index, and returns its result. The rows can
   * be read only during the call.
   */
  <T> T read(int sheet, Function<RowReader, T> consumer) throws IOException;
}

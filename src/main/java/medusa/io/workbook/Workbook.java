package medusa.io.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import medusa.work.Internal;

/** A spreadsheet program's file. */
@Internal
public interface Workbook extends Closeable {
  /** A sheet of cells, as opposed to one that holds a chart. */
  record Sheet(String name, boolean hidden) {}

  /** Yields a sheet's rows in order. */
  interface RowReader {
    /** Fills the row with the next one, and tells whether there was one. */
    boolean next(SheetRow row);
  }

  List<Sheet> sheets();

  /** What the user makes of the sheet with this index. The reader is valid only meanwhile. */
  <T> T read(int sheet, Function<RowReader, T> user) throws IOException;
}

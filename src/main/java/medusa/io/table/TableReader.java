package medusa.io.table;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import medusa.io.Imported;
import medusa.io.Limits;
import medusa.io.ReadLog;
import medusa.io.ReadOptions;
import medusa.work.Internal;
import medusa.work.Progress;

/** Reads tables that have one row for each spot. */
@Internal
public final class TableReader {
  private TableReader() {}

  /** The stream is at the start of the file. */
  public static Imported readText(
      Path file, InputStream in, ReadOptions options, ReadLog log, Progress progress)
      throws IOException {
    Limits.checkLineCount(file, log, progress);
    TextLines lines = new TextLines(in, Files.size(file), log, progress);
    return TrackTable.read(new TextRows(lines, log), options, log, progress);
  }

  public static Imported readResults(ResultsTable table, ReadOptions options, ReadLog log) {
    return TrackTable.read(new ResultsRows(table), options, log, Progress.NONE);
  }
}

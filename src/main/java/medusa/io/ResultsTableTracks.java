package medusa.io;

import ij.measure.ResultsTable;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.table.TableReader;
import medusa.work.Internal;

/** Reads tracks from what is open in ImageJ, and leaves it as it is. */
@Internal
public final class ResultsTableTracks {
  private ResultsTableTracks() {}

  /** The tracks in a Results table, whose columns are found as in a file. */
  public static Imported fromResults(ResultsTable table, ReadOptions options) {
    ReadLog log = new ReadLog("The Results table", "row");
    if (table == null || table.size() == 0) {
      throw log.error("it is empty. Measure the cells first, with their centroids.");
    }
    log.note("Read an ImageJ Results table.");
    return TableReader.readResults(table, options, log);
  }
}

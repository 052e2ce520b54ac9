package medusa.io;

import ij.measure.ResultsTable;
import medusa.io.image.MarkedPoints;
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
    return fromTable("The Results table", table, options);
  }

  /** The centers that point ROIs mark. Messages call them by this name. */
  public static Imported fromPoints(String name, MarkedPoints points, ReadOptions options) {
    ReadLog log = new ReadLog(name, "point");
    return TableReader.readResults(points.table(options, log), options, log);
  }

  /** As {@link #fromResults}, for a table that messages call by this name. */
  public static Imported fromTable(String name, ResultsTable table, ReadOptions options) {
    ReadLog log = new ReadLog(name, "row");
    if (table == null || table.size() == 0) {
      throw log.error("it is empty. Measure the cells first, with their centroids.");
    }
    log.note("Read an ImageJ Results table.");
    return TableReader.readResults(table, options, log);
  }
}

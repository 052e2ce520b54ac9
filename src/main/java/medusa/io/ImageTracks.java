package medusa.io;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import medusa.io.image.LabelTracks;
import medusa.io.table.TableReader;
import medusa.work.Internal;
import medusa.work.Progress;

/** Reads tracks from what is open in ImageJ, and leaves it as it is. */
@Internal
public final class ImageTracks {
  private ImageTracks() {}

  /** One track for each label of a hyperstack whose labels persist over time. */
  public static Imported fromLabels(ImagePlus image, ReadOptions options, Progress progress) {
    ReadLog log = new ReadLog("The image \"" + image.getTitle() + "\"", "frame");
    return LabelTracks.read(image, options, log, progress);
  }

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

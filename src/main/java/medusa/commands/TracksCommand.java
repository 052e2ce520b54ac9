package medusa.commands;

import java.io.File;
import java.util.List;
import medusa.commands.dialog.Previewable;
import medusa.commands.options.Option;
import medusa.commands.options.Reworded;
import medusa.imagej.Frontend;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.input.InputOptions;
import medusa.pipeline.tracks.ImportRun;
import medusa.results.tables.TracksTable;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import org.scijava.ItemIO;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/** A command that reads spots or tracks, and saves tracks. */
@Internal
@Reworded(
    option = "input",
    description =
        "A table of tracks or centers, a tracker's file or folder, a particle file, or a label"
            + " image. For a raw stack or a mask, run detect first.")
@Reworded(
    option = "types",
    description =
        "The column or tag set that holds the cell type. Without it, one is found by its name.")
@Reworded(option = "cutoff", description = Descriptions.CUTOFFS)
public abstract class TracksCommand extends ReadingCommand implements Previewable {
  @Parameter(
      label = Descriptions.INTERVAL_LABEL,
      description = Descriptions.INTERVAL,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.AFTER, value = "unit"),
        @Attr(name = Option.PLACEHOLDER, value = "10min")
      })
  private String interval = "";

  @Parameter(
      label = "Marker levels from (optional)",
      description =
          "Columns of numbers to save with the tracks. The means that detect measured are always"
              + " saved.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "COLUMN,...")
      })
  private String marker = "";

  @Parameter(
      label = "Columns (optional)",
      description = Descriptions.COLUMNS,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "ROLE:NAME,...")
      })
  private String columns = "";

  @Parameter(
      label = "Specimen column (optional)",
      description = Descriptions.SPLIT,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "COLUMN")
      })
  private String split = "";

  @Parameter(
      label = "Save tracks as (optional)",
      description =
          "The table to write (track,frame,x,y,z,type,parent, and the sizes, the time and the unit"
              + " if they are known), or TrackMate XML if the name ends in .xml, or GEFF if in"
              + " .geff. With split, each specimen's name is added to it.",
      style = FileWidget.SAVE_STYLE,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "TRACKS.csv"), @Attr(name = Option.NEEDED)})
  private File output;

  @Parameter(
      label = "Movie for TrackMate (optional)",
      description = "The movie on which TrackMate is to show the tracks of an XML file.",
      style = FileWidget.FILE_AND_DIRECTORY_STYLE,
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "MOVIE.tif"))
  private File image;

  @Parameter(type = ItemIO.OUTPUT, description = "The tracks.")
  private Tracks tracks;

  TracksCommand() {}

  @Override
  public final ReadOptions reading() {
    return reading(columns, split, interval)
        .withMarkers(InputOptions.parseMarkers(marker, cutoff()).carryingSaved());
  }

  final ImportRun.Options files(Frontend frontend) {
    return new ImportRun.Options(
        input(),
        reading(),
        outputOrNull(output, frontend, "Give the CSV file to write."),
        pathOrNull(image));
  }

  final void present(Tracks result, Frontend frontend) {
    tracks = result;
    frontend.show(List.of(TracksTable.of(result)));
  }
}

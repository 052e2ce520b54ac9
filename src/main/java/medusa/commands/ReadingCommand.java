package medusa.commands;

import java.io.File;
import java.nio.file.Path;
import medusa.commands.options.Option;
import medusa.imagej.InputSource;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.input.Input;
import medusa.pipeline.input.InputOptions;
import medusa.work.Internal;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/** A command that reads a file or what is open in ImageJ, with its units and its cells' types. */
@Internal
public abstract class ReadingCommand extends MedusaCommand {
  @Parameter(
      label = "Read from",
      description = Descriptions.SOURCE,
      choices = {
        InputSource.FILE,
        InputSource.RESULTS,
        InputSource.IMAGE,
        InputSource.POINTS,
        InputSource.ROIS,
        InputSource.CENTERS,
        InputSource.TRACKS
      },
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "NAME"),
        @Attr(name = Option.IMAGEJ_ONLY),
        @Attr(name = Option.HIDDEN_CHOICE, value = InputSource.LABELS)
      })
  private String source = InputSource.FILE;

  @Parameter(
      label = "Input file",
      description =
          "A table of tracks or centers, a tracker's file or folder, a particle file, a stack, or a"
              + " folder of slices.",
      style = FileWidget.FILE_AND_DIRECTORY_STYLE,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "FILE"), @Attr(name = Option.NEEDED)})
  private File input;

  @Parameter(
      label = "Voxel size x,y,z (optional)",
      description = Descriptions.VOXEL,
      required = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "X,Y,Z")
      })
  private String voxel = "";

  @Parameter(
      label = Descriptions.UNIT_LABEL,
      description = Descriptions.UNIT,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "UNIT")
      })
  private String unit = "";

  @Parameter(
      label = "Cell types from (optional)",
      description =
          "The column or tag set that holds the cell type. Without it, one is found by its name."
              + " A column of levels is cut into types. For a stack, the channels, as in detect.",
      required = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.AFTER, value = "channel input"),
        @Attr(name = Option.PLACEHOLDER, value = "COLUMN")
      })
  private String types = "";

  @Parameter(
      label = "Type cutoff",
      description = Descriptions.CUTOFF + " " + Descriptions.CUTOFFS,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.AFTER, value = "types"),
        @Attr(name = Option.PLACEHOLDER, value = "V")
      })
  private String cutoff = OptionValues.AUTO;

  @Parameter(
      label = Descriptions.AXES_LABEL,
      description = Descriptions.AXES,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "LETTERS")
      })
  private String axes = "";

  @Parameter(
      label = "Image series (optional)",
      description =
          "For an image file or folder that holds several movies, such as stage positions: the"
              + " number of one, from 1, or its name.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "N")
      })
  private String series = "";

  ReadingCommand() {}

  public Input input() {
    return InputSource.of(source, file());
  }

  /** With these texts of the options of these names, which not all commands have. */
  final ReadOptions reading(String columns, String split, String interval) {
    return InputOptions.parseReading(voxel, types, columns, split, axes)
        .withSeries(OptionValues.orEmpty(series))
        .withUnits(InputOptions.parseUnits(interval, unit));
  }

  final String source() {
    return source;
  }

  /** Null if none was given. */
  final Path file() {
    return pathOrNull(input);
  }

  final String types() {
    return types;
  }

  final String cutoff() {
    return cutoff;
  }
}

package medusa.commands;

import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import medusa.io.ImageTracks;
import medusa.io.Imported;
import medusa.io.ReadOptions;
import medusa.io.TrackFiles;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/** A command that reads tracks: from a file or, in ImageJ, from what is open. */
@Internal
public abstract class TracksCommand extends MedusaCommand {
  private static final String FILE = "File";
  private static final String RESULTS = "Results table";
  private static final String LABELS = "Label image";

  @Parameter(
      label = "Read tracks from",
      description =
          "The file below, ImageJ's Results table, or the active image, in which each cell keeps"
              + " one label over time.",
      choices = {FILE, RESULTS, LABELS},
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "NAME"), @Attr(name = Option.IMAGEJ_ONLY)})
  private String source = FILE;

  @Parameter(
      label = "Input file",
      description = "A table of tracks, an AceTree CD table, or a label hyperstack.",
      style = FileWidget.OPEN_STYLE,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "FILE"), @Attr(name = Option.NEEDED)})
  private File input;

  @Parameter(
      label = "Voxel size x,y,z (optional)",
      description =
          "Multiplies the coordinates of a table that is in voxels, or overrides an image's"
              + " calibration. Without it, the input's own lengths are used.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "X,Y,Z"))
  private String voxel = "";

  @Parameter(
      label = "Cell type column (optional)",
      description = "The column that holds the cell type. Without it, one is found by its name.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "COLUMN"))
  private String types = "";

  TracksCommand() {}

  /** The file to read, or null if the tracks come from a window. */
  final Path inputFile() {
    if (!source.equals(FILE)) {
      return null;
    }
    Path file = pathOrNull(input);
    if (file == null) {
      throw missing("input", "Give the file that holds the tracks.");
    }
    return file;
  }

  /** The input as {@code summary.csv} names it. */
  final String inputName() {
    return switch (source) {
      case FILE -> inputFile().toString();
      case LABELS -> labelImage().getTitle();
      default -> source;
    };
  }

  /** The options by which the input was read, as {@code summary.csv} lists them. */
  final Map<String, String> readingParameters() {
    ReadOptions options = readOptions();
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("voxel", options.voxel() == null ? Numbers.AUTO : Numbers.text(options.voxel()));
    parameters.put("types", options.typeColumn().isEmpty() ? Numbers.AUTO : options.typeColumn());
    return parameters;
  }

  final ReadOptions readOptions() {
    double[] sizes =
        Numbers.isAuto(voxel) || voxel.isBlank()
            ? null
            : Numbers.list("voxel", voxel, "three positive numbers, such as 0.2,0.2,1");
    return new ReadOptions(sizes, types == null ? "" : types);
  }

  /** Reads the tracks and tells how, so that a misreading shows before a long computation. */
  final Tracks read(Frontend frontend) {
    ReadOptions options = readOptions();
    Imported imported =
        switch (source) {
          case FILE -> TrackFiles.load(inputFile(), options, frontend);
          case RESULTS -> ImageTracks.fromResults(resultsTable(), options);
          case LABELS -> ImageTracks.fromLabels(labelImage(), options, frontend);
          default -> throw Option.refusal("source", "one of its dialog's choices", source);
        };
    imported.understood().forEach(frontend::say);
    imported.warnings().forEach(frontend::warn);
    return imported.tracks();
  }

  private static ResultsTable resultsTable() {
    ResultsTable table = ResultsTable.getResultsTable();
    if (table == null || table.size() == 0) {
      throw new BadInputException(
          "The Results table is empty. Fill it with tracks, or read them from a file.");
    }
    return table;
  }

  private static ImagePlus labelImage() {
    ImagePlus image = WindowManager.getCurrentImage();
    if (image == null) {
      throw new BadInputException("No image is open. Open the label image, or read from a file.");
    }
    return image;
  }
}

package medusa.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import medusa.imagej.windows.TableWindow;
import medusa.pipeline.OptionValues;
import medusa.pipeline.input.Input;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** The option {@code source}, by which a command in ImageJ reads what is open there. */
@Internal
public final class InputSource {
  public static final String FILE = "File";
  public static final String RESULTS = "Results table";
  public static final String IMAGE = "Active image";
  public static final String POINTS = "Points on the image";
  public static final String ROIS = "ROI Manager";

  /** The titles of Medusa's own windows of spots. */
  public static final String CENTERS = "Medusa centers";

  public static final String TRACKS = "Medusa tracks";

  /** Another name for {@link #IMAGE}, which dialogs do not offer. */
  public static final String LABELS = "Label image";

  private InputSource() {}

  /** The file is null if none was given. */
  public static Input of(String choice, Path file) {
    return switch (choice) {
      case FILE -> file(file, "Give the file to read.");
      case RESULTS -> new Input(choice, null, null, ResultsTable.getResultsTable());
      case IMAGE, LABELS -> activeImage();
      case POINTS, ROIS -> points(choice);
      case CENTERS, TRACKS -> ownTable(choice);
      default -> throw OptionValues.refusal("source", "one of its dialog's choices", choice);
    };
  }

  private static Input points(String choice) {
    ImagePlus image = ActiveImage.find();
    if (image == null || image.getProcessor() == null) {
      throw new BadInputException(
          "No image is open. Open the one that the points were set on, which gives them their"
              + " slices, frames and voxel size.");
    }
    return Input.ofPoints(
        choice, PointRois.of(image, choice.equals(ROIS) ? inManager() : onImage(image)));
  }

  /** The selection and the overlay, as far as they are points. */
  private static List<Roi> onImage(ImagePlus image) {
    Overlay overlay = image.getOverlay();
    Roi selection = image.getRoi();
    Stream<Roi> kept = overlay == null ? Stream.empty() : Stream.of(overlay.toArray());
    return Stream.concat(Stream.ofNullable(selection), kept.filter(roi -> roi != selection))
        .filter(roi -> roi instanceof PointRoi)
        .toList();
  }

  private static List<Roi> inManager() {
    RoiManager manager = RoiManager.getInstance2();
    return manager == null ? List.of() : List.of(manager.getRoisAsArray());
  }

  private static Input ownTable(String title) {
    ResultsTable table = ResultsTable.getResultsTable(title);
    if (table == null) {
      throw new BadInputException(
          "No table \"%s\" is open. Run the command that makes it, or read from a file."
              .formatted(title));
    }
    if (TableWindow.isPartial(title)) {
      throw new BadInputException(
          "The window \"%s\" holds only the first rows of its table. Save the whole table with --output when you make it, and read that file."
              .formatted(title));
    }
    return new Input(title, null, null, table);
  }

  /** Refuses null, with this remedy. */
  public static Input file(Path file, String remedy) {
    if (file == null) {
      throw OptionValues.missing("input", remedy);
    }
    return Input.ofFile(file);
  }

  public static Input activeImage() {
    ImagePlus image = ActiveImage.find();
    // Closing an image takes its pixels.
    if (image == null || image.getProcessor() == null) {
      throw new BadInputException("No image is open. Open one, or read from a file.");
    }
    return Input.ofWindow(image);
  }
}

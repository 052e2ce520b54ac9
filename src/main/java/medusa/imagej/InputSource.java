package medusa.imagej;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.nio.file.Path;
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

  /** Another name for {@link #IMAGE}, which dialogs do not offer. */
  public static final String LABELS = "Label image";

  private InputSource() {}

  /** The file is null if none was given. */
  public static Input of(String choice, Path file) {
    return switch (choice) {
      case FILE -> file(file, "Give the file to read.");
      case RESULTS -> new Input(choice, null, null, ResultsTable.getResultsTable());
      case IMAGE, LABELS -> activeImage();
      default -> throw OptionValues.refusal("source", "one of its dialog's choices", choice);
    };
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

package medusa.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.io.FileInfo;
import ij.io.Opener;
import ij.measure.Calibration;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import medusa.io.image.ImageFiles;
import medusa.io.image.ImageSets;
import medusa.io.reading.ReadLog;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * An option that names an image. It is text, since Fiji fills an optional {@link ImagePlus} with
 * the active image, and answers a wrong title with an empty one.
 */
@Internal
public final class ImageOption {
  public static final String NONE = "None";

  private ImageOption() {}

  public static List<String> choices() {
    List<String> choices = new ArrayList<>(List.of(NONE));
    for (String title : WindowManager.getImageTitles()) {
      if (!ActiveImage.isPlot(WindowManager.getImage(title))) {
        choices.add(title);
      }
    }
    return choices;
  }

  static boolean isNone(String text) {
    return text == null || text.isBlank() || text.equalsIgnoreCase(NONE);
  }

  /** The open image of this title, else the image in this file, or null for none. */
  public static ImagePlus find(String option, String text) {
    return find(option, text, "");
  }

  /** Of a file that has it, the series of this number. */
  static ImagePlus find(String option, String text, String series) {
    if (isNone(text)) {
      return null;
    }
    ImagePlus image = WindowManager.getImage(text);
    File file = new File(text);
    if (image == null && file.exists()) {
      image = open(file, series);
    }
    if (image == null) {
      throw new BadInputException(
          "--%s: \"%s\" is neither the title of an open image nor an image file. Give one of those."
              .formatted(option, text));
    }
    return image;
  }

  /** ImageJ knows its own TIFFs best, with their overlays, but not the axes of other writers. */
  private static ImagePlus open(File file, String series) {
    Path path = file.toPath().toAbsolutePath();
    if (!ImageFiles.isImage(path) || ImageFiles.isImageJs(path)) {
      return file.isFile() ? new Opener().openImage(path.toString()) : null;
    }
    ReadLog log = new ReadLog(path.toString(), "line");
    boolean chosen = !series.isEmpty() && new ImageSets().movieAt(path, series).isPresent();
    ImagePlus image = ImageFiles.open(path, chosen ? series : null, log);
    Calibration scale = image.getCalibration();
    scale.pixelDepth = Double.isNaN(scale.pixelDepth) ? scale.pixelWidth : scale.pixelDepth;
    log.warnings().forEach(warning -> IJ.log("Warning: " + warning));
    FileInfo origin = Objects.requireNonNullElseGet(image.getOriginalFileInfo(), FileInfo::new);
    origin.directory = path.getParent() + File.separator;
    origin.fileName = file.getName();
    image.setFileInfo(origin);
    return image;
  }
}

package medusa.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.io.Opener;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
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
    if (isNone(text)) {
      return null;
    }
    ImagePlus image = WindowManager.getImage(text);
    if (image == null && new File(text).isFile()) {
      image = new Opener().openImage(new File(text).getAbsolutePath());
    }
    if (image == null) {
      throw new BadInputException(
          "--%s: \"%s\" is neither the title of an open image nor an image file. Give one of those."
              .formatted(option, text));
    }
    return image;
  }
}

package medusa.cli;

import ij.IJ;
import ij.ImageJ;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.util.List;
import medusa.work.BadInputException;

/** {@code ./medusa imagej}: plain ImageJ with the Medusa menu. */
final class ImageJWindow {
  private ImageJWindow() {}

  static void open(List<String> files) {
    for (String file : files) {
      if (!new File(file).exists()) {
        throw new BadInputException(
            file + " does not exist. Name files to open in ImageJ, or none.");
      }
    }
    Display.requireWorkingOrAbsent();
    if (GraphicsEnvironment.isHeadless()) {
      throw new BadInputException(
          "ImageJ needs a display and a Java that can open windows. Start it on a desktop, or run"
              + " a command or a macro: see medusa --help.");
    }
    // An exception in one of ImageJ's threads must not close the user's images.
    Thread.setDefaultUncaughtExceptionHandler(null);
    new ImageJ(ImageJ.STANDALONE).exitWhenQuitting(true);
    MenuEntry.installAll();
    files.forEach(file -> IJ.open(new File(file).getAbsolutePath()));
  }
}

package medusa.imagej.viewer;

import ij.IJ;
import ij.ImagePlus;
import ij.io.SaveDialog;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import javax.imageio.ImageIO;

/** Saves a picture of the viewer as a PNG file. */
final class PictureFile {
  private PictureFile() {}

  /** Not on the event thread. */
  static void offer(ImagePlus picture) {
    SaveDialog dialog = new SaveDialog("Save Picture", "medusa", ".png");
    if (dialog.getFileName() == null) {
      return;
    }
    Path file = Path.of(dialog.getDirectory(), dialog.getFileName());
    try {
      write(picture, file);
      IJ.showStatus("Saved " + file);
    } catch (IOException e) {
      IJ.showMessage(
          "Medusa", "Cannot write " + file + ".\nChoose a folder that you may write to.");
    }
  }

  /** A failure leaves an earlier file whole. */
  static void write(ImagePlus picture, Path file) throws IOException {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".png");
    try {
      try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
        ImageIO.write(picture.getBufferedImage(), "png", out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}

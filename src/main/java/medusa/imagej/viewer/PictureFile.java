package medusa.imagej.viewer;

import ij.IJ;
import ij.ImagePlus;
import ij.io.SaveDialog;
import java.nio.file.Path;
import medusa.results.export.PngFile;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.files.StagedFiles;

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
    } catch (BadInputException e) {
      IJ.showMessage(
          "Medusa", "Cannot write " + file + ".\nChoose a folder that you may write to.");
    }
  }

  /** The dialog has asked before a file is replaced. A failure leaves that file whole. */
  static void write(ImagePlus picture, Path file) {
    try (StagedFiles files = new StagedFiles()) {
      PngFile.of(picture.getBufferedImage()).save(files, file, Progress.NONE);
      files.commit();
    }
  }
}

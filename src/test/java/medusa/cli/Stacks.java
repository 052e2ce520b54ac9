package medusa.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ImageProcessor;
import java.nio.file.Path;

/** Small images of 80 x 40 pixels. Planes count from 1. */
public final class Stacks {
  private Stacks() {}

  public static ImagePlus blank(int frames, int slices, int channels) {
    return IJ.createHyperStack("stack", 80, 40, channels, slices, frames, 16);
  }

  /** Adds a nucleus that is about 8 pixels across. */
  public static void glow(ImagePlus image, int plane, double x, double y, double brightness) {
    ImageProcessor pixels = image.getStack().getProcessor(plane);
    for (int i = 0; i < pixels.getPixelCount(); i++) {
      double distance = Math.hypot(i % 80 - x, i / 80 - y);
      pixels.set(i, pixels.get(i) + (int) (brightness * Math.exp(-distance * distance / 14)));
    }
  }

  /** Paints 7 x 7 pixels around a center. */
  public static void label(ImagePlus image, int plane, int x, int y, int value) {
    ImageProcessor pixels = image.getStack().getProcessor(plane);
    pixels.setValue(value);
    pixels.fillRect(x - 3, y - 3, 7, 7);
  }

  public static Path save(ImagePlus image, Path file) {
    assertTrue(new FileSaver(image).saveAsTiff(file.toString()));
    return file;
  }
}

package medusa.io.image;

import ij.ImagePlus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import medusa.io.FileErrors;
import medusa.io.ReadLog;
import medusa.work.Internal;

/** Opens image files as virtual stacks. */
@Internal
public final class ImageFiles {
  private ImageFiles() {}

  /** Whether the file's first bytes are those of an image that {@link #open} reads. */
  public static boolean isImage(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String signature = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
      return signature.equals("II*\0") || signature.equals("MM\0*");
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  /** The image, whose planes are read when they are asked for. */
  public static ImagePlus open(Path file, ReadLog log) {
    try {
      return TiffStack.open(file, log);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }
}

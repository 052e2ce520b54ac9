package medusa.io.image;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.zarr.ZarrContent;
import medusa.io.zarr.ZarrStore;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.files.FileErrors;

/** Opens image files and folders as virtual stacks. {@code docs/images.md} lists the formats. */
@Internal
public final class ImageFiles {
  private static final int SIGNATURE_LENGTH = 16;
  private static final Pattern TIFF = Pattern.compile("II[*+]\0|MM\0[*+]");

  /** PNG, JPEG, GIF, and BMP with its reserved zeros, since a table may begin with BM. */
  private static final Pattern PICTURE =
      Pattern.compile("(?s)\211PNG|\377\330\377|GIF8[79]a|BM....\0\0\0\0");

  /** Microscopes' own formats, which are refused with advice: CZI, ND2, LIF and OIR. */
  private static final Pattern MICROSCOPE =
      Pattern.compile("(?s)ZISRAW|\332\316\276\n|p\0\0\0....\\*|OLYMPUSRAWFORMAT");

  private ImageFiles() {}

  /** Whether the path is an image, or a folder that holds one. */
  public static boolean isImage(Path path) {
    if (ZarrStore.isAt(path)) {
      return !ZarrContent.holdsTracks(path);
    }
    try {
      if (Files.isDirectory(path)) {
        return ImageFolder.holdsImages(path);
      }
      String signature = signature(path);
      return Stream.of(TIFF, PICTURE, MICROSCOPE)
          .anyMatch(kind -> kind.matcher(signature).lookingAt());
    } catch (IOException e) {
      throw FileErrors.cannotRead(path, e);
    }
  }

  /**
   * The image, whose planes are read when they are asked for. It has 8, 16 or 32 bits, with colors
   * as channels. Its voxels' depth is NaN where the file leaves that open: see {@link VoxelSize}.
   */
  public static ImagePlus open(Path path, ReadLog log) {
    try {
      StoredImage image =
          ZarrStore.isAt(path)
              ? ZarrImage.open(path, log)
              : Files.isDirectory(path) ? ImageFolder.open(path, log) : openFile(path, false, log);
      String title = String.valueOf(path.toAbsolutePath().normalize().getFileName());
      return image.withColorsAsChannels(log).toImagePlus(title);
    } catch (IOException e) {
      throw FileErrors.cannotRead(path, e);
    }
  }

  static StoredImage openFile(Path file, boolean inFolder, ReadLog log) {
    try {
      if (!Files.exists(file)) {
        throw new NoSuchFileException(file.toString());
      }
      String signature = signature(file);
      if (TIFF.matcher(signature).lookingAt()) {
        return TiffImage.open(file, inFolder, log);
      }
      if (PICTURE.matcher(signature).lookingAt()) {
        return PictureFormats.open(file, log);
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
    throw file.toFile().length() == 0
        ? log.error("this file is empty. Copy or save it again.")
        : needsBioFormats(log);
  }

  static BadInputException needsBioFormats(ReadLog log) {
    return log.error(
        "this is no ordinary TIFF, PNG, JPEG, GIF or BMP image. Open a microscope's own format in"
            + " Fiji, and use the active image or save it as TIFF.");
  }

  /**
   * The file's first bytes. Empty for a pipe, whose bytes would be lost to the reader that follows.
   */
  private static String signature(Path file) throws IOException {
    return Files.isRegularFile(file) ? InputFiles.signature(file, SIGNATURE_LENGTH) : "";
  }
}

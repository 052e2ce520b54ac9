package medusa.io.image;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.zarr.ZarrContent;
import medusa.io.zarr.ZarrStore;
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

  /** The property in which Bio-Formats too keeps an image's series, counted from 0. */
  static final String SERIES = "Series";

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
      return isTiff(path)
          || isPicture(path)
          || microscopeFormat(path).isPresent()
          || OmeDocument.isCompanion(path)
          || MicroManagerFolder.isPart(path);
    } catch (IOException e) {
      throw FileErrors.cannotRead(path, e);
    }
  }

  /**
   * The image, whose planes are read when they are asked for. It has 8, 16 or 32 bits, with colors
   * as channels. Its voxels' depth is NaN where the file leaves that open: see {@link VoxelSize}.
   */
  public static ImagePlus open(Path path, ReadLog log) {
    return open(path, null, log);
  }

  /**
   * The same for the series of this number or name: blank for the path's first, and null where no
   * option chooses it.
   */
  public static ImagePlus open(Path path, String series, ReadLog log) {
    try {
      SeriesChoice choice = new ImageSets().at(path, log);
      ImageSeries chosen = choice.chosen(series, log);
      String title = String.valueOf(path.toAbsolutePath().normalize().getFileName());
      ImagePlus image = chosen.open(false, log).withColorsAsChannels(log).toImagePlus(title);
      if (choice.all().size() > 1) {
        image.setProperty(SERIES, choice.number(chosen) - 1);
      }
      return image;
    } catch (IOException e) {
      throw FileErrors.cannotRead(path, e);
    }
  }

  /** Which of its file's series the image is, as {@code --series} takes it; or the empty string. */
  public static String seriesOf(ImagePlus image) {
    return image.getProperty(SERIES) instanceof Integer index ? String.valueOf(index + 1) : "";
  }

  /** Whether ImageJ opens the file as Medusa does: a picture, or a TIFF that it saved itself. */
  public static boolean isImageJs(Path file) {
    try {
      return isPicture(file)
          || signature(file, 1024).matches("(?s)(II\\*\0|MM\0\\*).*ImageJ=\\d.*");
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  static boolean isTiff(Path file) throws IOException {
    return TIFF.matcher(signature(file, SIGNATURE_LENGTH)).lookingAt();
  }

  static boolean isPicture(Path file) throws IOException {
    return PICTURE.matcher(signature(file, SIGNATURE_LENGTH)).lookingAt();
  }

  /** The name of the file's format, if only Bio-Formats reads it. */
  static Optional<String> microscopeFormat(Path file) throws IOException {
    return Files.isRegularFile(file)
        ? MicroscopeFormats.nameOf(file, signature(file, SIGNATURE_LENGTH))
        : Optional.empty();
  }

  /**
   * The file's first bytes. Empty for a pipe, whose bytes would be lost to the reader that follows.
   */
  static String signature(Path file, int length) throws IOException {
    return Files.isRegularFile(file) ? InputFiles.signature(file, length) : "";
  }
}

package medusa.io.image;

import ij.measure.Calibration;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import medusa.io.image.StoredImage.Channels;
import medusa.io.reading.InputFiles;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.tiff.PixelType;
import medusa.work.BadInputException;
import medusa.work.files.FileErrors;

/** PNG, JPEG, GIF and BMP, as Java's own readers decode them. Transparency is left out. */
final class PictureFormats {
  /** No format packs more pixels into a byte, so a header that claims more is damaged. */
  private static final long BEST_COMPRESSION = 16_384;

  private interface Decoding<T> {
    T decode(ImageReader reader) throws IOException;
  }

  private PictureFormats() {}

  static StoredImage open(Path file, ReadLog log) throws IOException {
    long length = Files.size(file);
    PageSource header = withReader(file, log, reader -> header(reader, length, log));
    PageSource pages =
        new PageSource(
            header.width(),
            header.height(),
            header.type(),
            header.count(),
            header.samples(),
            number -> read(file, number, header, log));
    ImageAxes axes = ImageAxes.standard(pages.count(), 1, pages.samples());
    return new StoredImage(pages, axes, new Calibration(), Channels.PLAIN, pages.samples() == 3);
  }

  private static PageSource header(ImageReader reader, long length, ReadLog log)
      throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    if (width <= 0 || height <= 0 || (long) width * height > BEST_COMPRESSION * length) {
      throw damaged(log);
    }
    ColorModel model = reader.getImageTypes(0).next().getColorModel();
    boolean deep = model.getComponentSize(0) > 8;
    int samples = model instanceof IndexColorModel || model.getNumColorComponents() == 1 ? 1 : 3;
    InputLimits.checkPageSize(width, height, (deep ? 2 : 1) * samples, log);
    if (reader.getFormatName().equalsIgnoreCase("gif") && reader.getNumImages(true) > 1) {
      throw log.error(
          "this GIF is animated, and its pictures may be only parts of frames. Open it in ImageJ"
              + " and save it as TIFF.");
    }
    return new PageSource(width, height, deep ? PixelType.SHORT : PixelType.BYTE, 1, samples, null);
  }

  /** The planes of one picture in the file, which must be as its header has promised. */
  static Object[] read(Path file, int number, PageSource header, ReadLog log) {
    BufferedImage picture = withReader(file, log, reader -> reader.read(number));
    Raster raster = picture.getRaster();
    int width = header.width();
    if (raster.getWidth() != width
        || raster.getHeight() != header.height()
        || raster.getNumBands() < header.samples()
        || header.type().bits > 16) {
      throw damaged(log);
    }
    int[] grays = picture.getColorModel() instanceof IndexColorModel map ? grays(map) : null;
    Object[] planes = new Object[header.samples()];
    int[] row = new int[width];
    for (int band = 0; band < planes.length; band++) {
      planes[band] = header.type().newPlane(width * header.height());
      for (int y = 0; y < header.height(); y++) {
        raster.getSamples(0, y, width, 1, band, row);
        if (grays != null) {
          Arrays.setAll(row, x -> grays[row[x] & 0xFF]);
        }
        copy(row, planes[band], y * width);
      }
    }
    return planes;
  }

  private static void copy(int[] row, Object plane, int start) {
    if (plane instanceof byte[] bytes) {
      for (int x = 0; x < row.length; x++) {
        bytes[start + x] = (byte) row[x];
      }
    } else {
      short[] shorts = (short[]) plane;
      for (int x = 0; x < row.length; x++) {
        shorts[start + x] = (short) row[x];
      }
    }
  }

  /**
   * The gray of each index, or null where the indices are the values themselves: under a palette of
   * colors, as labels have, and under ImageJ's inverting LUT.
   */
  private static int[] grays(IndexColorModel palette) {
    int[] grays = new int[Math.max(256, palette.getMapSize())];
    for (int i = 0; i < palette.getMapSize(); i++) {
      grays[i] = palette.getRed(i);
      if (grays[i] != palette.getGreen(i) || grays[i] != palette.getBlue(i)) {
        return null;
      }
    }
    return IntStream.range(0, 256).allMatch(i -> grays[i] == 255 - i) ? null : grays;
  }

  private static <T> T withReader(Path file, ReadLog log, Decoding<T> decoding) {
    try (ImageInputStream in = new FileImageInputStream(InputFiles.openRandomAccess(file))) {
      ImageReader reader = javasOwnReader(in, log);
      try {
        reader.setInput(in, false, true);
        // The JPEG reader fills a file that is cut off with gray, and only warns.
        reader.addIIOReadWarningListener(
            (source, warning) -> {
              if (warning.matches("(?is).*(truncated|premature|corrupt).*")) {
                throw damaged(log);
              }
            });
        return decoding.decode(reader);
      } catch (BadInputException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        if (e.getCause() instanceof OutOfMemoryError full) {
          throw full;
        }
        throw damaged(log);
      } finally {
        reader.dispose();
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  /** Fiji registers further readers, with which a file might read otherwise than in a shell. */
  private static ImageReader javasOwnReader(ImageInputStream in, ReadLog log) {
    for (Iterator<ImageReader> readers = ImageIO.getImageReaders(in); readers.hasNext(); ) {
      ImageReader reader = readers.next();
      if (reader.getClass().getModule() == ImageIO.class.getModule()) {
        return reader;
      }
    }
    throw damaged(log);
  }

  private static BadInputException damaged(ReadLog log) {
    return log.error(
        "this image is cut off, damaged, or of a kind that Java cannot decode. Copy it again, or"
            + " save it as TIFF.");
  }
}

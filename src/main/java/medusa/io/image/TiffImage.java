package medusa.io.image;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_RGB;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_Y_CB_CR;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_EXTRA_SAMPLES;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_DESCRIPTION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;

import ij.measure.Calibration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import medusa.io.image.StoredImage.Channels;
import medusa.io.reading.ReadLog;
import medusa.io.tiff.PixelType;
import medusa.io.tiff.TiffCompression;
import medusa.io.tiff.TiffDirectory;
import medusa.io.tiff.TiffInput;
import medusa.io.tiff.TiffPage;
import medusa.work.files.FileErrors;

/**
 * Opens a TIFF or BigTIFF. ImageJ's own decoder reads neither tiles nor 64 bits, follows a loop of
 * pages forever, and gives blank or fewer planes for a file that is cut off.
 */
final class TiffImage {
  /** MetaMorph's tag with a value for each plane, and the one that marks Zeiss's LSM files. */
  private static final int TAG_METAMORPH_PLANES = 33629;

  private static final int TAG_LSM = 34412;

  /** The bit of the tag NewSubfileType that marks a page of lower resolution. */
  private static final int THUMBNAIL = 1;

  private final Path file;
  private final ReadLog log;
  private final List<TiffPage> pages = new ArrayList<>();

  private TiffImage(Path file, ReadLog log) {
    this.file = file;
    this.log = log;
  }

  /** With {@code inFolder}, the file may hold only a part of the image that it describes. */
  static StoredImage open(Path file, boolean inFolder, ReadLog log) throws IOException {
    try (TiffInput input = new TiffInput(file, log)) {
      return new TiffImage(file, log).open(input, inFolder);
    }
  }

  private StoredImage open(TiffInput input, boolean inFolder) throws IOException {
    TiffDirectory tags = readDirectories(input);
    String description = tags.text(TAG_IMAGE_DESCRIPTION);
    boolean picture = pages.get(0).compression == TiffCompression.PICTURE;
    int photometric = tags.number(TAG_PHOTOMETRIC_INTERPRETATION, 1);
    if (tags.count(TAG_LSM) > 0 || photometric == PHOTOMETRIC_INTERPRETATION_Y_CB_CR && !picture) {
      throw ImageFiles.needsBioFormats(log);
    }
    Samples samples = samples(tags, photometric, ArrayShape.isIn(description));
    Calibration calibration = TiffMetadata.resolution(tags, description);
    TiffLayout layout;
    if (description.startsWith("ImageJ")) {
      layout = TiffMetadata.applyImageJ(description, pages.size(), samples.count, calibration, log);
    } else if (OmeLayout.isIn(description)) {
      layout =
          OmeLayout.read(
              description, file.getFileName().toString(), pages.size(), calibration, inFolder, log);
    } else if (ArrayShape.isIn(description)) {
      layout = ArrayShape.read(description, pages.get(0), pages.size(), samples.anyAxis, log);
    } else {
      long planes = Math.max(pages.size(), tags.count(TAG_METAMORPH_PLANES));
      StoredImage.checkPlaneCount(planes, log);
      layout = new TiffLayout(ImageAxes.standard(1, (int) planes, 1));
    }
    if (inFolder && pages.size() == 1 && !pages.get(0).canRepeat(2, input)) {
      // A program that saves each slice to a file may give each the description of the stack.
      layout = layout.axes().planes() > 1 ? new TiffLayout(ImageAxes.NONE) : layout;
    }
    ImageAxes axes = layout.axes().then(layout.sampleAxis(), samples.count);
    StoredImage.checkPlaneCount(axes.planes(), log);
    Channels channels =
        layout.channels() != Channels.PLAIN || picture
            ? layout.channels()
            : TiffMetadata.channels(tags, input, axes.size(ImageAxes.CHANNEL));
    PageSource all = pages(layout, samples.count, input);
    if (all.type() == PixelType.SHORT && calibration.calibrated()) {
      all = all.as(PixelType.SIGNED_SHORT);
    }
    calibration.disableDensityCalibration();
    return new StoredImage(all, axes, calibration, channels, samples.color);
  }

  /**
   * The samples of a page.
   *
   * @param count without the transparency
   * @param color whether they are red, green and blue
   * @param anyAxis whether they may as well be slices or frames
   */
  private record Samples(int count, boolean color, boolean anyAxis) {}

  private Samples samples(TiffDirectory tags, int photometric, boolean array) throws IOException {
    TiffPage page = pages.get(0);
    boolean bytes = page.encoding.type() == PixelType.BYTE;
    boolean color =
        photometric == PHOTOMETRIC_INTERPRETATION_RGB
            || photometric == PHOTOMETRIC_INTERPRETATION_Y_CB_CR;
    // Unless told otherwise, tifffile saves any axis of 3 or 4 steps as colors.
    boolean planar = page.encoding.interleaved() < page.samples;
    if (array && planar && !(color && bytes && page.samples == 3)) {
      return new Samples(page.samples, false, true);
    }
    boolean alpha = tags.count(TAG_EXTRA_SAMPLES) == 1 && tags.number(TAG_EXTRA_SAMPLES, 0) != 0;
    int count = alpha && (bytes || !array) ? Math.max(1, page.samples - 1) : page.samples;
    return new Samples(count, color && count == 3, false);
  }

  /** Collects the pages, and gives the tags of the first. */
  private TiffDirectory readDirectories(TiffInput input) throws IOException {
    TiffDirectory first = null;
    Set<Long> seen = new HashSet<>();
    for (long offset = input.start(); offset != 0; ) {
      if (!seen.add(offset)) {
        throw input.damaged();
      }
      StoredImage.checkPlaneCount(seen.size(), log);
      TiffDirectory tags = new TiffDirectory(input, offset);
      if ((tags.number(TAG_NEW_SUBFILE_TYPE, 0) & THUMBNAIL) == 0) {
        pages.add(new TiffPage(tags, input, log));
        first = first == null ? tags : first;
      }
      offset = tags.next();
    }
    if (first == null) {
      throw input.damaged();
    }
    return first;
  }

  private PageSource pages(TiffLayout layout, int samples, TiffInput input) {

    int count = (int) layout.axes().planes();
    TiffPage first = pages.get(layout.page(0));
    if (pages.size() == 1 && count > 1 && first.canRepeat(count, input)) {
      return pages(first, count, samples, number -> read(first, number * first.bytes()));
    }
    if (count > pages.size() || layout.order() == null && count < pages.size()) {
      throw input.damaged();
    }
    for (int number = 0; number < count; number++) {
      if (!pages.get(layout.page(number)).isLike(pages.get(0))) {
        throw log.error(
            "page %d of this TIFF differs from the first in size or type. Save the movie as one"
                + " stack of equal planes.",
            layout.page(number) + 1);
      }
    }
    return pages(first, count, samples, number -> read(layout.page(number)));
  }

  private static PageSource pages(
      TiffPage like, int count, int samples, IntFunction<Object[]> reader) {
    return new PageSource(like.width, like.height, like.encoding.type(), count, samples, reader);
  }

  private Object[] read(int number) {
    TiffPage page = pages.get(number);
    return page.compression == TiffCompression.PICTURE
        ? PictureFormats.read(file, number, pages(page, 1, page.samples, null), log)
        : read(page, 0);
  }

  private Object[] read(TiffPage page, long shift) {
    try (TiffInput input = new TiffInput(file, log)) {
      return page.read(input, shift);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }
}

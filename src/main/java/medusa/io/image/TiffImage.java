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
import java.util.List;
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
  /** MetaMorph's tag with a value for each plane. */
  private static final int TAG_METAMORPH_PLANES = 33629;

  /** The bit of the tag NewSubfileType that marks a page of lower resolution. */
  private static final int THUMBNAIL = 1;

  private final Path file;
  private final ReadLog log;
  private final List<TiffPage> pages = new ArrayList<>();

  /** Each page's place among the directories, which include the thumbnails. */
  private final List<Integer> numbers = new ArrayList<>();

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
    if (OmeDocument.isIn(description) && !tags.secondText(TAG_IMAGE_DESCRIPTION).isEmpty()) {
      description = tags.secondText(TAG_IMAGE_DESCRIPTION);
    }
    boolean picture = pages.get(0).compression == TiffCompression.PICTURE;
    Samples samples = samples(pages.get(0), tags, ArrayShape.isIn(description));
    Calibration calibration = TiffMetadata.resolution(tags, description);
    TiffLayout layout = layout(description, tags, samples, calibration);
    if (inFolder && pages.size() == 1 && !pages.get(0).canRepeat(2, input)) {
      // A program that saves each slice to a file may give each the description of the stack.
      layout = layout.axes().planes() > 1 ? new TiffLayout(ImageAxes.NONE) : layout;
    }
    ImageAxes axes = layout.axes().then(layout.sampleAxis(), samples.count);
    StoredImage.checkPlaneCount(axes.planes(), log);
    Channels channels =
        picture ? Channels.PLAIN : TiffMetadata.channels(tags, input, axes.size(ImageAxes.CHANNEL));
    PageSource all = pages((int) layout.axes().planes(), samples.count, input);
    if (all.type() == PixelType.SHORT && calibration.calibrated()) {
      all = all.as(PixelType.SIGNED_SHORT);
    }
    calibration.disableDensityCalibration();
    return new StoredImage(all, axes, calibration, channels, samples.color);
  }

  /** Also completes the calibration. */
  private TiffLayout layout(
      String description, TiffDirectory tags, Samples samples, Calibration calibration) {
    if (description.startsWith("ImageJ")) {
      return TiffMetadata.applyImageJ(description, pages.size(), samples.count, calibration, log);
    }
    if (ScifioDescription.isIn(description)) {
      return ScifioDescription.apply(description, pages.size(), samples.count, calibration, log);
    }
    if (ArrayShape.isIn(description)) {
      return ArrayShape.read(description, pages.get(0), pages.size(), samples.anyAxis, log);
    }
    long planes = Math.max(pages.size(), tags.count(TAG_METAMORPH_PLANES));
    StoredImage.checkPlaneCount(planes, log);
    if (planes > 1 && (OmeDocument.isIn(description) || tags.count(MicroManagerStacks.TAG) > 0)) {
      log.warnOfGuessedAxes("slices, since the file that describes them is missing or not read.");
    }
    return new TiffLayout(ImageAxes.standard(1, (int) planes, 1));
  }

  /**
   * The samples of a page.
   *
   * @param count without the transparency
   * @param color whether they are red, green and blue
   * @param anyAxis whether they may as well be slices or frames
   */
  record Samples(int count, boolean color, boolean anyAxis) {}

  static Samples samples(TiffPage page, TiffDirectory tags, boolean array) throws IOException {
    int photometric = tags.number(TAG_PHOTOMETRIC_INTERPRETATION, 1);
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
    List<Long> offsets = offsets(input, log);
    for (int number = 0; number < offsets.size(); number++) {
      TiffDirectory tags = new TiffDirectory(input, offsets.get(number));
      if ((tags.number(TAG_NEW_SUBFILE_TYPE, 0) & THUMBNAIL) == 0) {
        pages.add(new TiffPage(tags, input, log));
        numbers.add(number);
        first = first == null ? tags : first;
      }
    }
    if (first == null) {
      throw input.damaged();
    }
    return first;
  }

  static List<Long> offsets(TiffInput input, ReadLog log) throws IOException {
    return TiffDirectory.offsets(input, count -> StoredImage.checkPlaneCount(count, log));
  }

  private PageSource pages(int count, int samples, TiffInput input) {
    TiffPage first = pages.get(0);
    if (pages.size() == 1 && count > 1 && first.canRepeat(count, input)) {
      return pages(first, count, samples, n -> decode(file, first, n * first.bytes(), log));
    }
    if (count != pages.size()) {
      throw input.damaged();
    }
    for (int number = 0; number < count; number++) {
      checkAlike(pages.get(number), number, first, log);
    }
    return pages(first, count, samples, n -> read(file, numbers.get(n), pages.get(n), log));
  }

  static void checkAlike(TiffPage page, int number, TiffPage first, ReadLog log) {
    if (!page.isLike(first)) {
      throw log.error(
          "page %d of this TIFF differs from the first in size or type. Save the movie as one"
              + " stack of equal planes.",
          number + 1);
    }
  }

  static PageSource pages(TiffPage like, int count, int samples, IntFunction<Object[]> reader) {
    return new PageSource(like.width, like.height, like.encoding.type(), count, samples, reader);
  }

  /** The planes of the page whose directory has this number in the file. */
  static Object[] read(Path file, int number, TiffPage page, ReadLog log) {
    return page.compression == TiffCompression.PICTURE
        ? PictureFormats.read(file, number, pages(page, 1, page.samples, null), log)
        : decode(file, page, 0, log);
  }

  private static Object[] decode(Path file, TiffPage page, long shift, ReadLog log) {
    try (TiffInput input = new TiffInput(file, log)) {
      return page.read(input, shift);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }
}

package medusa.io.image;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.RESOLUTION_UNIT_CENTIMETER;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.RESOLUTION_UNIT_INCH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COLOR_MAP;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_RESOLUTION_UNIT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_X_RESOLUTION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_Y_RESOLUTION;

import ij.io.TiffDecoder;
import ij.measure.Calibration;
import ij.process.LUT;
import java.awt.Color;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import medusa.io.image.StoredImage.Channels;
import medusa.io.reading.ReadLog;
import medusa.io.reading.Units;
import medusa.io.text.Decimals;
import medusa.io.tiff.TiffDirectory;
import medusa.io.tiff.TiffInput;

/** A TIFF's resolution and colors, and what ImageJ adds to them, read as ImageJ reads them. */
final class TiffMetadata {
  /** The marks within ImageJ's private tag: "IJIJ", "labl" and "luts". */
  private static final int IMAGEJ = 0x494a494a;

  private static final int LABELS = 0x6c61626c;
  private static final int LUTS = 0x6c757473;
  private static final int LUT_SIZE = 256;

  /** Pixels up to this size in cm are given in µm. */
  private static final double SMALL_PIXEL = 0.001;

  private static final int SCREEN_DPI = 72;

  /** The version of ImageJ that Python's tifffile gives as its own. */
  private static final String TIFFFILE = "1.11a";

  private static final int USUAL_CHANNELS = 3;
  private static final int MOST_LIKELY_CHANNELS = 6;

  private TiffMetadata() {}

  static Calibration resolution(TiffDirectory tags, String description) throws IOException {
    Calibration calibration = new Calibration();
    double x = tags.ratio(TAG_X_RESOLUTION);
    double y = tags.ratio(TAG_Y_RESOLUTION);
    int unit = tags.number(TAG_RESOLUTION_UNIT, 0);
    boolean imageJ = description.startsWith("ImageJ");
    // SCIFIO writes a resolution as if every unit were the micrometer.
    boolean stated =
        imageJ || unit != 0 && x != 1 && x != SCREEN_DPI && !ScifioDescription.isIn(description);
    if (!stated || !(x > 0 && y > 0) || Double.isInfinite(x + y)) {
      return calibration;
    }
    boolean small = !imageJ && unit == RESOLUTION_UNIT_CENTIMETER && 1 / x <= SMALL_PIXEL;
    calibration.pixelWidth = (small ? 1e4 : 1) / x;
    calibration.pixelHeight = (small ? 1e4 : 1) / y;
    calibration.pixelDepth = Double.NaN;
    if (unit == RESOLUTION_UNIT_INCH) {
      calibration.setUnit("inch");
    } else if (unit == RESOLUTION_UNIT_CENTIMETER) {
      calibration.setUnit(small ? "µm" : "cm");
    }
    return calibration;
  }

  /**
   * Reads the axes from ImageJ's description, and completes the calibration. Of calibration
   * functions, only that for signed 16-bit values is kept.
   */
  static TiffLayout applyImageJ(
      String description, int pages, int samples, Calibration scale, ReadLog log) {
    Properties stated = properties(description, log);
    ImageAxes axes = axes(stated, pages, samples, log);
    calibrate(stated, axes.size(ImageAxes.DEPTH) > 1, scale);
    return new TiffLayout(axes);
  }

  /** The keys and values of a description in ImageJ's form. */
  static Properties properties(String description, ReadLog log) {
    Properties stated = new Properties();
    try {
      stated.load(new StringReader(description));
    } catch (IOException | IllegalArgumentException e) {
      throw TiffInput.damaged(log);
    }
    return stated;
  }

  static void calibrate(Properties stated, boolean deep, Calibration scale) {
    String unit = stated.getProperty("unit", "").strip();
    boolean metric = scale.getUnit().equals("cm");
    // Bio-Formats names no unit, and gives its micrometers as a resolution in centimeters.
    boolean byResolution = unit.isEmpty() && metric && scale.pixelWidth != 1;
    if (byResolution || metric && Units.lengthUnit(unit).equals("µm")) {
      scale.pixelWidth = inMicrometers(scale.pixelWidth);
      scale.pixelHeight = inMicrometers(scale.pixelHeight);
    }
    scale.setUnit(byResolution ? "µm" : unit);
    scale.setYUnit(stated.getProperty("yunit"));
    scale.setZUnit(stated.getProperty("zunit"));
    // ImageJ leaves out a spacing of 1, and any spacing of a single slice.
    boolean known = deep || scale.pixelWidth == 1 && unit.isEmpty();
    double spacing = Math.abs(number(stated, "spacing", known ? 1 : Double.NaN));
    scale.pixelDepth = byResolution || spacing == 0 ? Double.NaN : spacing;
    scale.xOrigin = finite(stated, "xorigin");
    scale.yOrigin = finite(stated, "yorigin");
    scale.zOrigin = finite(stated, "zorigin");
    scale.frameInterval = finite(stated, "finterval");
    scale.setTimeUnit(stated.getProperty("tunit", "sec").strip());
    if (number(stated, "cf", -1) == Calibration.STRAIGHT_LINE
        && number(stated, "c0", 0) == Short.MIN_VALUE
        && number(stated, "c1", 0) == 1) {
      scale.setSigned16BitCalibration();
    }
  }

  /** Further digits would come only from the rounding of the resolution. */
  private static double inMicrometers(double centimeters) {
    return new BigDecimal(1e4 * centimeters, MathContext.DECIMAL32).doubleValue();
  }

  private static ImageAxes axes(Properties stated, int pages, int samples, ReadLog log) {
    int channels = size(stated, "channels", log);
    int images = size(stated, "images", log);
    ImageAxes axes =
        ImageAxes.standard(size(stated, "frames", log), size(stated, "slices", log), 1);
    // In an image of 48 bits, ImageJ counts the colors within a page as channels.
    if (channels == samples && (images == 1 || axes.planes() == pages)) {
      channels = 1;
    }
    axes = axes.then(ImageAxes.CHANNEL, channels);
    StoredImage.checkPlaneCount(axes.planes(), log);
    if (axes.planes() == 1) {
      return ImageAxes.standard(1, pages > 1 ? pages : images, 1);
    }
    if (pages > 1 && axes.planes() != pages) {
      log.warnOfGuessedAxes("slices, since the %d pages do not make %s.", pages, axes);
      return ImageAxes.standard(1, pages, 1);
    }
    if (stated.getProperty("ImageJ", "").equals(TIFFFILE)
        && channels > MOST_LIKELY_CHANNELS
        && axes.size(ImageAxes.TIME) == 1) {
      ImageAxes shifted = ImageAxes.standard(axes.size(ImageAxes.DEPTH), channels, 1);
      log.warnOfGuessedAxes(
          "%s, not %s, since tifffile calls an unnamed axis channels.", shifted, axes);
      return shifted;
    }
    String order = stated.getProperty("order", "").toUpperCase(Locale.ROOT);
    if (order.isEmpty()) {
      doubtChannels(stated.getProperty("ImageJ", "").strip(), axes, log);
    }
    return axes.fastestFirst(order).orElse(axes);
  }

  /** Two writers state channels where they do not know them. */
  private static void doubtChannels(String version, ImageAxes axes, ReadLog log) {
    int frames = axes.size(ImageAxes.TIME);
    int slices = axes.size(ImageAxes.DEPTH);
    int channels = axes.size(ImageAxes.CHANNEL);
    if (version.equals(TIFFFILE) && frames == 1 && slices > 1 && channels > USUAL_CHANNELS) {
      log.warnOfGuessedAxes(
          "%d slices and %d channels, as tifffile calls any two unnamed axes. If they are time and"
              + " z, give --axes TZ.",
          slices, channels);
    } else if (version.isEmpty() && axes.list().size() > 1 && channels > 1) {
      ImageAxes other =
          slices > 1
              ? ImageAxes.standard(frames, 1, channels).then(ImageAxes.DEPTH, slices)
              : ImageAxes.standard(1, 1, channels).then(ImageAxes.TIME, frames);
      log.warnOfGuessedAxes(
          "%s, since Bio-Formats does not state the order of a plain TIFF's planes. If the"
              + " channels follow each other as whole stacks, give --axes %s.",
          axes, other);
    }
  }

  private static double number(Properties stated, String key, double otherwise) {
    return stated.containsKey(key) ? Decimals.parse(stated.getProperty(key).strip()) : otherwise;
  }

  private static double finite(Properties stated, String key) {
    double value = number(stated, key, 0);
    return Double.isFinite(value) ? value : 0;
  }

  private static int size(Properties stated, String key, ReadLog log) {
    double size = number(stated, key, 1);
    if (!(size >= 0) || size != (int) size) {
      throw TiffInput.damaged(log);
    }
    return (int) Math.max(1, size);
  }

  static Channels channels(TiffDirectory tags, TiffInput input, int count) throws IOException {
    if (count == 1) {
      return new Channels(List.of(), onlyLut(tags));
    }
    List<String> labels = new ArrayList<>();
    List<LUT> colors = new ArrayList<>();
    long[] lengths = tags.numbers(TiffDecoder.META_DATA_BYTE_COUNTS);
    ByteBuffer data = tags.bytes(TiffDecoder.META_DATA);
    int next = 0;
    ByteBuffer index = piece(data, lengths, next++, input);
    boolean valid = index.remaining() >= Integer.BYTES && index.getInt() == IMAGEJ;
    while (valid && index.remaining() >= 2 * Integer.BYTES) {
      int kind = index.getInt();
      for (int left = index.getInt(); left > 0 && next < lengths.length; left--) {
        ByteBuffer piece = piece(data, lengths, next++, input);
        if (kind == LABELS && labels.size() < 2 * count) {
          labels.add(piece.asCharBuffer().toString());
        } else if (kind == LUTS && piece.remaining() == 3 * LUT_SIZE) {
          byte[][] rgb = new byte[3][LUT_SIZE];
          piece.get(rgb[0]).get(rgb[1]).get(rgb[2]);
          colors.add(new LUT(rgb[0], rgb[1], rgb[2]));
        }
      }
    }
    return new Channels(
        ChannelNames.inLabels(labels, count), colors.size() == count ? colors : List.of());
  }

  /** Takes the next piece off ImageJ's private tag. */
  private static ByteBuffer piece(ByteBuffer data, long[] lengths, int number, TiffInput input) {
    long length = number < lengths.length ? lengths[number] : 0;
    if (length < 0 || length > data.remaining()) {
      throw input.damaged();
    }
    ByteBuffer piece = data.slice(data.position(), (int) length).order(input.order());
    data.position(data.position() + (int) length);
    return piece;
  }

  private static List<LUT> onlyLut(TiffDirectory tags) throws IOException {
    if (tags.count(TAG_COLOR_MAP) == 3 * LUT_SIZE) {
      long[] map = tags.numbers(TAG_COLOR_MAP);
      byte[][] rgb = new byte[3][LUT_SIZE];
      for (int i = 0; i < map.length; i++) {
        rgb[i / LUT_SIZE][i % LUT_SIZE] = (byte) (map[i] >> 8);
      }
      return List.of(new LUT(rgb[0], rgb[1], rgb[2]));
    }
    boolean whiteIsZero = tags.number(TAG_PHOTOMETRIC_INTERPRETATION, 1) == 0;
    return whiteIsZero
        ? List.of(LUT.createLutFromColor(Color.WHITE).createInvertedLut())
        : List.of();
  }
}

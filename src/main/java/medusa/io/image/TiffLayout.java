package medusa.io.image;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileOpener;
import ij.measure.Calibration;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.Decimals;
import medusa.io.ReadLog;

/** Gives a TIFF's pages the channels, slices, frames and voxel size that its description states. */
final class TiffLayout {
  /** As Python's tifffile writes them. */
  private static final Pattern SHAPE =
      Pattern.compile("\"shape\": ?\\[((?:\\d{1,9}, ?){1,9})\\d+, ?\\d+]");

  private static final Pattern AXES = Pattern.compile("\"axes\": ?\"(\\w+)\"");

  private TiffLayout() {}

  static void apply(FileInfo first, ImagePlus image, ReadLog log) {
    FileInfo info = (FileInfo) first.clone();
    Properties imageJ;
    try {
      imageJ = new FileOpener(info).decodeDescriptionString(info);
    } catch (IllegalArgumentException e) {
      throw TiffStack.damaged(log);
    }
    Calibration calibration = image.getLocalCalibration();
    if (info.fileType == FileInfo.GRAY16_SIGNED || isSigned(info)) {
      calibration.setSigned16BitCalibration();
    }
    if (info.unit != null && info.pixelWidth > 0) {
      calibration.pixelWidth = info.pixelWidth;
      calibration.pixelHeight = info.pixelHeight;
      calibration.pixelDepth = info.pixelDepth;
      calibration.setUnit(info.unit.strip());
    }
    if (imageJ != null) {
      calibration.setYUnit(imageJ.getProperty("yunit"));
      calibration.setZUnit(imageJ.getProperty("zunit"));
      int channels = size(imageJ.getProperty("channels"));
      int slices = size(imageJ.getProperty("slices"));
      int frames = size(imageJ.getProperty("frames"));
      if (channels > 1 || slices > 1 || frames > 1) {
        arrange(image, channels, slices, frames, log);
      }
    } else if (info.description != null && info.description.contains("<OME")) {
      applyOme(info.description, image, log);
    } else if (info.description != null) {
      applyShape(info.description, image, log);
    }
  }

  /** ImageJ saves a signed image as unsigned, with a function that shifts it back. */
  private static boolean isSigned(FileInfo info) {
    return info.fileType == FileInfo.GRAY16_UNSIGNED
        && info.calibrationFunction == Calibration.STRAIGHT_LINE
        && info.coefficients != null
        && info.coefficients[0] == Short.MIN_VALUE
        && info.coefficients[1] == 1;
  }

  private static void applyShape(String description, ImagePlus image, ReadLog log) {
    Matcher shape = SHAPE.matcher(description);
    if (!shape.find()) {
      return;
    }
    int[] sizes = Stream.of(shape.group(1).split(", ?")).mapToInt(Integer::parseInt).toArray();
    Matcher stated = AXES.matcher(description);
    String axes = stated.find() ? stated.group(1) : "";
    if (axes.length() != sizes.length + 2) {
      if (sizes.length > 2) {
        sizes = IntStream.of(sizes).filter(size -> size != 1).toArray();
      }
      if (sizes.length < 2) {
        return;
      }
      axes = "TZ" + "?".repeat(sizes.length - 2) + "YX";
      log.warn("The file does not name its axes. They were read as time, z, y and x.");
    }
    int slices = 1;
    int frames = 1;
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] == 1) {
        continue;
      }
      // Q and I are tifffile's letters for an axis of no known meaning.
      if (axes.charAt(i) == 'T' && slices == 1) {
        frames = sizes[i];
      } else if ("ZQI".indexOf(axes.charAt(i)) >= 0 && slices == 1) {
        slices = sizes[i];
      } else {
        throw log.error(
            "its axes are %s. Save the labels with the axes TZYX, TYX or ZYX.",
            ReadLog.quote(axes));
      }
    }
    arrange(image, 1, slices, frames, log);
  }

  private static void applyOme(String xml, ImagePlus image, ReadLog log) {
    int channels = size(attribute(xml, "SizeC", "1"));
    int slices = size(attribute(xml, "SizeZ", "1"));
    int frames = size(attribute(xml, "SizeT", "1"));
    String order = attribute(xml, "DimensionOrder", "XYCZT");
    if ((double) channels * slices * frames != image.getStackSize()
        || slices > 1 && frames > 1 && order.indexOf('T') < order.indexOf('Z')) {
      throw log.error(
          "this OME-TIFF is not one whole stack with its slices in order. Open it in Fiji with"
              + " Bio-Formats and save it as TIFF.");
    }
    image.setDimensions(channels, slices, frames);
    if (!attribute(xml, "PhysicalSizeX", "").isEmpty()) {
      Calibration calibration = image.getLocalCalibration();
      calibration.pixelWidth = Decimals.parse(attribute(xml, "PhysicalSizeX", ""));
      calibration.pixelHeight = Decimals.parse(attribute(xml, "PhysicalSizeY", ""));
      calibration.pixelDepth =
          Decimals.parse(attribute(xml, "PhysicalSizeZ", slices > 1 ? "" : "1"));
      calibration.setXUnit(omeUnit(xml, "X"));
      calibration.setYUnit(omeUnit(xml, "Y"));
      calibration.setZUnit(omeUnit(xml, "Z"));
    }
  }

  /** ImageJ decodes the description in the system's charset, which may garble the micro sign. */
  private static String omeUnit(String xml, String axis) {
    String unit = attribute(xml, "PhysicalSize" + axis + "Unit", "µm");
    return unit.matches("(\\P{ASCII}+|&#\\w+;)m") ? "µm" : unit;
  }

  private static String attribute(String xml, String name, String otherwise) {
    Matcher value = Pattern.compile("\\s" + name + "=[\"']([^\"']*)").matcher(xml);
    return value.find() ? value.group(1) : otherwise;
  }

  private static int size(String digits) {
    return digits != null && digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 1;
  }

  private static void arrange(ImagePlus image, int channels, int slices, int frames, ReadLog log) {
    if ((double) channels * slices * frames != image.getStackSize()) {
      throw TiffStack.damaged(log);
    }
    image.setDimensions(channels, slices, frames);
  }
}

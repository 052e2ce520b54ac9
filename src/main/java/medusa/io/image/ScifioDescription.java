package medusa.io.image;

import ij.measure.Calibration;
import java.util.List;
import java.util.Properties;
import medusa.io.reading.ReadLog;
import medusa.io.reading.Units;
import medusa.io.text.Decimals;
import medusa.io.tiff.TiffInput;

/**
 * The axes that SCIFIO, which saves for ImageJ2 and KNIME, lists from the fastest to the slowest.
 */
final class ScifioDescription {
  private ScifioDescription() {}

  static boolean isIn(String description) {
    return description.startsWith("SCIFIO=");
  }

  /** Reads the axes, and fills in the calibration. */
  static TiffLayout apply(
      String description, int pages, int samples, Calibration scale, ReadLog log) {
    Properties stated = TiffMetadata.properties(description, log);
    if (!stated.containsKey("axes")) {
      // Early versions wrote only ImageJ's keys.
      return TiffMetadata.applyImageJ(description, pages, samples, scale, log);
    }
    List<String> names = List.of(stated.getProperty("axes").strip().split(" *, *"));
    ImageAxes axes = ImageAxes.NONE;
    for (int i = names.size() - 1; i >= 0; i--) {
      String name = names.get(i);
      String length = item(stated, "lengths", i);
      if (!length.matches("[1-9]\\d{0,8}")) {
        throw TiffInput.damaged(log);
      }
      int size = Integer.parseInt(length);
      calibrate(scale, name, Decimals.parse(item(stated, "scales", i)), item(stated, "units", i));
      boolean withinPage = name.matches("[XY]") || name.equals("Channel") && size == samples;
      axes = withinPage ? axes : axes.then(letter(name), size);
    }
    if (!names.contains("Z") || scale.getZUnit().equals("pixel") && hasUnit(scale)) {
      scale.pixelDepth = hasUnit(scale) ? Double.NaN : 1;
      scale.setZUnit(null);
    }
    if (axes.planes() != pages) {
      log.warnOfGuessedAxes("slices, since the %d pages do not make %s.", pages, axes);
      return new TiffLayout(ImageAxes.standard(1, pages, 1));
    }
    return new TiffLayout(ArrayShape.named(axes, samples > 1, log));
  }

  private static boolean hasUnit(Calibration scale) {
    return !Units.lengthUnit(scale.getUnit()).isEmpty();
  }

  private static String item(Properties stated, String key, int index) {
    String[] items = stated.getProperty(key, "").split(",");
    return index < items.length && !items[index].strip().equals("null") ? items[index].strip() : "";
  }

  private static char letter(String name) {
    return switch (name) {
      case "Z" -> ImageAxes.DEPTH;
      case "Time" -> ImageAxes.TIME;
      case "Channel" -> ImageAxes.CHANNEL;
      default -> ArrayShape.UNNAMED;
    };
  }

  private static void calibrate(Calibration scale, String axis, double step, String unit) {
    if (!(step > 0 && Double.isFinite(step))) {
      return;
    }
    String length = unit.isEmpty() ? "pixel" : unit;
    switch (axis) {
      case "X" -> {
        scale.pixelWidth = step;
        scale.setXUnit(length);
      }
      case "Y" -> {
        scale.pixelHeight = step;
        scale.setYUnit(length);
      }
      case "Z" -> {
        scale.pixelDepth = step;
        scale.setZUnit(length);
      }
      case "Time" -> {
        scale.frameInterval = step;
        scale.setTimeUnit(unit);
      }
      default -> {}
    }
  }
}

package medusa.io.image;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.io.reading.Units;
import medusa.work.Internal;

/**
 * The size of an image's voxels.
 *
 * @param lengths along x, y and z
 * @param unit the empty string if none is known
 */
@Internal
public record VoxelSize(double[] lengths, String unit) {
  private static final Map<String, Double> UNITS_PER_INCH =
      Map.of("inch", 1.0, "inches", 1.0, "cm", 2.54);

  /** Each unit of length as a power of ten of the micrometer. */
  private static final Map<String, Integer> POWERS =
      Map.of("pm", -6, "Å", -4, "\u212B", -4, "nm", -3, "µm", 0, "mm", 3, "cm", 4, "dm", 5, "m", 6);

  /** The dots per inch that programs write when they know no scale. */
  private static final Set<Long> PRINT_RESOLUTIONS = Set.of(72L, 96L, 100L, 150L, 200L, 300L, 600L);

  /** The size that the user gave, or if that is null the image's own. Tells the log which. */
  public static VoxelSize of(ImagePlus image, double[] given, ReadLog log) {
    VoxelSize size = given != null ? new VoxelSize(given, "") : calibrated(image, log);
    log.note(
        "A voxel measures %s x %s x %s%s.",
        size.lengths[0],
        size.lengths[1],
        size.lengths[2],
        size.unit.isEmpty() ? "" : " " + size.unit);
    return size;
  }

  private static VoxelSize calibrated(ImagePlus image, ReadLog log) {
    Calibration calibration = inOneUnit(image.getCalibration(), image.getNSlices() > 1);
    boolean deep = image.getNSlices() > 1;
    double[] voxel = {calibration.pixelWidth, calibration.pixelHeight, calibration.pixelDepth};
    if (isForPrint(calibration)) {
      log.warn("The image states only a resolution for print, so lengths are in pixels.");
      return new VoxelSize(new double[] {1, 1, 1}, "");
    }
    if (!deep && !(voxel[2] > 0 && Double.isFinite(voxel[2]))) {
      voxel[2] = 1;
    }
    boolean guessed = Double.isNaN(voxel[2]);
    if (guessed) {
      voxel[2] = voxel[0];
    }
    if (!(Math.min(voxel[0], Math.min(voxel[1], voxel[2])) > 0)
        || !Double.isFinite(voxel[0] + voxel[1] + voxel[2])) {
      throw log.error("its voxel size is missing or not positive. Give --voxel.");
    }
    List<String> units =
        Stream.of(calibration.getXUnit(), calibration.getYUnit(), calibration.getZUnit())
            .limit(deep ? 3 : 2)
            .map(Units::lengthUnit)
            .distinct()
            .toList();
    if (units.size() > 1) {
      throw log.error("its axes are in different units, %s. Give --voxel.", ReadLog.quote(units));
    }
    if (guessed) {
      log.warn("The distance between slices is not stated. Unless voxels are cubes, give --voxel.");
    } else if (!calibration.scaled() && deep) {
      log.warn("The image is not calibrated. Unless its voxels are cubes, give --voxel.");
    }
    return new VoxelSize(voxel, units.get(0));
  }

  /** A copy, in micrometers if the axes are in different units of which all are metric. */
  static Calibration inOneUnit(Calibration stated, boolean deep) {
    Calibration scale = stated.copy();
    String x = Units.lengthUnit(stated.getXUnit());
    String y = Units.lengthUnit(stated.getYUnit());
    String z = Units.lengthUnit(stated.getZUnit());
    boolean differ = !x.equals(y) || deep && !x.equals(z);
    if (differ && Stream.of(x, y, z).allMatch(POWERS::containsKey)) {
      scale.pixelWidth = inMicrometers(stated.pixelWidth, x);
      scale.pixelHeight = inMicrometers(stated.pixelHeight, y);
      scale.pixelDepth = inMicrometers(stated.pixelDepth, z);
      scale.setUnit("µm");
      scale.setYUnit(null);
      scale.setZUnit(null);
    }
    return scale;
  }

  /** In decimals, so that 325 nm are 0.325 µm to the last digit. */
  private static double inMicrometers(double length, String unit) {
    return Double.isFinite(length)
        ? BigDecimal.valueOf(length).scaleByPowerOfTen(POWERS.get(unit)).doubleValue()
        : length;
  }

  private static boolean isForPrint(Calibration calibration) {
    double perInch = UNITS_PER_INCH.getOrDefault(calibration.getUnit(), Double.NaN);
    return PRINT_RESOLUTIONS.contains(Math.round(perInch / calibration.pixelWidth));
  }
}

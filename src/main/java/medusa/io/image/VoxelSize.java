package medusa.io.image;

import ij.ImagePlus;
import ij.measure.Calibration;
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
    Calibration calibration = image.getCalibration();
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

  private static boolean isForPrint(Calibration calibration) {
    double perInch = UNITS_PER_INCH.getOrDefault(calibration.getUnit(), Double.NaN);
    return PRINT_RESOLUTIONS.contains(Math.round(perInch / calibration.pixelWidth));
  }
}

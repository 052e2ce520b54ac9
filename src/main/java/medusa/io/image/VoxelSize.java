package medusa.io.image;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.List;
import java.util.stream.Stream;
import medusa.io.ReadLog;
import medusa.io.Units;
import medusa.work.Internal;

/**
 * The size of an image's voxels.
 *
 * @param lengths along x, y and z
 * @param unit the empty string if none is known
 */
@Internal
public record VoxelSize(double[] lengths, String unit) {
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
    if (!deep && !(voxel[2] > 0 && Double.isFinite(voxel[2]))) {
      voxel[2] = 1;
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
    if (!calibration.scaled() && deep) {
      log.warn("The image is not calibrated. Unless its voxels are cubes, give --voxel.");
    }
    return new VoxelSize(voxel, units.get(0));
  }
}

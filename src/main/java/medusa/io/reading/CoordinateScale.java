package medusa.io.reading;

import static medusa.io.reading.ReadLog.quote;

import medusa.work.Internal;

/**
 * What turns a file's coordinates into calibrated ones.
 *
 * @param unit of the result, or the empty string if it is not known
 */
@Internal
public record CoordinateScale(double[] voxel, String unit) {
  /**
   * The scale for coordinates in the stated unit, which may be null, empty or pixels. It is noted
   * in the log.
   */
  public static CoordinateScale of(String stated, ReadOptions options, ReadLog log) {
    String unit = stated == null ? "" : Units.lengthUnit(stated.strip());
    double[] voxel = options.voxel();
    if (voxel == null) {
      if (!unit.isEmpty()) {
        log.note("Lengths are in %s.", unit);
      } else if (options.units().lengthUnit().isEmpty()) {
        log.note("No unit of length is stated. If the coordinates are voxels, give --voxel.");
      }
      return new CoordinateScale(new double[] {1, 1, 1}, unit);
    }
    log.note("Coordinates were multiplied by %s, %s and %s.", voxel[0], voxel[1], voxel[2]);
    if (!unit.isEmpty()) {
      log.warn(
          "The input is already in %s, and --voxel multiplies it again. Leave --voxel out unless"
              + " you mean that.",
          quote(unit));
    }
    return new CoordinateScale(voxel, "");
  }

  /** For x and y in pixels and z in slices, which are seldom as long as each other. */
  public static CoordinateScale ofGrid(boolean flat, ReadOptions options, ReadLog log) {
    if (options.voxel() != null || flat && !options.units().lengthUnit().isEmpty()) {
      return of("", options, log);
    }
    if (flat) {
      log.note("Lengths are in pixels. To calibrate them, give --voxel.");
    } else {
      log.warn(
          "The file gives x and y in pixels and z in slices, and not their size. Give --voxel, or"
              + " the cells are flattened if slices lie farther apart than pixels.");
    }
    return new CoordinateScale(new double[] {1, 1, 1}, "");
  }

  /** For a voxel whose size the source states in µm. */
  public static CoordinateScale stated(double[] voxel, String source, ReadLog log) {
    log.note(
        "Lengths are in µm, from voxels of %s x %s x %s, as %s states.",
        voxel[0], voxel[1], voxel[2], source);
    return new CoordinateScale(voxel, "µm");
  }
}

package medusa.io.writing;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.nio.file.Path;
import medusa.io.reading.StatedTime;
import medusa.tracks.MovieTime;
import medusa.work.Internal;

/**
 * The movie on which TrackMate is to show the tracks.
 *
 * @param voxel the lengths of a voxel along x, y and z, in the unit of the tracks
 * @param interval the time from frame to frame, in the unit of time
 */
@Internal
public record ImageReference(
    Path file,
    int width,
    int height,
    int slices,
    int frames,
    double[] voxel,
    double interval,
    String timeUnit) {
  /** An image that was read from this file, with the voxel by which its spots were scaled. */
  public static ImageReference of(Path file, ImagePlus image, double[] voxel) {
    Calibration calibration = image.getCalibration();
    MovieTime time = StatedTime.of(calibration.frameInterval, calibration.getTimeUnit(), "").time();
    return new ImageReference(
        file.toAbsolutePath().normalize(),
        image.getWidth(),
        image.getHeight(),
        image.getNSlices(),
        image.getNFrames(),
        voxel.clone(),
        time.interval(),
        time.singular());
  }
}

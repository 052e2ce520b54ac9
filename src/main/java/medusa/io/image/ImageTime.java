package medusa.io.image;

import ij.ImagePlus;
import ij.measure.Calibration;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.StatedTime;
import medusa.tracks.MovieTime;
import medusa.work.Internal;

/** Finds the time from one frame of an image to the next. */
@Internal
public final class ImageTime {
  private ImageTime() {}

  /** As the user gives it, or else as the calibration has it. Tells the log which. */
  public static MovieTime of(ImagePlus image, ReadOptions options, ReadLog log) {
    return options.time(stated(image), log);
  }

  public static StatedTime stated(ImagePlus image) {
    Calibration calibration = image.getCalibration();
    double interval = image.getNFrames() > 1 ? calibration.frameInterval : 0;
    return StatedTime.of(interval, calibration.getTimeUnit(), "the image");
  }
}

package medusa.io.image;

import ij.ImagePlus;
import ij.measure.Calibration;
import medusa.io.reading.FrameTimes;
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

  /** The planned interval holds unless the frames were taken otherwise. */
  static StatedTime settled(MovieTime planned, FrameTimes taken, String unit) {
    StatedTime plan = new StatedTime(planned, planned.unit(), "");
    if (taken.isConstant()) {
      return plan;
    }
    StatedTime actual = StatedTime.of(taken, unit, "the image");
    boolean kept =
        planned.isKnown() && actual.time().isKnown() && StatedTime.agree(planned, actual.time());
    return kept ? plan : actual;
  }

  /** Puts the interval into the calibration, or tells why there is none. */
  static void apply(StatedTime stated, Calibration scale, ReadLog log) {
    MovieTime time = stated.time();
    if (!time.isKnown()) {
      if (!stated.account().isEmpty()) {
        scale.frameInterval = 0;
        log.note("%s", stated.account());
      }
      return;
    }
    scale.frameInterval = time.interval();
    scale.setTimeUnit(time.unit());
  }
}

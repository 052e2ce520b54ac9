package medusa.pipeline.input;

import medusa.io.image.ImageTime;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.RunLog;
import medusa.tracks.MovieTime;
import medusa.work.Internal;

/**
 * The units of an image whose particles are detected.
 *
 * @param length the empty string if none is known
 */
@Internal
public record ImageUnits(MovieTime time, String length) {
  /**
   * As the user gives them, or else as the image has them. Tells the user, before a long search.
   */
  public static ImageUnits of(
      Input input, DetectionStep detection, ReadOptions reading, RunLog user) {
    ReadLog log = input.newLog();
    reading.refuseWhere(log);
    ImageUnits units =
        new ImageUnits(
            ImageTime.of(detection.view().image(), reading, log),
            reading.units().length(detection.movie().unit(), log));
    user.tell(log.understood(), log.warnings());
    return units;
  }
}

package medusa.io.reading;

import medusa.tracks.MovieTime;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * What {@code --interval} and {@code --unit} say, which goes before what the input states.
 *
 * @param interval NaN unless it is given
 * @param timeUnit empty for a bare number
 * @param lengthUnit as typed, or empty
 */
@Internal
public record GivenUnits(double interval, String timeUnit, String lengthUnit) {
  public static final GivenUnits NONE = new GivenUnits(Double.NaN, "", "");

  /** As {@code --interval} reads it, or the empty string if it is not given. */
  public String intervalText() {
    return Double.isNaN(interval) ? "" : Words.exact(interval) + timeUnit;
  }

  /** The unit of length, where the input states this one or the empty string. Tells the log. */
  public String length(String stated, ReadLog log) {
    String given = Units.lengthUnit(lengthUnit);
    if (lengthUnit.isEmpty() || given.equals(stated)) {
      return stated;
    }
    if (stated.isEmpty()) {
      log.note("Lengths are in %s, as --unit says.", given);
    } else {
      log.warn(
          "The input states %s as its unit, and --unit only renames it %s. To convert the lengths,"
              + " give --voxel too.",
          ReadLog.quote(stated), ReadLog.quote(lengthUnit));
    }
    return given;
  }

  /** The times of the frames. Tells the log. */
  public MovieTime time(StatedTime stated, ReadLog log) {
    if (Double.isNaN(interval)) {
      if (!stated.account().isEmpty()) {
        log.note("%s", stated.account());
      }
      return stated.time();
    }
    MovieTime given = MovieTime.of(interval, timeUnit.isEmpty() ? stated.unit() : timeUnit);
    if (!given.isKnown()) {
      throw log.error(
          "it states no unit of time, so --interval needs one, as in %1$smin. The units are ms, s,"
              + " min, h and d.",
          Words.exact(interval));
    }
    MovieTime own = stated.time().isKnown() ? stated.time().in(given.unit()) : given;
    if (!StatedTime.agree(own, given)) {
      log.warn(
          "The frames are taken to be %s apart, as --interval says, though the input states %s.",
          StatedTime.interval(given), StatedTime.interval(stated.time()));
      return given;
    }
    log.note("The frames are %s apart, as --interval says.", StatedTime.interval(given));
    return given.withOrigin(own.origin());
  }
}

package medusa.tracks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * What a movie's frame numbers mean in real time, and how sentences say it. Where that is unknown,
 * all is in frames.
 *
 * @param interval from one frame to the next, in the unit, or 1 if it is unknown
 * @param unit ms, s, min, h or d, or the empty string if it is unknown
 * @param origin the time of frame 0
 */
@Internal
public record MovieTime(double interval, String unit, double origin) {
  public static final MovieTime FRAMES = new MovieTime(1, "", 0);

  private static final List<String> UNITS = List.of("ms", "s", "min", "h", "d");
  private static final double[] SECONDS = {0.001, 1, 60, 3600, 86_400};
  private static final List<String> SPELLINGS =
      List.of(
          "ms|msecs?|milliseconds?",
          "s|secs?|seconds?",
          "mins?|minutes?",
          "h|hrs?|hours?|hpf",
          "d|days?");

  /**
   * Unknown, unless the interval is positive and the unit is one of time, however it is spelled.
   */
  public static MovieTime of(double interval, String unit) {
    String known = unitOf(unit);
    return known.isEmpty() || !(interval > 0 && Double.isFinite(interval))
        ? FRAMES
        : new MovieTime(interval, known, 0);
  }

  /** One spelling for each unit of time, and the empty string for any other text. */
  public static String unitOf(String text) {
    return IntStream.range(0, UNITS.size())
        .filter(i -> text.strip().matches("(?i)(" + SPELLINGS.get(i) + ")\\.?"))
        .mapToObj(UNITS::get)
        .findFirst()
        .orElse("");
  }

  public boolean isKnown() {
    return !unit.isEmpty();
  }

  public MovieTime withOrigin(double timeOfFrameZero) {
    return isKnown() ? new MovieTime(interval, unit, timeOfFrameZero) : this;
  }

  /** The same times in another unit. Both must be known. */
  public MovieTime in(String other) {
    double factor = SECONDS[UNITS.indexOf(unit)] / SECONDS[UNITS.indexOf(other)];
    return new MovieTime(interval * factor, other, origin * factor);
  }

  /** The time of a frame number, which may lie between frames. */
  public double at(double frame) {
    return origin + frame * interval;
  }

  /** The frame number of a time. */
  public double frameAt(double time) {
    return (time - origin) / interval;
  }

  /** How long so many frames last. */
  public double duration(double frames) {
    return frames * interval;
  }

  /** A rate for each frame as one for each unit. */
  public double rate(double perFrame) {
    return perFrame / interval;
  }

  /** The unit of a rate, as in "per min" and "per frame". */
  public String singular() {
    return isKnown() ? unit : "frame";
  }

  /** The unit of an axis, as in "Time (min)" and "Time (frames)". */
  public String plural() {
    return isKnown() ? unit : "frames";
  }

  /** As in "at 400 min" and "in frame 40". */
  public String when(int frame) {
    return (isKnown() ? "at " : "in ") + moment(frame);
  }

  /** As in "400 min" and "frame 40". */
  public String moment(double frame) {
    return isKnown() ? digits(at(frame)) + " " + unit : "frame " + digits(frame);
  }

  /** As in "from 30 to 70 min" and "from frame 3 to 7". */
  public String span(double first, double last) {
    return isKnown()
        ? "from %s to %s".formatted(digits(at(first)), moment(last))
        : "from %s to %s".formatted(moment(first), digits(last));
  }

  /** As in "25 min" and "2.5 frames". */
  public String lasting(double frames) {
    String number = Words.rounded(duration(frames));
    return number + " " + (number.equals("1") ? singular() : plural());
  }

  /** To a hundredth of the interval or finer. */
  private String digits(double time) {
    int decimals = Math.max(0, 2 - (int) Math.floor(Math.log10(interval)));
    return BigDecimal.valueOf(time)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}

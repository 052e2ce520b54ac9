package medusa.io.reading;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import medusa.tracks.MovieTime;
import medusa.work.Internal;
import medusa.work.Words;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * What an input says of the time from one frame to the next.
 *
 * @param unit may be known where the interval is not, and is else empty
 * @param account the sentence that tells the user of it, or the empty string
 */
@Internal
public record StatedTime(MovieTime time, String unit, String account) {
  public static final StatedTime NONE = new StatedTime(MovieTime.FRAMES, "", "");

  /** How ImageJ and TrackMate spell the unit of time that nobody has set. */
  public static final String DEFAULT_UNIT = "sec";

  /** How far a time may be from its frame's, in intervals, as by rounding or a clock's jitter. */
  private static final double SCATTER = 0.25;

  /** A few times always lie near some line, so the allowance grows by this much with each. */
  private static final double SCATTER_PER_FRAME = 0.03;

  private static final double SAME_INTERVAL = 0.02;

  /** The source is named as in "the image". The unit may be null, or none of time. */
  public static StatedTime of(double interval, String unit, String source) {
    return of(interval, 0, unit == null ? "" : unit.strip(), source);
  }

  private static StatedTime of(double interval, double origin, String unit, String source) {
    MovieTime time =
        MovieTime.of(RoundNumbers.significant(interval, RoundNumbers.MOST_DIGITS), unit)
            .withOrigin(origin);
    if (!time.isKnown()) {
      return new StatedTime(time, unit.equals(DEFAULT_UNIT) ? "" : MovieTime.unitOf(unit), "");
    }
    if (time.interval() == 1 && unit.equals(DEFAULT_UNIT)) {
      return placeholder(time, source);
    }
    String start = origin == 0 ? "" : ", and frame 0 is at " + time.moment(0);
    return new StatedTime(
        time,
        time.unit(),
        "The frames are %s apart, as %s states%s.".formatted(interval(time), source, start));
  }

  /** For an interval that a program writes where it knows none. */
  public static StatedTime placeholder(MovieTime time, String source) {
    return new StatedTime(
        MovieTime.FRAMES,
        "",
        "The interval of %s that %s states is a default of its program, and is not used. If it is true, give --interval %s."
            .formatted(interval(time), source, interval(time).replace(" ", "")));
  }

  /** For times that no one interval describes. */
  public static StatedTime uneven(String unit, String source) {
    return new StatedTime(
        MovieTime.FRAMES,
        MovieTime.unitOf(unit),
        "No one interval fits the times that %s states, so they are not used.".formatted(source));
  }

  /** From the times of a movie's frames, if they are evenly spaced. */
  public static StatedTime of(FrameTimes times, String unit, String source) {
    int[] frames = times.frames();
    if (times.isConstant() || unit == null || MovieTime.unitOf(unit).isEmpty()) {
      return of(Double.NaN, unit, source);
    }
    double[] middles = IntStream.of(frames).mapToDouble(times::middle).toArray();
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, frames.length).forEach(i -> line.addData(frames[i], middles[i]));
    double slope = line.getSlope();
    double scatter = scatter(frames, middles, slope, line.getIntercept());
    double allowed = slope * Math.min(SCATTER, SCATTER_PER_FRAME * frames.length);
    if (!(scatter <= allowed && times.longestFrame() < slope && Double.isFinite(slope))) {
      return uneven(unit, source);
    }
    // The roundest numbers that fit about as well are the ones that were set on the microscope.
    double enough = 1.1 * scatter + 1e-10 * slope * (frames[frames.length - 1] - frames[0]);
    double meanFrame = IntStream.of(frames).average().orElseThrow();
    DoubleUnaryOperator originOf = step -> line.predict(meanFrame) - step * meanFrame;
    double interval =
        RoundNumbers.roundest(
            slope, step -> scatter(frames, middles, step, originOf.applyAsDouble(step)) <= enough);
    double origin =
        RoundNumbers.roundest(
            originOf.applyAsDouble(interval),
            start -> scatter(frames, middles, interval, start) <= Math.max(enough, 2 * scatter));
    return of(interval, origin, unit.strip(), source);
  }

  private static double scatter(int[] frames, double[] times, double interval, double origin) {
    return IntStream.range(0, frames.length)
        .mapToDouble(i -> Math.abs(times[i] - origin - frames[i] * interval))
        .max()
        .orElseThrow();
  }

  /** Whether two known intervals differ by no more than rounding or a late clock makes them. */
  public static boolean agree(MovieTime first, MovieTime second) {
    return Math.abs(first.in(second.unit()).interval() / second.interval() - 1) < SAME_INTERVAL;
  }

  /** As in "2.5 min". */
  public static String interval(MovieTime time) {
    return Words.exact(RoundNumbers.significant(time.interval(), 4)) + " " + time.unit();
  }

  /** The same, where the user is told otherwise. */
  public StatedTime untold() {
    return new StatedTime(time, unit, "");
  }
}

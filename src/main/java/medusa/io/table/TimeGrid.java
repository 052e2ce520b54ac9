package medusa.io.table;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.io.reading.InputLimits;
import medusa.work.Quantile;

/**
 * The frames of a movie's times, which may be rounded, jitter, and leave frames out.
 *
 * @param frames one for each time, ascending
 * @param interval the time from one frame to the next, or NaN if the times were only numbered
 */
record TimeGrid(int[] frames, double interval) {
  /**
   * How far a step may be from a whole number of intervals: for an exact clock and, below, for one
   * that jitters.
   */
  private static final double EXACT = 0.02;

  private static final double JITTER = 0.36;

  /** How far a rounded time may be from its frame's, in intervals. */
  private static final double SCATTER = 0.3;

  /** A longer step is a pause, after which the clock need not be in step. */
  private static final int PAUSE = 5;

  /** A first time that is further from 0 than this many frames was not counted from the start. */
  private static final int LATEST_START = 100_000;

  /** The times are distinct and ascending. */
  static TimeGrid of(double[] times) {
    if (times.length == 1) {
      return new TimeGrid(new int[1], Double.NaN);
    }
    double[] steps = steps(times);
    double least = Quantile.lower(steps, 0);
    double median = Quantile.lowerMedian(steps);
    int[] counted = coarselyRounded(times, steps, least);
    counted = counted != null ? counted : count(steps, least, EXACT);
    for (double typical : new double[] {median, least}) {
      counted = counted != null ? counted : count(steps, meanNear(steps, typical), JITTER);
    }
    if (counted == null) {
      // Rounding at both ends may spoil a step, while the times still keep close to a line.
      counted = count(steps, meanNear(steps, median), 0.5);
      if (counted == null
          || times.length < 5
          || LinearFit.through(times, counted).scatter > SCATTER) {
        return new TimeGrid(IntStream.range(0, times.length).toArray(), Double.NaN);
      }
    }
    LinearFit fit = LinearFit.through(times, counted);
    int first = fit.firstFrame();
    return new TimeGrid(
        IntStream.of(counted).map(frame -> frame + first).toArray(),
        Double.isFinite(fit.interval) ? fit.interval : Double.NaN);
  }

  boolean isEven() {
    return !Double.isNaN(interval);
  }

  static double[] steps(double[] times) {
    return IntStream.range(1, times.length).mapToDouble(i -> times[i] - times[i - 1]).toArray();
  }

  /** The mean of the steps that span one frame, if the typical one does. */
  private static double meanNear(double[] steps, double typical) {
    double mean = typical;
    for (double reach : new double[] {1.6, 1.5}) {
      double center = mean;
      mean =
          DoubleStream.of(steps)
              .filter(step -> step > 0.55 * center && step < reach * center)
              .average()
              .orElse(mean);
    }
    return mean;
  }

  /** The frames from 0, or null unless each step is nearly a whole number of intervals. */
  private static int[] count(double[] steps, double interval, double tolerance) {
    int[] frames = new int[steps.length + 1];
    int pauses = 0;
    for (int i = 0; i < steps.length; i++) {
      double whole = Math.rint(steps[i] / interval);
      boolean fits = Math.abs(steps[i] / interval - whole) <= tolerance;
      if (whole < 1 || !fits && whole < PAUSE || frames[i] + whole > InputLimits.FRAME / 2) {
        return null;
      }
      pauses += whole >= PAUSE && Math.abs(steps[i] / interval - whole) > EXACT ? 1 : 0;
      frames[i + 1] = frames[i] + (int) whole;
    }
    return 2 * pauses > steps.length ? null : frames;
  }

  /**
   * Consecutive frames if the steps differ only by rounding, else null. For example, every 10
   * minutes in hours is 0, 0.2, 0.3, 0.5. Unlike with missing frames, the long steps are many and
   * the times stay within rounding of a line.
   */
  private static int[] coarselyRounded(double[] times, double[] steps, double resolution) {
    long doubled = DoubleStream.of(steps).filter(step -> step > 1.5 * resolution).count();
    if (doubled < 4 || 4 * doubled < steps.length || count(steps, resolution, EXACT) == null) {
      return null;
    }
    double interval = (times[times.length - 1] - times[0]) / steps.length;
    int[] frames = IntStream.range(0, times.length).toArray();
    var offsets =
        IntStream.of(frames).mapToDouble(i -> times[i] - i * interval).summaryStatistics();
    return offsets.getMax() - offsets.getMin() <= 1.25 * resolution ? frames : null;
  }

  /**
   * The line that fits the times of the frames best.
   *
   * @param start the time of the first frame on it, in intervals
   * @param scatter the farthest that a time is from it, in intervals
   */
  private record LinearFit(double interval, double start, double scatter) {
    static LinearFit through(double[] times, int[] frames) {
      double meanFrame = IntStream.of(frames).average().orElseThrow();
      double meanTime = DoubleStream.of(times).map(time -> time - times[0]).average().orElseThrow();
      double products = 0;
      double squares = 0;
      for (int i = 0; i < times.length; i++) {
        products += (frames[i] - meanFrame) * (times[i] - times[0] - meanTime);
        squares += (frames[i] - meanFrame) * (frames[i] - meanFrame);
      }
      double interval = products / squares;
      double start = (times[0] + meanTime) / interval - meanFrame;
      double scatter =
          IntStream.range(0, times.length)
              .mapToDouble(i -> Math.abs(times[i] / interval - start - frames[i]))
              .max()
              .orElseThrow();
      return new LinearFit(interval, start, scatter);
    }

    /** Time 0 is frame 0 if it lies on the line, as it does in trackers' tables. */
    int firstFrame() {
      boolean inStep = Math.abs(start - Math.rint(start)) <= EXACT + 2 * scatter;
      return inStep && Math.abs(start) < LATEST_START ? (int) Math.rint(start) : 0;
    }
  }
}

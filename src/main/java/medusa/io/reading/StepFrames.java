package medusa.io.reading;

import static medusa.work.Words.count;

import java.util.stream.IntStream;
import medusa.work.Internal;
import medusa.work.Words;

/** Turns the steps or times at which a simulation was saved into frames. */
@Internal
public final class StepFrames {
  /** How far a time may be from its frame's, in intervals. */
  private static final double TOLERANCE = 0.02;

  /** The rounding of a time that is printed with six digits. */
  private static final double ROUNDING = 1e-5;

  private static final int MOST_FRAMES = 1_000_000;

  private StepFrames() {}

  /**
   * The frames, which leave a gap where a step is missing. Tells the log.
   *
   * @param steps distinct and ascending
   * @param noun "step" or "time"
   */
  public static int[] of(double[] steps, String noun, ReadLog log) {
    int last = steps.length - 1;
    if (last == 0) {
      log.note("The %s %s became frame 0.", noun, plain(steps[0]));
      return new int[1];
    }
    double span = steps[last] - steps[0];
    double least =
        IntStream.range(0, last).mapToDouble(i -> steps[i + 1] - steps[i]).min().orElseThrow();
    for (double intervals : new double[] {last, Math.rint(span / least)}) {
      int[] frames = intervals <= MOST_FRAMES ? onGrid(steps, span / intervals) : null;
      if (frames != null) {
        log.note(
            "The %ss %s to %s, one every %s, became the frames %d to %d.",
            noun,
            plain(steps[0]),
            plain(steps[last]),
            Words.exact(RoundNumbers.significant(span / intervals, 4)),
            frames[0],
            frames[last]);
        if (intervals > last) {
          log.warn(
              "Not all %ss are equally far apart, so there are no cells in %s between them.",
              noun, count((long) intervals - last, "frame"));
        }
        return frames;
      }
    }
    log.warn(
        "The %ss %s to %s are not evenly spaced, and were numbered in order, from frame 0 to %d."
            + " So speeds and rates are per frame, and not per unit of time.",
        noun, plain(steps[0]), plain(steps[last]), last);
    return IntStream.rangeClosed(0, last).toArray();
  }

  /** Null unless each step has a frame of its own. Step 0 is frame 0 if it lies on the grid. */
  private static int[] onGrid(double[] steps, double interval) {
    double start = steps[0] / interval;
    boolean inStep =
        Math.abs(start - Math.rint(start)) <= TOLERANCE && Math.abs(start) < MOST_FRAMES;
    int[] frames = new int[steps.length];
    for (int i = 0; i < steps.length; i++) {
      double place = (steps[i] - steps[0]) / interval;
      double rounding = steps[i] == Math.rint(steps[i]) && interval >= 1 ? 0 : ROUNDING;
      double allowed = Math.max(TOLERANCE, rounding * Math.abs(steps[i]) / interval);
      frames[i] = (int) (Math.rint(place) + (inStep ? Math.rint(start) : 0));
      if (!(Math.abs(place - Math.rint(place)) <= allowed) || i > 0 && frames[i] <= frames[i - 1]) {
        return null;
      }
    }
    return frames;
  }

  /** The interval of frames that {@link #of} gave for these times. */
  public static StatedTime stated(int[] frames, double[] times, String unit, String source) {
    FrameTimes all = new FrameTimes();
    IntStream.range(0, frames.length).forEach(i -> all.add(frames[i], times[i]));
    return StatedTime.of(all, unit, source);
  }

  private static String plain(double step) {
    return Words.exact(RoundNumbers.significant(step, RoundNumbers.MOST_DIGITS));
  }
}

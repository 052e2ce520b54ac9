package medusa.spacetime.solid;

import java.util.Arrays;
import medusa.work.Internal;

/**
 * Turns times into positions and back. Position 0 is the first frame, 1 is the next frame that
 * holds cells, and so on, however the input numbers them.
 */
@Internal
public record FramePositions(int[] frames) {
  public int lastPosition() {
    return frames.length - 1;
  }

  /** Of the nearest time within the movie. */
  public double position(double time) {
    double within = within(time);
    int found = Arrays.binarySearch(frames, (int) Math.floor(within));
    int before = found >= 0 ? found : -found - 2;
    return within == frames[before] ? before : before + (within - frames[before]) / gap(before);
  }

  public double within(double time) {
    return Math.max(frames[0], Math.min(frames[lastPosition()], time));
  }

  /** The time after so many steps from the start, if so many lead from a frame to the next. */
  public double time(int step, int stepsPerFrame) {
    int within = Math.max(0, Math.min(lastPosition() * stepsPerFrame, step));
    int before = within / stepsPerFrame;
    int rest = within % stepsPerFrame;
    return rest == 0 ? frames[before] : frames[before] + gap(before) * rest / stepsPerFrame;
  }

  public int nearestStep(double time, int stepsPerFrame) {
    return (int) Math.round(position(time) * stepsPerFrame);
  }

  private double gap(int before) {
    return (double) frames[before + 1] - frames[before];
  }
}

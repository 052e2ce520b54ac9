package medusa.io.image;

import java.util.Arrays;
import medusa.work.Internal;

/**
 * Which of an image's time points goes with each frame of the tracks. Trackers count frames from 0,
 * from 1 or in minutes, and a file does not say which.
 *
 * @param timePoints for each frame the image's time point, counted from 0, or {@link #NONE}
 * @param doubt what was assumed, if the numbers leave room for doubt; else the empty string
 */
@Internal
public record FrameMatch(int[] timePoints, String doubt) {
  public static final int NONE = -1;

  /** Takes the first rule that fits. They are listed in {@code docs/viewer.md}. */
  public static FrameMatch of(long[] frames, int available) {
    long first = frames[0];
    long last = frames[frames.length - 1];
    if (available == 1) {
      String doubt = "The image has one time point, which is shown with every frame.";
      return new FrameMatch(new int[frames.length], frames.length > 1 ? doubt : "");
    }
    if (last - first + 1 == available) {
      return new FrameMatch(countedFrom(first, frames, available), "");
    }
    if (frames.length == available) {
      int[] inOrder = new int[available];
      Arrays.setAll(inOrder, i -> i);
      return new FrameMatch(inOrder, "");
    }
    long start = first;
    if (first >= 0 && last < available) {
      start = 0;
    } else if (first >= 1 && last == available) {
      start = 1;
    }
    return new FrameMatch(
        countedFrom(start, frames, available),
        "The tracks have frames "
            + first
            + " to "
            + last
            + ", and the image has "
            + available
            + " time points. Its first one is taken as frame "
            + start
            + ".");
  }

  private static int[] countedFrom(long start, long[] frames, int available) {
    return Arrays.stream(frames)
        .mapToInt(frame -> frame - start < available ? (int) (frame - start) : NONE)
        .toArray();
  }
}

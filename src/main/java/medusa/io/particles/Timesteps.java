package medusa.io.particles;

import static medusa.io.reading.ReadLog.quote;

import java.util.List;
import java.util.stream.IntStream;
import medusa.io.particles.FrameFormat.Header;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;

/** Numbers the frames from 0, since timesteps lie far apart and may outgrow a frame's number. */
final class Timesteps {
  private Timesteps() {}

  /** The choice is what {@code --columns} gives as the frame, or null. */
  static int[] frames(List<Header> headers, String choice, ReadLog log) {
    boolean stated = headers.stream().allMatch(header -> header.timestep() != null);
    long[] steps = stated ? headers.stream().mapToLong(Header::timestep).toArray() : null;
    if (choice != null) {
      if (!stated || !choice.equalsIgnoreCase("timestep")) {
        throw log.error(
            "--columns gives %s as the frame, but only a dump's timestep can be. Leave it out.",
            quote(choice));
      }
      return asWritten(steps, log);
    }
    if (stated) {
      report(steps, log);
    }
    return IntStream.range(0, headers.size()).toArray();
  }

  private static int firstOutOfOrder(long[] steps) {
    return IntStream.range(1, steps.length)
        .filter(frame -> steps[frame] <= steps[frame - 1])
        .findFirst()
        .orElse(0);
  }

  private static int[] asWritten(long[] steps, ReadLog log) {
    if (firstOutOfOrder(steps) > 0
        || steps[0] < -InputLimits.FRAME
        || steps[steps.length - 1] > InputLimits.FRAME) {
      throw log.error(
          "its timesteps can be frames only if they ascend and stay within %,d. Leave"
              + " frame:timestep out of --columns.",
          InputLimits.FRAME);
    }
    return IntStream.range(0, steps.length).map(frame -> (int) steps[frame]).toArray();
  }

  private static void report(long[] steps, ReadLog log) {
    int last = steps.length - 1;
    int back = firstOutOfOrder(steps);
    if (last == 0) {
      log.note("Timestep %d became frame 0.", steps[0]);
    } else if (back > 0) {
      log.warn(
          "Timestep %d follows timestep %d, as after a restart. The frames were numbered as they"
              + " come, from 0 to %d.",
          steps[back], steps[back - 1], last);
    } else if (IntStream.range(1, last)
        .allMatch(i -> steps[i + 1] - steps[i] == steps[1] - steps[0])) {
      log.note(
          "The timesteps %d to %d, one every %d, became the frames 0 to %d.",
          steps[0], steps[last], steps[1] - steps[0], last);
    } else {
      log.warn(
          "The timesteps %d to %d are not evenly spaced, and became the frames 0 to %d. To keep"
              + " their numbers, give --columns frame:timestep.",
          steps[0], steps[last], last);
    }
  }
}

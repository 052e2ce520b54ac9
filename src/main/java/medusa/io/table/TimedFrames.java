package medusa.io.table;

import gnu.trove.set.hash.TDoubleHashSet;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import medusa.io.reading.ReadLog;
import medusa.work.Internal;
import medusa.work.Words;

/** Numbers the frames of a format that is no table, as those of a table's column of times. */
@Internal
public final class TimedFrames {
  private TimedFrames() {}

  /** The frame of each time. The times are finite, and the name is theirs in the input. */
  public static int[] of(double[] times, String name, ReadLog log) {
    // Adding 0.0 turns -0.0 into 0.0, which a set and a binary search would tell apart.
    double[] moments =
        new TDoubleHashSet(DoubleStream.of(times).map(time -> time + 0.0).toArray()).toArray();
    Arrays.sort(moments);
    if (moments.length > 20 && 2 * moments.length > times.length + 20) {
      log.warn(
          "Most spots have a time of their own in %s, and so a frame of their own.",
          ReadLog.quote(name));
    }
    TimeGrid grid = TimeGrid.of(moments);
    if (grid.isEven()) {
      log.note(
          "The times in %s became frames, one every %s.",
          ReadLog.quote(name), Words.rounded(grid.interval()));
    } else if (moments.length > 1) {
      log.warn(
          "The times in %s are not evenly spaced, so they were numbered in order, from frame 0 to"
              + " %d.",
          ReadLog.quote(name), moments.length - 1);
    }
    return DoubleStream.of(times)
        .mapToInt(time -> grid.frames()[Arrays.binarySearch(moments, time + 0.0)])
        .toArray();
  }
}

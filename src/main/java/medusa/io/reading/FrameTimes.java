package medusa.io.reading;

import gnu.trove.map.TIntObjectMap;
import gnu.trove.map.hash.TIntObjectHashMap;
import java.util.stream.IntStream;
import medusa.work.Internal;

/** Collects the times that an input gives to the spots or planes of each frame. */
@Internal
public final class FrameTimes {
  /** By frame, the earliest and the latest. */
  private final TIntObjectMap<double[]> ranges = new TIntObjectHashMap<>();

  /** A time that is no finite number is left out. */
  public void add(int frame, double time) {
    if (!Double.isFinite(time)) {
      return;
    }
    double[] range = ranges.get(frame);
    if (range == null) {
      ranges.put(frame, new double[] {time, time});
    } else {
      range[0] = Math.min(range[0], time);
      range[1] = Math.max(range[1], time);
    }
  }

  /** Those that have a time, ascending. */
  public int[] frames() {
    return IntStream.of(ranges.keys()).sorted().toArray();
  }

  /** Whether no two frames differ in time, as where a program writes 0 for want of a clock. */
  public boolean isConstant() {
    return IntStream.of(ranges.keys()).mapToDouble(this::middle).distinct().count() < 2;
  }

  double middle(int frame) {
    return ranges.get(frame)[0] / 2 + ranges.get(frame)[1] / 2;
  }

  double longestFrame() {
    return ranges.valueCollection().stream()
        .mapToDouble(range -> range[1] - range[0])
        .max()
        .orElse(0);
  }
}

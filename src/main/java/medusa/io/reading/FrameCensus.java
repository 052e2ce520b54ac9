package medusa.io.reading;

import gnu.trove.map.TDoubleIntMap;
import gnu.trove.map.hash.TDoubleIntHashMap;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/**
 * Counts each frame's spots as they are read, to refuse a frame that is too large to analyze before
 * it fills the heap. Where only some of the spots are wanted, it refuses nothing.
 */
@Internal
public final class FrameCensus {
  private static final int MOST_COUNTED = 100_000;

  private final boolean limited;
  private final ReadLog log;
  private final TDoubleIntMap earlier = new TDoubleIntHashMap();

  // Most files list a frame's spots together, so the latest frame is counted outside the map.
  private double latest;
  private int count;

  public FrameCensus(ReadOptions options, ReadLog log) {
    limited = options.wholeFrames() && options.where().isEmpty() && options.split().isEmpty();
    this.log = log;
  }

  /** Counts one spot, given its frame or its time. */
  public void add(double frame) {
    if (limited && frame != latest) {
      // With so many times, each spot has its own, and counting them would only take memory.
      if (earlier.size() < MOST_COUNTED || earlier.containsKey(latest)) {
        earlier.put(latest, count);
      }
      latest = frame;
      count = earlier.get(frame);
    }
    if (limited && ++count > Tracks.MOST_PER_FRAME) {
      throw log.error(
          "a frame has more than the limit of %,d cells. Crop it to a smaller region.",
          Tracks.MOST_PER_FRAME);
    }
  }
}

package medusa.tracking.linking;

import java.util.function.IntToDoubleFunction;

/** How much likelier a cell is to divide when its sister does, as counted in a set of links. */
final class DivisionSynchrony {
  /** A cell's time from its sister's division is clamped to this many frames, or is unknown. */
  private static final int REACH = 2;

  private static final int UNKNOWN = 2 * REACH + 1;

  /** For each spot, the frame in which its track divides, or -1. */
  private final int[] divisionFrames;

  private final double[] seen = new double[UNKNOWN + 1];
  private final double[] expected = new double[UNKNOWN + 1];

  /**
   * Counts the divisions in the links.
   *
   * @param otherwise the probability that a cell divides at a stage of its past, whatever its
   *     sister does
   */
  DivisionSynchrony(SpotFrames frames, Links links, IntToDoubleFunction otherwise) {
    divisionFrames = new int[links.size()];
    for (int id = links.size() - 1; id >= 0; id--) {
      int next = links.after(id);
      divisionFrames[id] =
          links.divides(id) ? frames.frameOf(id) : next == Links.NONE ? -1 : divisionFrames[next];
    }
    TrackStages pasts = new TrackStages(links.size());
    for (int f = 0; f < frames.count(); f++) {
      for (int id = frames.firstId(f); id < frames.firstId(f + 1); id++) {
        pasts.lookBack(frames, links, id);
        if (links.after(id) != Links.NONE) {
          int timing = timing(f, pasts.sister(id));
          seen[timing] += links.divides(id) ? 1 : 0;
          expected[timing] += otherwise.applyAsDouble(pasts.of(id));
        }
      }
    }
  }

  private int timing(int f, int sister) {
    if (sister == Links.NONE || divisionFrames[sister] < 0) {
      return UNKNOWN;
    }
    return REACH + Math.max(-REACH, Math.min(REACH, f - divisionFrames[sister]));
  }

  /** The factor for a cell in a frame, given its sister's first spot. */
  double of(int f, int sister) {
    int timing = timing(f, sister);
    return timing == UNKNOWN ? 1 : (seen[timing] + 3) / (expected[timing] + 3);
  }
}

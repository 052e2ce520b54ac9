package medusa.tracking.linking;

import medusa.space.KdTree;

/** Finds the spots of a frame that a cell may have become: the few nearest to a place. */
final class SuccessorCandidates {
  /** The number of places, and of spots at one place. */
  private static final int PLACES = 8;

  private static final int DUPLICATES = 3;

  static final int MOST = PLACES * DUPLICATES;

  private final SpotFrame frame;
  private final KdTree.Search search;
  private final int[] spots = new int[MOST];

  SuccessorCandidates(SpotFrame frame) {
    this.frame = frame;
    search = frame.search(PLACES);
  }

  /**
   * Tells how many there are within reach of point {@code i}.
   *
   * @param duplicateRank the cell's rank among those at its place, by which coincident cells are
   *     offered different ones of coincident spots
   */
  int find(double[] points, int i, double reach, int duplicateRank) {
    int count = 0;
    int places = search.around(points, i, reach);
    for (int k = 0; k < places; k++) {
      int first = search.point(k);
      int duplicates = frame.duplicates(first);
      for (int duplicate = 0; duplicate < Math.min(duplicates, DUPLICATES); duplicate++) {
        spots[count++] = first + (duplicateRank + duplicate) % duplicates;
      }
    }
    return count;
  }

  int spot(int k) {
    return spots[k];
  }
}

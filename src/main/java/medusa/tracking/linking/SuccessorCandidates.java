package medusa.tracking.linking;

import medusa.space.KdTree;

/** Finds the spots of a frame that a cell may have become: the few nearest to a place. */
final class SuccessorCandidates {
  /** The number of places, and of spots at one place. */
  private static final int PLACES = 8;

  private static final int COPIES = 3;

  static final int MOST = PLACES * COPIES;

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
   * @param copyRank gives cells that share a place different ones of the spots that share a place
   */
  int find(double[] points, int i, double reach, int copyRank) {
    int count = 0;
    int places = search.around(points, i, reach);
    for (int k = 0; k < places; k++) {
      int first = search.point(k);
      int copies = frame.copies(first);
      for (int copy = 0; copy < Math.min(copies, COPIES); copy++) {
        spots[count++] = first + (copyRank + copy) % copies;
      }
    }
    return count;
  }

  int spot(int k) {
    return spots[k];
  }
}

package medusa.persistence;

/**
 * Keeps a reduction quick while the complex fills a torus. The boundary of one top simplex is then
 * the sum of all others, and the basis does without that of the first to leave. Each flip would
 * make it seek the next one, through the whole torus. So one simplex that lasts is held back
 * instead, and when it flips away, one of its successors. That changes no boundary, and no bar
 * below.
 */
final class TorusPuncture {
  static final int NONE = -1;

  private final boolean possible;

  // Among all simplices of the movie, since it outlasts windows.
  private int held = NONE;
  private int skipped = NONE;

  /** For the reduction of the boundaries of one dimension's simplices. */
  TorusPuncture(Lifetimes lifetimes, int dimension) {
    possible = dimension == lifetimes.torusDimension();
  }

  boolean isPossible() {
    return possible;
  }

  /**
   * Looks at a moment before anything enters. Returns the simplex that was held back if it must
   * enter now, and else {@link #NONE}.
   */
  int prepare(
      int moment,
      LivingSimplexWindow simplices,
      int simplicesNotLeft,
      LivingSimplexWindow facets,
      int facetsNotLeft) {
    skipped = NONE;
    if (!possible) {
      return NONE;
    }
    int entering = simplices.entering(moment);
    int leaving = simplices.leaving(moment, simplicesNotLeft);
    if (entering >= 2 && leaving >= 2) {
      boolean full =
          (long) simplices.faceCount * simplices.living(simplicesNotLeft)
              == 2L * facets.living(facetsNotLeft);
      if (held == NONE ? full : simplices.deaths[simplices.number(held)] == moment) {
        skipped = simplices.lastToLeave(entering);
        held = simplices.original(skipped);
      }
    } else if (held != NONE && entering + leaving > 0) {
      int late = simplices.number(held);
      held = NONE;
      return late;
    }
    return NONE;
  }

  /**
   * The simplex that is held back in this moment, or {@link #NONE}. The simplex on all vertices of
   * the flip stays out with it.
   */
  int skipped() {
    return skipped;
  }
}

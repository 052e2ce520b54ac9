package medusa.persistence;

import java.util.Arrays;

/**
 * Keeps a reduction quick while the complex fills a torus. The boundary of one highest cell is then
 * the sum of all others, and the basis does without that of the first to leave. Each flip would
 * make it seek the next one, through the whole torus. So one cell that lasts is held back instead,
 * and when it flips away, one of its successors. That changes no boundary, and no bar below.
 */
final class TorusPuncture {
  static final int NONE = -1;

  private final boolean possible;

  // Among all cells of the movie, since it outlasts windows.
  private int held = NONE;
  private int skipped = NONE;

  /** For the reduction of the boundaries of one dimension's cells. */
  TorusPuncture(Lifetimes lifetimes, int dimension) {
    possible = dimension == lifetimes.torusDimension();
  }

  boolean isPossible() {
    return possible;
  }

  /** Looks at a moment before anything enters. Returns a cell that must now enter late, or none. */
  int prepare(
      int moment,
      LivingCellWindow cells,
      int cellsNotLeft,
      LivingCellWindow facets,
      int facetsNotLeft) {
    skipped = NONE;
    if (!possible) {
      return NONE;
    }
    int first = cells.entered();
    int end = first;
    while (end < cells.births.length && cells.births[end] == moment) {
      end++;
    }
    int leaving = 0;
    while (leaving < cellsNotLeft && cells.deaths[cellsNotLeft - 1 - leaving] == moment) {
      leaving++;
    }
    if (end - first >= 2 && leaving >= 2) {
      boolean full =
          (long) cells.faceCount * cells.living(cellsNotLeft) == 2L * facets.living(facetsNotLeft);
      if (held == NONE ? full : cells.deaths[cells.number(held)] == moment) {
        skipped = Arrays.stream(cells.born, first, end).min().orElseThrow();
        held = cells.original(skipped);
      }
    } else if (held != NONE && end - first + leaving > 0) {
      int late = cells.number(held);
      held = NONE;
      return late;
    }
    return NONE;
  }

  /**
   * The cell that does not enter in this moment, or none. The flip's own cell stays out with it.
   */
  int skipped() {
    return skipped;
  }
}

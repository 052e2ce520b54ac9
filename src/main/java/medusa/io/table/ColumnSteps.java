package medusa.io.table;

/**
 * How the spots would move if a column named their tracks, from a sample of its steps.
 *
 * @param jumps the steps after which another spot lies nearer than the one of the same name
 * @param leaps those after which several do
 * @param swaps the leaps that leave a spot of another name almost in the same place
 */
record ColumnSteps(int steps, int jumps, int leaps, int swaps) {
  private static final int SAMPLE = 300;
  private static final int NEIGHBORS = 4;
  private static final int FEWEST_STEPS = 10;

  static ColumnSteps of(SpotTable table, FrameRows frames, RowGroups groups) {
    TextColumn names = groups.names();
    int stride = 1 + (names.filled() - names.names().size()) / SAMPLE;
    int seen = 0;
    int steps = 0;
    int jumps = 0;
    int leaps = 0;
    int swaps = 0;
    for (int code : groups.codesByName()) {
      for (int i = 0; i + 1 < groups.size(code); i++) {
        int to = seen++ % stride == 0 ? successor(table, frames, groups, code, i) : -1;
        if (to >= 0) {
          int from = groups.row(code, i);
          int nearer = frames.nearer(from, to);
          boolean leap =
              nearer >= Math.max(1, Math.min(NEIGHBORS, frames.beside(to).size() / NEIGHBORS));
          steps++;
          jumps += nearer > 0 ? 1 : 0;
          leaps += leap ? 1 : 0;
          swaps += leap && frames.hasPlainSuccessor(from, to) ? 1 : 0;
        }
      }
    }
    return new ColumnSteps(steps, jumps, leaps, swaps);
  }

  /** The nearest row of this name in the next frame that has any, or -1. */
  private static int successor(
      SpotTable table, FrameRows frames, RowGroups groups, int code, int index) {
    int from = groups.row(code, index);
    int best = -1;
    for (int i = index + 1; i < groups.size(code); i++) {
      int row = groups.row(code, i);
      if (best >= 0 && table.frame(row) > table.frame(best)) {
        break;
      }
      if (table.frame(row) > table.frame(from)
          && (best < 0 || frames.squaredDistance(from, row) < frames.squaredDistance(from, best))) {
        best = row;
      }
    }
    return best;
  }

  /** Whether three quarters of the steps lead to the nearest spot. */
  boolean areShort() {
    return steps > 0 && 4 * jumps <= steps;
  }

  /** Whether nine tenths end among the nearest few, as those of fast cells do. */
  boolean areLocal() {
    return steps > 0 && 10 * leaps <= steps;
  }

  boolean arePlausible() {
    return areShort() || areLocal();
  }

  /** Whether the names pass from cell to cell while the cells stay, unlike at a periodic face. */
  boolean showRenumbering() {
    return steps >= FEWEST_STEPS && swaps > 1 && 2 * swaps >= leaps;
  }
}

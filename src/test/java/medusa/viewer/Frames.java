package medusa.viewer;

import java.util.List;
import medusa.spacetime.Snapshot;
import medusa.spacetime.Snapshot.Cell;

/** Snapshots for tests. */
final class Frames {
  private static final int[] NONE = {};

  private Frames() {}

  static Cell cell(String type, double x, double y, double z) {
    return new Cell("track", type, x, y, z);
  }

  /** Cells with no simplex between them, at radius 14. */
  static Snapshot loose(int frame, Cell... cells) {
    return new Snapshot(frame, 14, List.of(cells), NONE, NONE, NONE);
  }
}

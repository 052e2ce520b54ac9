package medusa.analysis.motion;

import medusa.space.Vector3;

/**
 * How fast cells move toward those that they touch: each by half of what the two come closer.
 * Contacts at the start and at the end of a step count alike. Those at the start alone would be
 * seen to part, since noise and crowding undo whatever brought them close.
 */
final class Approaches {
  private final CellPaths paths;
  final FrameMeans towardSame;
  final FrameMeans towardOthers;
  final PairMeans byLineage;

  Approaches(CellPaths paths) {
    this.paths = paths;
    towardSame = new FrameMeans(paths);
    towardOthers = new FrameMeans(paths);
    byLineage = new PairMeans(paths);
  }

  /** Adds a contact of two tracks. Sisters part after their birth, so relatives are left out. */
  void add(int one, int two, double start, double end) {
    int first = paths.frameAt(start);
    int from = Math.max(first - 1, Math.max(paths.firstFrame(one), paths.firstFrame(two)));
    int to = Math.min(paths.lastFrame(one), paths.lastFrame(two));
    if (paths.lineage(one) == paths.lineage(two) || paths.frameNumber(first) > end || from >= to) {
      return;
    }
    Vector3 before = paths.between(one, two, from);
    for (int frame = from; frame < to && paths.frameNumber(frame) <= end; frame++) {
      Vector3 after = paths.between(one, two, frame + 1);
      int row = paths.rowOfStep(paths.slot(one, frame));
      int otherRow = paths.rowOfStep(paths.slot(two, frame));
      if (row > 0 && otherRow > 0) {
        double velocity =
            (paths.stretched(before, frame).length() - after.length())
                / (2 * paths.duration(frame));
        int ends = frame >= first && paths.frameNumber(frame + 1) <= end ? 2 : 1;
        FrameMeans means = row == otherRow ? towardSame : towardOthers;
        means.add(row, frame, velocity, ends);
        means.add(otherRow, frame, velocity, ends);
        byLineage.add(one, two, row, otherRow, ends * velocity, ends);
      }
      before = after;
    }
  }
}

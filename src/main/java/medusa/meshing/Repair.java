package medusa.meshing;

import gnu.trove.list.array.TIntArrayList;
import java.util.SplittableRandom;
import medusa.work.Progress;

/**
 * Removes what refinement leaves: slivers, pinches that it could not resolve, and bevels. It is a
 * seeded local search, after which the mesh need not be Delaunay. Later rounds try more and bolder
 * changes, and care less for all but the criteria.
 */
final class Repair {
  private static final int ROUNDS = 60;

  /** Between these rounds, every third begins with changes that may make things worse. */
  private static final int FIRST_SHAKE = 9;

  private static final int LAST_SHAKE = 50;

  /** Bevels fail no criterion, so they get only the first rounds. */
  private static final int BEVEL_ROUNDS = 4;

  private final TorusCells mesh;
  private final Flaws flaws;
  private final Trial trial;
  private final Moves moves;
  private final SplittableRandom random = new SplittableRandom(1);
  private final WorkQueue cells = new WorkQueue();
  private final WorkQueue nodes = new WorkQueue();
  private final TIntArrayList star = new TIntArrayList();
  private int round;

  Repair(TorusCells mesh, SurfaceFinder finder, MeshCriteria criteria) {
    this.mesh = mesh;
    flaws = new Flaws(mesh, finder, criteria);
    trial = new Trial(mesh, flaws);
    moves = new Moves(mesh, finder, trial, random);
  }

  void run(Progress progress) {
    for (int cell = 0; cell < mesh.cellLimit(); cell++) {
      note(cell);
    }
    for (; round < ROUNDS && cells.size() + nodes.size() > 0; round++) {
      progress.report("Improving the mesh", 1 - 1.0 / (round + 1));
      flaws.care = Math.max(0.1, Math.pow(0.85, Math.max(0, round - BEVEL_ROUNDS)));
      trial.mayPinch = round > ROUNDS / 3 && round <= LAST_SHAKE;
      flaws.pinch += round < FIRST_SHAKE ? 0 : 0.5;
      int attempts = Math.min(400, 20 * (round + 1));
      for (int left = nodes.size(); left > 0; left--) {
        progress.checkCanceled();
        mendNode(nodes.take(), attempts);
      }
      for (int left = cells.size(); left > 0; left--) {
        progress.checkCanceled();
        mendCell(cells.take(), attempts);
      }
    }
  }

  private boolean needsWork(int cell) {
    return flaws.fails(cell) || round < BEVEL_ROUNDS && flaws.hasBevel(cell);
  }

  private void note(int cell) {
    if (needsWork(cell)) {
      cells.add(cell);
    }
    for (int i = 0; i < 4 && mesh.isUsed(cell); i++) {
      if (trial.isPinched(mesh.corner(4 * cell + i))) {
        nodes.add(mesh.corner(4 * cell + i));
      }
    }
  }

  private void mendCell(int cell, int attempts) {
    for (int left = attempts; left > 0 && needsWork(cell); left--) {
      attempt(cell, round > 1, attempts - left);
    }
    note(cell);
  }

  private void mendNode(int node, int attempts) {
    for (int left = attempts; left > 0 && trial.isPinched(node); left--) {
      mesh.star(node, star);
      attempt(star.get(random.nextInt(star.size())), true, attempts - left);
    }
    if (trial.isPinched(node)) {
      nodes.add(node);
    }
  }

  private void attempt(int cell, boolean bold, int earlier) {
    boolean shakes = round >= FIRST_SHAKE && round <= LAST_SHAKE && round % 3 == 0 && earlier < 40;
    trial.leastGain = shakes ? -2 * Flaws.FAILED : 0.05 * flaws.care;
    if (!moves.attempt(cell, bold)) {
      return;
    }
    for (int at = 0; at < trial.changed.size(); at++) {
      int changed = trial.changed.getQuick(at);
      note(changed);
      for (int facet = 4 * changed; facet < 4 * changed + 4; facet++) {
        if (mesh.isOutward(mesh.mirror(facet))) {
          note(mesh.mirror(facet) >> 2);
        }
      }
    }
  }
}

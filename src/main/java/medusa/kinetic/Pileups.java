package medusa.kinetic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import medusa.space.Vector3;
import medusa.work.BadInputException;
import medusa.work.Words;

/**
 * Refuses a movie in which very many cells rush to one place, or from it. Only the perturbation
 * would then say who meets whom, in a flood of flips that all need the slowest arithmetic. Cells
 * that stay together, or that join a pile a few at a time, cost little.
 */
final class Pileups {
  static final int MOST_CELLS = 200;

  private Pileups() {}

  static void check(Trajectories all) {
    for (int frame = 0; frame < all.frameCount(); frame++) {
      int[] cells = all.at(frame);
      double[] centers = all.centers(cells, frame);
      if (mayPileUp(centers)) {
        check(all, cells, centers, frame, frame - 1);
        check(all, cells, centers, frame, frame + 1);
      }
    }
  }

  /** Counts the centers by their hashes, which is quick. */
  private static boolean mayPileUp(double[] centers) {
    int[] counts = new int[centers.length / 3];
    for (int cell = 0; cell < counts.length; cell++) {
      if (++counts[Math.floorMod(place(centers, cell).hashCode(), counts.length)] > MOST_CELLS) {
        return true;
      }
    }
    return false;
  }

  private static void check(Trajectories all, int[] cells, double[] centers, int frame, int other) {
    Map<Vector3, Set<Vector3>> ends = new HashMap<>();
    for (int i = 0; i < cells.length; i++) {
      Trajectory cell = all.get(cells[i]);
      if (cell.firstFrame() <= other && other <= cell.lastFrame()) {
        Set<Vector3> own = ends.computeIfAbsent(place(centers, i), place -> new HashSet<>());
        own.add(place(cell.centers(), other - cell.firstFrame()));
        if (own.size() > MOST_CELLS) {
          throw refusal(all, cell, frame, other);
        }
      }
    }
  }

  /** Adding 0 makes -0.0 equal to 0.0. */
  private static Vector3 place(double[] centers, int index) {
    return Vector3.of(centers, index).plus(Vector3.ZERO);
  }

  private static BadInputException refusal(
      Trajectories all, Trajectory cell, int frame, int other) {
    double[] place = all.lattice(frame).wrapIntoBox(cell.place(frame, 0));
    return new BadInputException(
        ("In frame %s, more than the limit of %s cells lie at (%s, %s, %s) that are apart in frame"
                + " %s, as if a tracker had parked them there. Remove these spots, or use --radius"
                + " auto, which leaves them out.")
            .formatted(
                all.frameNumber(frame),
                MOST_CELLS,
                Words.exact(place[0]),
                Words.exact(place[1]),
                Words.exact(place[2]),
                all.frameNumber(other)));
  }
}

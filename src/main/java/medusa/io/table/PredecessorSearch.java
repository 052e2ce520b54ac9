package medusa.io.table;

import java.util.List;
import medusa.tracks.Spot;

/**
 * Finds the spot before each of a lineage's spots in one frame. Every spot has one, unlike in
 * linking. The sum of the squared steps is made small, with a price on each division and on each
 * missed frame, by moving one spot or exchanging two until neither helps.
 */
final class PredecessorSearch {
  /**
   * The costs of a division and, below, of a missed frame, as multiples of a typical squared step.
   */
  private static final double DIVISION = 100;

  private static final double MISSED_FRAME = 10;

  /** A few rounds settle any real lineage. */
  private static final int MOST_ROUNDS = 10;

  private final List<Spot> ends;
  private final List<Spot> spots;
  private final double step;
  private final int latest;
  private final int[] before;
  private final int[] successors;

  private PredecessorSearch(List<Spot> ends, List<Spot> spots, double step) {
    this.ends = ends;
    this.spots = spots;
    this.step = step;
    latest = ends.get(ends.size() - 1).frame();
    before = new int[spots.size()];
    successors = new int[ends.size()];
  }

  /**
   * For each spot, the index of its predecessor among the ends, which are the last spots of the
   * lineage's branches.
   *
   * @param ends at least one, in the order of their frames
   * @param step the square of a typical step
   */
  static int[] of(List<Spot> ends, List<Spot> spots, double step) {
    PredecessorSearch found = new PredecessorSearch(ends, spots, step);
    for (int spot = 0; spot < spots.size(); spot++) {
      found.before[spot] = found.cheapest(spot, 0, 0);
      found.successors[found.before[spot]]++;
    }
    boolean changed = true;
    for (int round = 0; round < MOST_ROUNDS && changed; round++) {
      changed = found.move();
      changed |= found.exchange();
    }
    return found.before;
  }

  private double cost(int spot, int end) {
    double missed = (double) latest - ends.get(end).frame();
    return ends.get(end).squaredDistance(spots.get(spot)) + MISSED_FRAME * step * missed;
  }

  private int cheapest(int spot, int given, double division) {
    int best = given;
    double least = cost(spot, best) + division * successors[best];
    for (int end = 0; end < successors.length; end++) {
      double cost = cost(spot, end) + division * successors[end];
      if (cost < least) {
        least = cost;
        best = end;
      }
    }
    return best;
  }

  private boolean move() {
    boolean changed = false;
    for (int spot = 0; spot < before.length; spot++) {
      int old = before[spot];
      successors[old]--;
      before[spot] = cheapest(spot, old, DIVISION * step);
      successors[before[spot]]++;
      changed |= before[spot] != old;
    }
    return changed;
  }

  private boolean exchange() {
    boolean changed = false;
    for (int a = 0; a < before.length; a++) {
      for (int b = 0; b < a; b++) {
        if (cost(a, before[b]) + cost(b, before[a]) < cost(a, before[a]) + cost(b, before[b])) {
          int end = before[a];
          before[a] = before[b];
          before[b] = end;
          changed = true;
        }
      }
    }
    return changed;
  }
}

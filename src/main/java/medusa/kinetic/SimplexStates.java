package medusa.kinetic;

import java.util.Arrays;
import medusa.delaunay.Triangulation;

/**
 * For each top simplex of a sweep, when it was made and whether it is short. Events are never
 * withdrawn: one is outdated once a top simplex that it belongs to is younger than its stamp.
 */
final class SimplexStates {
  private static final int RETIRED = Integer.MAX_VALUE;

  private final Triangulation triangulation;
  // Twice the stamp at its birth, plus 1 while it is short.
  private int[] states;
  private int stamp;

  SimplexStates(Triangulation triangulation) {
    this.triangulation = triangulation;
    states = new int[triangulation.simplexLimit() + triangulation.simplexLimit() / 4];
  }

  /** How many flips and exits have happened. */
  int stamp() {
    return stamp;
  }

  /**
   * Outdates the events of the top simplices that are retired or renewed from here on, and of the
   * hidden cells that are watched anew.
   */
  void nextStamp() {
    stamp++;
    if (states.length < triangulation.simplexLimit()) {
      states = Arrays.copyOf(states, 2 * triangulation.simplexLimit());
    }
  }

  /** The stamp at its birth. That of a retired one is above all others. */
  int birth(int simplex) {
    return states[simplex] >> 1;
  }

  /** 1 if it is short, and else 0. */
  int shortBit(int simplex) {
    return states[simplex] & 1;
  }

  boolean isShort(int simplex) {
    return shortBit(simplex) != 0;
  }

  void setShort(int simplex, boolean isShort) {
    states[simplex] = states[simplex] & ~1 | (isShort ? 1 : 0);
  }

  void retire(int simplex) {
    states[simplex] = RETIRED;
  }

  void renew(int simplex, boolean isShort) {
    states[simplex] = stamp << 1 | (isShort ? 1 : 0);
  }
}

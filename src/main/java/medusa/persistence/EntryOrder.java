package medusa.persistence;

import java.util.Arrays;
import medusa.work.Internal;

/**
 * Goes through the simplices of all dimensions as they enter, so that faces come before cofaces.
 */
@Internal
public final class EntryOrder {
  private final Lifetimes lifetimes;
  private final int[] unborn;
  private int dimension;

  /** Starts before the first simplex. */
  public EntryOrder(Lifetimes lifetimes) {
    this.lifetimes = lifetimes;
    unborn = new int[lifetimes.dimension() + 1];
    Arrays.setAll(unborn, lifetimes::simplexCount);
  }

  /** Moves to the next simplex, and tells whether there is one. */
  public boolean next() {
    int earliest = Integer.MAX_VALUE;
    for (int each = 0; each < unborn.length; each++) {
      if (unborn[each] > 0 && lifetimes.simplices(each).births.get(unborn[each] - 1) < earliest) {
        earliest = lifetimes.simplices(each).births.get(unborn[each] - 1);
        dimension = each;
      }
    }
    if (earliest == Integer.MAX_VALUE) {
      return false;
    }
    unborn[dimension]--;
    return true;
  }

  public int dimension() {
    return dimension;
  }

  /** Its number within its dimension. */
  public int simplex() {
    return lifetimes.simplices(dimension).born.get(unborn[dimension]);
  }

  /** The first moment after which the simplex lives, unless it also leaves in that one. */
  public int birthMoment() {
    return lifetimes.simplices(dimension).births.get(unborn[dimension]);
  }

  /** The first moment after which the simplex is gone. */
  public int deathMoment() {
    return lifetimes.simplices(dimension).deaths.get(simplex());
  }

  public double birth() {
    return lifetimes.time(birthMoment());
  }

  public double death() {
    return lifetimes.time(deathMoment());
  }
}

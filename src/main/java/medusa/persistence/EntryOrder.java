package medusa.persistence;

import java.util.Arrays;
import medusa.work.Internal;

/** Goes through the cells of all dimensions as they enter, so that faces come before cofaces. */
@Internal
public final class EntryOrder {
  private final Lifetimes lifetimes;
  private final int[] unborn;
  private int dimension;

  /** Starts before the first cell. */
  public EntryOrder(Lifetimes lifetimes) {
    this.lifetimes = lifetimes;
    unborn = new int[lifetimes.dimension() + 1];
    Arrays.setAll(unborn, lifetimes::cellCount);
  }

  /** Moves to the next cell, and tells whether there is one. */
  public boolean next() {
    int earliest = Integer.MAX_VALUE;
    for (int each = 0; each < unborn.length; each++) {
      if (unborn[each] > 0 && lifetimes.cells(each).births[unborn[each] - 1] < earliest) {
        earliest = lifetimes.cells(each).births[unborn[each] - 1];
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
  public int cell() {
    return lifetimes.cells(dimension).born[unborn[dimension]];
  }

  /** The first moment after which the cell lives, unless it also leaves in that one. */
  public int birthMoment() {
    return lifetimes.cells(dimension).births[unborn[dimension]];
  }

  /** The first moment after which the cell is gone. */
  public int deathMoment() {
    return lifetimes.cells(dimension).deaths[cell()];
  }

  public double birth() {
    return lifetimes.time(birthMoment());
  }

  public double death() {
    return lifetimes.time(deathMoment());
  }
}

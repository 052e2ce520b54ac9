package medusa.tracking.linking;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import medusa.work.Progress;

/**
 * Gives each cell no successor, one, or two daughters, so that no spot is taken twice. Each choice
 * has its odds against the cell's ending and the spots' being new.
 *
 * <p>With pairs of daughters this is no assignment problem. So the divisions are made first, the
 * surest first, and the other cells then get the optimal {@link Assignment}.
 */
final class SuccessorChoices {
  /** A less probable division is never made. */
  private static final double LEAST_PROBABILITY = 0.1;

  private final int spots;

  /** An option is a spot that a cell may take, alone or as one of a pair. */
  private final TIntArrayList optionStart = new TIntArrayList(new int[] {0});

  private final TIntArrayList optionSpot = new TIntArrayList();
  private final TDoubleArrayList optionOdds = new TDoubleArrayList();
  private final TIntArrayList pairStart = new TIntArrayList(new int[] {0});
  private final TIntArrayList pairOptions = new TIntArrayList();
  private final TDoubleArrayList pairOdds = new TDoubleArrayList();

  SuccessorChoices(int spots) {
    this.spots = spots;
  }

  /** Offers a spot to the current cell, and returns the number of that option. */
  int offer(int spot, double odds) {
    optionSpot.add(spot);
    optionOdds.add(odds);
    return optionSpot.size() - 1;
  }

  /** Offers two options of the current cell as its daughters. */
  void offerPair(int option, int other, double odds) {
    pairOptions.add(option);
    pairOptions.add(other);
    pairOdds.add(odds);
  }

  /** Goes on to the next cell. Cells are numbered from 0. */
  void endCell() {
    optionStart.add(optionSpot.size());
    pairStart.add(pairOdds.size());
  }

  /** The cell that takes each spot, or -1. */
  int[] decide(Progress progress) {
    int[] takers = new int[spots];
    Arrays.fill(takers, -1);
    boolean[] divided = new boolean[cells()];
    if (!pairOdds.isEmpty()) {
      divide(new BeliefPropagation(this, progress), takers, divided);
    }
    Assignment assignment = new Assignment(cells(), spots);
    for (int cell = 0; cell < cells(); cell++) {
      for (int o = firstOption(cell); !divided[cell] && o < firstOption(cell + 1); o++) {
        if (takers[spot(o)] < 0 && odds(o) > 1) {
          assignment.offer(cell, spot(o), StrictMath.log(odds(o)));
        }
      }
    }
    int[] partners = assignment.solve(progress);
    for (int cell = 0; cell < cells(); cell++) {
      if (partners[cell] >= 0) {
        takers[partners[cell]] = cell;
      }
    }
    return takers;
  }

  /**
   * Makes the divisions, the surest first. The probability of being a spot's mother may be spread
   * over several cells, so a division need only be likelier than that a daughter has no mother at
   * all.
   */
  private void divide(BeliefPropagation beliefs, int[] takers, boolean[] divided) {
    MinHeap surest = new MinHeap();
    for (int cell = 0; cell < cells(); cell++) {
      surest.push(-1, cell);
    }
    while (!surest.isEmpty()) {
      double earlier = -surest.leastKey();
      int cell = surest.pop();
      int pair = beliefs.bestPair(cell);
      double probability = pair < 0 ? 0 : beliefs.probability(cell, pair);
      if (probability < LEAST_PROBABILITY) {
        continue;
      }
      int a = spot(daughter(pair, 0));
      int b = spot(daughter(pair, 1));
      if (probability < earlier - 0.01) {
        surest.push(-probability, cell);
      } else if (probability > beliefs.unclaimed(a) + beliefs.unclaimed(b)) {
        beliefs.fix(cell, pair);
        divided[cell] = true;
        takers[a] = cell;
        takers[b] = cell;
      }
    }
  }

  /**
   * The expected number of wrong links in a decision, judged for each link by the odds that its
   * cell and another have traded spots.
   */
  double expectedErrors(int[] takers) {
    int[] taken = new int[cells()];
    Arrays.fill(taken, -1);
    for (int spot = 0; spot < spots; spot++) {
      if (takers[spot] >= 0) {
        taken[takers[spot]] = taken[takers[spot]] == -1 ? spot : -2;
      }
    }
    double expectedErrors = 0;
    for (int cell = 0; cell < cells(); cell++) {
      double others = 0;
      for (int o = firstOption(cell); taken[cell] >= 0 && o < firstOption(cell + 1); o++) {
        int rival = takers[spot(o)];
        if (rival < 0) {
          others += odds(o);
        } else if (rival != cell && taken[rival] >= 0) {
          others += odds(o) * odds(rival, taken[cell]) / odds(rival, spot(o));
        }
      }
      expectedErrors += others > 0 ? others / (others + odds(cell, taken[cell])) : 0;
    }
    return expectedErrors;
  }

  private double odds(int cell, int spot) {
    for (int o = firstOption(cell); o < firstOption(cell + 1); o++) {
      if (spot(o) == spot) {
        return odds(o);
      }
    }
    return 0;
  }

  double odds(int option) {
    return optionOdds.getQuick(option);
  }

  int cells() {
    return optionStart.size() - 1;
  }

  int spots() {
    return spots;
  }

  int firstOption(int cell) {
    return optionStart.getQuick(cell);
  }

  int spot(int option) {
    return optionSpot.getQuick(option);
  }

  int firstPair(int cell) {
    return pairStart.getQuick(cell);
  }

  /** The option that is daughter 0 or 1 of a pair. */
  int daughter(int pair, int which) {
    return pairOptions.getQuick(2 * pair + which);
  }

  double pairOdds(int pair) {
    return pairOdds.getQuick(pair);
  }
}

package medusa.tracking.linking;

import java.util.Arrays;
import medusa.work.Progress;

/**
 * The probability of each of the {@link SuccessorChoices}, given that no spot is taken twice, by
 * belief propagation (Williams and Lau, 2014). Cells claim spots, and yield to the claims of
 * others.
 */
final class BeliefPropagation {
  /** Propagation stops after this many visits per cell, whether or not it has settled. */
  private static final int VISITS = 150;

  /**
   * A claim that changes a spot's demand by less than this share is not passed on to its rivals.
   */
  private static final double LEAST_CHANGE = 0.02;

  /** Keeps the sums of claims precise enough to take one claim out again. */
  private static final double STRONGEST_CLAIM = 1e12;

  private final SuccessorChoices choices;
  private final Progress progress;

  /** How strongly each option claims its spot, and the sum of the claims on each spot. */
  private final double[] claims;

  private final double[] demand;
  private final boolean[] fixedCell;
  private final boolean[] fixedSpot;

  /** For each spot, the cells that may take it. */
  private final int[] rivalStart;

  private final int[] rivals;

  /** A ring of the cells to visit. */
  private final int[] queue;

  private final boolean[] queued;
  private int head;
  private int waiting;
  private long visitsLeft;

  /** For the options of one cell: how free each spot is of others, and the odds of taking it. */
  private final double[] free = new double[SuccessorCandidates.MOST];

  private final double[] taking = new double[SuccessorCandidates.MOST];

  BeliefPropagation(SuccessorChoices choices, Progress progress) {
    this.choices = choices;
    this.progress = progress;
    int cells = choices.cells();
    claims = new double[choices.firstOption(cells)];
    demand = new double[choices.spots()];
    fixedCell = new boolean[cells];
    fixedSpot = new boolean[choices.spots()];
    queue = new int[cells];
    queued = new boolean[cells];
    rivalStart = new int[choices.spots() + 1];
    rivals = new int[claims.length];
    for (int option = 0; option < claims.length; option++) {
      rivalStart[choices.spot(option)]++;
    }
    Arrays.setAll(rivalStart, spot -> rivalStart[spot] + (spot == 0 ? 0 : rivalStart[spot - 1]));
    for (int cell = 0; cell < cells; cell++) {
      for (int o = choices.firstOption(cell); o < choices.firstOption(cell + 1); o++) {
        rivals[--rivalStart[choices.spot(o)]] = cell;
      }
      enqueue(cell);
    }
    propagate((long) VISITS * cells);
  }

  /** The cell's likeliest pair of daughters, or -1 if it has none left. */
  int bestPair(int cell) {
    if (fixedCell[cell] || choices.firstPair(cell) == choices.firstPair(cell + 1)) {
      return -1;
    }
    weigh(cell);
    int best = -1;
    double most = 0;
    for (int pair = choices.firstPair(cell); pair < choices.firstPair(cell + 1); pair++) {
      if (weight(cell, pair) > most) {
        most = weight(cell, pair);
        best = pair;
      }
    }
    return best;
  }

  double probability(int cell, int pair) {
    double total = weigh(cell);
    return weight(cell, pair) / total;
  }

  /** The probability that no cell takes the spot. */
  double unclaimed(int spot) {
    return 1 / (1 + demand[spot]);
  }

  /** Takes a division for certain, and lets the other cells adjust. */
  void fix(int cell, int pair) {
    fixedCell[cell] = true;
    fixedSpot[choices.spot(choices.daughter(pair, 0))] = true;
    fixedSpot[choices.spot(choices.daughter(pair, 1))] = true;
    for (int o = choices.firstOption(cell); o < choices.firstOption(cell + 1); o++) {
      setClaim(o, 0);
      tell(choices.spot(o), cell);
    }
    propagate(20L * VISITS);
  }

  private void propagate(long visits) {
    for (visitsLeft = visits; waiting > 0 && visitsLeft > 0; visitsLeft--) {
      if (visitsLeft % 4096 == 0) {
        progress.checkCanceled();
      }
      int cell = queue[head];
      head = (head + 1) % queue.length;
      waiting--;
      queued[cell] = false;
      if (!fixedCell[cell]) {
        visit(cell);
      }
    }
    for (; waiting > 0; waiting--, head = (head + 1) % queue.length) {
      queued[queue[head]] = false;
    }
  }

  private void visit(int cell) {
    double total = weigh(cell);
    for (int o = choices.firstOption(cell), k = 0; o < choices.firstOption(cell + 1); o++, k++) {
      double otherwise = Math.max(1, total - taking[k] * free[k]);
      double claim = Math.min(STRONGEST_CLAIM, taking[k] / otherwise);
      int spot = choices.spot(o);
      if (!fixedSpot[spot]) {
        if (Math.abs(claim - claims[o]) > LEAST_CHANGE * (1 + demand[spot])) {
          tell(spot, cell);
        }
        setClaim(o, claim);
      }
    }
  }

  private void setClaim(int option, double claim) {
    int spot = choices.spot(option);
    demand[spot] = Math.max(0, demand[spot] - claims[option]) + claim;
    claims[option] = claim;
  }

  private void tell(int spot, int teller) {
    for (int r = rivalStart[spot]; r < rivalStart[spot + 1]; r++) {
      if (rivals[r] != teller) {
        enqueue(rivals[r]);
      }
    }
  }

  private void enqueue(int cell) {
    if (!queued[cell]) {
      queued[cell] = true;
      queue[(head + waiting++) % queue.length] = cell;
    }
  }

  /** Fills {@link #free} and {@link #taking}, and returns the odds of all the cell's choices. */
  private double weigh(int cell) {
    int first = choices.firstOption(cell);
    double total = 1;
    for (int o = first, k = 0; o < choices.firstOption(cell + 1); o++, k++) {
      int spot = choices.spot(o);
      free[k] = fixedSpot[spot] ? 0 : 1 / (1 + Math.max(0, demand[spot] - claims[o]));
      taking[k] = choices.odds(o);
      total += taking[k] * free[k];
    }
    for (int pair = choices.firstPair(cell); pair < choices.firstPair(cell + 1); pair++) {
      int a = choices.daughter(pair, 0) - first;
      int b = choices.daughter(pair, 1) - first;
      double odds = choices.pairOdds(pair);
      taking[a] += odds * free[b];
      taking[b] += odds * free[a];
      total += odds * free[a] * free[b];
    }
    return total;
  }

  private double weight(int cell, int pair) {
    int first = choices.firstOption(cell);
    return choices.pairOdds(pair)
        * free[choices.daughter(pair, 0) - first]
        * free[choices.daughter(pair, 1) - first];
  }
}

package medusa.tracking.linking;

import java.util.Arrays;

/**
 * How likely a spot is to go on, to divide or to be new, given the {@link TrackStages} of its
 * track's past and future, as counted in a set of links. A false detection has neither a past nor a
 * future, and a newborn cell rarely divides.
 */
final class FateOdds {
  /** What earlier links cannot show, since they were made without it, and is assumed instead. */
  enum Assume {
    NOTHING,
    /** Half of the cells that vanish come back. */
    GAPS,
    /** The tracks that begin, beyond as many as end, are daughters. */
    DIVISIONS
  }

  /** A stage's rate is shrunk toward that of all stages, which counts as this many spots. */
  private static final double PRIOR_SPOTS = 5;

  /** Without floors, a kind of link that was missed once would never be tried again. */
  private static final double LEAST_LINK_RATE = 0.2;

  private static final double LEAST_RETURN_RATE = 0.05;

  private final TrackStages futures;

  /** By the number of missed frames, and the stage of the past. */
  private final double[][] chances;

  private final double[][] successes;
  private final double[] mothers = new double[TrackStages.COUNT];

  /** By the stage of the future. */
  private final double[] fresh = new double[TrackStages.COUNT];

  private final double[] continued = new double[TrackStages.COUNT];
  private final double[] daughters = new double[TrackStages.COUNT];

  private final double[][] goOn;
  private final double[] divide = new double[TrackStages.COUNT];
  private final double[] follow = new double[TrackStages.COUNT];
  private final double[] daughter = new double[TrackStages.COUNT];

  FateOdds(SpotFrames frames, Links links, int gap, Assume assume) {
    chances = new double[gap + 1][TrackStages.COUNT];
    successes = new double[gap + 1][TrackStages.COUNT];
    futures = TrackStages.ahead(frames, links);
    TrackStages pasts = new TrackStages(links.size());
    for (int f = 0; f < frames.count(); f++) {
      for (int id = frames.firstId(f); id < frames.firstId(f + 1); id++) {
        pasts.lookBack(frames, links, id);
        countSuccessor(frames, links, f, id, pasts.of(id));
        if (f > 0) {
          double[] origin =
              links.before(id) == Links.NONE ? fresh : links.isDaughter(id) ? daughters : continued;
          origin[futures.of(id)]++;
        }
      }
    }
    double divisions = sum(mothers) + (assume == Assume.DIVISIONS ? takeSurplus() : 0);
    goOn = new double[gap + 1][];
    for (int missed = 0; missed <= gap; missed++) {
      double floor =
          missed == 0 ? LEAST_LINK_RATE : assume == Assume.GAPS ? 0.5 : LEAST_RETURN_RATE;
      goOn[missed] = odds(successes[missed], chances[missed], missed == 0 ? 9 : 1, floor);
    }
    double[] linked = new double[TrackStages.COUNT];
    double[] all = new double[TrackStages.COUNT];
    Arrays.setAll(linked, stage -> continued[stage] + daughters[stage]);
    Arrays.setAll(all, stage -> linked[stage] + fresh[stage]);
    System.arraycopy(odds(linked, all, 9, LEAST_LINK_RATE), 0, follow, 0, TrackStages.COUNT);
    double rate = (divisions + 0.5) / (sum(continued) + 10);
    Arrays.setAll(divide, stage -> rate * enrichment(mothers, successes[0], stage));
    Arrays.setAll(daughter, stage -> enrichment(daughters, continued, stage));
  }

  private void countSuccessor(SpotFrames frames, Links links, int f, int id, int stage) {
    int next = links.after(id);
    for (int later = f + 1; later < frames.count() && later - f <= chances.length; later++) {
      chances[later - f - 1][stage]++;
      if (next != Links.NONE && next < frames.firstId(later + 1)) {
        successes[later - f - 1][stage]++;
        mothers[stage] += links.divides(id) ? 1 : 0;
        return;
      }
    }
  }

  /** Takes the lasting new tracks that no ending track balances out of the count of new ones. */
  private double takeSurplus() {
    double begun = 0;
    double ended = 0;
    for (int stage = TrackStages.ESTABLISHED; stage < TrackStages.COUNT; stage++) {
      begun += fresh[stage];
      ended += chances[0][stage];
      for (double[] returned : successes) {
        ended -= returned[stage];
      }
    }
    double surplus = Math.max(begun / 4, begun - ended);
    for (int stage = TrackStages.ESTABLISHED; begun > 0 && stage < TrackStages.COUNT; stage++) {
      fresh[stage] *= 1 - surplus / begun;
    }
    return surplus;
  }

  private static double[] odds(double[] hits, double[] tries, double firstOdds, double leastRate) {
    double overall = (sum(hits) + firstOdds) / (sum(tries) + firstOdds + 1);
    double[] odds = new double[TrackStages.COUNT];
    for (int stage = 0; stage < odds.length; stage++) {
      double rate =
          Math.max(leastRate, (hits[stage] + PRIOR_SPOTS * overall) / (tries[stage] + PRIOR_SPOTS));
      odds[stage] = rate / (1 - rate);
    }
    return odds;
  }

  /** How much more common a stage is among some spots than among others. */
  private static double enrichment(double[] some, double[] others, int stage) {
    return (some[stage] + 1) / (others[stage] * sum(some) / (sum(others) + 1) + 1);
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  /** The odds that a cell shows in the next frame, after it was missed in that many. */
  double goOn(int past, int missed) {
    return goOn[missed][past];
  }

  /** The odds that a cell that shows again has divided. */
  double divide(int past) {
    return divide[past];
  }

  /** The odds that a spot has a predecessor. */
  double follow(int id) {
    return follow[futures.of(id)];
  }

  /** How much more common this spot's future is among daughters than among other spots. */
  double daughter(int id) {
    return daughter[futures.of(id)];
  }
}

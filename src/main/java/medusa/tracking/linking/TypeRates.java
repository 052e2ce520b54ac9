package medusa.tracking.linking;

import java.util.Map;
import java.util.stream.DoubleStream;
import medusa.work.Progress;

/**
 * How often the cells of a movie change type, and how often a spot shows a wrong one. They are the
 * parameters of each {@link TypeChain}.
 *
 * @param types the number of types in the movie
 * @param change the chance of a change along a link
 * @param changeAtBirth the same from a mother to a daughter
 * @param misread for each grade of track, the chance that a spot shows a wrong type. A cell near
 *     the cutoff flickers, while the others may never be misread.
 * @param shares of the tracks in each grade
 * @param repeat the chance that a wrong type shows for a second frame
 */
record TypeRates(
    int types,
    double change,
    double changeAtBirth,
    double[] misread,
    double[] shares,
    double repeat) {
  static final int GRADES = 3;
  private static final int ROUNDS = 30;

  /** No rate is 0, so that every lineage has an explanation. */
  private static final double LEAST = 1e-9;

  /** The rate at birth is shrunk toward the other, which counts as this many daughters. */
  private static final double PRIOR_DAUGHTERS = 2;

  /** The expected number of times that something happened, and that it could have. */
  static final class Tally {
    private double times;
    private double chances;

    void add(double happened, double possible) {
      times += happened;
      chances += possible;
    }

    double rate() {
      return times > 0 ? Math.max(LEAST, Math.min(0.5, times / chances)) : LEAST;
    }
  }

  /** What one round of fitting counts. Misreads are those of the first grade. */
  record Counts(
      Tally changes, Tally changesAtBirth, Tally misreads, Tally repeats, double[] tracks) {}

  /**
   * By expectation and maximization. The rates of the two flickering grades are fixed.
   *
   * @param copies how many lineages each one stands for
   */
  static TypeRates fit(Map<TypeChain, Integer> copies, int types, Progress progress) {
    TypeRates rates =
        new TypeRates(
            types, 0.01, 0.01, new double[] {0.02, 0.15, 0.4}, new double[] {0.8, 0.1, 0.1}, 0.2);
    for (int round = 0; round < ROUNDS; round++) {
      progress.checkCanceled();
      Counts counts =
          new Counts(new Tally(), new Tally(), new Tally(), new Tally(), new double[GRADES]);
      TypeRates last = rates;
      copies.forEach((lineage, count) -> lineage.count(last, count, counts));
      double change = counts.changes.rate();
      counts.changesAtBirth.add(PRIOR_DAUGHTERS * change, PRIOR_DAUGHTERS);
      double tracks = DoubleStream.of(counts.tracks).sum();
      rates =
          new TypeRates(
              types,
              change,
              counts.changesAtBirth.rate(),
              new double[] {counts.misreads.rate(), rates.misread[1], rates.misread[2]},
              DoubleStream.of(counts.tracks).map(own -> Math.max(LEAST, own / tracks)).toArray(),
              counts.repeats.rate());
    }
    return rates;
  }
}

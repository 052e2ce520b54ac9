package medusa.analysis.sorting;

import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The segregation index, scaled so that chance gives 0 among any number of cells. The plain one
 * centers on about -1 / n, and so rises as a mixed specimen grows.
 */
final class AdjustedIndex {
  /**
   * The shuffles look at about this many contacts in all. A large frame needs few, since its index
   * hardly varies.
   */
  private static final int EFFORT = 1_000_000;

  private static final int FEWEST_SHUFFLES = 50;
  private static final int MOST_SHUFFLES = 4000;

  private AdjustedIndex() {}

  /** NaN where the index is undefined, or the same for all shuffles. */
  static double of(ContactGraph graph, int[] types, int typeCount, long seed) {
    double index = graph.segregation(types, typeCount);
    if (Double.isNaN(index)) {
      return index;
    }
    int[] typed = IntStream.range(0, types.length).filter(cell -> types[cell] >= 0).toArray();
    int[] shuffled = types.clone();
    SplittableRandom random = new SplittableRandom(seed);
    int shuffles =
        Math.max(
            FEWEST_SHUFFLES, Math.min(MOST_SHUFFLES, EFFORT / (graph.contacts() + types.length)));
    DoubleSummaryStatistics chance = new DoubleSummaryStatistics();
    chance.accept(index);
    for (int shuffle = 0; shuffle < shuffles; shuffle++) {
      for (int i = 1; i < typed.length; i++) {
        int other = typed[random.nextInt(i + 1)];
        int type = shuffled[other];
        shuffled[other] = shuffled[typed[i]];
        shuffled[typed[i]] = type;
      }
      double value = graph.segregation(shuffled, typeCount);
      if (!Double.isNaN(value)) {
        chance.accept(value);
      }
    }
    return chance.getMin() == chance.getMax()
        ? Double.NaN
        : (index - chance.getAverage()) / (1 - chance.getAverage());
  }
}

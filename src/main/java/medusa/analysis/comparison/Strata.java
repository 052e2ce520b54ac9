package medusa.analysis.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The units of a test, in the groups within which they may trade their conditions. A block with
 * several conditions is one such stratum. The blocks with one condition are the units of a further
 * one, each with its mean. No specimen is in two strata, so their evidence adds up.
 *
 * @param starts where each stratum's units begin, and then their number
 * @param positions less their stratum's mean
 * @param values less their stratum's mean
 * @param weights for each unit, that of its stratum
 */
record Strata(int[] starts, double[] positions, double[] values, double[] weights) {
  /** A value this close to a mean, as a share of it, differs from it by rounding alone. */
  private static final double ROUNDING = 1e-13;

  /** As many degrees of freedom draw each variance toward the common one, lest it rest on one. */
  private static final int STEADYING = 2;

  private static final Comparator<Observation> ORDER =
      Comparator.comparingDouble(Observation::value).thenComparingDouble(Observation::position);

  /** The order of the observations has no effect. They must hold two positions. */
  static Strata of(List<Observation> observations) {
    Map<String, List<Observation>> blocks = new TreeMap<>();
    observations.stream()
        .sorted(ORDER)
        .forEach(each -> blocks.computeIfAbsent(each.block(), key -> new ArrayList<>()).add(each));
    List<List<Observation>> strata = new ArrayList<>();
    List<Observation> wholeBlocks = new ArrayList<>();
    for (List<Observation> block : blocks.values()) {
      if (varies(block)) {
        strata.add(block);
      } else {
        double mean = block.stream().mapToDouble(Observation::value).average().orElseThrow();
        wholeBlocks.add(new Observation(block.get(0).position(), mean, ""));
      }
    }
    int within = strata.stream().mapToInt(List::size).sum();
    if (varies(wholeBlocks)) {
      wholeBlocks.sort(ORDER);
      strata.add(wholeBlocks);
    }
    return centered(strata, within);
  }

  private static boolean varies(List<Observation> some) {
    return some.stream().anyMatch(each -> each.position() != some.get(0).position());
  }

  /** The units from {@code within} on are whole blocks. */
  private static Strata centered(List<List<Observation>> strata, int within) {
    List<Observation> units = strata.stream().flatMap(List::stream).toList();
    double[] positions = units.stream().mapToDouble(Observation::position).toArray();
    double[] values = units.stream().mapToDouble(Observation::value).toArray();
    int[] starts = new int[strata.size() + 1];
    for (int i = 0; i < strata.size(); i++) {
      starts[i + 1] = starts[i] + strata.get(i).size();
      center(positions, starts[i], starts[i + 1]);
      center(values, starts[i], starts[i + 1]);
    }
    double[] weights = new double[units.size()];
    Arrays.fill(weights, 1);
    if (within > 0 && within < units.size()) {
      Arrays.fill(weights, within, units.size(), weightOfBlocks(values, within, strata.size() - 1));
    }
    return new Strata(starts, positions, values, weights);
  }

  private static void center(double[] numbers, int from, int to) {
    double mean = Arrays.stream(numbers, from, to).average().orElseThrow();
    for (int i = from; i < to; i++) {
      numbers[i] = Math.abs(numbers[i] - mean) <= ROUNDING * Math.abs(mean) ? 0 : numbers[i] - mean;
    }
  }

  /**
   * The variance within blocks over that between them, so that blocks which differ widely do not
   * drown what is seen within the others. It ignores the conditions, so no relabeling changes it.
   */
  private static double weightOfBlocks(double[] values, int within, int mixedBlocks) {
    double inside = Arrays.stream(values, 0, within).map(v -> v * v).sum();
    double between = Arrays.stream(values, within, values.length).map(v -> v * v).sum();
    int freeInside = within - mixedBlocks;
    int freeBetween = values.length - within - 1;
    double common = STEADYING * (inside + between) / (freeInside + freeBetween);
    return common == 0
        ? 1
        : (inside + common)
            / (freeInside + STEADYING)
            / ((between + common) / (freeBetween + STEADYING));
  }

  int count() {
    return starts.length - 1;
  }

  /** The weighted sum of the positions' products with these numbers. */
  double product(double[] numbers) {
    return IntStream.range(0, numbers.length)
        .mapToDouble(i -> weights[i] * positions[i] * numbers[i])
        .sum();
  }
}

package medusa.analysis.comparison;

import java.util.Arrays;
import java.util.Iterator;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.analysis.sorting.Conclusion;
import medusa.work.Internal;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * A two-sided test of the difference of two means, which deals the values to the two groups anew.
 *
 * @param difference the second group's mean less the first's
 * @param low the least shift between the groups that the test does not reject; may be infinite
 * @param high the greatest such shift
 * @param relabelings how many the test rests on, the observed one included
 * @param exact whether these are all that there are
 * @param leastP the p-value that no data of these sizes could go below
 */
@Internal
public record PermutationTest(
    double difference,
    double low,
    double high,
    double p,
    int relabelings,
    boolean exact,
    double leastP) {
  /** All relabelings are tried up to this number, and beyond it this many. */
  public static final int MOST_RELABELINGS = 50_000;

  /**
   * Differences this close, as a share of the values' range, count as equal, since only rounding
   * sets them apart.
   */
  private static final double TIE = 1e-9;

  /** The order of the values within a group has no effect. Neither group may be empty. */
  static PermutationTest of(double[] first, double[] second, long seed) {
    double[] a = DoubleStream.of(first).sorted().toArray();
    double[] b = DoubleStream.of(second).sorted().toArray();
    // Swapping the groups must give the same random relabelings.
    if (a.length > b.length || a.length == b.length && Arrays.compare(a, b) > 0) {
      return of(b, a, seed).mirrored();
    }
    int total = a.length + b.length;
    double all = CombinatoricsUtils.binomialCoefficientDouble(total, a.length);
    boolean exact = all <= MOST_RELABELINGS;
    Tally tally = new Tally(a, b, exact ? (int) all : MOST_RELABELINGS);
    if (exact) {
      Iterator<int[]> choices = CombinatoricsUtils.combinationsIterator(total, a.length);
      choices.forEachRemaining(tally::add);
    } else {
      addAtRandom(tally, total, a.length, new SplittableRandom(seed));
    }
    return tally.result(exact);
  }

  private static void addAtRandom(Tally tally, int total, int chosen, SplittableRandom random) {
    int[] order = IntStream.range(0, total).toArray();
    for (int draw = 0; draw < MOST_RELABELINGS; draw++) {
      tally.add(order); // The first is the observed one, which keeps the test valid.
      for (int i = 0; i < chosen; i++) {
        int other = i + random.nextInt(total - i);
        int kept = order[i];
        order[i] = order[other];
        order[other] = kept;
      }
    }
  }

  private PermutationTest mirrored() {
    return new PermutationTest(0 - difference, 0 - high, 0 - low, p, relabelings, exact, leastP);
  }

  /** Counts the relabelings that are as extreme as the observed one, and at which shifts. */
  private static final class Tally {
    private final int m;
    private final int n;
    private final double[] values;
    private final double sum;
    private final double observed;
    private final double tolerance;
    private final double[] lows;
    private final double[] highs;
    private int count;
    private int extreme;

    Tally(double[] a, double[] b, int relabelings) {
      m = a.length;
      n = b.length;
      double least = Math.min(a[0], b[0]);
      values =
          DoubleStream.concat(DoubleStream.of(a), DoubleStream.of(b)).map(v -> v - least).toArray();
      sum = Arrays.stream(values).sum();
      observed = difference(Arrays.stream(values, 0, m).sum());
      tolerance = TIE * (Math.max(a[m - 1], b[n - 1]) - least);
      lows = new double[relabelings];
      highs = new double[relabelings];
    }

    private double difference(double sumOfFirst) {
      return (sum - sumOfFirst) / n - sumOfFirst / m;
    }

    /** The first m numbers are those of the values that go to the first group. */
    void add(int[] chosen) {
      double sumOfFirst = 0;
      int swapped = 0;
      for (int i = 0; i < m; i++) {
        sumOfFirst += values[chosen[i]];
        swapped += chosen[i] >= m ? 1 : 0;
      }
      double own = difference(sumOfFirst);
      extreme += Math.abs(own) >= Math.abs(observed) - tolerance ? 1 : 0;
      // With the second group shifted back by s, it is extreme if |own - c s| >= |observed - s|.
      double c = 1 - swapped * (1.0 / m + 1.0 / n);
      boolean always = swapped == 0 || swapped == n;
      double one = always ? Double.NEGATIVE_INFINITY : (observed - own) / (1 - c);
      double other = always ? Double.POSITIVE_INFINITY : (observed + own) / (1 + c);
      lows[count] = Math.min(one, other);
      highs[count++] = Math.max(one, other);
    }

    PermutationTest result(boolean exact) {
      Arrays.sort(lows);
      Arrays.sort(highs);
      int rejected = (int) (Conclusion.LEVEL * count);
      return new PermutationTest(
          observed,
          lows[rejected],
          highs[count - 1 - rejected],
          (double) extreme / count,
          count,
          exact,
          (exact && m == n ? 2.0 : 1.0) / count);
    }
  }
}

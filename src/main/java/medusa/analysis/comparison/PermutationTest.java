package medusa.analysis.comparison;

import java.util.List;
import java.util.stream.IntStream;
import medusa.analysis.sorting.Conclusion;
import medusa.work.Internal;

/**
 * A two-sided test of the slope of values over the positions of their conditions, which deals the
 * conditions to the specimens anew. For two conditions at 0 and 1, the slope is the difference of
 * their means.
 *
 * <p>The statistic is the slope over its sandwich standard error (HC2), which is Welch's t for two
 * groups and the paired t for blocks of two. Unlike the bare slope, it keeps its level in large
 * samples where the conditions differ in spread.
 *
 * @param low the least slope that the test does not reject; may be infinite
 * @param high the greatest such slope
 * @param relabelings how many the test rests on, the observed one included
 * @param exact whether these are all that there are
 * @param leastP the p-value that no data of this design could go below
 */
@Internal
public record PermutationTest(
    double slope,
    double low,
    double high,
    double p,
    int relabelings,
    boolean exact,
    double leastP) {
  /** All relabelings are tried up to this number, and beyond it this many. */
  public static final int MOST_RELABELINGS = 50_000;

  /** Only rounding sets apart numbers near 1 that are this close. */
  private static final double TIE = 1e-9;

  private static final int BISECTIONS = 30;

  /** Beyond so many doublings of the standard error, a bound counts as infinite. */
  private static final int DOUBLINGS = 60;

  /** The order of the observations has no effect. They must hold two positions. */
  static PermutationTest of(List<Observation> observations, long seed) {
    Strata strata = Strata.of(observations);
    // Reversing the conditions must give the same random relabelings.
    if (strata.product(strata.values()) < 0) {
      List<Observation> reversed =
          observations.stream()
              .map(each -> new Observation(-each.position(), each.value(), each.block()))
              .toList();
      return of(Strata.of(reversed), seed).mirrored();
    }
    return of(strata, seed);
  }

  private static PermutationTest of(Strata strata, long seed) {
    Relabelings relabelings = new Relabelings(strata);
    double all = relabelings.count();
    boolean exact = all <= MOST_RELABELINGS;
    Tally tally = new Tally(strata, exact ? (int) all : MOST_RELABELINGS);
    if (exact) {
      relabelings.forEach(tally::add);
    } else {
      tally.addObserved(); // This keeps the test valid.
      relabelings.draw(MOST_RELABELINGS - 1, seed, tally::add);
    }
    return tally.result(exact);
  }

  private PermutationTest mirrored() {
    return new PermutationTest(0 - slope, 0 - high, 0 - low, p, relabelings, exact, leastP);
  }

  /**
   * One relabeling's fit, for any slope s that is first taken out of the values. Its slope is then
   * {@code slope - s * overlap}, and the variance of that is a quadratic in s.
   */
  private record Fit(double slope, double overlap, double constant, double mixed, double square) {
    /** t² / (1 + t²), which orders fits as |t| does, and exists also where the variance is 0. */
    double strength(double s) {
      double rest = (slope - s * overlap) * (slope - s * overlap);
      double variance = Math.max(0, constant - 2 * s * mixed + s * s * square);
      return rest == 0 ? 0 : rest / (rest + variance);
    }
  }

  /** Counts the relabelings that are as extreme as the observed one, and for which slopes. */
  private static final class Tally {
    private final double[] positions;
    private final double[] values;

    /** By a position's own unit: what a value at that position adds to the slope. */
    private final double[] shares;

    /** The same for a squared residual and the slope's variance. */
    private final double[] influences;

    private final Fit observed;
    private final Fit[] fits;
    private int count;

    Tally(Strata strata, int relabelings) {
      positions = strata.positions();
      values = strata.values();
      shares = new double[values.length];
      influences = new double[values.length];
      double spread = strata.product(positions);
      int[] starts = strata.starts();
      for (int stratum = 0; stratum < strata.count(); stratum++) {
        for (int i = starts[stratum]; i < starts[stratum + 1]; i++) {
          shares[i] = strata.weights()[i] * positions[i] / spread;
          double leverage =
              1.0 / (starts[stratum + 1] - starts[stratum]) + shares[i] * positions[i];
          // A unit that the line must pass through has no residual.
          influences[i] = leverage > 1 - TIE ? 0 : shares[i] * shares[i] / (1 - leverage);
        }
      }
      observed = fit(IntStream.range(0, values.length).toArray());
      fits = new Fit[relabelings];
    }

    private Fit fit(int[] donors) {
      double slope = 0;
      double overlap = 0;
      for (int i = 0; i < donors.length; i++) {
        slope += shares[donors[i]] * values[i];
        overlap += shares[donors[i]] * positions[i];
      }
      double constant = 0;
      double mixed = 0;
      double square = 0;
      for (int i = 0; i < donors.length; i++) {
        double ofValue = values[i] - slope * positions[donors[i]];
        double ofPosition = positions[i] - overlap * positions[donors[i]];
        constant += influences[donors[i]] * ofValue * ofValue;
        mixed += influences[donors[i]] * ofValue * ofPosition;
        square += influences[donors[i]] * ofPosition * ofPosition;
      }
      return new Fit(slope, overlap, constant, mixed, square);
    }

    void add(int[] donors) {
      fits[count++] = fit(donors);
    }

    void addObserved() {
      fits[count++] = observed;
    }

    /** The p-value of the claim that the true slope is this one. */
    private double p(double slope) {
      double least = observed.strength(slope) - TIE;
      int extreme = 0;
      for (Fit fit : fits) {
        extreme += fit.strength(slope) >= least ? 1 : 0;
      }
      return (double) extreme / count;
    }

    /** The end of the interval on one side, which is -1 or 1. */
    private double bound(int side) {
      double kept = observed.slope;
      double step = side * Math.max(Math.sqrt(observed.constant), 1e-6 * Math.abs(kept));
      if (step == 0) {
        return kept;
      }
      double rejected = kept + step;
      for (int doubling = 0; ; doubling++) {
        // A stop at 0 makes the interval agree with the p-value, even where p(s) is not monotone.
        rejected = kept * rejected < 0 ? 0 : rejected;
        if (p(rejected) <= Conclusion.LEVEL) {
          break;
        }
        if (doubling == DOUBLINGS) {
          return side * Double.POSITIVE_INFINITY;
        }
        kept = rejected;
        step *= 2;
        rejected = kept + step;
      }
      for (int i = 0; i < BISECTIONS; i++) {
        double middle = (kept + rejected) / 2;
        if (p(middle) <= Conclusion.LEVEL) {
          rejected = middle;
        } else {
          kept = middle;
        }
      }
      return kept;
    }

    PermutationTest result(boolean exact) {
      // The observed relabeling and its mirror image are extreme whatever the values are.
      int always = 0;
      for (Fit fit : fits) {
        always += Math.abs(fit.overlap) > 1 - TIE ? 1 : 0;
      }
      double leastP = (double) always / count;
      boolean bounded = leastP <= Conclusion.LEVEL;
      return new PermutationTest(
          observed.slope,
          bounded ? bound(-1) : Double.NEGATIVE_INFINITY,
          bounded ? bound(1) : Double.POSITIVE_INFINITY,
          p(0),
          count,
          exact,
          leastP);
    }
  }
}

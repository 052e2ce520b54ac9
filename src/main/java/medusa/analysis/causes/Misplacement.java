package medusa.analysis.causes;

import medusa.work.Internal;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Whether the cells that meet some fate had more neighbors of other types than the cells of their
 * own type and frame.
 *
 * @param cells how many met it and had a neighbor with a type
 * @param unlike the mean share of their neighbors that were of another type
 * @param expected the same for cells that are drawn at random in their place
 * @param p two-sided, and NaN among too few cells
 */
@Internal
public record Misplacement(long cells, double unlike, double expected, double p) {
  /** Sums over strata: one for each frame and type. */
  static final class Tally {
    /** With fewer, the sum is too far from normal. */
    private static final int FEWEST = 8;

    private long cells;
    private double observed;
    private double expected;
    private double variance;

    /** Takes the shares of all cells of a stratum, and of those among them that meet the fate. */
    void add(SummaryStatistics all, SummaryStatistics met) {
      if (met.getN() > 0) {
        cells += met.getN();
        observed += met.getSum();
        expected += met.getN() * all.getMean();
        variance += met.getN() * all.getVariance() * (all.getN() - met.getN()) / all.getN();
      }
    }

    Misplacement result() {
      double p =
          cells < FEWEST || variance == 0
              ? Double.NaN
              : Erf.erfc(Math.abs(observed - expected) / Math.sqrt(2 * variance));
      return new Misplacement(cells, observed / cells, expected / cells, p);
    }
  }
}

package medusa.analysis.affinity;

import medusa.work.Internal;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A number with its standard error.
 *
 * @param freedom the degrees of freedom of that error
 */
@Internal
public record Estimate(double value, double error, double freedom) {
  /** The lower end of the 95 % interval. */
  public double low() {
    return value - margin();
  }

  /** The upper end of the 95 % interval. */
  public double high() {
    return value + margin();
  }

  double margin() {
    return error * new TDistribution(null, freedom).inverseCumulativeProbability(0.975);
  }

  /** 1 or -1 if the 95 % interval leaves out 0, and else 0. */
  int sign() {
    return p() < Affinity.LEVEL ? (int) Math.signum(value) : 0;
  }

  /** Two-sided, against 0. */
  double p() {
    return error > 0
        ? 2 * new TDistribution(null, freedom).cumulativeProbability(-Math.abs(value) / error)
        : 1;
  }
}

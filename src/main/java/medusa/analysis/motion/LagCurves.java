package medusa.analysis.motion;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.work.Internal;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The mean squared displacement and the correlation of directions over the lags, and what follows
 * from their shapes. A mean of nothing is NaN.
 *
 * @param lags in frame numbers. The first twenty are the multiples of the first.
 * @param pairs how many displacements each lag has
 * @param angles how many pairs of steps it has
 */
@Internal
public record LagCurves(
    double[] lags, double[] msd, double[] pairs, double[] correlation, double[] angles) {
  /** A lag is relied on while it has this share of the first one's pairs. */
  private static final double ENOUGH_PAIRS = 0.2;

  /** The power law is fitted to a third of those lags, but to this many if there are as many. */
  private static final int LEAST_FITTED = 4;

  private static final double STEEPEST = 3;

  /** A weaker correlation two steps apart is too uncertain to extrapolate from. */
  private static final double TELLING = 0.2;

  /** A fit of {@code offset + factor * lag^exponent}, in units of the first lag and its value. */
  private record PowerLaw(double factor, double misfit) {}

  /** How many of the first lags have enough pairs. */
  public int reliable() {
    int count = 0;
    while (count < lags.length && pairs[count] > 0 && pairs[count] >= ENOUGH_PAIRS * pairs[0]) {
      count++;
    }
    return count;
  }

  /** How many of the first lags the exponent is of. */
  int fitted() {
    int reliable = reliable();
    int count = Math.min(reliable, LEAST_FITTED);
    while (count < reliable && 3 * lags[count] <= lags[reliable - 1]) {
      count++;
    }
    return count;
  }

  /** The largest reliable displacement over the first. */
  double growth() {
    return Arrays.stream(msd, 0, reliable()).max().orElseThrow() / msd[0];
  }

  /**
   * The share of a squared step that is left when the curve is continued to a lag of 0, by a
   * parabola. That is exact for any mix of noise, diffusion and straight motion.
   */
  double jitter() {
    if (reliable() < 2) {
      return Double.NaN;
    }
    double offset = reliable() == 2 ? 2 * msd[0] - msd[1] : 3 * (msd[0] - msd[1]) + msd[2];
    return Math.max(0, Math.min(1, offset / msd[0]));
  }

  /** Of the power law that fits so many lags best, above an offset for the noise. */
  double exponent(int count) {
    if (count < 3 || !Arrays.stream(msd, 0, count).allMatch(value -> value > 0)) {
      return Double.NaN;
    }
    return new BrentOptimizer(1e-7, 1e-9)
        .optimize(
            new UnivariateObjectiveFunction(exponent -> fit(exponent, count).misfit),
            GoalType.MINIMIZE,
            new SearchInterval(0, STEEPEST, 1),
            MaxEval.unlimited())
        .getPoint();
  }

  /** The slope of the straight line through so many lags. */
  double slope(int count) {
    return fit(1, count).factor * msd[0] / lags[0];
  }

  /**
   * By least squares of the relative errors, in which longer lags count less as they are rougher.
   */
  private PowerLaw fit(double exponent, int count) {
    double weights = 0;
    double[] sums = new double[5];
    for (int i = 0; i < count; i++) {
      double weight = lags[0] / lags[i];
      double level = msd[0] / msd[i];
      double power = level * Math.pow(lags[i] / lags[0], exponent);
      weights += weight;
      sums[0] += weight * level;
      sums[1] += weight * power;
      sums[2] += weight * level * level;
      sums[3] += weight * level * power;
      sums[4] += weight * power * power;
    }
    double free = (sums[0] * sums[4] - sums[1] * sums[3]) / (sums[2] * sums[4] - sums[3] * sums[3]);
    double offset = free > 0 ? Math.min(free, sums[0] / sums[2]) : 0;
    double factor = (sums[1] - offset * sums[3]) / sums[4];
    return new PowerLaw(factor, weights - offset * sums[0] - factor * sums[1]);
  }

  /** NaN beyond the reliable lags. */
  double correlationAt(int lag) {
    return lag < reliable() ? correlation[lag] : Double.NaN;
  }

  /**
   * The lag at which the correlation has fallen to 1/e, or infinity if no reliable lag shows that.
   * Noise lowers all correlations, and the first one most. So the fall is from the level that the
   * second and the fourth lag lead back to, where those tell one.
   */
  double persistenceTime() {
    double second = correlationAt(1);
    double fourth = correlationAt(3);
    boolean extrapolated = second >= TELLING && fourth > second * second;
    double level = extrapolated ? second * second / Math.min(second, fourth) : 1;
    double target = level / Math.E;
    double lag = 0;
    double value = level;
    for (int i = extrapolated || second > correlationAt(0) ? 1 : 0;
        !Double.isNaN(correlationAt(i));
        i++) {
      if (correlation[i] <= target) {
        double share =
            correlation[i] > 0
                ? Math.log(value / target) / Math.log(value / correlation[i])
                : (value - target) / (value - correlation[i]);
        return lag + share * (lags[i] - lag);
      }
      lag = lags[i];
      value = correlation[i];
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The longest reliable lag that has a correlation, or 0. */
  double longestCorrelated() {
    return IntStream.range(0, reliable())
        .filter(i -> angles[i] > 0)
        .mapToDouble(i -> lags[i])
        .max()
        .orElse(0);
  }
}

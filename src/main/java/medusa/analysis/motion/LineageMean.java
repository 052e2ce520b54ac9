package medusa.analysis.motion;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;

/**
 * A weighted mean whose error takes the lineage as the unit, since a cell's steps and those of its
 * relatives depend on each other. A value may belong to two lineages, as that of a contact does.
 */
final class LineageMean {
  /** Lineages are pooled into so many units at most. A prime follows no pattern of their types. */
  private static final int UNITS = 509;

  /** Fewer units, counted by their weights, allow no test. */
  private static final double FEWEST_UNITS = 2.5;

  private final double[] sums = new double[UNITS];
  private final double[] weights = new double[UNITS];
  private double sum;
  private double weight;
  // Over the values that are in two units: sum times sum, sum times weight, weight times weight.
  private final double[] shared = new double[3];

  /** So many, which are empty. */
  static LineageMean[] several(int count) {
    return Stream.generate(LineageMean::new).limit(count).toArray(LineageMean[]::new);
  }

  void add(int lineage, double ownSum, double ownWeight) {
    sums[lineage % UNITS] += ownSum;
    weights[lineage % UNITS] += ownWeight;
    sum += ownSum;
    weight += ownWeight;
  }

  /** Adds at once all that two cells have together. */
  void addPair(int lineage, int other, double ownSum, double ownWeight) {
    add(lineage, ownSum, ownWeight);
    if (lineage % UNITS != other % UNITS) {
      sums[other % UNITS] += ownSum;
      weights[other % UNITS] += ownWeight;
      shared[0] += ownSum * ownSum;
      shared[1] += ownSum * ownWeight;
      shared[2] += ownWeight * ownWeight;
    }
  }

  /** Adds another's values, of which none is a pair's, or with a sign of -1 takes them away. */
  LineageMean with(LineageMean other, int sign) {
    LineageMean both = new LineageMean();
    for (int unit = 0; unit < UNITS; unit++) {
      both.add(
          unit, sums[unit] + sign * other.sums[unit], weights[unit] + sign * other.weights[unit]);
    }
    return both;
  }

  /** NaN if there is no value. */
  double mean() {
    return weight > 0 ? sum / weight : Double.NaN;
  }

  /** How many units of equal weight would be as good. */
  private double units() {
    double all = Arrays.stream(weights).sum();
    return all * all / Arrays.stream(weights).map(own -> own * own).sum();
  }

  /**
   * How far a unit pulls the mean. The root makes up for its pull on the mean that it is held to.
   */
  private double influence(int unit) {
    return (sums[unit] - mean() * weights[unit]) / Math.sqrt(weight * (weight - weights[unit]));
  }

  /** The part of the variance that is counted twice, once in each unit of a pair. */
  private double twice() {
    return (shared[0] - 2 * mean() * shared[1] + mean() * mean() * shared[2]) / (weight * weight);
  }

  /** The two-sided p-value of a t test against 0, or NaN if the lineages are too few. */
  double pValue() {
    return pValue(mean(), this::influence, twice(), units());
  }

  /** The same against another mean, which may have lineages in common with this one. */
  double pValue(LineageMean other) {
    return pValue(
        mean() - other.mean(),
        unit -> influence(unit) - other.influence(unit),
        twice() + other.twice(),
        Math.min(units(), other.units()));
  }

  private static double pValue(
      double difference, IntToDoubleFunction influence, double twice, double units) {
    double squares = IntStream.range(0, UNITS).mapToDouble(influence).map(own -> own * own).sum();
    if (!(units >= FEWEST_UNITS && Double.isFinite(squares))) {
      return Double.NaN;
    }
    double variance = (units - 1) * Math.max(squares / 2, squares - twice);
    double share = variance / (variance + difference * difference);
    return share < 1 ? Beta.regularizedBeta(share, (units - 1) / 2, 0.5) : 1;
  }
}

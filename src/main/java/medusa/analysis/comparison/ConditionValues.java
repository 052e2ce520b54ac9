package medusa.analysis.comparison;

import java.util.List;
import java.util.stream.DoubleStream;
import medusa.work.Internal;
import org.apache.commons.math3.stat.StatUtils;

/** An outcome's values in one condition: one for each specimen that has one. */
@Internal
public record ConditionValues(String condition, double[] values) {
  static ConditionValues of(Outcome outcome, String condition, List<Specimen> specimens) {
    return new ConditionValues(
        condition,
        specimens.stream()
            .filter(specimen -> specimen.condition().equals(condition))
            .mapToDouble(outcome::of)
            .filter(Double::isFinite)
            .sorted()
            .toArray());
  }

  public int size() {
    return values.length;
  }

  /** NaN if there are no values. */
  public double mean() {
    return DoubleStream.of(values).average().orElse(Double.NaN);
  }

  /** The standard deviation, which is NaN for fewer than two values. */
  public double deviation() {
    return size() < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values));
  }
}

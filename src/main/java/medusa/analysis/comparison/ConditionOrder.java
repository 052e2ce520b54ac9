package medusa.analysis.comparison;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.work.Internal;

/**
 * Where conditions lie along a trend. {@link ConditionNames} finds that out from their names.
 *
 * @param positions of the conditions that are part of the trend
 * @param inSteps whether the positions only count the conditions off, rather than being their
 *     numbers
 * @param unit of the numbers, or empty
 */
@Internal
public record ConditionOrder(Map<String, Double> positions, boolean inSteps, String unit) {
  public static final ConditionOrder NONE = new ConditionOrder(Map.of(), true, "");

  /** Between two conditions, a trend is only their difference. */
  static final int FEWEST_POSITIONS = 3;

  /** One step from each name to the next. */
  public static ConditionOrder steps(List<String> names) {
    Map<String, Double> positions = new HashMap<>();
    names.forEach(name -> positions.putIfAbsent(name, (double) positions.size()));
    return new ConditionOrder(positions, true, "");
  }

  public boolean has(String condition) {
    return positions.containsKey(condition);
  }

  /** NaN for a condition that is no part of the trend. */
  public double position(String condition) {
    return positions.getOrDefault(condition, Double.NaN);
  }

  /** Those without a position come last. */
  Comparator<String> comparator() {
    return Comparator.comparingDouble(this::position);
  }

  /** What a slope is for, as in "per step" and "per µM". */
  public String per() {
    return inSteps ? "step" : unit.isEmpty() ? "unit" : unit;
  }
}

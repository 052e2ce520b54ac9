package medusa.analysis.comparison;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;

/** The two conditions whose typical specimens differ most in something that is not tested. */
record UnlikeConditions(String least, double leastMedian, String most, double mostMedian) {
  /** Medians that differ by no more than this factor count as alike. */
  private static final double UNLIKE = 1.25;

  /** Nothing, if all are alike. */
  static Optional<UnlikeConditions> of(List<Specimen> specimens, ToDoubleFunction<Specimen> value) {
    Map<String, Double> medians =
        specimens.stream()
            .collect(
                Collectors.groupingBy(
                    Specimen::condition,
                    LinkedHashMap::new,
                    Collectors.collectingAndThen(
                        Collectors.toList(),
                        own ->
                            StatUtils.percentile(own.stream().mapToDouble(value).toArray(), 50))));
    List<String> order =
        medians.keySet().stream().sorted(Comparator.comparing(medians::get)).toList();
    if (order.isEmpty()) {
      return Optional.empty();
    }
    String least = order.get(0);
    String most = order.get(order.size() - 1);
    return Optional.of(new UnlikeConditions(least, medians.get(least), most, medians.get(most)))
        .filter(found -> found.mostMedian > UNLIKE * found.leastMedian);
  }
}

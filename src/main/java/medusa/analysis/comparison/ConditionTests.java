package medusa.analysis.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import medusa.tracks.MovieTime;
import medusa.work.Progress;
import medusa.work.Workers;

/** Runs the tests of a comparison, and adjusts them family by family. */
record ConditionTests(
    List<Specimen> specimens,
    StudyDesign design,
    MovieTime time,
    long seed,
    int threads,
    Progress progress) {
  /** Makes the result of a test, once its family is known. */
  private interface Maker<T> {
    T make(PermutationTest test, double adjustedP, int family);
  }

  private record Plan<T>(Outcome outcome, List<Observation> observations, Maker<T> maker) {}

  /** Each pair names its reference first. One with too few specimens is left out. */
  List<Contrast> contrasts(List<Outcome> outcomes, List<List<String>> pairs) {
    List<Plan<Contrast>> plans = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      for (List<String> pair : pairs) {
        ConditionValues reference = ConditionValues.of(outcome, pair.get(0), specimens);
        ConditionValues other = ConditionValues.of(outcome, pair.get(1), specimens);
        if (Math.min(reference.size(), other.size()) >= Comparison.FEWEST_SPECIMENS) {
          plans.add(
              new Plan<>(
                  outcome,
                  observations(outcome, ConditionOrder.steps(pair)::position),
                  (test, p, family) -> new Contrast(outcome, reference, other, test, p, family)));
        }
      }
    }
    return run(plans);
  }

  /** For each outcome that enough of the ordered conditions have. */
  List<Trend> trends(List<Outcome> outcomes, List<String> conditions) {
    ConditionOrder order = design.order();
    List<String> ordered =
        conditions.stream().filter(order::has).sorted(order.comparator()).toList();
    List<Plan<Trend>> plans = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      List<Observation> all = observations(outcome, order::position);
      long positions = all.stream().map(Observation::position).distinct().count();
      if (positions >= ConditionOrder.FEWEST_POSITIONS) {
        List<ConditionValues> groups =
            ordered.stream()
                .map(name -> ConditionValues.of(outcome, name, specimens))
                .filter(group -> group.size() > 0)
                .toList();
        int wanted = groups.size() > Comparison.MOST_PAIRED ? (all.size() + 3) / 4 : 1;
        ConditionValues low = end(groups, wanted, false);
        ConditionValues high = end(groups, wanted, true);
        plans.add(
            new Plan<>(
                outcome,
                all,
                (test, p, family) -> new Trend(outcome, all.size(), low, high, test, p, family)));
      }
    }
    return run(plans);
  }

  /** Pools the first or the last conditions, until they hold so many specimens. */
  private static ConditionValues end(List<ConditionValues> groups, int wanted, boolean last) {
    int taken = 0;
    for (int held = 0; held < wanted; taken++) {
      held += groups.get(last ? groups.size() - 1 - taken : taken).size();
    }
    List<ConditionValues> pooled =
        last ? groups.subList(groups.size() - taken, groups.size()) : groups.subList(0, taken);
    return new ConditionValues(
        pooled.get(0).condition() + (taken == 1 ? "" : " to " + pooled.get(taken - 1).condition()),
        pooled.stream().flatMapToDouble(group -> DoubleStream.of(group.values())).toArray());
  }

  private List<Observation> observations(Outcome outcome, ToDoubleFunction<String> position) {
    List<Observation> observations = new ArrayList<>();
    for (int i = 0; i < specimens.size(); i++) {
      Specimen specimen = specimens.get(i);
      double place = position.applyAsDouble(specimen.condition());
      double value = Double.isNaN(place) ? Double.NaN : outcome.of(specimen);
      if (Double.isFinite(value)) {
        // A specimen whose block is not known is a block of its own.
        String block = specimen.block().isEmpty() ? "alone " + i : "in " + specimen.block();
        observations.add(new Observation(place, value, design.hasBlocks() ? block : ""));
      }
    }
    return observations;
  }

  private <T> List<T> run(List<Plan<T>> plans) {
    Map<Object, List<Plan<T>>> families =
        plans.stream()
            .collect(
                Collectors.groupingBy(
                    plan -> plan.outcome.family(time), LinkedHashMap::new, Collectors.toList()));
    List<T> results = new ArrayList<>();
    for (List<Plan<T>> family : families.values()) {
      List<PermutationTest> tests =
          Workers.map(
              family.size(),
              threads,
              progress,
              (number, shared) -> {
                shared.report("Comparing the conditions", (double) number / family.size());
                shared.checkCanceled();
                return PermutationTest.of(family.get(number).observations, seed);
              });
      double[] adjusted =
          HolmAdjustment.adjust(tests.stream().mapToDouble(PermutationTest::p).toArray());
      for (int i = 0; i < family.size(); i++) {
        results.add(family.get(i).maker.make(tests.get(i), adjusted[i], family.size()));
      }
    }
    return results;
  }
}

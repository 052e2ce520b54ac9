package medusa.analysis.comparison;

import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.analysis.Finding;
import medusa.analysis.comparison.Outcome.Quantity;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.tracks.NameOrder;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

/** Compares conditions, with the specimen as the unit. {@code docs/compare.md} has the method. */
@Internal
public final class Comparison {
  /** Without a control, every pair of conditions is tested, up to this many conditions. */
  static final int MOST_PAIRED = 12;

  static final int MOST_TYPES = 6;

  /** One specimen tells nothing of how specimens vary. */
  static final int FEWEST_SPECIMENS = 2;

  private final List<Specimen> specimens;
  private final List<String> conditions;
  private final String control;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> types;
  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<Contrast> contrasts = new ArrayList<>();

  /**
   * @param specimens at least one; conditions keep the order in which these name them
   * @param control the condition that each other one is tested against, or empty for all pairs
   */
  public Comparison(
      List<Specimen> specimens, String control, long seed, int threads, Progress progress) {
    this.specimens = List.copyOf(specimens);
    this.control = control;
    conditions =
        specimens.stream()
            .map(Specimen::condition)
            .distinct()
            .sorted(Comparator.comparing(name -> !name.equals(control)))
            .toList();
    warnings.addAll(Caveats.of(specimens, conditions));
    types = commonestTypes();
    chooseOutcomes();
    List<int[]> pairs = pairs();
    for (boolean primary : List.of(true, false)) {
      List<Outcome> family = outcomes.stream().filter(o -> o.isPrimary() == primary).toList();
      test(family, pairs, seed, threads, progress);
    }
  }

  private List<String> commonestTypes() {
    Map<String, Long> holders = new HashMap<>();
    Map<String, Long> cells = new HashMap<>();
    for (Specimen specimen : specimens) {
      specimen.timeline().forEach(row -> cells.merge(row.type(), (long) row.cells(), Long::sum));
      specimen.timeline().stream()
          .map(TimelineRow::type)
          .distinct()
          .forEach(type -> holders.merge(type, 1L, Long::sum));
    }
    holders.remove(SortingResult.ALL);
    if (holders.size() > MOST_TYPES) {
      warnings.add(
          "Of %s, only the %d commonest are compared one by one. The table of timelines has all."
              .formatted(count(holders.size(), "cell type"), MOST_TYPES));
    }
    return holders.keySet().stream()
        .sorted(
            Comparator.<String>comparingLong(type -> -holders.get(type))
                .thenComparingLong(type -> -cells.get(type))
                .thenComparing(NameOrder.INSTANCE))
        .limit(MOST_TYPES)
        .sorted(NameOrder.INSTANCE)
        .toList();
  }

  private void chooseOutcomes() {
    for (Quantity quantity : Quantity.values()) {
      if (!Quantity.OF_TYPES.contains(quantity)) {
        outcomes.add(new Outcome(quantity, SortingResult.ALL));
      } else if (types.size() > 1) {
        types.forEach(type -> outcomes.add(new Outcome(quantity, type)));
      }
    }
    outcomes.removeIf(o -> specimens.stream().mapToDouble(o::of).noneMatch(Double::isFinite));
    outcomes.removeIf(o -> o.quantity() == Quantity.DOMAIN_SIZE_END && !sharesUnit());
  }

  private List<int[]> pairs() {
    List<int[]> pairs = new ArrayList<>();
    int references = control.isEmpty() ? conditions.size() : conditions.contains(control) ? 1 : 0;
    if (references == 0) {
      warnings.add("No specimen of the control could be analyzed, so nothing is tested.");
    } else if (references > MOST_PAIRED) {
      warnings.add(
          "%d conditions are too many to test every pair (the limit is %d). Name one with --control."
              .formatted(references, MOST_PAIRED));
      references = 0;
    }
    for (int first = 0; first < references; first++) {
      for (int second = first + 1; second < conditions.size(); second++) {
        pairs.add(new int[] {first, second});
      }
    }
    return pairs;
  }

  private record Plan(Outcome outcome, ConditionValues reference, ConditionValues other) {}

  private void test(
      List<Outcome> family, List<int[]> pairs, long seed, int threads, Progress progress) {
    List<Plan> plans = new ArrayList<>();
    for (Outcome outcome : family) {
      List<ConditionValues> groups = groups(outcome);
      pairs.stream()
          .map(pair -> new Plan(outcome, groups.get(pair[0]), groups.get(pair[1])))
          .filter(plan -> Math.min(plan.reference.size(), plan.other.size()) >= FEWEST_SPECIMENS)
          .forEach(plans::add);
    }
    List<PermutationTest> tests =
        Workers.map(
            plans.size(),
            threads,
            progress,
            (number, shared) -> {
              shared.report("Comparing the conditions", (double) number / plans.size());
              shared.checkCanceled();
              Plan plan = plans.get(number);
              return PermutationTest.of(plan.reference.values(), plan.other.values(), seed);
            });
    double[] adjusted =
        HolmAdjustment.adjust(tests.stream().mapToDouble(PermutationTest::p).toArray());
    for (int i = 0; i < plans.size(); i++) {
      Plan plan = plans.get(i);
      contrasts.add(
          new Contrast(
              plan.outcome, plan.reference, plan.other, tests.get(i), adjusted[i], plans.size()));
    }
  }

  public List<Specimen> specimens() {
    return specimens;
  }

  public List<Specimen> specimens(String condition) {
    return specimens.stream().filter(each -> each.condition().equals(condition)).toList();
  }

  /** The control comes first. */
  public List<String> conditions() {
    return conditions;
  }

  /** The cell types that are compared one by one. */
  public List<String> types() {
    return types;
  }

  /** The outcomes that some specimen has. */
  public List<Outcome> outcomes() {
    return List.copyOf(outcomes);
  }

  /** One for each condition. */
  public List<ConditionValues> groups(Outcome outcome) {
    return conditions.stream().map(name -> ConditionValues.of(outcome, name, specimens)).toList();
  }

  /** Those of the primary outcome come first. */
  public List<Contrast> contrasts() {
    return List.copyOf(contrasts);
  }

  /** Whether lengths can be compared. */
  public boolean sharesUnit() {
    return specimens.stream().map(specimen -> specimen.text("unit")).distinct().count() == 1;
  }

  /** The unit of length if they share it, which is empty if the inputs state none. */
  public String unit() {
    return specimens.get(0).text("unit");
  }

  /** In the order in which they are told. */
  public List<Finding> findings() {
    return new ComparisonFindings(this).findings();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The sentences of the findings. */
  public List<String> sentences() {
    return Finding.sentences(findings());
  }
}

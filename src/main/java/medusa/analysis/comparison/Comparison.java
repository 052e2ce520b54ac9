package medusa.analysis.comparison;

import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import medusa.analysis.Finding;
import medusa.analysis.comparison.Outcome.Quantity;
import medusa.analysis.comparison.Outcome.Role;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.tracks.MovieTime;
import medusa.tracks.NameOrder;
import medusa.work.Internal;
import medusa.work.Progress;

/** Compares conditions, with the specimen as the unit. {@code docs/compare.md} has the method. */
@Internal
public final class Comparison {
  /** Without a control, every pair of conditions is tested, up to this many conditions. */
  static final int MOST_PAIRED = 12;

  static final int MOST_TYPES = 6;

  /** One specimen tells nothing of how specimens vary. */
  static final int FEWEST_SPECIMENS = 2;

  private final StudyDesign design;
  private final MovieTime time;
  private final Optional<UnlikeConditions> durations;
  private final List<Specimen> specimens;
  private final List<String> conditions;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> types;
  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<Trend> trends;
  private final List<Contrast> contrasts;

  /**
   * @param given at least one; conditions without an order keep that in which these name them
   */
  public Comparison(
      List<Specimen> given, StudyDesign design, long seed, int threads, Progress progress) {
    this.design = design;
    time = StudyTime.of(given);
    List<Specimen> aligned =
        given.stream().map(each -> StudyTime.aligned(IndexOutcomes.addedTo(each), time)).toList();
    durations =
        UnlikeConditions.of(
            aligned.stream().filter(each -> each.isStill() || isTimed(each)).toList(),
            Specimen::duration);
    boolean typed = given.stream().anyMatch(Specimen::hasTypes);
    specimens =
        aligned.stream()
            .map(each -> typed && !each.hasTypes() ? withoutDomains(each) : each)
            .map(this::withCommonTime)
            .toList();
    conditions =
        specimens.stream()
            .map(Specimen::condition)
            .distinct()
            .sorted(
                Comparator.<String, Boolean>comparing(name -> !name.equals(design.control()))
                    .thenComparing(design.order().comparator()))
            .toList();
    warnings.addAll(Caveats.of(specimens, conditions, design, time, durations));
    types = commonestTypes();
    chooseOutcomes();
    ConditionTests tests = new ConditionTests(specimens, design, time, seed, threads, progress);
    trends =
        tests.trends(
            outcomes.stream().filter(o -> role(o) != Role.SUPERSEDED).toList(), conditions);
    contrasts = tests.contrasts(outcomes, pairs());
  }

  /** Without types, the whole specimen is measured as one domain, which is another thing. */
  private static Specimen withoutDomains(Specimen specimen) {
    return specimen
        .with(Quantity.DOMAIN_SIZE_END.column(), Double.NaN)
        .with(Quantity.GROWTH_EXPONENT.column(), Double.NaN);
  }

  private Specimen withCommonTime(Specimen specimen) {
    return durations
        .filter(unlike -> unlike.leastMedian() > 0 && isTimed(specimen))
        .map(unlike -> IndexOutcomes.after(unlike.leastMedian(), specimen))
        .map(index -> specimen.with(Outcome.AT_COMMON_TIME.quantity().column(), index))
        .orElse(specimen);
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
        outcomes.add(Outcome.of(quantity));
      } else if (types.size() > 1) {
        types.forEach(type -> outcomes.add(new Outcome(quantity, type)));
      }
    }
    outcomes.removeIf(o -> specimens.stream().mapToDouble(o::of).noneMatch(Double::isFinite));
    outcomes.removeIf(o -> Quantity.WITH_LENGTH.contains(o.quantity()) && !sharesUnit());
  }

  private List<List<String>> pairs() {
    String control = design.control();
    int references = control.isEmpty() ? conditions.size() : conditions.contains(control) ? 1 : 0;
    if (references == 0) {
      warnings.add(
          "No specimen of the control could be analyzed, so nothing is tested against it.");
    } else if (references > MOST_PAIRED) {
      if (trends.isEmpty()) {
        warnings.add(
            "%d conditions are too many to test every pair (the limit is %d). Name one with --control, or give their --order."
                .formatted(references, MOST_PAIRED));
      }
      references = 0;
    }
    List<List<String>> pairs = new ArrayList<>();
    for (int first = 0; first < references; first++) {
      for (int second = first + 1; second < conditions.size(); second++) {
        pairs.add(List.of(conditions.get(first), conditions.get(second)));
      }
    }
    return pairs;
  }

  public StudyDesign design() {
    return design;
  }

  /** The unit of all times and rates, with the shortest interval of any movie. */
  public MovieTime time() {
    return time;
  }

  /** False for a specimen whose interval is unknown while those of others are known. */
  public boolean isTimed(Specimen specimen) {
    return StudyTime.isOn(time, specimen);
  }

  /** Nothing, if the conditions' movies last about equally long. */
  Optional<UnlikeConditions> durations() {
    return durations;
  }

  /** Whether every specimen has one frame only. */
  public boolean isStill() {
    return specimens.stream().allMatch(Specimen::isStill);
  }

  /** With their times and rates in the unit of {@link #time}. */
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

  /** That of the primary outcome comes first. None, unless the conditions have an order. */
  public List<Trend> trends() {
    return List.copyOf(trends);
  }

  public Optional<Trend> trend(Outcome outcome) {
    return trends.stream().filter(trend -> trend.outcome().equals(outcome)).findFirst();
  }

  /** Whether the conditions are rather points along a trend than groups. */
  public boolean isContinuous() {
    return conditions.size() > MOST_PAIRED && !trends.isEmpty();
  }

  public Role role(Outcome outcome) {
    return outcome.role(time);
  }

  /** As in "Radial position at the end (EPI)". */
  public String label(Outcome outcome) {
    return outcome.label(isStill());
  }

  /** As in "Speed (µm per min)". */
  public String labelWithUnit(Outcome outcome) {
    String unit = outcome.quantity().unit(unit(), time);
    return label(outcome) + (unit.isEmpty() ? "" : " (" + unit + ")");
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

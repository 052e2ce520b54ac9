package medusa.analysis.comparison;

import static medusa.work.Words.count;
import static medusa.work.Words.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.analysis.tissue.ModelKind;
import medusa.tracks.MovieTime;

/** Finds what, other than the conditions, may set the specimens apart. */
final class Caveats {
  /** The rows of a summary that are choices, and are the same for movies analyzed alike. */
  private static final List<String> PARAMETERS =
      List.of(
          ("version radius voxel types dimension shuffles thorough diameter channel dark labels gap"
                  + " divisions drift only merge frame_range region where marker")
              .split(" "));

  private static final int MOST_NAMED = 4;

  private final List<Specimen> specimens;
  private final List<String> warnings = new ArrayList<>();

  private Caveats(List<Specimen> specimens) {
    this.specimens = specimens;
  }

  static List<String> of(
      List<Specimen> specimens,
      List<String> conditions,
      StudyDesign design,
      MovieTime time,
      Optional<UnlikeConditions> durations) {
    Caveats caveats = new Caveats(specimens);
    PARAMETERS.forEach(name -> caveats.checkParameter(name, specimens));
    // The cutoff of a stack follows its own brightness.
    caveats.checkParameter(
        "cutoff", caveats.where(each -> !each.summary().containsKey("diameter")));
    caveats.checkModels();
    caveats.checkUnits();
    caveats.checkTypes();
    caveats.checkCopies();
    caveats.checkSpelling(conditions);
    caveats.checkDesign(conditions, design);
    caveats.checkEstimates();
    caveats.checkIntervals(time);
    durations.ifPresent(
        unlike ->
            caveats.warn(
                unlike,
                "last %s " + time.plural(),
                "A difference between them may come from how long the movies last."));
    UnlikeConditions.of(specimens, Caveats::cellsAtEnd)
        .ifPresent(
            unlike ->
                caveats.warn(
                    unlike,
                    "end with %s cells",
                    "The adjusted index is 0 by chance at any size, but other outcomes may differ"
                        + " for this reason alone."));
    return caveats.warnings;
  }

  private static <K> Map<K, List<Specimen>> by(List<Specimen> some, Function<Specimen, K> key) {
    return some.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private void checkParameter(String name, List<Specimen> among) {
    List<Specimen> stating = among.stream().filter(s -> s.summary().containsKey(name)).toList();
    Map<String, List<Specimen>> values = new LinkedHashMap<>();
    by(stating, specimen -> valueOf(specimen, name))
        .values()
        .forEach(alike -> values.put(textOf(alike.get(0), name), alike));
    if (values.size() > 1) {
      warnings.add(
          "The specimens differ in the parameter %s: %s.".formatted(name, describe(values)));
    }
  }

  /** The same also if a spreadsheet has made 7,5 of 7.5, or TRUE of true. */
  private static Object valueOf(Specimen specimen, String parameter) {
    double number = specimen.number(parameter);
    String text = textOf(specimen, parameter);
    if (!Double.isNaN(number)) {
      return number;
    }
    return text.matches("TRUE|FALSE") ? text.toLowerCase(Locale.ROOT) : text;
  }

  /** In results that name no cell model, the radius auto was what spacing is now. */
  private static String textOf(Specimen specimen, String parameter) {
    String text = specimen.text(parameter);
    boolean spacing =
        parameter.equals("radius") && text.equals("auto") && specimen.text("cell_model").isEmpty();
    return spacing ? "spacing" : text.isEmpty() ? "none" : text;
  }

  private void checkModels() {
    Map<String, List<Specimen>> kinds =
        by(specimens, specimen -> ModelKind.of(specimen.summary()).words());
    if (kinds.size() > 1) {
      warnings.add(
          "The specimens differ in the kind of their cell model, on which contacts and shapes depend: %s. To treat all alike, give --radius, --weighted or --layer."
              .formatted(describe(kinds)));
    }
  }

  private void checkUnits() {
    Map<String, List<Specimen>> units =
        by(specimens, specimen -> specimen.text("unit").isEmpty() ? "none" : specimen.text("unit"));
    if (units.size() > 1) {
      warnings.add(
          "The specimens differ in their unit of length, so domain sizes and speeds are not compared: %s."
              .formatted(describe(units)));
    }
  }

  private void checkTypes() {
    // The findings count those that have no index.
    List<Specimen> tested = where(specimen -> Double.isFinite(Outcome.PRIMARY.of(specimen)));
    Map<String, List<Specimen>> sets = by(tested, Caveats::typesOf);
    if (sets.size() > 1) {
      warnings.add(
          "The specimens differ in their cell types, on which the segregation index depends: %s."
              .formatted(describe(sets)));
    }
  }

  private static String typesOf(Specimen specimen) {
    List<String> types =
        specimen.timeline().stream()
            .map(TimelineRow::type)
            .filter(type -> !type.equals(SortingResult.ALL))
            .distinct()
            .sorted()
            .toList();
    return types.isEmpty() ? "none" : String.join(" + ", types);
  }

  /** Counting a movie twice would make the evidence look stronger than it is. */
  private void checkCopies() {
    by(specimens, Caveats::digest).values().stream()
        .filter(same -> same.size() > 1)
        .limit(MOST_NAMED)
        .forEach(
            same ->
                warnings.add(
                    "These specimens have the same timeline: %s. If they are one movie, keep one, since the tests take them for independent."
                        .formatted(names(same))));
  }

  private static List<Integer> digest(Specimen specimen) {
    return specimen.timeline().stream().map(row -> Arrays.hashCode(row.measures())).toList();
  }

  private void checkSpelling(List<String> conditions) {
    Map<String, List<String>> alike = new LinkedHashMap<>();
    for (String name : conditions) {
      String key = name.toLowerCase(Locale.ROOT).replaceAll("[\\h_]", "");
      alike.computeIfAbsent(key, k -> new ArrayList<>()).add('"' + name + '"');
    }
    alike.values().stream()
        .filter(names -> names.size() > 1)
        .forEach(
            names ->
                warnings.add(
                    "The conditions %s are kept apart. If they are one, spell them alike."
                        .formatted(String.join(" and ", names))));
  }

  private static double cellsAtEnd(Specimen specimen) {
    int end = specimen.endFrame();
    return specimen.timeline().stream()
        .filter(row -> row.frame() == end)
        .mapToInt(TimelineRow::cells)
        .max()
        .orElse(0);
  }

  private void warn(UnlikeConditions unlike, String phrase, String consequence) {
    warnings.add(
        "In the median, the specimens of \"%s\" %s, and those of \"%s\" %s. %s"
            .formatted(
                unlike.most(),
                phrase.formatted(rounded(unlike.mostMedian())),
                unlike.least(),
                rounded(unlike.leastMedian()),
                consequence));
  }

  private List<Specimen> where(Predicate<Specimen> test) {
    return specimens.stream().filter(test).toList();
  }

  private void checkDesign(List<String> conditions, StudyDesign design) {
    List<Specimen> unplaced = where(specimen -> !design.order().has(specimen.condition()));
    if (conditions.stream().anyMatch(design.order()::has) && !unplaced.isEmpty()) {
      warnings.add(
          "These conditions have no place in the order, and are left out of the trend: %s."
              .formatted(describe(by(unplaced, specimen -> '"' + specimen.condition() + '"'))));
    }
    List<Specimen> alone = where(specimen -> specimen.block().isEmpty());
    if (design.hasBlocks() && !alone.isEmpty()) {
      warnings.add(
          "These specimens have no block, so each counts as a block of its own: %s."
              .formatted(names(alone)));
    }
  }

  private void checkEstimates() {
    List<Specimen> estimated = where(IndexOutcomes::isEstimated);
    if (!estimated.isEmpty()) {
      warnings.add(
          "The results of %s lack the adjusted segregation index, so it is estimated from the number of cells. For small specimens, run sorting again."
              .formatted(names(estimated)));
    }
  }

  private void checkIntervals(MovieTime time) {
    List<Specimen> untimed = where(each -> !each.isStill() && !StudyTime.isOn(time, each));
    if (!untimed.isEmpty()) {
      warnings.add(
          "The frame interval is known for some movies, but not for %s. These are left out of rates and timelines, and their ends may come at other times. Give --interval, or a sheet with the column interval."
              .formatted(names(untimed)));
    }
    Map<String, List<Specimen>> intervals =
        by(where(each -> !each.isStill() && each.time().isKnown()), each -> each.time().lasting(1));
    if (StudyTime.hasLongerIntervals(specimens, time)) {
      warnings.add(
          "The movies differ in their frame interval: %s. Times are aligned and rates are per %s, but a shorter interval catches more of the cells' motion, so speeds and exchanges may differ for this reason alone."
              .formatted(describe(intervals), time.unit()));
    }
  }

  private static String describe(Map<String, List<Specimen>> values) {
    Set<Map.Entry<String, List<Specimen>>> entries = values.entrySet();
    return entries.stream()
            .limit(MOST_NAMED)
            .map(entry -> entry.getKey() + " in " + names(entry.getValue()))
            .collect(Collectors.joining("; "))
        + (entries.size() > MOST_NAMED
            ? "; and " + count(entries.size() - MOST_NAMED, "other")
            : "");
  }

  private static String names(Collection<Specimen> some) {
    return some.stream()
            .limit(MOST_NAMED)
            .map(specimen -> '"' + specimen.name() + '"')
            .collect(Collectors.joining(", "))
        + (some.size() > MOST_NAMED ? " and " + (some.size() - MOST_NAMED) + " more" : "");
  }
}

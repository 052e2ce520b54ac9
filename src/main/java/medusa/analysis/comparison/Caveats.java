package medusa.analysis.comparison;

import static medusa.work.Words.count;
import static medusa.work.Words.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.analysis.tissue.ModelKind;
import org.apache.commons.math3.stat.StatUtils;

/** Finds what, other than the conditions, may set the specimens apart. */
final class Caveats {
  /** The rows of a summary that are choices, and are the same for movies analyzed alike. */
  private static final List<String> PARAMETERS =
      List.of(
          ("version radius voxel types dimension shuffles thorough diameter channel dark labels gap"
                  + " divisions drift")
              .split(" "));

  /** Conditions whose typical movies differ by more than this factor get a warning. */
  private static final double UNLIKE = 1.25;

  private static final int MOST_NAMED = 4;

  private final List<Specimen> specimens;
  private final List<String> warnings = new ArrayList<>();

  private Caveats(List<Specimen> specimens) {
    this.specimens = specimens;
  }

  static List<String> of(List<Specimen> specimens, List<String> conditions) {
    Caveats caveats = new Caveats(specimens);
    PARAMETERS.forEach(caveats::checkParameter);
    caveats.checkModels();
    caveats.checkUnits();
    caveats.checkTypes();
    caveats.checkCopies();
    caveats.checkSpelling(conditions);
    caveats.checkTypical(Specimen::duration, "last %s frames", "how long the movies last");
    caveats.checkTypical(Caveats::cellsAtEnd, "end with %s cells", "the number of cells");
    return caveats.warnings;
  }

  private static <K> Map<K, List<Specimen>> by(List<Specimen> some, Function<Specimen, K> key) {
    return some.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private void checkParameter(String name) {
    List<Specimen> stating = specimens.stream().filter(s -> s.summary().containsKey(name)).toList();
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
    return spacing ? "spacing" : text;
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
          "The specimens differ in their unit of length, so domain sizes are not compared: %s."
              .formatted(describe(units)));
    }
  }

  private void checkTypes() {
    Map<String, List<Specimen>> sets = by(specimens, Caveats::typesOf);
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

  private void checkTypical(ToDoubleFunction<Specimen> quantity, String phrase, String cause) {
    Map<String, Double> medians = new LinkedHashMap<>();
    by(specimens, Specimen::condition)
        .forEach(
            (condition, own) ->
                medians.put(
                    condition,
                    StatUtils.percentile(own.stream().mapToDouble(quantity).toArray(), 50)));
    List<String> order =
        medians.keySet().stream().sorted(Comparator.comparing(medians::get)).toList();
    String least = order.get(0);
    String most = order.get(order.size() - 1);
    if (medians.get(most) > UNLIKE * medians.get(least)) {
      warnings.add(
          "In the median, the specimens of \"%s\" %s, and those of \"%s\" %s. A difference between them may come from %s."
              .formatted(
                  most,
                  phrase.formatted(rounded(medians.get(most))),
                  least,
                  rounded(medians.get(least)),
                  cause));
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

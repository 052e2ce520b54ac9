package medusa.analysis.comparison;

import static medusa.analysis.comparison.TestWords.quote;
import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.causes.Cause;

/** Counts what went into a comparison, and what each specimen's own analysis found. */
final class SpecimenFindings {
  private final Comparison comparison;
  private final List<Specimen> specimens;
  private final List<Finding> findings = new ArrayList<>();

  private SpecimenFindings(Comparison comparison) {
    this.comparison = comparison;
    specimens = comparison.specimens();
  }

  static List<Finding> of(Comparison comparison) {
    SpecimenFindings told = new SpecimenFindings(comparison);
    if (comparison.design().hasBlocks()) {
      told.tellBlocks();
    }
    told.tellMissing();
    if (comparison.isContinuous()) {
      told.tellVerdicts("In all conditions", comparison.specimens());
    } else {
      comparison.conditions().stream()
          .limit(ComparisonFindings.MOST_TOLD)
          .forEach(name -> told.tellVerdicts("In " + quote(name), comparison.specimens(name)));
    }
    told.tellSelection();
    comparison.design().omissions().stream()
        .limit(ComparisonFindings.MOST_TOLD)
        .forEach(sentence -> told.findings.add(Finding.of(FindingKind.SELECTION, sentence)));
    return told.findings;
  }

  private static boolean hasIndex(Specimen specimen) {
    return Double.isFinite(Outcome.PRIMARY.of(specimen));
  }

  private void tellBlocks() {
    Map<String, Set<String>> blocks =
        specimens.stream()
            .filter(specimen -> !specimen.block().isEmpty())
            .collect(
                Collectors.groupingBy(
                    Specimen::block, Collectors.mapping(Specimen::condition, Collectors.toSet())));
    long mixed = blocks.values().stream().filter(conditions -> conditions.size() > 1).count();
    String how =
        mixed == 0
            ? "None holds two conditions, so the block is the unit, not the specimen."
            : "Conditions are compared within a block where they share one (%d %s several), and otherwise the block is the unit."
                .formatted(mixed, mixed == 1 ? "holds" : "hold");
    String sentence =
        "The tests allow for the %s of %s. %s"
            .formatted(count(blocks.size(), "block"), comparison.design().blockName(), how);
    findings.add(Finding.of(FindingKind.BLOCKS, sentence).with("blocks", blocks.size()));
  }

  private void tellMissing() {
    List<Specimen> missing = specimens.stream().filter(each -> !hasIndex(each)).toList();
    if (missing.isEmpty() || missing.size() == specimens.size()) {
      return;
    }
    Map<String, Integer> where = new LinkedHashMap<>();
    for (String condition : comparison.conditions()) {
      missing.stream()
          .filter(specimen -> specimen.condition().equals(condition))
          .forEach(specimen -> where.merge(condition, 1, Integer::sum));
    }
    String listed =
        where.entrySet().stream()
            .map(entry -> entry.getValue() + " in " + quote(entry.getKey()))
            .collect(Collectors.joining(", ", ": ", ""));
    String sentence =
        "Of the %s, %d %s too few cells of two types in contact for a segregation index, and %s in no test of it%s."
            .formatted(
                count(specimens.size(), "specimen"),
                missing.size(),
                missing.size() == 1 ? "has" : "have",
                missing.size() == 1 ? "is" : "are",
                where.size() > ComparisonFindings.MOST_TOLD ? "" : listed);
    findings.add(
        Finding.of(FindingKind.UNTESTED_CONDITIONS, sentence).with("specimens", missing.size()));
  }

  private void tellSelection() {
    long leftOut = total("spots_left_out");
    long untyped = total("spots_untyped");
    List<String> parts = new ArrayList<>();
    if (leftOut > 0) {
      parts.add("leaves out " + count(leftOut, "spot"));
    }
    if (untyped > 0) {
      parts.add("keeps " + count(untyped, "spot") + " only to take up room");
    }
    if (!parts.isEmpty()) {
      String sentence =
          "In the specimens that were analyzed, the selection "
              + String.join(", and ", parts)
              + ".";
      findings.add(
          Finding.of(FindingKind.SELECTION, sentence)
              .with("left_out", leftOut > 0 ? leftOut : Double.NaN)
              .with("untyped", untyped > 0 ? untyped : Double.NaN));
    }
  }

  private long total(String row) {
    return (long)
        specimens.stream().mapToDouble(each -> each.number(row)).filter(Double::isFinite).sum();
  }

  private void tellVerdicts(String where, List<Specimen> own) {
    String verdicts =
        tally(own, each -> each.text("verdict").isEmpty() ? "not tested" : each.text("verdict"));
    String engulfments =
        tally(
            own,
            each ->
                each.text("engulfing_type").isEmpty()
                    ? ""
                    : each.text("engulfing_type") + " engulfs " + each.text("engulfed_type"));
    String causes = tally(own, SpecimenFindings::mainCause);
    String sentence =
        "%s (%s), each %s own test against chance gives: %s%s.%s"
            .formatted(
                where,
                count(own.size(), "specimen"),
                comparison.isStill() ? "one's" : "movie's",
                verdicts,
                engulfments.isEmpty() ? "" : "; " + engulfments,
                causes.isEmpty() ? "" : " The main cause of the change is " + causes + ".");
    findings.add(Finding.of(FindingKind.VERDICT_TALLY, sentence).with("specimens", own.size()));
  }

  private static String mainCause(Specimen specimen) {
    return Stream.of(Cause.values())
        .filter(cause -> cause.column().equals(specimen.text("main_cause")))
        .map(Cause::label)
        .findAny()
        .orElse("");
  }

  /** As in "sorting in 3, no evidence in 1". Empty texts are not counted. */
  private static String tally(List<Specimen> own, Function<Specimen, String> text) {
    Map<String, Integer> counts = new TreeMap<>();
    own.forEach(specimen -> counts.merge(text.apply(specimen), 1, Integer::sum));
    counts.remove("");
    return counts.entrySet().stream()
        .sorted(Comparator.comparing(entry -> -entry.getValue()))
        .limit(ComparisonFindings.MOST_TOLD)
        .map(entry -> entry.getKey() + " in " + entry.getValue())
        .collect(Collectors.joining(", "));
  }
}

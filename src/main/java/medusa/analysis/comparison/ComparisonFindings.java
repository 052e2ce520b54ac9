package medusa.analysis.comparison;

import static medusa.work.Words.count;
import static medusa.work.Words.rounded;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.sorting.Conclusion;

/** Puts a comparison into sentences that claim no more than its tests carry. */
final class ComparisonFindings {
  private static final int MOST_TOLD = 8;

  private final Comparison comparison;
  private final List<Finding> findings = new ArrayList<>();

  ComparisonFindings(Comparison comparison) {
    this.comparison = comparison;
  }

  List<Finding> findings() {
    List<Contrast> primary = family(true);
    if (primary.isEmpty()) {
      findings.add(obstacle().asAnswer());
    } else {
      tellPrimary(primary);
    }
    tellOthers(family(false));
    List<String> conditions = comparison.conditions();
    conditions.stream().limit(MOST_TOLD).forEach(this::tellVerdicts);
    return findings;
  }

  /** The strongest evidence first. */
  private List<Contrast> family(boolean primary) {
    return comparison.contrasts().stream()
        .filter(contrast -> contrast.outcome().isPrimary() == primary)
        .sorted(Comparator.comparingDouble(contrast -> contrast.test().p()))
        .toList();
  }

  private Finding obstacle() {
    if (comparison.conditions().size() == 1) {
      int specimens = comparison.specimens().size();
      String sentence =
          "There is one condition, with %s, so nothing is tested."
              .formatted(count(specimens, "specimen"));
      return Finding.of(FindingKind.NOT_COMPARED, sentence).with("specimens", specimens);
    }
    if (!comparison.outcomes().contains(Outcome.PRIMARY)) {
      return Finding.of(
          FindingKind.NOT_COMPARED,
          "No specimen has a segregation index, which needs two cell types, so sorting is not"
              + " compared.");
    }
    return Finding.of(
        FindingKind.NOT_COMPARED,
        untested().isEmpty()
            ? "Sorting is not tested: the warnings tell why."
            : "Sorting is not tested, so the values describe these specimens only. A test takes two specimens with a segregation index in each condition, and these have fewer: %s."
                .formatted(String.join(", ", untested())));
  }

  private List<String> untested() {
    return comparison.groups(Outcome.PRIMARY).stream()
        .filter(group -> group.size() < Comparison.FEWEST_SPECIMENS)
        .map(group -> quote(group.condition()))
        .toList();
  }

  private void tellPrimary(List<Contrast> family) {
    double least = leastP(family);
    if (family.size() == 1) {
      findings.add(primary(family.get(0), least).asAnswer());
    } else {
      findings.add(primaryTally(family).asAnswer());
      family.stream().limit(MOST_TOLD).forEach(contrast -> findings.add(primary(contrast, least)));
    }
    if (family.size() > MOST_TOLD) {
      findings.add(Finding.of(FindingKind.MORE_PAIRS, "The table of tests has the other pairs."));
    }
    if (!untested().isEmpty()) {
      findings.add(
          Finding.of(
              FindingKind.UNTESTED_CONDITIONS,
              "Not tested, with fewer than two specimens that have a segregation index: %s."
                  .formatted(String.join(", ", untested()))));
    }
    if (family.stream().noneMatch(Contrast::isSignificant)) {
      findings.add(
          Finding.of(
              FindingKind.NO_PROOF_OF_LIKENESS,
              "A difference that is not shown may still exist: this is no proof that the conditions"
                  + " are alike."));
    }
  }

  private static Finding primaryTally(List<Contrast> family) {
    long differing = family.stream().filter(Contrast::isSignificant).count();
    String sentence =
        "The segregation index at the end differs beyond chance in %d of the %d pairs of conditions that were tested."
            .formatted(differing, family.size());
    return Finding.of(FindingKind.PRIMARY_TALLY, sentence)
        .with("differing", differing)
        .with("tests", family.size());
  }

  private static Finding primary(Contrast contrast, double leastOfFamily) {
    String other = quote(contrast.other().condition());
    String reference = quote(contrast.reference().condition());
    String evidence =
        "the segregation index at the end is %s, %s".formatted(means(contrast), p(contrast));
    PermutationTest test = contrast.test();
    if (contrast.isSignificant()) {
      String sentence =
          "%s ends %s segregated than %s: %s."
              .formatted(other, test.difference() > 0 ? "more" : "less", reference, evidence);
      return finding(FindingKind.DIFFERENCE, sentence, contrast);
    }
    double least = Math.max(test.leastP(), leastOfFamily);
    if (least > Conclusion.LEVEL) {
      String sentence =
          "There are too few specimens to tell %s from %s: %s. With so few, no result could give p below %s."
              .formatted(other, reference, evidence, p(least));
      return finding(FindingKind.TOO_FEW_SPECIMENS, sentence, contrast).with("least_p", least);
    }
    String sentence =
        "No difference is shown between %s and %s: %s.".formatted(other, reference, evidence);
    return finding(FindingKind.NO_DIFFERENCE_SHOWN, sentence, contrast);
  }

  /** With the numbers that {@link #means} and {@link #p(Contrast)} state. */
  private static Finding finding(FindingKind kind, String sentence, Contrast contrast) {
    return Finding.of(kind, sentence)
        .with("mean", contrast.other().mean())
        .with("reference_mean", contrast.reference().mean())
        .with("specimens", contrast.other().size())
        .with("reference_specimens", contrast.reference().size())
        .with("p", contrast.adjustedP());
  }

  /** No adjusted p-value of these tests can be lower. */
  private static double leastP(List<Contrast> family) {
    double least = family.stream().mapToDouble(each -> each.test().leastP()).min().orElseThrow();
    return Math.min(1, family.size() * least);
  }

  private void tellOthers(List<Contrast> family) {
    if (family.isEmpty()) {
      return;
    }
    List<Contrast> found = family.stream().filter(Contrast::isSignificant).toList();
    for (Contrast contrast : found.subList(0, Math.min(MOST_TOLD / 2, found.size()))) {
      String sentence =
          "%s: %s in %s than in %s, %s, %s."
              .formatted(
                  contrast.outcome().label(),
                  contrast.test().difference() > 0 ? "higher" : "lower",
                  quote(contrast.other().condition()),
                  quote(contrast.reference().condition()),
                  means(contrast),
                  p(contrast));
      findings.add(finding(FindingKind.SECONDARY_DIFFERENCE, sentence, contrast));
    }
    long leads =
        family.stream().filter(c -> !c.isSignificant() && c.test().p() <= Conclusion.LEVEL).count();
    String tally =
        "Of %s on other outcomes, %s a difference once their number is allowed for."
            .formatted(
                count(family.size(), "test"),
                found.isEmpty()
                    ? "none shows"
                    : found.size() + (found.size() == 1 ? " shows" : " show"));
    if (found.size() > MOST_TOLD / 2) {
      tally += " The table of tests has them all.";
    }
    if (leastP(family) > Conclusion.LEVEL) {
      tally += " With this many tests and these numbers of specimens, none could.";
    }
    if (leads > 0) {
      tally +=
          " Taken alone, %d%s would have p of 0.05 or less: check such leads in new specimens."
              .formatted(leads, found.isEmpty() ? "" : " more");
    }
    findings.add(
        Finding.of(FindingKind.SECONDARY_TALLY, tally)
            .with("tests", family.size())
            .with("differing", found.isEmpty() ? Double.NaN : found.size())
            .with("leads", leads == 0 ? Double.NaN : leads));
  }

  private void tellVerdicts(String condition) {
    List<Specimen> own = comparison.specimens(condition);
    Map<String, Integer> verdicts = new TreeMap<>();
    Map<String, Integer> engulfments = new TreeMap<>();
    for (Specimen specimen : own) {
      String verdict = specimen.text("verdict");
      verdicts.merge(verdict.isEmpty() ? "not tested" : verdict, 1, Integer::sum);
      if (!specimen.text("engulfing_type").isEmpty()) {
        engulfments.merge(
            specimen.text("engulfing_type") + " engulfs " + specimen.text("engulfed_type"),
            1,
            Integer::sum);
      }
    }
    String sentence =
        "In %s (%s), each movie's own test against chance gives: %s%s."
            .formatted(
                quote(condition),
                count(own.size(), "specimen"),
                tally(verdicts),
                engulfments.isEmpty() ? "" : "; " + tally(engulfments));
    findings.add(Finding.of(FindingKind.VERDICT_TALLY, sentence).with("specimens", own.size()));
  }

  private static String tally(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .sorted(Comparator.comparing(entry -> -entry.getValue()))
        .map(entry -> entry.getKey() + " in " + entry.getValue())
        .collect(Collectors.joining(", "));
  }

  private static String means(Contrast contrast) {
    return String.format(
        Locale.ROOT,
        "%s against %s (means of %d and %d specimens)",
        rounded(contrast.other().mean()),
        rounded(contrast.reference().mean()),
        contrast.other().size(),
        contrast.reference().size());
  }

  private static String p(Contrast contrast) {
    return "p = "
        + p(contrast.adjustedP())
        + (contrast.family() > 1 ? " allowing for " + contrast.family() + " tests" : "");
  }

  /** To two digits, but never rounded down to the level. */
  private static String p(double p) {
    boolean justAbove = p > Conclusion.LEVEL && p < Conclusion.LEVEL + 0.001;
    return BigDecimal.valueOf(p)
        .round(new MathContext(2, justAbove ? RoundingMode.UP : RoundingMode.HALF_UP))
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String quote(String name) {
    return '"' + name + '"';
  }
}

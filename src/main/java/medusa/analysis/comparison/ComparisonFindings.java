package medusa.analysis.comparison;

import static medusa.analysis.comparison.TestWords.leastP;
import static medusa.analysis.comparison.TestWords.p;
import static medusa.analysis.comparison.TestWords.quote;
import static medusa.work.Words.count;
import static medusa.work.Words.rounded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.comparison.Outcome.Role;
import medusa.analysis.sorting.Conclusion;

/** Puts a comparison into sentences that claim no more than its tests carry. */
final class ComparisonFindings {
  static final int MOST_TOLD = 8;

  private final Comparison comparison;
  private final TrendFindings trends;
  private final List<Finding> findings = new ArrayList<>();

  ComparisonFindings(Comparison comparison) {
    this.comparison = comparison;
    trends = new TrendFindings(comparison);
  }

  List<Finding> findings() {
    List<Contrast> pairs = family(comparison.contrasts(), Role.PRIMARY);
    Optional<Trend> trend = comparison.trend(Outcome.PRIMARY);
    if (trend.isPresent()) {
      answer(trends.primary(trend.get()), comparison.trends());
      trends.means().ifPresent(findings::add);
      if (!pairs.isEmpty()) {
        findings.add(primaryTally(pairs));
      }
      tellIfNothingIsShown(Stream.concat(trend.stream(), pairs.stream()).toList());
    } else if (pairs.isEmpty()) {
      findings.add(obstacle().asAnswer());
    } else {
      tellPrimary(pairs);
    }
    if (comparison.trends().isEmpty()) {
      tellOthers(
          family(comparison.contrasts(), Role.SECONDARY), this::secondary, "difference", "tests");
    } else {
      tellOthers(family(comparison.trends(), Role.SECONDARY), trends::secondary, "trend", "trends");
    }
    findings.addAll(SpecimenFindings.of(comparison));
    return findings;
  }

  /** The strongest evidence first. */
  private <T extends Tested> List<T> family(List<T> tests, Role role) {
    return tests.stream()
        .filter(each -> comparison.role(each.outcome()) == role)
        .sorted(Comparator.comparingDouble(each -> each.test().p()))
        .toList();
  }

  /** Where the ends come at different times, the answer says what holds at a common one. */
  private void answer(Finding finding, List<? extends Tested> tests) {
    Finding answer = finding.asAnswer();
    if (comparison.durations().isPresent()) {
      UnlikeConditions unlike = comparison.durations().get();
      String shorter = rounded(unlike.leastMedian()) + " " + comparison.time().plural();
      answer =
          answer.followedBy(
              "But the movies end at different times: those of %s last %s in the median, and those of %s %s."
                  .formatted(
                      quote(unlike.least()),
                      shorter,
                      quote(unlike.most()),
                      rounded(unlike.mostMedian())));
      List<? extends Tested> checks = family(tests, Role.CHECK);
      if (!checks.isEmpty()) {
        answer =
            answer.followedBy(
                "After the first %s of each, %s.".formatted(shorter, atCommonTime(checks)));
      }
    }
    findings.add(answer);
  }

  private String atCommonTime(List<? extends Tested> checks) {
    Tested first = checks.get(0);
    if (checks.size() > 1) {
      long differing = checks.stream().filter(Tested::isSignificant).count();
      return "the index differs in %d of %d pairs".formatted(differing, checks.size());
    }
    if (first instanceof Contrast pair) {
      return "%s: the index of %s is %s, %s"
          .formatted(
              pair.isSignificant() ? "they differ" : "no difference is shown",
              quote(pair.other().condition()),
              means(pair),
              p(pair));
    }
    String direction = first.test().slope() > 0 ? "the index rises" : "the index falls";
    return (first.isSignificant() ? direction + " with the condition" : "no trend is shown")
        + ", "
        + p(first);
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
      answer(primary(family.get(0), least), comparison.contrasts());
    } else {
      answer(primaryTally(family), comparison.contrasts());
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
    tellIfNothingIsShown(family);
  }

  private void tellIfNothingIsShown(List<? extends Tested> tests) {
    if (tests.stream().noneMatch(Tested::isSignificant)) {
      findings.add(
          Finding.of(
              FindingKind.NO_PROOF_OF_LIKENESS,
              "A difference that is not shown may still exist: this is no proof that the conditions"
                  + " are alike."));
    }
  }

  private Finding primaryTally(List<Contrast> family) {
    long differing = family.stream().filter(Contrast::isSignificant).count();
    String sentence =
        "The %s differs beyond chance in %d of the %d pairs of conditions that were tested."
            .formatted(TestWords.index(comparison), differing, family.size());
    return Finding.of(FindingKind.PRIMARY_TALLY, sentence)
        .with("differing", differing)
        .with("tests", family.size());
  }

  private Finding primary(Contrast contrast, double leastOfFamily) {
    String other = quote(contrast.other().condition());
    String reference = quote(contrast.reference().condition());
    String evidence =
        "the %s is %s, %s".formatted(TestWords.index(comparison), means(contrast), p(contrast));
    PermutationTest test = contrast.test();
    if (contrast.isSignificant()) {
      String sentence =
          "%s %s %s segregated than %s: %s."
              .formatted(
                  other,
                  comparison.isStill() ? "is" : "ends",
                  test.slope() > 0 ? "more" : "less",
                  reference,
                  evidence);
      return finding(FindingKind.DIFFERENCE, sentence, contrast);
    }
    double least = Math.max(test.leastP(), leastOfFamily);
    if (least > Conclusion.LEVEL) {
      String sentence =
          "There are too few %s to tell %s from %s: %s. With so few, no result could give p below %s."
              .formatted(
                  TestWords.units(comparison.design()), other, reference, evidence, p(least));
      return finding(FindingKind.TOO_FEW_SPECIMENS, sentence, contrast).with("least_p", least);
    }
    String sentence =
        "No difference is shown between %s and %s: %s.".formatted(other, reference, evidence);
    return finding(FindingKind.NO_DIFFERENCE_SHOWN, sentence, contrast);
  }

  /** With the numbers that {@link #means} and the p-value state. */
  private static Finding finding(FindingKind kind, String sentence, Contrast contrast) {
    return Finding.of(kind, sentence)
        .with("mean", contrast.other().mean())
        .with("reference_mean", contrast.reference().mean())
        .with("specimens", contrast.other().size())
        .with("reference_specimens", contrast.reference().size())
        .with("p", contrast.adjustedP());
  }

  private Finding secondary(Contrast contrast) {
    String sentence =
        "%s: %s in %s than in %s, %s, %s."
            .formatted(
                comparison.labelWithUnit(contrast.outcome()),
                contrast.test().slope() > 0 ? "higher" : "lower",
                quote(contrast.other().condition()),
                quote(contrast.reference().condition()),
                means(contrast),
                p(contrast));
    return finding(FindingKind.SECONDARY_DIFFERENCE, sentence, contrast);
  }

  private <T extends Tested> void tellOthers(
      List<T> family, Function<T, Finding> told, String effect, String table) {
    if (family.isEmpty()) {
      return;
    }
    List<T> found = family.stream().filter(Tested::isSignificant).toList();
    boolean uneven = StudyTime.hasLongerIntervals(comparison.specimens(), comparison.time());
    for (T each : found.subList(0, Math.min(MOST_TOLD / 2, found.size()))) {
      Finding finding = told.apply(each);
      boolean doubted = uneven && Outcome.Quantity.RATES.contains(each.outcome().quantity());
      findings.add(
          doubted
              ? finding.followedBy("The frame intervals differ, which alone may cause this.")
              : finding);
    }
    long leads =
        family.stream().filter(c -> !c.isSignificant() && c.test().p() <= Conclusion.LEVEL).count();
    String tally =
        "Of %s on other outcomes, %s a %s once their number is allowed for."
            .formatted(
                count(family.size(), "test"),
                found.isEmpty()
                    ? "none shows"
                    : found.size() + (found.size() == 1 ? " shows" : " show"),
                effect);
    if (found.size() > MOST_TOLD / 2) {
      tally += " The table of " + table + " has them all.";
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

  /** Allowing for blocks, the difference need not be that of the means, nor have its sign. */
  private String means(Contrast contrast) {
    return String.format(
        Locale.ROOT,
        "%s against %s (means of %d and %d specimens)%s",
        rounded(contrast.other().mean()),
        rounded(contrast.reference().mean()),
        contrast.other().size(),
        contrast.reference().size(),
        comparison.design().hasBlocks()
            ? ", and allowing for the blocks the difference is " + rounded(contrast.test().slope())
            : "");
  }
}

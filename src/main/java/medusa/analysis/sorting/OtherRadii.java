package medusa.analysis.sorting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.analysis.CheckedClaim;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.sorting.TestAtRadius.RadiusOutcome;

/** Says which claims were checked at other radii, and what came of it. */
final class OtherRadii {
  private OtherRadii() {}

  /** Whether the verdict and the main engulfment are the same in all outcomes. */
  static boolean agree(List<RadiusOutcome> outcomes) {
    return outcomes.stream()
        .allMatch(other -> difference(outcomes.get(0).conclusion(), other.conclusion()).isEmpty());
  }

  /** A part of the answer, if the radius changes that. */
  static Optional<Finding> doubt(List<RadiusOutcome> outcomes) {
    if (agree(outcomes)) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.of(
                FindingKind.RADIUS_DECIDES,
                outcomes.stream()
                    .flatMap(
                        other ->
                            difference(outcomes.get(0).conclusion(), other.conclusion()).stream())
                    .collect(
                        Collectors.joining("; ", "The conclusion depends on the radius: ", ".")))
            .asAnswer());
  }

  /** Empty if nothing was claimed. */
  static Optional<Finding> finding(
      Shuffling.Result shuffled, List<CheckedClaim> ofFeatures, boolean onLabels) {
    List<String> sentences = new ArrayList<>();
    if (shuffled.outcomes().get(0).conclusion().verdict() != Verdict.NOT_TESTED
        && agree(shuffled.outcomes())) {
      sentences.add(
          onLabels
              ? "The test rests on the labels' own contacts, and so depends on no radius."
              : ofTest(shuffled.outcomes()));
    }
    Stream.concat(shuffled.claims().stream().limit(VerdictFindings.MOST_NAMED), ofFeatures.stream())
        .map(CheckedClaim::sentence)
        .forEach(sentences::add);
    if (sentences.isEmpty()) {
      return Optional.empty();
    }
    sentences.add(
        onLabels
            ? "The barcodes and exchanges were not checked at other radii."
            : "The counts of clusters, holes and exchanges were not checked at other radii.");
    return Optional.of(Finding.of(FindingKind.OTHER_RADII, String.join(" ", sentences)));
  }

  private static String ofTest(List<RadiusOutcome> outcomes) {
    if (outcomes.size() == 1) {
      return "The test was not repeated at other radii, since a larger one hardly fits the box.";
    }
    return "The verdict is the same at a radius that is 10 % smaller or larger.";
  }

  private static Optional<String> difference(Conclusion own, Conclusion other) {
    List<String> parts = new ArrayList<>();
    if (other.verdict() != own.verdict()) {
      String evidence = Double.isNaN(other.p()) ? "" : " (" + VerdictFindings.p(other.p()) + ")";
      parts.add("the verdict is \"" + other.verdict().label() + "\"" + evidence);
    }
    if (!pair(other).equals(pair(own))) {
      parts.add("the test finds " + pair(other));
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "if it is 10 %% %s, %s"
                .formatted(
                    other.radiusFactor() < 1 ? "smaller" : "larger", String.join(" and ", parts)));
  }

  private static String pair(Conclusion conclusion) {
    Engulfment main = conclusion.mainEngulfment();
    return main.outer().isEmpty() ? "no engulfment" : main.outer() + " around " + main.inner();
  }
}

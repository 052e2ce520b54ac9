package medusa.analysis.affinity;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.affinity.PairOrder.Prediction;
import medusa.work.Words;

/** Says which affinities are shown, what their order predicts, and what they assume. */
final class AffinityFindings {
  private static final int MOST_NAMED = 2;

  private static final String ASSUMPTIONS =
      "The affinities assume that cells move at random and by forces between near neighbors, and"
          + " that the tissue changes slowly. Guidance from afar, walls, unequal motility, or types"
          + " that were assigned by where the cells end can pass for affinity.";

  private AffinityFindings() {}

  /**
   * @param allTypes how many types the movie has
   */
  static List<Finding> of(
      List<Affinity> list, List<PairOrder> orders, Arrangement seen, int allTypes) {
    List<Finding> findings = new ArrayList<>(List.of(differences(list, allTypes)));
    findings.add(
        orders.stream()
            .filter(
                order ->
                    allTypes == 2
                        || order.isEngulfmentOf(seen)
                        || order.prediction() != Prediction.OPEN)
            .min(
                Comparator.<PairOrder, Boolean>comparing(order -> !order.isEngulfmentOf(seen))
                    .thenComparingDouble(order -> order.tension().p()))
            .map(order -> order(order, seen, allTypes == 2))
            .orElseGet(() -> predicts("cannot tell whether the types should mix or sort")));
    findings.add(Finding.of(FindingKind.AFFINITY_ASSUMPTIONS, ASSUMPTIONS));
    return findings;
  }

  private static Finding differences(List<Affinity> list, int allTypes) {
    List<Affinity> shown =
        list.stream()
            .filter(Affinity::isShown)
            .sorted(Comparator.comparingDouble(affinity -> -Math.abs(affinity.estimate().value())))
            .toList();
    List<String> sentences = new ArrayList<>();
    String allowing = list.size() > 1 ? "Allowing for " + list.size() + " comparisons, no" : "No";
    if (!shown.isEmpty()) {
      String named =
          shown.stream()
              .limit(MOST_NAMED)
              .map(AffinityFindings::clause)
              .collect(Collectors.joining(", and cells of "));
      sentences.add(
          "Cells of %s, where %s is the energy of their random motion."
              .formatted(named, Affinity.UNIT));
    }
    if (list.size() > MOST_NAMED) {
      sentences.add(
          shown.isEmpty()
              ? allowing
                  + " type is shown to be drawn more, or less, to its own kind than to another."
              : "In all, "
                  + shown.size()
                  + " of "
                  + list.size()
                  + " comparisons show a difference.");
    } else if (shown.size() < list.size()) {
      String unit =
          shown.isEmpty()
              ? ", where " + Affinity.UNIT + " is the energy of their random motion"
              : "";
      sentences.add(allowing + " difference in affinity is shown " + unshown(list) + unit + ".");
    }
    long possible = (long) allTypes * (allTypes - 1);
    if (allTypes > StepSample.MOST_TYPES) {
      sentences.add(
          "Of the %s types, at most the %s with the most steps are examined."
              .formatted(allTypes, StepSample.MOST_TYPES));
    } else if (list.size() < possible) {
      sentences.add(
          "For %s, too few cells meet and part."
              .formatted(Words.count(possible - list.size(), "other comparison")));
    }
    return Finding.of(FindingKind.AFFINITIES, String.join(" ", sentences))
        .with("comparisons", list.size())
        .with("shown", shown.size());
  }

  private static String clause(Affinity affinity) {
    Estimate estimate = affinity.estimate();
    boolean own = estimate.value() > 0;
    return "%s are drawn more to %s than to %s, by %s %s (95%% interval %s)"
        .formatted(
            affinity.type(),
            own ? "their own kind" : affinity.other(),
            own ? affinity.other() : "their own kind",
            digits(Math.abs(estimate.value())),
            Affinity.UNIT,
            own
                ? range(estimate.low(), estimate.high())
                : range(-estimate.high(), -estimate.low()));
  }

  private static String unshown(List<Affinity> list) {
    return list.stream()
        .filter(each -> !each.isShown())
        .map(
            each ->
                "for cells of %s (%s %s)"
                    .formatted(
                        each.type(),
                        range(each.estimate().low(), each.estimate().high()),
                        Affinity.UNIT))
        .collect(Collectors.joining(" or "));
  }

  private static String range(double low, double high) {
    return digits(low) + " to " + digits(high);
  }

  private static String digits(double value) {
    return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).toPlainString();
  }

  /** With more types than two, only an engulfment is seen of two of them alone. */
  static Finding order(PairOrder order, Arrangement seen, boolean onlyPair) {
    String both = order.first().type() + " and " + order.second().type();
    String inner = order.inner();
    String predicted =
        switch (order.prediction()) {
          case OPEN -> "cannot tell whether " + both + " should mix or sort";
          case MIXING -> "predict that " + both + " mix";
          case ENGULFMENT -> "predict that " + order.outer() + " engulfs " + inner;
          case SEPARATION ->
              "predict that "
                  + both
                  + " separate"
                  + (inner.isEmpty() ? "" : ", with " + inner + " at most partly engulfed");
          case SORTING ->
              "predict that "
                  + both
                  + " sort, "
                  + (inner.isEmpty()
                      ? "but cannot tell whether one engulfs the other"
                      : "with "
                          + inner
                          + " toward the inside, but cannot tell whether it is wholly engulfed");
        };
    Finding finding = predicts(predicted).with("tension", order.tension().value());
    if (order.prediction() == Prediction.OPEN
        || !seen.tested()
        || !onlyPair && !order.isEngulfmentOf(seen)) {
      return finding;
    }
    int agreement = agreement(order, seen);
    String lead =
        agreement > 0
            ? "That fits the movie, in which "
            : agreement < 0 ? "That does not fit the movie, in which " : "In the movie, ";
    return finding.with("agreement", agreement).followedBy(lead + words(order, seen) + ".");
  }

  private static Finding predicts(String what) {
    return Finding.of(
        FindingKind.AFFINITY_ORDER, "By differential adhesion, the affinities " + what + ".");
  }

  /** 1 if what is seen bears the prediction out, -1 if it goes against it, and else 0. */
  private static int agreement(PairOrder order, Arrangement seen) {
    boolean engulfed = order.isEngulfmentOf(seen);
    if (order.prediction() == Prediction.MIXING) {
      return engulfed || seen.segregated() ? -1 : seen.overmixed() ? 1 : 0;
    }
    if (engulfed) {
      if (order.inner().isEmpty()) {
        return order.prediction() == Prediction.SORTING ? 1 : 0;
      }
      return order.inner().equals(seen.inner()) ? 1 : -1;
    }
    if (seen.segregated()) {
      return order.prediction() == Prediction.ENGULFMENT ? 0 : 1;
    }
    return seen.overmixed() ? -1 : 0;
  }

  private static String words(PairOrder order, Arrangement seen) {
    if (order.isEngulfmentOf(seen)) {
      return seen.outer() + " engulfs " + seen.inner();
    }
    if (seen.segregated()) {
      return "the types end segregated, with no engulfment shown";
    }
    return seen.overmixed()
        ? "the types end more mixed than by chance"
        : "the types are not shown to end more or less mixed than by chance";
  }
}

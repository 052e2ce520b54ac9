package medusa.analysis.comparison;

import static medusa.analysis.comparison.TestWords.p;
import static medusa.analysis.comparison.TestWords.quote;
import static medusa.work.Words.count;
import static medusa.work.Words.rounded;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.sorting.Conclusion;

/** Puts trends into sentences. */
record TrendFindings(Comparison comparison) {
  Finding primary(Trend trend) {
    PermutationTest test = trend.test();
    String index = TestWords.index(comparison);
    String slope =
        "%s per %s%s, %s"
            .formatted(rounded(test.slope()), per(), TestWords.interval(test), p(trend));
    String sentence;
    if (trend.isSignificant()) {
      sentence =
          "The %s %s with %s: the trend is %s.".formatted(index, verb(trend), along(), slope);
    } else if (test.leastP() > Conclusion.LEVEL) {
      sentence =
          "There are too few %s to show a trend of the %s with %s: its slope is %s, and no result could give p below %s."
              .formatted(
                  TestWords.units(comparison.design()), index, along(), slope, p(test.leastP()));
    } else {
      sentence =
          "No trend of the %s with %s is shown: its slope is %s.".formatted(index, along(), slope);
    }
    return finding(FindingKind.TREND, sentence, trend)
        .followedBy("Its mean is %s, where chance gives 0.".formatted(ends(trend)));
  }

  Finding secondary(Trend trend) {
    String sentence =
        "%s: this %s with %s, with a trend of %s per %s, %s. Its mean is %s."
            .formatted(
                comparison.labelWithUnit(trend.outcome()),
                verb(trend),
                along(),
                rounded(trend.test().slope()),
                per(),
                p(trend),
                ends(trend));
    return finding(FindingKind.SECONDARY_DIFFERENCE, sentence, trend);
  }

  /** Shows the order that was taken, and whether the means follow a line. Nothing for too many. */
  Optional<Finding> means() {
    ConditionOrder order = comparison.design().order();
    List<ConditionValues> groups =
        comparison.groups(Outcome.PRIMARY).stream()
            .filter(group -> group.size() > 0 && order.has(group.condition()))
            .sorted((a, b) -> order.comparator().compare(a.condition(), b.condition()))
            .toList();
    String means =
        groups.stream()
            .map(group -> rounded(group.mean()) + " in " + quote(group.condition()))
            .collect(Collectors.joining(", "));
    return Optional.of(
            Finding.of(FindingKind.TREND, "In the conditions' order, the means are " + means + "."))
        .filter(finding -> !comparison.isContinuous());
  }

  private static Finding finding(FindingKind kind, String sentence, Trend trend) {
    return Finding.of(kind, sentence)
        .with("slope", trend.test().slope())
        .with("p", trend.adjustedP())
        .with("low_end_mean", trend.lowEnd().mean())
        .with("high_end_mean", trend.highEnd().mean());
  }

  private static String verb(Trend trend) {
    return trend.test().slope() > 0 ? "rises" : "falls";
  }

  private String along() {
    String name = comparison.design().conditionName();
    return name.isEmpty() ? "the condition" : name;
  }

  private String per() {
    return comparison.design().order().per();
  }

  private static String ends(Trend trend) {
    return end(trend.lowEnd()) + " and " + end(trend.highEnd());
  }

  private static String end(ConditionValues end) {
    return "%s in %s (%s)"
        .formatted(rounded(end.mean()), quote(end.condition()), count(end.size(), "specimen"));
  }
}

package medusa.analysis.comparison;

import static medusa.work.Words.rounded;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import medusa.analysis.sorting.Conclusion;

/** What the sentences on pairs and on trends share. */
final class TestWords {
  private TestWords() {}

  /** As in "p = 0.02 allowing for 3 tests". */
  static String p(Tested tested) {
    return "p = "
        + p(tested.adjustedP())
        + (tested.family() > 1 ? " allowing for " + tested.family() + " tests" : "");
  }

  /** To two digits, but never rounded down to the level. */
  static String p(double p) {
    boolean justAbove = p > Conclusion.LEVEL && p < Conclusion.LEVEL + 0.001;
    return BigDecimal.valueOf(p)
        .round(new MathContext(2, justAbove ? RoundingMode.UP : RoundingMode.HALF_UP))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** No adjusted p-value of these tests can be lower. */
  static double leastP(List<? extends Tested> family) {
    double least = family.stream().mapToDouble(each -> each.test().leastP()).min().orElseThrow();
    return Math.min(1, family.size() * least);
  }

  /** As in " (95 % interval 0.1 to 0.3)", or nothing if it is unbounded. */
  static String interval(PermutationTest test) {
    return Double.isFinite(test.low()) && Double.isFinite(test.high())
        ? " (95 %% interval %s to %s)".formatted(rounded(test.low()), rounded(test.high()))
        : "";
  }

  /** What there are too few of. */
  static String units(StudyDesign design) {
    return design.hasBlocks() ? "specimens or blocks" : "specimens";
  }

  /** The primary outcome's name within a sentence. */
  static String index(Comparison comparison) {
    return "adjusted segregation index" + (comparison.isStill() ? "" : " at the end");
  }

  static String quote(String name) {
    return '"' + name + '"';
  }
}

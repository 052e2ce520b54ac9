package medusa.analysis;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** Holds findings to their own sentences. */
public final class FindingChecks {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(,\\d{3})*(\\.\\d+)?([eE]-?\\d+)?");

  private static final Pattern SENTENCE_END = Pattern.compile("\\.( |$)");

  private FindingChecks() {}

  /** The first of the answer, once all numbers are checked, and that the answer is short. */
  public static Finding answer(List<Finding> findings) {
    assertNumbersAreStated(findings);
    List<Finding> answers = findings.stream().filter(Finding::isAnswer).toList();
    long sentences =
        SENTENCE_END.matcher(String.join(" ", Finding.sentences(answers))).results().count();
    assertTrue(sentences >= 1 && sentences <= 6, answers::toString);
    return answers.get(0);
  }

  /** The first of its kind. */
  public static Finding find(List<Finding> findings, FindingKind kind) {
    assertNumbersAreStated(findings);
    return findings.stream().filter(each -> each.kind() == kind).findFirst().orElseThrow();
  }

  /** Each number rounds to one that its sentence has. */
  public static void assertNumbersAreStated(List<Finding> findings) {
    for (Finding finding : findings) {
      finding
          .numbers()
          .forEach(
              (name, value) ->
                  assertTrue(
                      states(finding.sentence(), value),
                      () -> name + " is not told in " + finding));
    }
  }

  private static boolean states(String sentence, double value) {
    return NUMBER
        .matcher(sentence)
        .results()
        .map(match -> new BigDecimal(match.group().replace(",", "")))
        .anyMatch(
            told -> Math.abs(told.doubleValue() - value) <= 0.5001 * told.ulp().doubleValue());
  }
}

package medusa.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import medusa.work.Internal;

/**
 * One thing that an analysis found. Code goes by its kind and its numbers. Only people read its
 * sentence.
 *
 * @param numbers by name, those of the sentence that tell the result, before they were rounded.
 *     Moments are frame numbers, also where the sentence gives real times.
 * @param sentence one or a few
 * @param isAnswer whether it is part of the answer to the analysis's main question, which has at
 *     most six sentences
 */
@Internal
public record Finding(
    FindingKind kind, Map<String, Double> numbers, String sentence, boolean isAnswer) {
  public static Finding of(FindingKind kind, String sentence) {
    return new Finding(kind, Map.of(), sentence, false);
  }

  public static List<String> sentences(List<Finding> findings) {
    return findings.stream().map(Finding::sentence).toList();
  }

  /** Those of the answer, and then the others, each in their order. */
  public static List<Finding> answerFirst(List<Finding> findings) {
    return findings.stream().sorted(Comparator.comparing(finding -> !finding.isAnswer)).toList();
  }

  /** For a log: the answer, and the others below a heading. */
  public static List<String> lines(List<Finding> findings) {
    List<String> lines =
        new ArrayList<>(sentences(findings.stream().filter(Finding::isAnswer).toList()));
    if (lines.size() < findings.size()) {
      lines.add("In detail:");
    }
    findings.stream()
        .filter(each -> !each.isAnswer)
        .forEach(each -> lines.add("  " + each.sentence));
    return lines;
  }

  /** With one more number, unless that is NaN, which no sentence states. */
  public Finding with(String name, double number) {
    if (Double.isNaN(number)) {
      return this;
    }
    Map<String, Double> more = new LinkedHashMap<>(numbers);
    more.put(name, number);
    return new Finding(kind, Collections.unmodifiableMap(more), sentence, isAnswer);
  }

  /** With one more sentence. */
  public Finding followedBy(String next) {
    return new Finding(kind, numbers, sentence + " " + next, isAnswer);
  }

  public Finding asAnswer() {
    return new Finding(kind, numbers, sentence, true);
  }
}

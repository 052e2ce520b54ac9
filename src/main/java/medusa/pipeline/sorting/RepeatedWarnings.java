package medusa.pipeline.sorting;

import static medusa.work.Words.count;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.pipeline.RelayLog;
import medusa.pipeline.RunLog;

/**
 * Passes on the first warnings of each kind and counts the rest, since specimens tend to be alike.
 */
final class RepeatedWarnings extends RelayLog {
  /** Of each kind. A few name their specimens, and many would bury the other kinds. */
  private static final int MOST_PASSED = 2;

  /**
   * Two warnings are of one kind if so many of their first words agree, numbers and names aside.
   */
  private static final int WORDS = 6;

  private final Map<String, Integer> counts = new LinkedHashMap<>();

  RepeatedWarnings(RunLog user) {
    super(user);
  }

  @Override
  public synchronized void warn(String sentence) {
    if (counts.merge(kind(sentence), 1, Integer::sum) <= MOST_PASSED) {
      super.warn(sentence);
    }
  }

  private static String kind(String sentence) {
    return Stream.of(sentence.replaceAll("^.*?\": |\"[^\"]*\"", " ").split("\\s+"))
        .filter(word -> word.matches("\\p{L}+\\p{Punct}?"))
        .map(word -> word.replaceFirst("s?\\p{Punct}?$", ""))
        .limit(WORDS)
        .collect(Collectors.joining(" "));
  }

  /** Tells how many were held back. */
  synchronized void finish() {
    int held = counts.values().stream().mapToInt(all -> Math.max(0, all - MOST_PASSED)).sum();
    if (held > 0) {
      super.warn(
          "Other specimens have %s like those above. The report and status.csv have them all."
              .formatted(count(held, "more warning")));
    }
  }
}

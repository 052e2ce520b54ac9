package medusa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;

/** Checks what the user is told. */
public final class Sentences {
  /** A time or a rate in frames, but not a frame's number in brackets beside its real time. */
  private static final Pattern IN_FRAMES =
      Pattern.compile(
          "(?i)\\b(per|and) frame\\b|\\(frames?\\)|\\bin frames\\b|(?<!\\()\\bframes?"
              + " -?\\d|\\b(at|from) time -?\\d|\\b(for|lasts?|after|within|of) [\\d.]+"
              + " frames\\b(?! (that|checked))");

  private Sentences() {}

  /** The text gives every time and rate in a real unit. */
  public static void assertRealTimes(String text) {
    assertEquals(
        List.of(),
        IN_FRAMES
            .matcher(text)
            .results()
            .map(m -> text.substring(Math.max(0, m.start() - 60), m.end()))
            .toList());
  }

  /** One of the sentences holds all the parts. */
  public static void assertSays(List<String> sentences, String... parts) {
    assertTrue(
        sentences.stream().anyMatch(said -> List.of(parts).stream().allMatch(said::contains)),
        () -> List.of(parts) + " not in " + sentences);
  }
}

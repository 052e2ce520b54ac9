package medusa;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

/** Checks what the user is told. */
public final class Sentences {
  private Sentences() {}

  /** One of the sentences holds all the parts. */
  public static void assertSays(List<String> sentences, String... parts) {
    assertTrue(
        sentences.stream().anyMatch(said -> List.of(parts).stream().allMatch(said::contains)),
        () -> List.of(parts) + " not in " + sentences);
  }
}

package medusa.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SafeNamesTest {
  @Test
  void aNameThatIsSafeKeepsItsPlace() {
    assertEquals(
        List.of("a_b_3", "a_b", "A_B_4", "a_b_2", "E3.5", "_", "NUL_.x", "summary_csv", "_rf"),
        SafeNames.of(
            List.of("a b", "a_b", "A_B", "a_b_2", "E3.5", "..", "NUL.x", "summary.csv", "-rf")));
  }

  @Test
  void anyNamesBecomeDistinctAndHarmless() {
    Random random = new Random(5);
    String[] pieces = {
      "a", "A", ".", "/", "\\", ":", " ", "\0", "\n", "_2", "ü", "u\u0308", "𝒜".repeat(70)
    };
    List<String> names =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(5), 0, pieces.length)
                        .mapToObj(i -> pieces[i])
                        .collect(Collectors.joining()))
            .limit(3000)
            .distinct()
            .toList();
    List<String> safe = SafeNames.of(names);
    assertEquals(
        names.size(), safe.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count());
    for (String name : safe) {
      assertTrue(name.matches("(?!\\.)[^/\\\\:\\s\\p{Cc}]+(?<!\\.)"), name);
      assertTrue(name.getBytes(StandardCharsets.UTF_8).length <= 200, name);
    }
  }
}

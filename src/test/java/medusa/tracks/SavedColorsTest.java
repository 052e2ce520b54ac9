package medusa.tracks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.work.BadInputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedColorsTest {
  @TempDir Path folder;

  @BeforeEach
  void useAFileOfOurOwn() {
    assertEquals("none", System.getProperty(SavedColors.PROPERTY));
    use(folder.resolve("colors.txt"));
  }

  @AfterEach
  void keepNothing() {
    System.setProperty(SavedColors.PROPERTY, "none");
  }

  private static void use(Path file) {
    System.setProperty(SavedColors.PROPERTY, file.toString());
  }

  /** As in a new run, the colors come from a file that has not been read yet. */
  private void restart(String name) throws IOException {
    use(Files.copy(SavedColors.file(), folder.resolve(name)));
  }

  private static List<String> someOf(List<String> types, int most, Random random) {
    List<String> shuffled = new ArrayList<>(types);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, 1 + random.nextInt(most));
  }

  @Test
  void sevenTypesKeepTheirColorsInWhateverCompany() throws IOException {
    List<String> types = List.of("EPI", "PRE", "TE", "ICM", "DN", "a\tb ", "two\nlines µ");
    Map<String, Integer> first = new HashMap<>();
    Random random = new Random(1);
    for (int movie = 0; movie < 30; movie++) {
      List<String> own = someOf(types, 4, random);
      TypeHues hues = new TypeHues(own);
      own.forEach(type -> assertEquals(first.computeIfAbsent(type, hues::rgb), hues.rgb(type)));
      restart("run" + movie);
    }
    assertEquals(7, first.values().stream().distinct().count());
  }

  @Test
  void theTypesOfOneMovieAreToldApartWhateverCameBefore() {
    List<String> types = IntStream.range(0, 30).mapToObj(i -> "t" + i).toList();
    assertEquals(21, types.stream().map(new TypeHues(types)::rgb).distinct().count());
    SavedColors.choose(Map.of("t0", 0xE8A010));
    Random random = new Random(2);
    for (int movie = 0; movie < 100; movie++) {
      List<String> own = someOf(types, 5, random);
      TypeHues hues = new TypeHues(own);
      for (String one : own) {
        for (String other : own) {
          assertEquals(
              !one.equals(other),
              ColorVision.areDistinct(hues.rgb(one), hues.rgb(other)),
              "" + own);
        }
      }
    }
  }

  @Test
  void theHuesAreDistinctAndRedAndGreenOfOneLightnessAreNot() {
    for (int one : TypeHues.RGB) {
      TypeHues.RGB.forEach(
          other -> assertEquals(one != other, ColorVision.areDistinct(one, other)));
    }
    assertFalse(ColorVision.areDistinct(0xD62728, 0x4C8C2B));
  }

  @Test
  void typesThatAreOnlyTriedAreNotRemembered() {
    int tried = new TypeHues(List.of("EPI", "PRE"), false).rgb("PRE");
    assertFalse(Files.exists(SavedColors.file()));
    assertEquals(tried, new TypeHues(List.of("EPI", "PRE")).rgb("PRE"));
  }

  @Test
  void aChosenColorLastsUntilItIsTakenBack() throws IOException {
    List<String> types = List.of("EPI", "PRE");
    int before = new TypeHues(types).rgb("PRE");
    SavedColors.choose(Map.of("PRE", 0x123456));
    restart("later");
    assertEquals(0x123456, new TypeHues(List.of("PRE", "TE")).rgb("PRE"));
    SavedColors.choose(Collections.singletonMap("PRE", null));
    assertEquals(before, new TypeHues(types).rgb("PRE"));
  }

  @Test
  void aFileThatIsDamagedOrCannotBeWrittenStopsNoAnalysis() throws IOException {
    Files.write(SavedColors.file(), new byte[] {-1, -2, '\t', 'a', '\n', '3', '\t', 'b'});
    assertEquals(3, new TypeHues(List.of("a", "b")).number("b"));
    use(SavedColors.file().resolve("within a file"));
    TypeHues hues = new TypeHues(List.of("a", "b"));
    assertNotEquals(hues.rgb("a"), hues.rgb("b"));
    assertTrue(
        assertThrows(BadInputException.class, () -> SavedColors.choose(Map.of("a", 1)))
            .getMessage()
            .contains("within a file"));
  }
}

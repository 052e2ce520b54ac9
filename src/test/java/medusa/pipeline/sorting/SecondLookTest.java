package medusa.pipeline.sorting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.cli.Folders;
import medusa.cli.Run;
import medusa.commands.SortingCommand;
import medusa.commands.options.CommandDefinition;
import medusa.commands.options.CommandDefinition.Setting;
import medusa.imagej.Frontend;
import medusa.work.ResultCache;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that finds an earlier one's work in its cache writes what a fresh run writes. */
class SecondLookTest {
  private static final int FRAMES = 9;

  @TempDir Path folder;
  private final ResultCache cache = new ResultCache();
  private List<String> rows;

  @BeforeEach
  void simulate() throws IOException {
    Path movie = folder.resolve("movie.csv");
    Run.of("simulate", "--cells=60", "--frames=" + FRAMES, "--output", movie).assertSucceeded();
    rows = new ArrayList<>(Files.readAllLines(movie));
  }

  /** Returns how many parts were computed. */
  private long lookAgain(String... options) throws IOException {
    Path movie = Files.write(folder.resolve("movie.csv"), rows);
    long before = cache.computed();
    List<Map<String, String>> written = new ArrayList<>();
    for (ResultCache used : List.of(cache, ResultCache.NONE)) {
      List<Setting> settings = new ArrayList<>();
      settings.add(new Setting("input", movie.toString()));
      settings.add(new Setting("output", folder.resolve("out").toString()));
      settings.add(new Setting("shuffles", "19"));
      for (int i = 0; i < options.length; i += 2) {
        settings.add(new Setting(options[i].substring(2), options[i + 1]));
      }
      CommandDefinition<SortingCommand> sorting = new CommandDefinition<>(SortingCommand.class);
      sorting.create(settings, sorting.options()).runIn(new Keeping(used));
      written.add(Folders.contents(folder.resolve("out")));
    }
    assertEquals(written.get(1), written.get(0));
    return cache.computed() - before;
  }

  @ParameterizedTest
  @ValueSource(strings = {"7", "auto"})
  void otherTypesNeedNoGeometry(String radius) throws IOException {
    assertTrue(lookAgain("--radius", radius) > 3 * FRAMES);
    assertEquals(0, lookAgain("--radius", radius, "--only", "inner"));
    rows.replaceAll(row -> row.matches("1\\d,.*") ? row.replaceAll("inner|outer", "third") : row);
    assertTrue(lookAgain("--radius", radius) <= FRAMES, "at most the edges at one more radius");
  }

  @Test
  void aMovedSpotNeedsOnlyItsFrameAndIntervals() throws IOException {
    lookAgain("--radius", "7");
    List<String> header = List.of(rows.get(0).split(","));
    int row =
        IntStream.range(1, rows.size())
            .filter(i -> rows.get(i).split(",")[header.indexOf("frame")].equals("4"))
            .skip(30)
            .findFirst()
            .orElseThrow();
    String[] fields = rows.get(row).split(",");
    fields[header.indexOf("x")] = "" + (Double.parseDouble(fields[header.indexOf("x")]) + 0.5);
    rows.set(row, String.join(",", fields));
    // Two intervals; a frame's triangulation, shapes and other radii; the medusa, its bars and
    // features.
    assertEquals(2 + 3 + 3, lookAgain("--radius", "7"));
  }

  @Test
  void otherChangesAreNoticed() throws IOException {
    lookAgain("--radius", "7");
    lookAgain("--radius", "7", "--thorough", "true");
    assertTrue(lookAgain("--radius", "7", "--frames", "0-5") > 0);
    assertTrue(lookAgain("--radius", "7.5") > 0);
    rows.remove(rows.size() - 1);
    assertTrue(lookAgain("--radius", "7.5") > 0);
  }

  private record Keeping(ResultCache cache) implements Frontend {
    @Override
    public int defaultThreads() {
      return 2;
    }

    @Override
    public void say(String sentence) {}

    @Override
    public void warn(String sentence) {}

    @Override
    public void report(String stage, double fraction) {}
  }
}

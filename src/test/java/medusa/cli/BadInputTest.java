package medusa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import medusa.SmallTables;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test fails a run of {@code sorting} into a folder of earlier results, which must stay. */
class BadInputTest {
  @TempDir Path folder;
  private Path input;
  private Path results;
  private Map<String, String> earlier;

  @BeforeEach
  void makeEarlierResults() throws IOException {
    input = Files.writeString(folder.resolve("movie.csv"), SmallTables.MOVIE);
    results = folder.resolve("results");
    sort("--snapshots=0.5").assertSucceeded();
    earlier = Folders.contents(results);
  }

  @AfterEach
  void earlierResultsAreWhole() throws IOException {
    assertEquals(earlier, Folders.contents(results));
  }

  private Object[] arguments(String... options) {
    List<String> arguments = Run.words("sorting", "--input", input, "--output", results);
    arguments.addAll(List.of(options));
    return arguments.toArray();
  }

  private Run sort(String... options) {
    return Run.of(arguments(options));
  }

  static Stream<Arguments> badFiles() {
    String movie = SmallTables.MOVIE;
    return Stream.of(
        Arguments.of("", "empty"),
        Arguments.of("track,frame,x,y,z\n", "movie.csv"),
        Arguments.of(movie.substring(0, movie.length() - 10), "line 7"),
        Arguments.of(movie.replace("b,0,4", "b,0,four"), "line 4"),
        Arguments.of(movie.replace("b,1,1", "b,1,NaN"), "line 5"),
        Arguments.of(movie.replace("b,1,1", "b,1,1e999"), "line 5"),
        Arguments.of("track,frame,x\n1,0,0\n1,1,1\n", "column"));
  }

  @ParameterizedTest
  @MethodSource("badFiles")
  void badFileIsNamedWithItsFault(String text, String fault) throws IOException {
    Files.writeString(input, text);
    sort().assertRefused("movie.csv", fault);
  }

  @Test
  void absentFileIsNamed() throws IOException {
    Files.delete(input);
    sort().assertRefused("movie.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "0", "-1", "seven", "NaN", "Infinity", "1e999", "1e-999", "7d", "7,5"})
  void radiusMustBeAPositiveNumber(String radius) {
    sort("--radius", radius).assertRefused("--radius", "positive number", radius);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --threads=0        | --threads
          --threads=two      | --threads
          --voxel=1          | --voxel
          --voxel=1,0,1      | --voxel
          --voxel=1,1,NaN    | --voxel
          --types=fate       | fate
          --snapshots=0,,1   | --snapshots
          --snapshots=0,1.01 | from 0 to 1
          --raduis=3         | Did you mean --radius?
          --viewer=true      | only in ImageJ
          """)
  void badOptionIsNamed(String option, String message) {
    sort(option).assertRefused(message);
  }

  @Test
  void outputIsCheckedBeforeTheInputIsRead() throws IOException {
    Files.writeString(input, "");
    Run.of("sorting", "--input", input, "--output", input.resolve("below"))
        .assertRefused("--output", "no folder");
    Files.createDirectories(folder.resolve("other/barcode.csv"));
    Run.of("sorting", "--input", input, "--output", folder.resolve("other"))
        .assertRefused("--output", "barcode.csv");
    input = results.resolve("tracks.csv");
    sort().assertRefused("--output", "--input");
  }

  @Test
  void moviePastTheSizeLimitIsRefused() throws IOException {
    Files.writeString(input, "track,frame,x,y\n1,0,0,0\n1,2000000000,1,1\n");
    sort().assertRefused("line 3", "at most 1,000,000,000");
  }

  @Test
  void tooManyTypesAreRefused() throws IOException {
    StringBuilder text = new StringBuilder("track,frame,x,y,type\n");
    for (int cell = 0; cell <= 1000; cell++) {
      text.append(cell + ",0," + cell + ",0,kind" + cell + "\n");
    }
    Files.writeString(input, text);
    sort().assertRefused("limit", "--types");
  }

  @Test
  void smallHeapGetsTheRemedy() throws Exception {
    writeJumpingCloud(3000, 8);
    List<String> java = Run.java(folder, "-Xmx24m", Main.class, arguments("--threads=3"));
    Run.of(new ProcessBuilder(java)).assertRefused("memory", "JAVA_OPTS=-Xmx");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs signals")
  void signalCancels() throws Exception {
    writeJumpingCloud(3000, 8);
    Process process =
        new ProcessBuilder(Run.java(folder, "-Dmedusa.progress=true", Main.class, arguments()))
            .start();
    try {
      int read;
      do {
        read = process.getErrorStream().read();
      } while (read != '%' && read >= 0);
      // Java treats this SIGTERM as it treats the SIGINT of Ctrl-C.
      process.toHandle().destroy();
      String err = new String(process.getErrorStream().readAllBytes());
      assertTrue(err.strip().endsWith("medusa: Canceled."), err);
      assertEquals(143, process.waitFor());
    } finally {
      process.destroyForcibly();
    }
  }

  /** Cells that jump anywhere in each frame: a small file with very many events. */
  private void writeJumpingCloud(int cells, int frames) throws IOException {
    Random random = new Random(1);
    try (Writer csv = Files.newBufferedWriter(input)) {
      csv.write("track,frame,x,y,z\n");
      for (int row = 0; row < cells * frames; row++) {
        csv.write(row / frames + "," + row % frames);
        for (int axis = 0; axis < 3; axis++) {
          csv.write("," + random.nextInt(100_000));
        }
        csv.write("\n");
      }
    }
  }
}

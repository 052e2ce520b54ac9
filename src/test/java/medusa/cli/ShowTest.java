package medusa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShowTest {
  @TempDir static Path folder;
  private static Path results;
  private static Run analysis;

  @BeforeAll
  static void analyze() {
    results = folder.resolve("with space");
    analysis =
        Run.of(
                "sorting",
                "--input=sample-data/flat-movie.tif",
                "--diameter=5",
                "--radius=7",
                "--shuffles=39",
                "--report=false",
                "--output",
                results)
            .assertSucceeded();
  }

  @Test
  void tellsTheFindingsAndSavesRoisWithoutADisplay() throws Exception {
    Path file = folder.resolve("all.zip");
    Run run =
        Run.of("show", "--input", results, "--overlay=centers", "--rois=all", "--roiset", file)
            .assertSucceeded();
    String finding =
        run.out().lines().filter(line -> line.contains("segregation")).findFirst().orElseThrow();
    assertTrue(analysis.out().contains(finding), finding);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertEquals(100 * 20, zip.size());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --time=19.5       | a number from 0 to 19
          --feature=9999    | numbers in features.csv
          --overlay=nuclei  | centers,outlines,contacts
          --overlay=none    | There are no ROIs
          --image=no.tif    | neither the title
          """)
  void refusesAndSavesNothing(String option, String message) {
    Path file = folder.resolve("refused.zip");
    Run.of("show", "--input", results, "--roiset", file, option).assertRefused(message);
    assertFalse(Files.exists(file));
  }

  @Test
  void windowsFollowEachOtherAndLeaveTheImageAsItWas() throws Exception {
    String[] ring =
        Files.readAllLines(results.resolve("features.csv")).stream()
            .skip(1)
            .map(row -> row.split(",", -1))
            .max(Comparator.comparingInt(row -> Integer.parseInt(row[10])))
            .orElseThrow();
    Run run = Run.onDisplay(folder, ShowUser.class, results).assertSucceeded();
    List<String> seen = run.out().lines().filter(line -> line.startsWith("> ")).toList();
    String centers = "Medusa centers inner, Medusa centers outer";
    assertEquals(
        List.of(
            "> active: flat-movie.tif, ROIs: 100",
            "> opened: t=5 Frame 4.4 (image t:5) [" + centers + ", mine]",
            "> center t4",
            "> slider: t=10 Frame 9 (image t:10) ["
                + centers
                + ", Medusa contacts inner, Medusa contacts mixed, Medusa contacts outer, mine]"),
        seen.subList(0, 4));
    String row =
        "> row: frame %s. Frame %1$s (image t:%s). Hole of outer (feature %s)"
            .formatted(ring[8], Integer.parseInt(ring[8]) + 1, ring[0]);
    assertTrue(seen.get(4).startsWith(row), seen.get(4));
    assertEquals("> closed: [mine] [Log, ROI Manager]", seen.get(5));
  }
}

package medusa.pipeline.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import medusa.Shared;
import medusa.cli.Run;
import medusa.io.TrackFiles;
import medusa.io.reading.ReadOptions;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command says once that lengths look uncalibrated. */
class UncalibratedTest {
  private static final String WARNING = "Lengths look uncalibrated";
  private static final int CELLS = 100;

  @TempDir Path folder;

  /** A cell of a cyst of radius 30 around 40,40,40, with z in slices that lie 3 apart. */
  private static double[] place(int cell) {
    double z = (2 * cell + 1.0) / CELLS - 1;
    double ring = 30 * Math.sqrt(1 - z * z);
    double angle = cell * Math.PI * (3 - Math.sqrt(5));
    return new double[] {
      40 + ring * Math.cos(angle), 40 + ring * Math.sin(angle), (40 + 30 * z) / 3
    };
  }

  private Path table() throws IOException {
    StringBuilder text = new StringBuilder("embryo,stage,x,y,z,type\n");
    for (int row = 0; row < 4 * CELLS; row++) {
      double[] at = place(row % CELLS);
      text.append(
          "e%s,s%s,%s,%s,%s,t%s\n"
              .formatted(
                  row / CELLS, row / CELLS % 2, at[0] + row / CELLS, at[1], at[2], row % 3 % 2));
    }
    return Files.writeString(folder.resolve("cells.csv"), text);
  }

  private static List<String> warnings(Run run) {
    return run.assertSucceeded().err().lines().filter(line -> line.contains(WARNING)).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "import --split=embryo, out.csv, ''",
    "link --split=embryo, out.csv, ''",
    "import, out.csv, ''",
    "delaunay --split=embryo, out, e2/summary.csv",
    "sorting --split=embryo, out, e1/report.html",
    "compare --split=embryo --condition=stage, out, report.html"
  })
  void aTableGetsOneWarningThatIsSaved(String command, String output, String saved)
      throws IOException {
    List<String> words = Run.words((Object[]) command.split(" "));
    words.addAll(Run.words("--input", table(), "--output", folder.resolve(output)));
    List<String> warnings = warnings(Run.of(words.toArray()));
    assertEquals(1, warnings.size(), warnings::toString);
    assertTrue(warnings.get(0).endsWith("--voxel 1,1,3."), warnings::toString);
    assertTrue(
        saved.isEmpty()
            || Files.readString(folder.resolve(output).resolve(saved)).contains(WARNING));
  }

  @Test
  void aStackIsJudgedByItsCenters() {
    ImageStack stack = ImageStack.create(80, 80, 27, 8);
    for (int cell = 0; cell < CELLS; cell++) {
      double[] at = place(cell);
      for (int near = 0; near < 9 * 9 * 5; near++) {
        int x = (int) at[0] + near % 9 - 4;
        int y = (int) at[1] + near / 9 % 9 - 4;
        int z = (int) at[2] + near / 81 - 2;
        double distance = Math.hypot(Math.hypot(x - at[0], y - at[1]), 3 * (z - at[2]));
        stack.setVoxel(x, y, z, stack.getVoxel(x, y, z) + 200 * Math.exp(-distance * distance / 8));
      }
    }
    Path image = folder.resolve("cyst.tif");
    new FileSaver(new ImagePlus("cyst", stack)).saveAsTiff(image.toString());
    Path centers = folder.resolve("centers.csv");
    List<String> warnings =
        warnings(Run.of("detect", "--input", image, "--diameter=6", "--output", centers));
    assertTrue(warnings.toString().contains("--voxel 1,1,3."), warnings::toString);
    assertEquals(
        List.of(),
        warnings(
            Run.of(
                "detect", "--input", image, "--diameter=6", "--voxel=1,1,3", "--output", centers)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mouse-blastocysts-fixed-cell-types.csv |           | | 1,1,4.
          mouse-blastocysts-fixed-cell-types.csv | Embryo_ID | | 1,1,4.
          mouse-blastocysts-fixed-cell-types.csv | Embryo_ID | 0.25 |
          celegans-embryo-acetree-cd.csv         |           | | 1,1,6.
          celegans-embryo-acetree-cd.csv         |           | 0.173            |
          drosophila-embryo-parent-id.csv        |           | |
          """)
  void publishedTables(String name, String split, Double pixel, String guess) {
    double[] voxel = pixel == null ? null : new double[] {pixel, pixel, 1};
    ReadOptions options = new ReadOptions(voxel, "", "", split == null ? "" : split);
    List<String> guesses =
        TrackFiles.load(Shared.file("data/tracks/" + name), options, Progress.NONE)
            .warnings()
            .stream()
            .filter(text -> text.startsWith(WARNING))
            .map(text -> text.substring(text.lastIndexOf(' ') + 1))
            .toList();
    assertEquals(guess == null ? List.of() : List.of(guess), guesses);
  }
}

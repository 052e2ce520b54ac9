package medusa.pipeline.sorting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import medusa.cli.Run;
import medusa.cli.Stacks;
import medusa.imagej.DrawnRegion;
import medusa.pipeline.QuietLog;
import medusa.results.Summary;
import medusa.results.saved.SavedSpecimen;
import medusa.work.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Choosing cells as a user would, in a sheet of 8 by 8 with three stripes of types. */
class SelectionRunTest {
  @TempDir Path folder;
  private Path input;
  private Path results;

  @BeforeEach
  void writeMovie() throws IOException {
    StringBuilder table = new StringBuilder("track,frame,x,y,type,state\n");
    for (int spot = 0; spot < 3 * 64; spot++) {
      int cell = spot % 64;
      table.append(
          "%d,%d,%d,%d,%s,%s\n"
              .formatted(
                  cell,
                  spot / 64,
                  10 * (cell % 8),
                  10 * (cell / 8),
                  "AAABBBCC".charAt(cell % 8),
                  cell < 8 ? "sick" : "well"));
    }
    input = Files.writeString(folder.resolve("movie.csv"), table);
    results = folder.resolve("results");
  }

  private Run sort(Object... options) {
    List<String> arguments =
        Run.words(
            "sorting",
            "--input",
            input,
            "--output",
            results,
            "--radius",
            6,
            "--report",
            false,
            "--shuffles",
            99);
    arguments.addAll(Run.words(options));
    return Run.of(arguments.toArray());
  }

  /** By frame and type, as a reopened folder has them. */
  private List<String> cells() {
    return SavedSpecimen.read(results, "", "", "", Progress.NONE).timeline().stream()
        .map(row -> row.frame() + row.type() + row.cells())
        .toList();
  }

  @Test
  void otherTypesTakeUpRoom() {
    String out = sort("--only", "A,C", "--frames", "2").assertSucceeded().out();
    assertEquals(List.of("2all64", "2A24", "2C16"), cells());
    assertEquals("1", Summary.read(results).text("segregation_end"));
    assertTrue(out.contains("24 take up room"), out);
    sort("--only", "A,D").assertRefused("--only", "\"D\"", "\"A\", \"B\", \"C\"");
  }

  @Test
  void rowsAndMergedTypes() {
    sort("--where", "state=well", "--merge", "BC=B+C", "--frames", "0").assertSucceeded();
    assertEquals(List.of("0all56", "0A21", "0BC35"), cells());
    assertEquals("136", Summary.read(results).text("spots_left_out"));
  }

  @Test
  void aBoxAMaskAndASelectionChooseTheSameCells() {
    ImagePlus image = new ImagePlus("", new ByteProcessor(40, 40));
    image.getCalibration().pixelWidth = 2;
    image.getCalibration().pixelHeight = 2;
    image.getCalibration().setUnit("micron");
    image.setRoi(new Roi(0, 3, 23, 37));
    ImagePlus mask = DrawnRegion.of("auto", image, null, new QuietLog(() -> false)).drawn();
    for (Object region : List.of("0,6,45,80", Stacks.save(mask, folder.resolve("mask.tif")))) {
      String out = sort("--region", region, "--frames", "1").assertSucceeded().out();
      assertEquals(List.of("1all35", "1A21", "1B14"), cells());
      assertTrue(
          out.contains("Engulfment is not tested, since the region's edge runs through"), out);
    }
    assertNull(DrawnRegion.of("none", image, null, new QuietLog(() -> false)).drawn());
  }

  @Test
  void anEmptyChoiceNamesWhatThereIs() {
    sort("--frames", "5-9").assertRefused("--frames", "0 to 2");
    sort("--region", "200,200,300,300").assertRefused("--region", "(0, 0, 0) and (70, 70, 0)");
    sort("--region", "mask.tif").assertRefused("--region", "corners of a box");
  }
}

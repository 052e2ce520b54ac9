package medusa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import medusa.SmallTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs macros in ImageJ's own interpreter, each in a JVM of its own. */
class MacroTest {
  @TempDir Path folder;

  private Path macro(String source) throws Exception {
    return Files.writeString(folder.resolve("test.ijm"), source);
  }

  @Test
  void readsTheResultsTableAndALabelImageWithoutADisplay() throws Exception {
    Path macro =
        macro(
            """
            \uFEFFout = getArgument() + "/from results.csv";
            for (t = 0; t < 2; t++) {
              setResult("Track", t, 4); setResult("Frame", t, t);
              setResult("X", t, 1.5 + t); setResult("Y", t, 3);
            }
            run("Import Cell Tracks...", "source=[results table] voxel= output=&out");
            newImage("labels", "8-bit grayscale-mode", 9, 9, 1, 1, 2);
            run("Properties...", "unit=mm pixel_width=2 pixel_height=2");
            for (t = 1; t <= 2; t++) { setSlice(t); run("Set...", "value=0 slice"); setPixel(t, 3, 9); }
            run("Import Cell Tracks...", "source=[Label image] output=[" + getArgument() + "/l.csv]");
            print("done");
            exit();
            """);
    Run run = Run.headless(folder, "macro", macro, folder).assertSucceeded();
    assertTrue(run.out().strip().endsWith("done"), run.out());
    assertEquals(
        List.of("track,frame,x,y,z,type,parent", "4,0,1.5,3,0,,", "4,1,2.5,3,0,,"),
        Files.readAllLines(folder.resolve("from results.csv")));
    double ofPixel = Math.sqrt(4 / Math.PI);
    assertEquals(
        List.of(
            "track,frame,x,y,z,type,parent,radius,unit",
            "9,0,2,6,0,,," + ofPixel + ",mm",
            "9,1,4,6,0,,," + ofPixel + ",mm"),
        Files.readAllLines(folder.resolve("l.csv")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run("Simulate Cell Sorting...", "cells=many"); | "cells" must be a whole number
          run("No Such Command");                        | No Such Command
          x = y + 1;                                     | Undefined variable in line 2
          exit("Too few cells");                         | Too few cells
          """)
  void failureStopsTheMacroAndSetsTheStatus(String statement, String message) throws Exception {
    Path macro = macro("print('before');\n" + statement + "\nprint('after');\n");
    Run run = Run.headless(folder, "macro", macro);
    run.assertRefused("test.ijm", message);
    assertEquals("before", run.out().strip());
  }

  @Test
  void displayGetsTheTablesAndAFailureWaitsForNoClick() throws Exception {
    Path movie = Files.writeString(folder.resolve("movie.csv"), SmallTables.MOVIE);
    Path macro =
        macro(
            """
            run("Analyze Cell Sorting...", "radius=1 input=[" + getArgument() + "]");
            print("bars: " + Table.size("Medusa barcode"));
            run("Analyze Cell Sorting...", "image=[no such] input=[" + getArgument() + "]");
            print("not stopped");
            """);
    Run run = Run.onDisplay(folder, Main.class, "macro", macro, movie);
    assertEquals(2, run.status(), run::toString);
    // Some versions of xvfb-run join the two streams.
    String printed = run.out() + run.err();
    assertTrue(printed.contains("bars: 6"), printed);
    assertTrue(printed.contains("The 3D Viewer is not installed"), printed);
    assertTrue(printed.contains("\"no such\" is neither"), printed);
    assertFalse(printed.contains("not stopped"), printed);
  }
}

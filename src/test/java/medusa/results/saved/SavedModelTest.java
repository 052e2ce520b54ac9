package medusa.results.saved;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import medusa.analysis.sorting.SortingAnalysis;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.SortingSettings;
import medusa.analysis.tissue.ModelChoice;
import medusa.cli.Commands;
import medusa.cli.Run;
import medusa.io.TrackFiles;
import medusa.results.export.Vtk;
import medusa.spacetime.ComplexReplay;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A folder keeps the cell model that was analyzed. */
class SavedModelTest extends Commands {
  /** Every later release must open this folder, so it is never written anew. */
  private static final Path FORMAT_2 = Path.of("src/test/resources/medusa/results/format-2");

  private static final String QUICK = "--shuffles 19 --report false --threads 1 ";

  /** Large cells beside small ones, whose stated sizes are those of nuclei, and noisy. */
  private Path tissue(int seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder rows = new StringBuilder("track,frame,x,y,type,radius\n");
    for (int cell = 0; cell < 88; cell++) {
      boolean large = cell >= 72;
      int side = large ? 4 : 12;
      int place = large ? cell - 72 : cell;
      double width = large ? 18 : 6;
      for (int frame = 0; frame < 3; frame++) {
        rows.append(
                String.join(
                    ",",
                    "c" + cell,
                    "" + frame,
                    "" + (width * (place % side + 0.5) + 0.3 * random.nextGaussian()),
                    ""
                        + ((large ? -1 : 1) * width * (place / side + 0.5)
                            + 0.3 * random.nextGaussian()),
                    large ? "=large" : "small",
                    "" + width * (0.25 + 0.02 * random.nextDouble())))
            .append('\n');
      }
    }
    return write("tissue" + seed + ".csv", rows.toString());
  }

  private SavedResults open(String path) {
    return SavedResults.open(folder.resolve(path), Progress.NONE);
  }

  @Test
  void aFittedModelOpensAsItWasAnalyzed() throws IOException {
    Path input = tissue(1);
    run("sorting", input, "out", QUICK).assertSucceeded();
    Tracks given = TrackFiles.read(input);
    SortingSettings settings =
        new SortingSettings(ModelChoice.AUTO, 19, SortingSettings.DEFAULT_SEED, false);
    SortingResult result = SortingAnalysis.run(given, settings, 1, Progress.NONE);
    SavedResults saved = open("out");
    ReopenTest.assertSame(SavedAnalysis.of("tissue1.csv", result), saved.analysis());
    assertEquals("2", saved.summary().text("format"));
    assertEquals(
        "track,frame,x,y,z,type,parent,radius,model_radius", lines("out/tracks.csv").get(0));

    // The input's sizes stay apart from the model's, also when the table is an input again.
    Track track = given.list().get(0);
    assertTrue(saved.analysis().replay().tracks().radii(track)[0] > 1.5 * given.radii(track)[0]);
    assertArrayEquals(given.radii(track), saved.tracks().radii(track));
    run("sorting", folder.resolve("out/tracks.csv"), "again", QUICK).assertSucceeded();
    assertEquals(lines("out/barcode.csv"), lines("again/barcode.csv"));
  }

  @Test
  void wholeCellsKeepTheirVolumesAlsoAtTheOutside() throws IOException {
    StringBuilder rows = new StringBuilder("track,frame,x,y,z,type,volume\n");
    for (int spot = 0; spot < 2 * 64; spot++) {
      int cell = spot / 2;
      rows.append(
          "c%d,%d,%d,%d,%d,%s\n"
              .formatted(
                  cell,
                  spot % 2,
                  cell % 4 * 10,
                  cell / 4 % 4 * 10,
                  cell / 16 * 10,
                  cell < 16 ? "a,1100" : "b,1000"));
    }
    run("sorting", write("cubes.csv", rows.toString()), "out", QUICK).assertSucceeded();
    assertEquals(Set.of("1000", "1100"), Set.copyOf(column("out/cells.csv", "volume")));
    assertEquals(
        List.of("65600", "17600", "48000"), column("out/timeline.csv", "volume").subList(0, 3));
    assertEquals("input", open("out").summary().text("volumes"));
    assertHolds(
        run("export", folder.resolve("out"), "export", "").assertSucceeded().out(),
        "the input's volumes");

    // A given radius asks for the shapes of the balls.
    run("sorting", folder.resolve("cubes.csv"), "given", QUICK + "--weighted true --radius 8")
        .assertSucceeded();
    assertTrue(Double.parseDouble(column("given/cells.csv", "volume").get(0)) > 2000);
  }

  @Test
  void equalBallsKeepTheFirstFormat() throws IOException {
    run("sorting", tissue(1), "out", QUICK + "--radius spacing").assertSucceeded();
    assertEquals("1", open("out").summary().text("format"));
    assertEquals("track,frame,x,y,z,type,parent,radius", lines("out/tracks.csv").get(0));
  }

  @Test
  void anExportHasTheSavedBallsAndLeavesOutTheHiddenCell() throws Exception {
    assertEquals("", run("export", FORMAT_2, "export", "").assertSucceeded().err());
    SavedResults saved = SavedResults.open(FORMAT_2, Progress.NONE);
    ComplexReplay replay = saved.analysis().replay();
    assertEquals(
        List.of(7, 7), List.of(replay.cells(1).size(), saved.analysis().timeline().get(3).cells()));
    assertEquals(6, replay.snapshot(1).cells().size());
    assertEquals(Math.hypot(9, 2), replay.snapshot(1).ballRadius(0));
    assertEquals(
        6 * 3,
        Vtk.read(folder.resolve("export/vtk/complex-0001.vtu")).arrays().get("Points").length);
    Map<String, double[]> centers =
        Vtk.read(folder.resolve("export/vtk/centers-0001.vtp")).arrays();
    assertEquals(Math.hypot(2, 2), centers.get("ball_radius")[0], 1e-6);
    assertEquals(0, centers.get("volume")[0]);
    assertEquals(
        2, lines("export/medusa.csv").stream().filter(row -> row.endsWith(",guest,")).count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,[^,\\n]*$       | ''    | lacks the column model_radius
          ^(c5,0,.*),.*$   | $1,   | lacks a model_radius
          ^(c80,1,.*),.*$  | $1,7  | frame 1 has a
          """)
  void editedRadiiAreNoticed(String old, String fresh, String told) throws IOException {
    run("sorting", tissue(1), "out", QUICK).assertSucceeded();
    write(
        "out/tracks.csv",
        Files.readString(folder.resolve("out/tracks.csv")).replaceAll("(?m)" + old, fresh));
    Run.of("show", "--input", folder.resolve("out"))
        .assertRefused("edited since the analysis", told);
  }

  @Test
  void aComparisonTellsOfModelsThatDifferInKindOnly() throws IOException {
    run("sorting", tissue(1), "jobs/a/one", QUICK).assertSucceeded();
    run("sorting", tissue(2), "jobs/a/two", QUICK).assertSucceeded();
    assertEquals("", run("compare", folder.resolve("jobs"), "alike", "").assertSucceeded().err());
    run("sorting", tissue(3), "jobs/a/three", QUICK + "--weighted false").assertSucceeded();
    String told = run("compare", folder.resolve("jobs"), "unlike", "").assertSucceeded().err();
    assertTrue(
        told.contains("kind of their cell model") && told.contains("equal balls in \"a/three\""),
        told);
  }
}

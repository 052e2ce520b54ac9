package medusa.pipeline.sorting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import medusa.analysis.simulation.SortingSimulation;
import medusa.cli.Folders;
import medusa.cli.Run;
import medusa.io.TrackFiles;
import medusa.pipeline.RunLog;
import medusa.results.saved.SavedResults;
import medusa.tracking.correction.Correction;
import medusa.tracking.correction.PlantedErrors;
import medusa.tracking.correction.TrackSpot;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Corrections from the shell, in a folder of results, and after it is opened again. */
class CorrectionRunTest {
  private static final Tracks TRUTH = SortingSimulation.run(50, 9, 5, false, Progress.NONE);
  private static final PlantedErrors ERRORS = new PlantedErrors(TRUTH, 7);
  private static final RunLog QUIET =
      new RunLog() {
        @Override
        public void say(String sentence) {}

        @Override
        public void warn(String sentence) {}

        @Override
        public void report(String stage, double fraction) {}
      };

  @TempDir Path folder;

  private Run sort(Tracks tracks, String output, Object... more) {
    Path movie = folder.resolve("movie.csv");
    TrackFiles.write(tracks, movie);
    Stream<Object> usual =
        Stream.of(
            "sorting",
            "--input",
            movie,
            "--shuffles=19",
            "--report=false",
            "--output",
            folder.resolve(output));
    return Run.of(Stream.concat(usual, Stream.of(more)).toArray());
  }

  private Map<String, String> tables(String output) throws IOException {
    Map<String, String> tables = new TreeMap<>(Folders.contents(folder.resolve(output)));
    tables.keySet().removeIf(name -> name.matches(".*(summary|corrections|uncorrected).csv"));
    assertTrue(tables.size() > 10);
    return tables;
  }

  private Reanalysis reopen(String output) {
    return Reanalysis.of(SavedResults.open(folder.resolve(output), Progress.NONE), 1);
  }

  @Test
  void correctingAllErrorsGivesTheTrueTablesAtOnceOrInTwoRounds() throws IOException {
    sort(TRUTH, "true").assertSucceeded();
    List<Correction> all = ERRORS.corrections();
    Path file = folder.resolve("fixes.csv");
    Reanalysis.saveAs(file, all);
    sort(ERRORS.tracks(), "shell", "--corrections", file).assertSucceeded();
    assertEquals(tables("true"), tables("shell"));

    sort(ERRORS.tracks(), "rounds").assertSucceeded();
    Map<String, String> wrong = tables("rounds");
    assertNotEquals(tables("true"), wrong);
    reopen("rounds").save(all.subList(0, 5));
    Reanalysis first = reopen("rounds");
    assertFalse(first.isOf(first.corrections()));
    first.run(first.tracks(Progress.NONE).corrections(), QUIET);
    Reanalysis second = reopen("rounds");
    assertEquals(all.subList(0, 5), second.corrections());
    assertTrue(second.isOf(second.corrections()));
    second.run(all, QUIET);
    assertEquals(tables("true"), tables("rounds"));

    Reanalysis undone = reopen("rounds");
    undone.save(List.of());
    undone.run(List.of(), QUIET);
    assertEquals(wrong, tables("rounds"));
  }

  @Test
  void theMethodsParagraphCountsTheCorrections() throws IOException {
    Path movie = folder.resolve("movie.csv");
    Path file = folder.resolve("fixes.csv");
    TrackFiles.write(ERRORS.tracks(), movie);
    Reanalysis.saveAs(file, ERRORS.corrections().subList(0, 2));
    Run.of(
            "sorting",
            "--input",
            movie,
            "--shuffles=0",
            "--corrections",
            file,
            "--output",
            folder.resolve("out"))
        .assertSucceeded();
    assertTrue(
        Files.readString(folder.resolve("out/report.html"))
            .contains("first changed by 2 corrections"));
  }

  @Test
  void noRunLosesTheCorrectionsOfAFolder() throws IOException {
    Path own = Files.createDirectories(folder.resolve("out")).resolve("corrections.csv");
    String typed = "correction;frame;track;type;note\nretype;0;3;\"'=third\";mine\n";
    Files.writeString(own, typed);
    sort(TRUTH, "out", "--corrections", own).assertSucceeded();
    assertEquals(
        "=third",
        SavedResults.open(own, Progress.NONE).tracks().named("3").orElseThrow().last().type());
    assertFalse(Files.exists(own.resolveSibling("corrections-medusa.csv")));
    Run without = sort(TRUTH, "out").assertSucceeded();
    assertTrue((without.out() + without.err()).contains("this run was not given"));
    Path other =
        Files.writeString(
            folder.resolve("other.csv"), "correction,frame,track\ndelete track,0,4\n");
    sort(TRUTH, "out", "--corrections", other).assertSucceeded();
    assertEquals(typed, Files.readString(own));
    assertEquals(Correction.Kind.DELETE_TRACK, reopen("out").corrections().get(0).kind());
  }

  @Test
  void markersAndTheirCutSurviveReopening() throws IOException {
    Random noise = new Random(2);
    String high = TRUTH.types().get(0);
    Tracks marked =
        TRUTH.withMarker("gfp", spot -> (spot.type().equals(high) ? 9 : 2) + noise.nextGaussian());
    sort(marked, "out", "--types=marker_gfp").assertSucceeded();
    Map<String, String> first = tables("out");
    assertTrue(first.toString().contains("The types low and high are the levels of"));
    reopen("out").run(List.of(), QUIET);
    assertEquals(first, tables("out"));
  }

  @Test
  void comparisonTakesAMovieAsItWasCorrected() throws IOException {
    for (String condition : List.of("a", "b")) {
      TrackFiles.write(
          TRUTH, Files.createDirectories(folder.resolve("study/" + condition)).resolve("one.csv"));
    }
    Object[] compare = {
      "compare",
      "--input",
      folder.resolve("study"),
      "--shuffles=0",
      "--report=false",
      "--output",
      folder.resolve("out")
    };
    Run.of(compare).assertSucceeded();
    Correction deletion =
        Correction.of(Correction.Kind.DELETE_TRACK, new TrackSpot(TRUTH.list().get(0), 0));
    reopen("out/movies/a_one").run(List.of(deletion), QUIET);
    assertTrue(
        Run.of(compare).assertSucceeded().out().contains("Kept from an earlier run: 49 tracks"));
  }

  @Test
  void badTablesAreRefused() throws IOException {
    Path file = folder.resolve("bad.csv");
    sort(
            TRUTH,
            "out",
            "--corrections",
            Files.writeString(file, "correction,frame,track\nerase,0,4\n"))
        .assertRefused("line 2", "erase", "delete track");
    sort(
            TRUTH,
            "out",
            "--corrections",
            Files.writeString(file, "correction,frame,track\njoin,0,4\n"))
        .assertRefused("line 2", "to_frame");
    sort(
            TRUTH,
            "out",
            "--corrections",
            Files.writeString(file, "correction,frame,track\ndelete,0,nobody\n"))
        .assertRefused("no spot of track nobody");
    sort(TRUTH, "out", "--corrections", folder.resolve("movie.csv"))
        .assertRefused("no table of corrections");
  }

  @Test
  void selectionIsMadeAgainOrElseRefused() throws IOException {
    sort(TRUTH, "plain", "--frames=2-4").assertSucceeded();
    assertThrows(BadInputException.class, () -> reopen("plain").run(List.of(), QUIET));
    Path file = Files.writeString(folder.resolve("one.csv"), "correction,frame,track\ncut,3,4\n");
    sort(TRUTH, "out", "--frames=2-4", "--layer=false", "--corrections", file).assertSucceeded();
    Map<String, String> first = tables("out");
    reopen("out").run(reopen("out").corrections(), QUIET);
    assertEquals(first, tables("out"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-1-periodic", "format-2"})
  void earlierFoldersCanBeCorrected(String name) throws IOException {
    Path copy = Files.createDirectories(folder.resolve(name));
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/medusa/results", name))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    SavedResults before = SavedResults.open(copy, Progress.NONE);
    TrackSpot spot = new TrackSpot(before.tracks().list().get(0), 0);
    reopen(name).run(List.of(Correction.of(Correction.Kind.DELETE_TRACK, spot)), QUIET);
    SavedResults after = SavedResults.open(copy, Progress.NONE);
    assertEquals(before.tracks().list().stream().skip(1).toList(), after.tracks().list());
    assertEquals(before.tracks().lattice(), after.tracks().lattice());
    assertEquals(before.analysis().modelKind().weighted(), after.analysis().modelKind().weighted());
  }
}

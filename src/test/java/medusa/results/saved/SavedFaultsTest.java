package medusa.results.saved;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import medusa.Movies;
import medusa.Sizes;
import medusa.cli.Run;
import medusa.io.TrackFiles;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code show}, {@code export} and {@code compare} say to a folder that was changed. */
class SavedFaultsTest {
  private static final String OPTIONS = "--shuffles 19 --report false --threads 1 --radius ";
  private static final List<String> READ =
      List.of(
          "summary",
          "tracks",
          "timeline",
          "barcode",
          "chance",
          "features",
          "feature_cells",
          "findings",
          "contact_times");

  @TempDir static Path shared;
  @TempDir Path folder;

  /** A specimen's folder within a comparison. */
  private Path results;

  /**
   * Cells on a jittered grid of whole numbers. In frame 2, c0 divides into c36 and c37, c1 has
   * died, and c38 appears where it was.
   */
  private static String movie(int seed) {
    Random random = new Random(seed);
    StringBuilder rows = new StringBuilder("track,frame,x,y,type,parent\n");
    for (int cell = 0; cell < 39; cell++) {
      int site = cell < 36 ? cell : cell / 38;
      for (int frame = cell < 36 ? 0 : 2; frame < (cell < 2 ? 2 : 5); frame++) {
        int x = site % 6 * 10 + random.nextInt(4) - (cell == 37 ? 7 : 0);
        int y = site / 6 * 10 + random.nextInt(4);
        rows.append(
            "c" + cell + "," + frame + "," + x + "," + y + (site < 18 ? ",red," : ",blue,"));
        rows.append(cell == 36 || cell == 37 ? "c0\n" : "\n");
      }
    }
    return rows.toString();
  }

  @BeforeAll
  static void analyze() throws IOException {
    Files.createDirectories(shared.resolve("study/a"));
    Files.writeString(shared.resolve("study/a/e1.csv"), movie(1));
    Files.writeString(shared.resolve("other.csv"), movie(2));
    run("compare", shared.resolve("study"), shared.resolve("out"), OPTIONS + 7.5).assertSucceeded();
    run("sorting", shared.resolve("other.csv"), shared.resolve("movie"), OPTIONS + 7.5)
        .assertSucceeded();
    run("sorting", shared.resolve("study/a/e1.csv"), shared.resolve("radius"), OPTIONS + 6.5)
        .assertSucceeded();
  }

  @BeforeEach
  void copyResults() throws IOException {
    copy(shared.resolve("out"), folder.resolve("out"));
    results = folder.resolve("out/movies/a_e1");
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    try (Stream<Path> all = Files.walk(from)) {
      for (Path each : all.toList()) {
        Files.copy(each, to.resolve(from.relativize(each)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
  }

  private static Run run(String command, Path input, Path output, String options) {
    List<String> words = Run.words(command, "--input", input, "--output", output);
    words.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    return Run.of(words.toArray());
  }

  private Run show() {
    return Run.of("show", "--input", results);
  }

  private Run export() {
    return run(
        "export",
        results,
        folder.resolve("export"),
        "--lifetimes false --meshes false --vtk false --solid false");
  }

  /** With a sound specimen beside it. */
  private Run merge() throws IOException {
    copy(results, folder.resolve("jobs/a/e1"));
    copy(shared.resolve("movie"), folder.resolve("jobs/a/e2"));
    return run("compare", folder.resolve("jobs"), folder.resolve("merged"), "");
  }

  private Run resume() {
    return run("compare", shared.resolve("study"), folder.resolve("out"), OPTIONS + 7.5);
  }

  private static void assertHolds(String text, String... parts) {
    Stream.of(parts)
        .forEach(part -> assertTrue(text.contains(part), () -> part + " is not in " + text));
  }

  private void assertNoticed(String... told) throws IOException {
    show().assertRefused(told);
    assertHolds(show().err(), "Restore the file");
    export().assertRefused(told);
    assertFalse(Files.exists(folder.resolve("export")));

    Run merged = merge();
    assertEquals(3, merged.status(), merged::toString);
    assertHolds(merged.err(), told);
    assertHolds(
        Files.readString(folder.resolve("merged/status.csv")), "e1,failed,", "other.csv,ok,");

    Run resumed = resume().assertSucceeded();
    assertHolds(resumed.err(), told);
    assertHolds(resumed.out(), "Analyzed:");
    assertEquals("", show().assertSucceeded().err());
  }

  private void assertOpens() throws IOException {
    assertEquals("", show().assertSucceeded().err());
    assertEquals("", export().assertSucceeded().err());
    assertEquals("", merge().assertSucceeded().err());
    Run resumed = resume().assertSucceeded();
    assertEquals("", resumed.err());
    assertHolds(resumed.out(), "Kept from an earlier run");
  }

  private void change(String table, UnaryOperator<String> change) throws IOException {
    Path file = results.resolve(table + ".csv");
    String before = Files.readString(file);
    assertNotEquals(before, change.apply(before));
    Files.writeString(file, change.apply(before));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "format,",
        "verdict,s",
        "p_value,0.",
        "feature_cells_rows",
        "files,tracks.csv",
        "cluster_graph.csv",
        " contacts.cs"
      })
  void aSummaryThatIsCutOff(String end) throws IOException {
    change("summary", text -> text.substring(0, text.indexOf(end) + end.length()));
    assertNoticed("summary.csv: the file is cut off");
  }

  /** Only between the last names, which no reader needs, can a cut pass for a whole list. */
  @Test
  void aSummaryMayBeCutAnywhere() throws IOException {
    Path file = results.resolve("summary.csv");
    String whole = Files.readString(file);
    for (int length = 0; length < whole.length(); length++) {
      String cut = whole.substring(0, length);
      Files.writeString(file, cut);
      if (!cut.matches("(?s).* (cluster_cells|cells|contacts)\\.csv ?")) {
        assertHolds(
            assertThrows(
                    BadInputException.class,
                    () -> SavedSpecimen.read(results, "", "", "", Progress.NONE),
                    cut)
                .getMessage(),
            "summary.csv: the file is cut off");
      }
    }
  }

  static Stream<Arguments> strangers() {
    Stream<Arguments> ofAnotherMovie = READ.stream().map(table -> Arguments.of("movie", table));
    // At another radius, the tracks are the same, and a smaller one makes only contacts that fit.
    return Stream.concat(
        ofAnotherMovie,
        READ.stream()
            .filter(table -> !table.matches("tracks|contact_times"))
            .map(table -> Arguments.of("radius", table)));
  }

  @ParameterizedTest
  @MethodSource("strangers")
  void aTableOfAnotherRun(String run, String table) throws IOException {
    String stranger = Files.readString(shared.resolve(run).resolve(table + ".csv"));
    // With its own fingerprint, compare would not even open the folder.
    change(
        table,
        text ->
            stranger
                + (table.equals("summary")
                    ? text.lines()
                            .filter(line -> line.startsWith("fingerprint"))
                            .findFirst()
                            .orElseThrow()
                        + "\n"
                    : ""));
    assertNoticed(table + ".csv", " run");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a spot is deleted    | ^c20,4,.*\\n            | ''
          a spot is moved      | ^(c20,3,\\d+)           | $1.25
          a type is changed    | ^(c20,.*)blue           | $1red
          a type is renamed    | blue                    | green
          a type is added      | ^(c20,.*)blue           | $1green
          a frame is renamed   | ^(c\\d+),4,             | $1,5,
          a mother is removed  | ^(c37,.*)c0             | $1
          a mother is added    | ^(c38,.*)               | $1c1
          a mother is changed  | ^(c37,.*)c0             | $1c1
          the unit is changed  | ^(c\\d+,\\d,-?\\d+),(\\d+) | $10,$20
          """)
  void editedTracks(String edit, String old, String fresh) throws IOException {
    change("tracks", text -> text.replaceAll("(?m)" + old, fresh));
    assertNoticed("tracks.csv: ", "edited since the analysis");
  }

  @Test
  void aDamagedTimelineIsNotBlamedOnTheTracks() throws IOException {
    change("timeline", text -> text.replace("3,red,", "3,rde,"));
    assertNoticed("timeline.csv: ", "one row for each frame and type");
  }

  @Test
  void twoTracksThatTradeTheirEnds() throws IOException {
    change(
        "tracks",
        text ->
            text.replaceAll("c20(,[34],)", "c$1")
                .replaceAll("c21(,[34],)", "c20$1")
                .replace("c,", "c21,"));
    assertNoticed("tracks.csv: ", "edited since the analysis", "contact_times.csv");
  }

  @Test
  void twoCellsThatTradeTheirTypes() throws IOException {
    change(
        "tracks",
        text -> text.replaceAll("(c20,.*)blue", "$1red").replaceAll("(c8,.*)red", "$1blue"));
    assertNoticed("tracks.csv: ", "edited since the analysis");
  }

  @ParameterizedTest
  @EnumSource(Spreadsheet.class)
  void tablesThatASpreadsheetSavedAgainRaiseNoAlarm(Spreadsheet way) throws IOException {
    for (String table : READ) {
      way.save(results.resolve(table + ".csv"));
    }
    assertOpens();
  }

  /** Each table alone, which the others then contradict in their last digits, and then all. */
  private void assertOpensOnceSaved(Path original, Spreadsheet... ways) throws IOException {
    List<String> tables =
        READ.stream().filter(table -> Files.exists(original.resolve(table + ".csv"))).toList();
    for (Spreadsheet way : ways) {
      Path copy = folder.resolve(way.name());
      copy(original, copy);
      for (String table : tables) {
        Path file = copy.resolve(table + ".csv");
        way.save(file);
        assertEquals(List.of(), SavedResults.open(copy, Progress.NONE).warnings());
        Files.copy(original.resolve(table + ".csv"), file, StandardCopyOption.REPLACE_EXISTING);
      }
      for (String table : tables) {
        way.save(copy.resolve(table + ".csv"));
      }
      assertEquals(List.of(), SavedResults.open(copy, Progress.NONE).warnings());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-1-periodic", "format-2"})
  void theStoredFoldersRaiseNoAlarm(String name) throws IOException {
    assertOpensOnceSaved(Path.of("src/test/resources/medusa/results", name), Spreadsheet.values());
  }

  @ParameterizedTest
  @EnumSource(Movies.class)
  void noKindOfMovieRaisesAnAlarm(Movies kind) throws IOException {
    Path input = folder.resolve("cells.csv");
    TrackFiles.write(kind.make(new Random(4)), input);
    run(
            "sorting",
            input,
            folder.resolve("one"),
            OPTIONS + (kind.ordinal() % 2 == 0 ? "6.54321" : "auto"))
        .assertSucceeded();
    assertOpensOnceSaved(folder.resolve("one"), Spreadsheet.NINE_DIGITS, Spreadsheet.TWO_DECIMALS);
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "WANDERING",
        "FLAT",
        "GRID_SHEARED",
        "DUPLICATES",
        "ALL_IN_ONE_PLACE",
        "FLAT_LINEAGES",
        "EMPTY_FRAMES"
      })
  void noWeightedMovieRaisesAnAlarm(Movies kind) throws IOException {
    Path input = folder.resolve("cells.csv");
    Random random = new Random(4);
    TrackFiles.write(Sizes.values()[kind.ordinal() % 4].give(kind.make(random), random), input);
    String common = List.of("0", "4.321", "auto").get(kind.ordinal() % 3);
    run("sorting", input, folder.resolve("one"), OPTIONS + common + " --weighted true")
        .assertSucceeded();
    assertOpensOnceSaved(folder.resolve("one"), Spreadsheet.TWO_DECIMALS);
  }

  @Test
  void everyTableIsFoundThroughTheListOfFiles() throws IOException {
    for (String table : READ.subList(1, READ.size())) {
      Files.move(results.resolve(table + ".csv"), results.resolve(table + "-medusa.csv"));
      Files.writeString(results.resolve(table + ".csv"), "mine\n");
      change(
          "summary",
          text -> text.replaceFirst("(?<=[, ])" + table + "\\.csv", table + "-medusa.csv"));
    }
    assertOpens();
    change("tracks-medusa", text -> text.replaceAll("(?m)^(c20,3,\\d+)", "$1.25"));
    show().assertRefused("tracks-medusa.csv: ", "edited", "timeline-medusa.csv");
  }

  @Test
  void aComparisonNeedsOnlyTheSummaryAndTheTimeline() throws IOException {
    for (String table : READ) {
      if (!table.matches("summary|timeline")) {
        Files.delete(results.resolve(table + ".csv"));
      }
    }
    assertEquals("", merge().assertSucceeded().err());
    show().assertRefused("tracks.csv: the file is missing");
  }

  @Test
  void exportTellsOfAMissingTable() throws IOException {
    Files.delete(results.resolve("chance.csv"));
    assertHolds(export().assertSucceeded().err(), "chance.csv is missing");
  }

  @Test
  void aLargeMovieIsCheckedInFullOnceItsTracksAreNewerThanItsSummary() throws IOException {
    Path input = folder.resolve("cells.csv");
    TrackFiles.write(
        Movies.of(
            420,
            50,
            (cell, frame) ->
                new double[] {cell % 20 * 10 + Math.sin(cell), cell / 20 * 10 + Math.cos(cell), 0}),
        input);
    results = folder.resolve("large");
    run("sorting", input, results, OPTIONS + 7.5).assertSucceeded();
    // Frame 15 is one of the few that the sample leaves out.
    change("tracks", text -> text.replaceFirst("(?m)^(\\w+,15),[^,]+", "$1,1"));
    Files.setLastModifiedTime(results.resolve("summary.csv"), FileTime.fromMillis(1000));
    show().assertRefused("tracks.csv: ", "frame 15");
    Files.setLastModifiedTime(results.resolve("tracks.csv"), FileTime.fromMillis(1000));
    show().assertSucceeded();
  }
}

package medusa.results.saved;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import medusa.analysis.sorting.ChanceBand;
import medusa.analysis.sorting.Measure;
import medusa.cli.Commands;
import medusa.cli.Stacks;
import medusa.persistence.Bar;
import medusa.persistence.Ends;
import medusa.space.Lattice;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Folders of results as they turn up years later. */
class SavedFolderTest extends Commands {
  /** Every later release must open this folder, so it is never written anew. */
  private static final Path FORMAT_1 = Path.of("src/test/resources/medusa/results/format-1");

  static final List<String> TABLES =
      List.of(
          "summary",
          "tracks",
          "timeline",
          "barcode",
          "chance",
          "features",
          "feature_cells",
          "findings");

  @BeforeEach
  void copy() throws IOException {
    Files.createDirectory(folder.resolve("r"));
    for (String table : TABLES) {
      Files.copy(FORMAT_1.resolve(table + ".csv"), folder.resolve("r/" + table + ".csv"));
    }
  }

  private SavedResults open(String path) {
    return SavedResults.open(folder.resolve(path), Progress.NONE);
  }

  /** Like the other, this folder is never written anew. */
  @Test
  void aPeriodicFolderOfFormat1KeepsItsBoxAndItsFilling() {
    SavedAnalysis analysis =
        SavedResults.open(FORMAT_1.resolveSibling("format-1-periodic"), Progress.NONE).analysis();
    assertEquals(
        Lattice.ofEdges(new double[3], new double[] {50, 0, 0, 20, 48, 0}),
        analysis.replay().lattice());
    assertEquals(
        List.of(0, 1, 1, 2), analysis.barcodes().get("all").stream().map(Bar::dimension).toList());
    assertEquals(3 * 40 * 2, analysis.replay().snapshot(0.5).simplices(1).length);
  }

  private static SavedAnalysis whole() {
    return SavedResults.open(FORMAT_1, Progress.NONE).analysis();
  }

  private String refusal(String path) {
    return assertThrows(BadInputException.class, () -> open(path)).getMessage();
  }

  private void change(String table, UnaryOperator<String> change) throws IOException {
    write(
        "r/" + table + ".csv",
        change.apply(Files.readString(folder.resolve("r/" + table + ".csv"))));
  }

  @Test
  void format1Opens() {
    SavedResults saved = open("r/summary.csv");
    SavedAnalysis analysis = saved.analysis();
    assertEquals(List.of(), saved.warnings());
    assertEquals("cells.csv", analysis.title());
    assertEquals("µm", analysis.replay().tracks().unit());
    assertEquals(44, analysis.replay().cells(0.5).size());
    assertEquals(6.991650014123991, analysis.replay().radius(1));
    assertEquals(2 * 202, analysis.replay().snapshot(1).simplices(1).length);
    assertEquals(0.002279635258, analysis.timeline().get(3).value(Measure.SEGREGATION_INDEX));
    assertEquals(
        new ChanceBand(0, "all", Measure.MIXED_CONTACTS, 10, 11, 17, 25), analysis.bands().get(0));
    assertEquals(List.of(new Bar(0, 0, 2, Ends.CLOSED_CLOSED)), analysis.barcodes().get("inner"));
    NamedFeature cavity = analysis.features().get(1);
    assertEquals(new Bar(2, 0.08522684, 1.36647981, Ends.CLOSED_OPEN), cavity.bar());
    assertEquals(List.of("21", "34", "36"), cavity.birthTracks());
    assertEquals(7, cavity.members().size());
    assertHolds(analysis.sentences().get(0), "between 6.4 and 6.992 µm");
    assertNull(saved.report());
    assertNull(saved.image());
  }

  @Test
  void whatIsSavedIsShownAndNotComputed() throws IOException {
    change("timeline", text -> text.replace("6.991650014123991", "6.99165"));
    for (String table : List.of("barcode", "features")) {
      change(table, text -> text.replace("inner,0,0,2,", "inner,1,0.5,2,"));
    }
    SavedAnalysis analysis = open("r").analysis();
    assertEquals(6.99165, analysis.replay().radius(1));
    assertEquals(List.of(new Bar(1, 0.5, 2, Ends.CLOSED_CLOSED)), analysis.barcodes().get("inner"));
  }

  @Test
  void whatALaterVersionAddsIsPassedOver() throws IOException {
    change("summary", text -> text.replace("chance_rows,90", "chance_rows,91\nnews,1"));
    change("chance", text -> text + "0,all,news,1,1,1,1\n");
    change("barcode", text -> text.replaceAll("(?m)^(?=.)", "news,"));
    ReopenTest.assertSame(whole(), open("r").analysis());
    change("summary", text -> text.replace("format,1", "format,4"));
    assertHolds(refusal("r"), "later version", "format \"4\"", "Update Medusa");
  }

  @Test
  void earlierFoldersOpenAsFarAsTheyCan() throws IOException {
    change("summary", text -> text.replaceAll("(?m)^(\\w+_rows|format|files),.*\\R", ""));
    change("timeline", text -> text.replaceAll("(?m)^((?:[^,\\n]*,){8}[^,\\n]*),.*$", "$1"));
    SavedAnalysis analysis = open("r").analysis();
    assertEquals(whole().barcodes(), analysis.barcodes());
    assertEquals(26, analysis.timeline().get(3).mixedContacts());
    assertEquals(Double.NaN, analysis.timeline().get(3).value(Measure.VOLUME));
    assertEquals(List.of(), analysis.sentences());
  }

  @Test
  void tablesThatASpreadsheetSavedAgainOpen() throws IOException {
    for (String table : TABLES) {
      List<String> lines = new ArrayList<>(lines("r/" + table + ".csv"));
      if (!table.equals("findings")) {
        lines.replaceAll(line -> line.replace(',', ';').replaceAll("(?<=\\d)\\.(?=\\d)", ","));
      }
      if (List.of("tracks", "timeline", "features", "findings").contains(table)) {
        Collections.reverse(lines.subList(1, lines.size()));
      }
      Files.writeString(
          folder.resolve("r/" + table + ".csv"),
          String.join("\r\n", lines) + "\r\n",
          StandardCharsets.ISO_8859_1);
    }
    assertEquals(List.of(), open("r").warnings());
    ReopenTest.assertSame(whole(), open("r").analysis());
  }

  @ParameterizedTest
  @FieldSource("TABLES")
  void fileThatIsCutOffOrMissingIsNamed(String table) throws IOException {
    Path file = folder.resolve("r/" + table + ".csv");
    byte[] bytes = Files.readAllBytes(file);
    int lastRow =
        new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf('\n', bytes.length - 2) + 1;
    for (int length : new int[] {0, 7, bytes.length / 2, lastRow, lastRow + 3, bytes.length - 3}) {
      Files.write(file, Arrays.copyOf(bytes, length));
      assertHolds(complaint(), table + ".csv");
    }
    Files.delete(file);
    assertHolds(complaint(), table + ".csv", "missing");
  }

  private String complaint() {
    try {
      return String.join(" ", open("r").warnings());
    } catch (BadInputException e) {
      return e.getMessage();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          barcode       | inner,0,0,2,  | middle,0,0,2, | "middle" in the column "type"
          barcode       | inner,0,0,2,  | inner,3,0,2,  | not 0, 1 or 2
          barcode       | inner,0,0,2,  | inner,0,0,9,  | outside of the movie
          barcode       | inner,0,0,2,  | inner,0,2,1,  | before the birth
          timeline      | 0,all,6.4,    | 0,all,0,      | line 2
          timeline      | 0,all,6.4,44  | 0,all,6.4,#REF! | "#REF!"
          timeline      | 0,inner,      | 0,outer,      | one row for each frame and type
          feature_cells | 1,member,7,   | 1,member,77,  | no track of tracks.csv
          features      | 21 34 36      | 21 34 99      | "birth_tracks"
          """)
  void damageIsNamed(String table, String old, String bad, String told) throws IOException {
    change(table, text -> text.replace(old, bad));
    assertHolds(refusal("r"), table + ".csv", told, "Restore the file");
  }

  @Test
  void namesThatASpreadsheetRespelledAreFound() throws IOException {
    change("feature_cells", text -> text.replace(",member,7,", ",member,7.0,"));
    change("barcode", text -> text.replace("inner", "INNER"));
    ReopenTest.assertSame(whole(), open("r").analysis());
  }

  @Test
  void filesUnderAnotherNameAreFoundAndTheUsersAreNotRead() throws IOException {
    Files.createDirectory(folder.resolve("new"));
    write("new/features.csv", "mine\n");
    write("new/report.html", "mine");
    run("sorting", folder.resolve("r/tracks.csv"), "new", "--shuffles 0").assertSucceeded();
    SavedResults saved = open("new/report-medusa.html");
    assertEquals(folder.resolve("new/report-medusa.html"), saved.report());
    assertEquals(lines("new/features-medusa.csv").size() - 1, saved.analysis().features().size());
  }

  @Test
  void otherFoldersAreToldFromResults() throws IOException {
    assertHolds(refusal("none"), "no such file");
    assertHolds(refusal(""), "holds no results");
    Path two = write("two.csv", "dish,x,y\nA b,0,0\nA b,1,1\nB,0,0\nB,2,2\n");
    run("voronoi", two, "cells", "--radius 2").assertSucceeded();
    assertHolds(refusal("cells"), "no barcode");
    run("sorting", two, "split", "--radius 2 --split dish --report false").assertSucceeded();
    assertHolds(refusal("split"), "several movies");
    assertEquals("A b", open("split/A_b").analysis().title());
    run("compare", two, "all", "--radius 2 --split dish --report false").assertSucceeded();
    assertHolds(refusal("all"), "several movies", "movies");
    assertEquals("B", open("all/movies/two/B").analysis().title());
  }

  @Test
  void imageIsFoundAfterAMove() throws IOException {
    Path movie = Files.createDirectories(folder.resolve("a/raw é")).resolve("m.tif");
    ImagePlus labels = Stacks.blank(1, 2, 1);
    for (int plane = 1; plane <= 2; plane++) {
      Stacks.label(labels, plane, 10, 10, 1);
      Stacks.label(labels, plane, 20, 12, 2);
    }
    Stacks.save(labels, movie);
    run("sorting", movie, "a/out", "--radius 3 --voxel 0.5,0.25,2 --axes T --report false")
        .assertSucceeded();
    SourceImage image = open("a/out").image();
    assertEquals(movie, image.file());
    assertArrayEquals(new double[] {0.5, 0.25, 2}, image.voxel());
    assertEquals(2, image.open().getNFrames());

    Files.move(folder.resolve("a/out"), folder.resolve("alone"));
    assertEquals(movie, open("alone").image().file());
    Files.move(folder.resolve("alone"), folder.resolve("a/out"));
    Files.move(folder.resolve("a"), folder.resolve("b"));
    assertEquals(folder.resolve("b/raw é/m.tif"), open("b/out").image().file());
    Files.move(folder.resolve("b/raw é/m.tif"), folder.resolve("b/m.tif"));
    assertEquals(folder.resolve("b/m.tif"), open("b/out").image().file());

    Stacks.save(Stacks.blank(1, 3, 1), folder.resolve("b/m.tif"));
    assertHolds(
        assertThrows(BadInputException.class, open("b/out").image()::open).getMessage(),
        "analyzed image");
    Files.delete(folder.resolve("b/m.tif"));
    assertTrue(
        assertThrows(BadInputException.class, open("b/out").image()::open)
            .getMessage()
            .contains("gone"));
  }
}

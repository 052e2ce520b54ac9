package medusa.io.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import medusa.io.Dialects;
import medusa.io.TrackFiles;
import medusa.io.Trackers;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.study.Study;
import medusa.pipeline.study.StudyMovie;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks that other programs saved, and odd ones that are put together here. */
public class WorkbookTest extends Trackers {
  private static final String ONE_SPOT = row("x", "y") + row("1", "2");

  public static byte[] saved(String name) {
    try (InputStream in = WorkbookTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String row(String... cells) {
    return "<row><c t='inlineStr'><is><t>"
        + String.join("</t></is></c><c t='inlineStr'><is><t>", cells)
        + "</t></is></c></row>";
  }

  /** The sheets are named S0, S1 and so on. */
  private static Map<String, byte[]> parts(String... sheets) {
    Map<String, byte[]> parts = new TreeMap<>();
    StringBuilder list = new StringBuilder("<workbook xmlns:r='r'>");
    StringBuilder relations = new StringBuilder("<Relationships>");
    for (int i = 0; i < sheets.length; i++) {
      list.append("<sheet name='S%d' r:id='i%d'/>".formatted(i, i));
      relations.append("<R Id='i%d' Type='/worksheet' Target='/xl/%d.xml'/>".formatted(i, i));
      parts.put("xl/" + i + ".xml", ("<worksheet>" + sheets[i] + "</worksheet>").getBytes(UTF_8));
    }
    parts.put("xl/workbook.xml", (list + "</workbook>").getBytes(UTF_8));
    parts.put("xl/_rels/workbook.xml.rels", (relations + "</Relationships>").getBytes(UTF_8));
    return parts;
  }

  @ParameterizedTest
  @ValueSource(strings = {"cells.xlsx", "cells.xls", "cells.ods"})
  void spotsAndLinksAreFoundAmongTheSheets(String name) {
    Imported imported = load(saved(name));
    assertEquals(
        List.of(
            new Track(
                "1",
                "",
                List.of(
                    new Spot(0, 1.5, -2, 3.25, "Müller"), new Spot(1, 2.5, 0.07, 1e-7, "Müller"))),
            new Track("4", "1", List.of(new Spot(2, 1, 1, 1, ""))),
            new Track("1000000007", "1", List.of(new Spot(2, 123456.789, 4, 0, "上皮, \"a\"")))),
        imported.tracks().list());
    assertEquals("µm", imported.tracks().unit());
    assertSays(imported.understood(), "the sheet \"Spots\"");
    assertRefused(
        () -> TrackFiles.load(save(saved(name)), columns("x:type"), Progress.NONE),
        "cells.csv, sheet \"Spots\", row 4");
  }

  @Test
  void imarisPositionsAreFoundAmongItsStatistics() {
    Imported imported = load(saved("positions.xls"));
    assertEquals("1>0 1>2", linksByX(imported));
    assertEquals(
        new Spot(2, 0.123456789, 2.25, -3, "EPI"), imported.tracks().list().get(1).first());
    ReadOptions remarks = columns("sheet:overall,x:Value,y:3,type:Variable");
    assertRefused(
        () -> TrackFiles.load(save(saved("positions.xls")), remarks, Progress.NONE),
        "sheet \"Overall\", row 3",
        "\"Unit\" is empty");
    assertEquals(
        new Spot(0, 1, 2.5, 0, ""), load(saved("small.xls")).tracks().list().get(0).first());
  }

  @Test
  void theUserChoosesAmongSheetsOfSpots() {
    byte[] two = zip(parts("", row("x", "y"), ONE_SPOT, row("x", "y") + row("3", "4")));
    assertEquals(1, load(two).tracks().list().get(0).first().x());
    assertSays(load(two).warnings(), "\"S2\" was read", "also in \"S3\"", "sheet:NAME");
    for (String choice : List.of("sheet:s3", "sheet:4")) {
      Imported imported = TrackFiles.load(save(two), columns(choice), Progress.NONE);
      assertEquals(3, imported.tracks().list().get(0).first().x());
    }
    assertRefused(() -> TrackFiles.load(save(two), columns("sheet:9"), Progress.NONE), "\"S0\"");
  }

  @Test
  void moviesAreFoundAmongTheSheets() {
    String movies = row("Experiment 3") + row("File", "Genotype") + row("e1.xml", "=1+1");
    Path workbook = save(zip(parts(row("notes"), movies)));
    StudyMovie movie =
        Study.read(workbook, workbook.resolveSibling("out"), "", "", false).movies().get(0);
    assertEquals(workbook.resolveSibling("e1.xml"), movie.path());
    assertEquals("=1+1", movie.condition());
  }

  @Test
  void aTablePastedIntoOneColumnIsSplit() {
    Imported imported = load(zip(parts(row("\"x\",\"y\",type") + row("1.5,2,a_x005F_x0041_"))));
    assertEquals(new Spot(0, 1.5, 2, 0, "a_x0041_"), imported.tracks().list().get(0).first());
  }

  @Test
  void edgesMayBeAWorkbookOfTheirOwn() {
    StringBuilder sheet = new StringBuilder();
    Dialects.EDGES.lines().forEach(line -> sheet.append(row(line.split(","))));
    var edges = saveAs("edges.xlsx", zip(parts(sheet.toString())));
    assertEquals(Dialects.CROSSED, linksByX(importFile(saveAs("spots.csv", Dialects.TRACKMATE))));
    assertEquals(Dialects.CROSSED, linksByX(importFile(edges)));
    assertRefused(() -> load(gzip(zip(parts(sheet.toString())))), "holds links");
  }

  @Test
  void aFullSheetMayHaveLostRows() {
    String last = row("x", "y") + row("1", "2").replace("<row>", "<row r='1048576'>");
    assertSays(load(zip(parts(last))).warnings(), "full to its last row");
  }

  @Test
  void refusesWhatCannotBeRead() {
    assertRefused(() -> load(saved("excel95.xls")), "Excel 97", ".xlsx");
    assertRefused(() -> load(saved("uncomputed.xlsx")), "row 5", "\"=B4+1\"", "spreadsheet");
    assertRefused(() -> load(Arrays.copyOf(saved("positions.xls"), 9000)), "cut off");
    assertRefused(() -> load(zip(parts())), "no sheet");
    assertRefused(() -> load(zip(parts(""))), "the sheet is empty");
    assertRefused(
        () -> load(zip(parts(row("a") + row("1"), row("b") + row("1")))), "\"S0\", \"S1\"");
    assertRefused(() -> load(zip(parts("<row><c t='s'><v>7</v></c></row>"))), "damaged");
    assertRefused(() -> load(zip(parts("<row><c r='ZZZZ1'><v>7</v></c></row>"))), "outside");
    String[] many = new String[1001];
    Arrays.fill(many, "");
    assertRefused(() -> load(zip(parts(many))), "1,000 sheets");
  }

  @Test
  void readsNoEntity() {
    Map<String, byte[]> parts = parts(ONE_SPOT);
    String entity = "<!DOCTYPE w [<!ENTITY e SYSTEM '%s'>]>".formatted(saveAs("e", "1").toUri());
    parts.put("xl/0.xml", (entity + "<w>" + ONE_SPOT.replace("1", "&e;") + "</w>").getBytes(UTF_8));
    assertRefused(() -> load(zip(parts)), "DOCTYPE");
  }
}

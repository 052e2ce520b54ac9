package medusa.io.table;

import static medusa.Sentences.assertSays;
import static medusa.io.Dialects.CROSSED;
import static medusa.io.Dialects.IMARIS;
import static medusa.io.Dialects.LINKS;
import static medusa.io.Dialects.MASTODON;
import static medusa.io.Dialects.NAPARI;
import static medusa.io.Dialects.TRACKMATE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import medusa.io.Dialects;
import medusa.io.Tables;
import medusa.io.reading.Imported;
import medusa.tracks.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The tables of other programs, each read by itself. */
class TableDialectTest extends Tables {
  private static String withoutLines(String text, int from, int to) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    lines.subList(from, to).clear();
    return String.join("\n", lines) + "\n";
  }

  static Stream<Arguments> tables() {
    String old = withoutLines(TRACKMATE, 1, 4);
    return Stream.of(
        arguments(TRACKMATE, "TrackMate", "µm"),
        arguments(TRACKMATE.replace(',', ';').replace('.', ','), "TrackMate", "µm"),
        arguments(withoutLines(TRACKMATE, 0, 1), "TrackMate", "µm"),
        arguments(old.replace(",90,,", ",90,None,"), "TrackMate", ""),
        arguments(old.replaceAll("(?m)^(ID\\d+),(\\d+),(\\d)", "$1,$2.0,$3.0"), "TrackMate", ""),
        arguments(old.replace("FRAME", "OTHER"), "TrackMate", ""),
        arguments(MASTODON, "Mastodon", "µm"),
        arguments(
            MASTODON.replace("\"", "").replace("n,Spot position,", "n,Spot position.1,"),
            "Mastodon",
            "µm"),
        arguments(IMARIS, "Imaris", "µm"),
        arguments(IMARIS.replace("TrackID", "Parent").replaceAll("d\\d", "late"), "Imaris", "µm"),
        arguments(IMARIS.replace("Time", "Birth [s]"), "Imaris", "µm"),
        arguments(IMARIS.replaceAll("Position [XYZ]", "$0 Reference Frame"), "Imaris", "µm"),
        arguments(Dialects.BTRACK, "btrack", ""),
        arguments(Dialects.ULTRACK, "parent track from \"parent_track_id\"", ""),
        arguments(Dialects.ILASTIK, "ilastik", ""),
        arguments(Dialects.CELLPROFILER, "CellProfiler", ""),
        arguments(Dialects.CELLPROFILER.replace("_Parent", "_Other"), "CellProfiler", ""));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void giveTheSameLineageInAnyOrderOfRows(String text, String said, String unit) {
    Imported imported = load(text);
    assertEquals(LINKS, linksByX(imported));
    assertSays(imported.understood(), said);
    assertSays(imported.understood(), "2 lineages, 4 tracks", "1 division");
    assertEquals(unit, imported.tracks().unit());
    assertEquals(1.5, imported.tracks().list().get(0).first().y());
    List<String> lines = new ArrayList<>(text.lines().toList());
    Collections.shuffle(lines.subList(lines.size() - 8, lines.size()), new Random(1));
    assertEquals(imported.tracks().list(), load(String.join("\n", lines) + "\n").tracks().list());
  }

  @Test
  void onlyAGuessIsWarnedOf() {
    assertSays(load(TRACKMATE).warnings(), "told apart by distance", "edges");
    for (String sure : List.of(IMARIS, Dialects.BTRACK, Dialects.ILASTIK, Dialects.CELLPROFILER)) {
      assertEquals(List.of(), load(sure).warnings());
    }
  }

  @Test
  void labelsWinOverDistance() {
    assertEquals(
        CROSSED,
        linksByX(load(IMARIS.replace("4,d2;", "4,d1;").replace("4,skin;d1", "4,skin;d2"))));
  }

  @Test
  void aLabeledDaughterMayBeLostForLong() {
    StringBuilder text = new StringBuilder(IMARIS);
    for (int time = 5; time <= 12; time++) {
      text.append("15,1.5,0,um,Spot,Position," + time + ",d1,1000000000,1" + time + ",\n");
    }
    text.append("16,1.5,0,um,Spot,Position,12,d2,1000000000,99,\n");
    assertSays(List.of(linksByX(load(text.toString()))), "7>16");
  }

  @Test
  void typesAreTheLabelsThatExcludeEachOther() {
    assertEquals(List.of("nerve", "skin"), load(IMARIS).tracks().types());
    assertSays(load(IMARIS).understood(), "no cell types", "\"Mito\"", "\"hit\"");
    assertEquals(List.of("nerve", "skin"), load(MASTODON).tracks().types());
    assertEquals(List.of("nerve", "skin"), load(MASTODON.replace("Fate", "Mine")).tracks().types());
  }

  @Test
  void aSharedTrackSurvivesAGapADeathAndAMerge() {
    String header = "TRACK_ID,FRAME,POSITION_X,POSITION_Y ";
    assertEquals(
        "10>11 10>9 11>12 12>13 9>8",
        linksByX(load(table(header + "0,0,10,0 0,1,9,0 0,1,11,0 0,2,12,0 0,3,8,0 0,3,13,0"))));
    // The cell at 90 dies as the other divides.
    assertEquals(
        "10>11 11>12 12>11 12>13 90>91 91>92",
        linksByX(
            load(
                table(
                    header
                        + "0,0,10,0 0,0,90,0 0,1,11,0 0,1,91,0 0,2,12,0 0,2,92,0 0,3,11,0"
                        + " 0,3,13,0"))));
    assertEquals("10>11", linksByX(load(table(header + "0,0,10,0 0,0,20,0 0,1,11,0"))));
  }

  @Test
  void idsThatASpreadsheetRoundedAreNoticed() {
    assertSays(load(IMARIS.replaceAll("100000000\\d", "1E+09")).warnings(), "first frame", "1E+09");
  }

  @Test
  void pastedMoviesAreNoLineages() {
    String twice = TRACKMATE + withoutLines(TRACKMATE, 0, 4);
    assertRefused(() -> load(twice), "two spots in frame 0", "--split");
  }

  @Test
  void refusesATrackOfTooManySpotsAtOnce() {
    String text = "TRACK_ID,FRAME,POSITION_X,POSITION_Y\n" + "0,0,1,1\n".repeat(2001);
    assertRefused(() -> load(text), "2,000 spots", "track:none");
  }

  @Test
  void trackpyMayNameTheFrameTwice() {
    assertEquals(
        "0:0,1", lineage(load(table("frame,y,x,mass,frame,particle 0,1,2,9,0,0 1,1,3,9,1,0"))));
  }

  @Test
  void napariPutsTheAxesLastFirst() {
    for (String text : List.of(NAPARI, "0,1,2,3\n" + NAPARI, "# tracks\n" + NAPARI)) {
      Imported imported = load(text);
      assertEquals("1:0,1 2:0,1 3:2,3 4:2,3", lineage(imported));
      assertEquals(new Spot(0, 10, 1.5, 0, ""), imported.tracks().list().get(0).first());
      assertSays(imported.warnings(), "no header", "--columns");
    }
    assertEquals(new Spot(4, 7, 6, 5, ""), first("1 4 5 6 7\n1 5 5 6 7\n"));
    assertEquals(new Spot(0, 2, 1, 0, ""), first(table("index,axis-0,axis-1 0,1,2")));
    assertEquals(
        new Spot(1, 4, 3, 2, ""), first(table("index,axis-0,axis-1,axis-2,axis-3 0,1,2,3,4")));
    assertEquals(new Spot(1, 3, 2, 0, ""), first(table("axis-0,axis-1,axis-2,track_id 1,2,3,9")));
    assertEquals(
        new Spot(7, 3, 2, 1, ""), first(table("frame,centroid-0,centroid-1,centroid-2 7,1,2,3")));
    String points = table("index,axis-0,axis-1,axis-2 0,1,2,3");
    assertEquals(new Spot(0, 3, 2, 1, ""), first(points));
    assertSays(load(points).warnings(), "frame:axis-0");
    assertEquals(
        new Spot(1, 3, 2, 0, ""),
        load(points, columns("frame:axis-0")).tracks().list().get(0).first());
  }

  private Spot first(String text) {
    return load(text).tracks().list().get(0).first();
  }

  @Test
  void otherTablesWithoutAHeaderAreNoTracks() {
    for (String rows : List.of("1.5,2,3,4 1.5,3,3,4", "1,2,3 1,3,3", "0,1,2,2 0,1,3,3 1,1,3,3")) {
      Imported imported = load(table(rows));
      assertFalse(imported.linked());
      assertSays(imported.warnings(), "no header", "taken as x, y, z", "--columns");
    }
  }

  @Test
  void detectedCentersAreBare() {
    Imported imported =
        load(
            table(
                "frame,x,y,z,radius,type,border,quality,segment 0,1,2,3,4,,0,9.5,1"
                    + " 1,1,2,3,4,,1,9.5,1"));
    assertFalse(imported.linked());
    assertSays(imported.understood(), "2 spots in 2 frames", "bare centers");
    assertEquals(List.of(), imported.warnings());
  }
}

package medusa.io.table;

import static medusa.Sentences.assertSays;
import static medusa.io.Dialects.CROSSED;
import static medusa.io.Dialects.EDGES;
import static medusa.io.Dialects.LINKS;
import static medusa.io.Dialects.NAPARI;
import static medusa.io.Dialects.TRACKMATE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import medusa.io.Dialects;
import medusa.io.Tables;
import medusa.io.TrackFiles;
import medusa.io.reading.Imported;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of links that lie beside a table of spots. */
class CompanionFilesTest extends Tables {
  @ParameterizedTest
  @CsvSource({
    "spots.csv, edges.csv",
    "day 2_spots.csv, day 2_edges.csv",
    "day2_allspots.csv, day2_Edges.CSV",
    "Spots in tracks statistics.csv, Links in tracks statistics.csv",
    "All Spots statistics.csv, Links in tracks statistics.txt",
    "export.csv, export (1).csv"
  })
  void edgesAreFoundFromEitherFile(String spotsName, String edgesName) {
    saveAs("another_edges.csv", EDGES.replace(",50,51", ",50,11"));
    saveAs("tracks.csv", table("LABEL,TRACK_ID,TRACK_X_LOCATION Track_0,0,5"));
    List<Path> files = List.of(saveAs(spotsName, TRACKMATE), saveAs(edgesName, EDGES));
    for (Path file : files) {
      Imported imported = importFile(file);
      assertEquals(CROSSED, linksByX(imported));
      assertEquals("0:0,1 1:0,1 0_2<0:2,3 0_3<0:2,3 spot0:1", lineage(imported));
      assertSays(imported.understood(), "6 links", edgesName);
      assertEquals(List.of(), imported.warnings());
    }
    assertEquals(
        LINKS, linksByX(TrackFiles.load(files.get(0), columns("parent:none"), Progress.NONE)));
  }

  @Test
  void mastodonsLinksAreFound() {
    saveAs("MastodonTable-Link.csv", Dialects.MASTODON_LINKS);
    String untracked = Dialects.MASTODON.replace("Spot track ID", "Spot N links");
    for (String spots : List.of(Dialects.MASTODON, untracked)) {
      assertEquals(CROSSED, linksByX(importFile(saveAs("MastodonTable-Spot.csv", spots))));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,50,51     | ,50,11    | do not belong
          ,(\\d+),(\\d+),1.0 | ,9$1,9$2,1.0 | other ids
          ID8 → .*   | ''        | 1 link more
          (?i)source | origin    | no columns name
          ID50       | "ID50     | could not be read
          """)
  void edgesThatDoNotFitAreNotUsed(String pattern, String replacement, String warning) {
    Path edges = saveAs("edges.csv", EDGES.replaceAll(pattern, replacement));
    Imported imported = importFile(saveAs("spots.csv", TRACKMATE));
    assertEquals(LINKS, linksByX(imported));
    assertSays(imported.warnings(), "\"edges.csv\" were not used", warning);
    assertRefused(() -> importFile(edges), ".csv");
  }

  @Test
  void edgesAloneAreRefused() {
    assertRefused(() -> load(EDGES), "holds links", "Save the spots");
  }

  @Test
  void aMergeIsCutAndEdgesToFilteredSpotsAreLeftOut() {
    saveAs("edges.csv", EDGES + ",0,8,7,1.0\n,5,70,71,1.0\n");
    Imported imported = importFile(saveAs("spots.csv", TRACKMATE));
    assertEquals("10>11 11>14 11>8 50>51 8>15 8>7", linksByX(imported));
    assertSays(imported.warnings(), "merge", "spot 7");
    assertSays(imported.warnings(), "Left out 1 link", "not in the table");
  }

  @Test
  void withoutTracksTheLengthsOfTheLinksShowWhoseTheyAre() {
    StringBuilder spots = new StringBuilder("id,frame,x,y\n");
    StringBuilder own = new StringBuilder("source,target\n");
    StringBuilder foreign = new StringBuilder(own);
    Random random = new Random(2);
    for (int cell = 0; cell < 30; cell++) {
      int x = random.nextInt(1000);
      spots.append(cell + ",0," + x + ",0\n" + (100 + cell) + ",1," + (x + 1) + ",0\n");
      own.append(cell + "," + (100 + cell) + "\n");
      foreign.append(cell + "," + (100 + (cell + 1) % 30) + "\n");
    }
    Path file = saveAs("nodes.csv", spots.toString());
    saveAs("edges.csv", own.toString());
    assertSays(importFile(file).understood(), "30 lineages");
    saveAs("edges.csv", foreign.toString());
    assertFalse(importFile(file).linked());
    assertSays(importFile(file).warnings(), "far apart");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Dialects.GRAPH,
        "{\n \"3\": 1,\n \"4\": [\n 1.0\n ],\n \"1\": []\n}\n",
        "\uFEFF{np.int64(3): [np.int64(1)], np.int64(4): [np.int64(1)], 9: [8],}"
      })
  void aGraphGivesTheParents(String graph) {
    for (Path file :
        List.of(saveAs("a_track_data.csv", NAPARI), saveAs("a_track_graph.txt", graph))) {
      Imported imported = importFile(file);
      assertEquals(LINKS, linksByX(imported));
      assertEquals(List.of(), imported.warnings());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {3: [2, 1], 4: [1]} | 1:0,1 2:0,1 3<1:2,3 4<1:2,3 | merge
          {1: [3], 2: [3]}    | 1:0,1 2:0,1 3:2,3 4:2,3     | does not belong
          {7: [5], 8: [5]}    | 1:0,1 2:0,1 3:2,3 4:2,3     | does not belong
          {3: [1], 4: [       | 1:0,1 2:0,1 3:2,3 4:2,3     | is no graph
          """)
  void aDoubtfulGraphIsWarnedOf(String graph, String lineage, String warning) {
    saveAs("graph.json", graph);
    Imported imported = importFile(saveAs("tracks.csv", NAPARI));
    assertEquals(lineage, lineage(imported));
    assertSays(imported.warnings(), warning);
  }
}

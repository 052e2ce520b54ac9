package medusa.io.table;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import medusa.io.Tables;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the rows of a table become tracks with parents. */
class TrackBuilderTest extends Tables {
  /** Adds a place to each row that depends only on the row's first cell. */
  private Imported loadPlaced(List<String> lines) {
    StringBuilder text = new StringBuilder(lines.get(0) + ",x,y\n");
    for (String row : lines.subList(1, lines.size())) {
      text.append(row.replace('~', ' ')).append(',');
      text.append(row.substring(0, row.indexOf(',')).hashCode()).append(",0\n");
    }
    return load(text.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          track,t,parent 1,0, 2,1,1 3,2,1                  | 1:0 2<1:1 3<1:2         |
          track,t,parent 1,0,0 2,1,1 2,2,0 3,1,1           | 1:0 2<1:1,2 3<1:1       |
          track,t,parent 1,0,NA 2,1,1.0 3,1,-1             | 1:0 2<1:1 3:1           |
          track,t,parent 0,0,-1 1,1,0 2,1,0                | 0:0 1<0:1 2<0:1         |
          track,t,parent 0,0,0 1,1,0 2,1,0                 | 0:0 1<0:1 2<0:1         | own parent
          track,t,parent 0,0,0 0,1,0 1,0,0 2,1,0           | 0:0,1 1:0 2:1           |
          track,t,parent 0,0,0 1,0,0 2,1,0                 | 0:0 1:0 2:1             | "no parent"
          track,t,parent 1,0,1 2,1,1                       | 1:0 2<1:1               | own parent
          track,t,parent 1,0, 1,1, 2,1,9                   | 1:0,1 2:1               | not in the table
          track,t,parent 1,0, 1,1, 1,2, 2,1,1 3,3,1        | 1:0 2<1:1 3<1_2:3 1_2<1:1,2 | was split
          track,t,parent a,0, a,3, b,1,a c,2,a a_2,0,      | a:0 a_2:0 a_3<a:3 b<a:1 c<a:2 | was split
          track,t,parent 1,0, 2,0, 3,1,1;2                 | 1:0 2:0 3<2:1           | merge into 1 track
          track,t,parent 1,0,[] 2,1,[1] 3,1,[1.0]          | 1:0 2<1:1 3<1:1         |
          track,t a~b,0 a~b,1 a_b,0                        | a_b:0 a_b_2:0,1         |
          track,t 1,0 1,1 None,1 ,0                        | 1:0,1 spot0:0 spot1:1   | lone spot
          track,t 1,0 1,1 -1,0 -1,0                        | 1:0,1 spot0:0 spot1:0   | lone spot
          track,t 1.1,0 1.10,0 1.10,1                      | 1.1:0 1.10:0,1          |
          id,t,parent 5,0,-1 6,1,5 7,2,6 8,3,6 9,4,8 4,0,  | 4:0 5:0,1 7<5:2 8<5:3,4 |
          id,t,parent 0,0,-1 1,1,0                         | 0:0,1                   |
          id,t,parent 1,0, 1,1, 2,2,1 3,2,1                | 1:0,1 2<1:2 3<1:2       |
          cell,t,mother a,0, b,1,a                         | a:0,1                   |
          id,track,t,parent 1,1,0, 2,1,1,1 3,1,2,2 4,1,2,2 | 1:0,1 1_2<1:2 1_3<1:2   |
          id,track,t,parent 1,7,0, 2,7,1, 3,8,2,2 4,9,2,2  | 7:0,1 8<7:2 9<7:2       |
          id,track,t,parent 2,1,0, 3,1,1, 1,2,0, 4,3,2,1   | 1:0,1 2:0 3<1:2         |
          id,track,t,parent_id,parent_track_id 1,7,0,, 2,8,1,1,7 | 7:0 8<7:1         |
          label,id,t 4,1,0 4,2,1                           | 4:0,1                   |
          id,t 4,0 5,1                                     | 4:0 5:1                 |
          size,frame 9,0 3,1 5,0                           | 0:0 1:0 2:1             |
          size,parent 9,1 3,1                              | 0:0 1:0                 | is not used
          cell,time P0,1 AB,2 P1,2 ABa,3 ABp,3 EMS,4 P2,4  | AB<P0:2 ABa<AB:3 ABp<AB:3 EMS<P1:4 P0:1 P1<P0:2 P2<P1:4 |
          cell,time ABa,1 ABal,2 ABpl,2 Nuc7,2             | ABa:1 ABal<ABa:2 ABpl:2 Nuc7:2 | "ABp"
          cell,time C,1 C,2 Ca,3 D,1                       | C:1,2 Ca:3 D:1          |
          """)
  void linksInAnyOrderOfRows(String rows, String lineage, String warning) {
    List<String> lines = new ArrayList<>(List.of(rows.split(" ")));
    Imported imported = loadPlaced(lines);
    assertEquals(lineage, lineage(imported));
    if (warning == null) {
      assertEquals(List.of(), imported.warnings());
    } else {
      assertSays(imported.warnings(), warning);
    }
    Random random = new Random(5);
    for (int round = 0; round < 5; round++) {
      Collections.shuffle(lines.subList(1, lines.size()), random);
      assertEquals(imported.tracks().list(), loadPlaced(lines).tracks().list());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          track,t 1,0 2,0 1,0                    | line 4: track "1" has two spots in frame 0, here and on line 2
          track,round 1,0 1,1                    | line 3: the column "track" holds "1" here and on line 2
          track,t,parent 1,0, 2,0, 3,1,1 3,2,2   | line 5: track "3" has the parent "2" here and "1" on line 4
          track,t,parent 1,0,2 1,2,2 2,1,1 2,3,1 | line 2: track "1" starts in frame 0, and its parent "2" not
          track,t,parent 1,0,2 2,0,1             | cycle
          id,t,parent 1,0,3 2,1,1 3,2,2          | line 2: spot "1" is in frame 0, and its parent "3" in frame 2
          id,t,parent 1,0, 2,0, 3,1,1 3,1,2      | line 5: track "3" has two spots
          """)
  void refusesWhatIsNoLineage(String rows, String message) {
    assertRefused(() -> loadPlaced(List.of(rows.split(" "))), "cells.csv", message);
  }

  @Test
  void countsASpotThatMotherAndDaughtersShareOnce() {
    Imported imported =
        load(table("track,t,x,y,parent 1,0,0,0, 1,1,5,5, 2,1,5,5,1 2,2,4,4,1 3,1,5,5,1 3,2,6,6,1"));
    assertEquals("1:0,1 2<1:2 3<1:2", lineage(imported));
    assertSays(imported.warnings(), "2 daughter tracks", "counted once");
  }

  @Test
  void warnsOfNumbersThatDoNotFollowTheCells() {
    assertSays(
        load(table("id,frame,x,y 1,0,0,0 2,0,9,9 1,1,9,8 2,1,0,1")).warnings(),
        "2 of 2 steps",
        "track:none");
  }

  /** Each spot's x is its id, so the links can be read off the tracks and compared. */
  @Test
  void spotLinksAndTrackLinksKeepEveryLinkOfARandomForest() {
    Random random = new Random(6);
    for (int round = 0; round < 100; round++) {
      int size = 2 + random.nextInt(40);
      int[] frames = new int[size];
      int[] tracks = new int[size];
      Map<Integer, Integer> parentTracks = new HashMap<>();
      Set<Integer> continued = new HashSet<>();
      Map<Integer, Integer> links = new HashMap<>();
      List<String> bySpot = new ArrayList<>();
      List<String> byTrack = new ArrayList<>();
      for (int id = 0; id < size; id++) {
        int parent = random.nextInt(id + 1) - 1;
        tracks[id] = id;
        if (parent >= 0) {
          frames[id] = frames[parent] + 1;
          links.put(id, parent);
          if (continued.add(parent)) {
            tracks[id] = tracks[parent];
          } else {
            parentTracks.put(id, tracks[parent]);
          }
        }
        String place = "," + frames[id] + "," + id + ",0,";
        bySpot.add(id + place + parent);
        byTrack.add(tracks[id] + place + parentTracks.getOrDefault(tracks[id], -1));
      }
      Collections.shuffle(bySpot, random);
      Collections.shuffle(byTrack, random);
      assertEquals(links, links("id,t,x,y,parent " + String.join(" ", bySpot), size));
      assertEquals(links, links("track,t,x,y,parent " + String.join(" ", byTrack), size));
    }
  }

  private Map<Integer, Integer> links(String rows, int spots) {
    Tracks tracks = load(table(rows)).tracks();
    assertEquals(spots, tracks.spotCount());
    Map<Integer, Integer> links = new HashMap<>();
    for (Track track : tracks.list()) {
      Spot before = tracks.motherOf(track).map(Track::last).orElse(null);
      for (Spot spot : track.spots()) {
        if (before != null) {
          links.put((int) spot.x(), (int) before.x());
        }
        before = spot;
      }
    }
    return links;
  }

  @Test
  void aceTreeNamesGiveMothersAndFounders() {
    StringBuilder rows = new StringBuilder("cellTime,cell,time,z,x,y");
    for (String cell : "EMS:1 P2:1 E:2 MS:2 C:2 P3:2 D:3 P4:3 Z2:4 Z3:4 Ea:3 MSp:3".split(" ")) {
      rows.append(' ').append(cell).append(',').append(cell.replace(':', ',')).append(",3,1,2");
    }
    Imported imported = load(table(rows.toString()), new ReadOptions(new double[] {2, 3, 5}, ""));
    assertEquals(
        "C<P2:2 D<P3:3 E<EMS:2 EMS:1 Ea<E:3 MS<EMS:2 MSp<MS:3 P2:1 P3<P2:2 P4<P3:3 Z2<P4:4 Z3<P4:4",
        lineage(imported));
    assertEquals(
        List.of("C D E EMS E MS MS P P P P P".split(" ")),
        imported.tracks().list().stream().map(track -> track.first().type()).toList());
    assertEquals(new Spot(2, 2, 6, 15, "C"), imported.tracks().list().get(0).first());
    assertEquals(List.of(), imported.warnings());
    assertSays(load(table(rows.toString())).warnings(), "AceTree", "--voxel");
  }
}

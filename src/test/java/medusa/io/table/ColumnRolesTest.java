package medusa.io.table;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import medusa.io.ResultsTableTracks;
import medusa.io.Tables;
import medusa.io.TrackFiles;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

/** What the columns of a table mean: places, units, types, and the habits of ImageJ. */
class ColumnRolesTest extends Tables {
  private static final ReadOptions VOXEL = new ReadOptions(new double[] {2, 3, 4}, "");

  private static List<Spot> spots(Imported imported) {
    return imported.tracks().list().stream().flatMap(track -> track.spots().stream()).toList();
  }

  @Test
  void placesAloneAreOneFlatFrame() {
    Imported imported = load(table("Y,X 1,9 2,3"));
    assertEquals(List.of(new Spot(0, 3, 2, 0, ""), new Spot(0, 9, 1, 0, "")), spots(imported));
    assertSays(imported.understood(), "2 spots in one frame");
    assertEquals(List.of(), imported.warnings());
  }

  @Test
  void framesWinOverTimes() {
    assertEquals("1:3", lineage(load(table("time,track,frame,x,y 7.5,1,3,0,0"))));
    assertSays(load(table("time(min),x,y 5,0,0")).understood(), "single time", "frame 0");
  }

  @Test
  void unitsAreKeptAndDoubtsAreTold() {
    assertEquals("µm", load(table("x(um),y[micron] 1,2")).tracks().unit());
    assertEquals("nm", load(table("x,y,Unit 1,2,nm")).tracks().unit());
    assertEquals("mm", load(table("x,y mm,mm 1,2")).tracks().unit());
    assertEquals("", load(table("x(px),y(px) 1,2")).tracks().unit());
    assertSays(load(table("x(um),y(um),z(slice) 1,2,3 1,2,4")).warnings(), "different units");
    assertSays(load(table("x(um),y(um) 1,2"), VOXEL).warnings(), "multiplies it again");
  }

  @Test
  void aVoxelSizePicksAndScalesThePixelColumns() {
    String both = table("x_px,y_px,x_um,y_um,z 10,20,1,2,5");
    assertEquals(List.of(new Spot(0, 1, 2, 5, "")), spots(load(both)));
    assertEquals(List.of(new Spot(0, 20, 60, 20, "")), spots(load(both, VOXEL)));
    assertRefused(() -> load(table("x,y 1e308,1"), VOXEL), "line 2", "too large");
    assertRefused(() -> new ReadOptions(new double[] {1, 0, 1}, ""), "--voxel");
  }

  @Test
  void aTypeMayChangeAlongATrack() {
    Imported imported = load(table("track,t,x,y,fate 1,0,0,0,DP 1,1,0,0,EPI 1,2,0,0,NA"));
    assertEquals(List.of("DP", "EPI", ""), spots(imported).stream().map(Spot::type).toList());
    assertSays(imported.warnings(), "No type is given for 1 spot of 3");
  }

  @Test
  void aSparseColumnIsATypeOnlyIfNamed() {
    String text = "x,y,cell fate\n0,0,muscle\n" + "1,1,\n".repeat(20);
    assertEquals(List.of(), load(text).tracks().types());
    assertSays(load(text).warnings(), "\"cell fate\"", "only 1 of 21 rows", "--types");
    assertEquals(
        List.of("muscle"), load(text, new ReadOptions(null, "Cell_Fate")).tracks().types());
    assertRefused(() -> load(text, new ReadOptions(null, "color")), "\"color\"", "\"cell fate\"");
  }

  @Test
  void aLabelNamedAsTheTypeNamesNoTracks() {
    Imported imported = load(table("label,x,y red,0,0 blue,1,1"), new ReadOptions(null, "label"));
    assertEquals("0:0 1:0", lineage(imported));
    assertEquals(List.of("blue", "red"), imported.tracks().types());
  }

  @Test
  void theTypeAllIsRenamed() {
    Imported imported = load(table("x,y,type 0,0,all 1,1,all_type 2,2,ALL_type"));
    assertEquals(
        List.of("all_type_2", "all_type", "ALL_type"),
        spots(imported).stream().map(Spot::type).toList());
    assertSays(imported.warnings(), "renamed \"all_type_2\"");
    assertSays(imported.warnings(), "count as two cell types");
    assertSays(load("x,y,type\n0,0,a b\n1,1,a\u00a0b.\n").warnings(), "count as two");
    assertRefused(() -> new Spot(0, 0, 0, 0, "all"), "Rename");
  }

  @Test
  void slicesAreFramesUnlessThereAreFrames() {
    Imported alone = load(table("Track,Slice,XM,YM 1,1,5,6 1,2,7,8"));
    assertEquals(List.of(new Spot(1, 5, 6, 0, ""), new Spot(2, 7, 8, 0, "")), spots(alone));
    assertSays(alone.warnings(), "\"Slice\" was read as the frame");
    String both = table("Track,Slice,Frame,X,Y 1,1,1,5,6 1,3,2,7,8");
    assertEquals(
        List.of(new Spot(1, 10, 18, 0, ""), new Spot(2, 14, 24, 8, "")), spots(load(both, VOXEL)));
    assertSays(load(both).warnings(), "slice number", "--voxel");
  }

  private static ResultsTable results() {
    ResultsTable table = new ResultsTable();
    table.showRowNumbers(true);
    for (int row = 0; row < 4; row++) {
      table.incrementCounter();
      table.addLabel("movie, day 2.tif");
      table.addValue("Area", 12);
      table.addValue("X", row + 0.125);
      table.addValue("Y", -row);
      table.addValue("XM", 99);
      table.addValue("YM", 99);
      table.addValue("Frame", 1 + row / 2);
      table.addValue("Track", 1 + row % 2);
      table.addValue("Type", row % 2 == 0 ? "red" : "blue");
    }
    return table;
  }

  @Test
  void aResultsTableReadsAlikeOpenAndAsImageJSavesIt() throws IOException {
    List<Track> expected =
        List.of(
            new Track(
                "1",
                "",
                List.of(new Spot(1, 0.125, 0, 0, "red"), new Spot(2, 2.125, -2, 0, "red"))),
            new Track(
                "2",
                "",
                List.of(new Spot(1, 1.125, -1, 0, "blue"), new Spot(2, 3.125, -3, 0, "blue"))));
    ResultsTable table = results();
    for (String summary : List.of("Mean", "SD", "Min", "Max")) {
      table.incrementCounter();
      table.addLabel(summary);
      table.addValue("Frame", 1.5);
    }
    Imported open = ResultsTableTracks.fromResults(table, ReadOptions.DEFAULTS);
    assertEquals(expected, open.tracks().list());
    assertSays(open.warnings(), "summary rows");
    for (String name : List.of("Results.csv", "Results.xls", "Results.txt")) {
      Path file = folder.resolve(name);
      table.saveAs(file.toString());
      assertEquals(
          expected, TrackFiles.load(file, ReadOptions.DEFAULTS, Progress.NONE).tracks().list());
    }
  }

  @Test
  void anImageTitleInTheLabelNamesNoTrack() {
    ResultsTable table = results();
    table.deleteColumn("Track");
    table.setValue("X", 0, 1.0 / 3);
    Imported imported = ResultsTableTracks.fromResults(table, ReadOptions.DEFAULTS);
    assertEquals("0:1 1:1 2:2 3:2", lineage(imported));
    assertEquals(1.0 / 3, spots(imported).get(0).x());
    assertFalse(imported.linked());
  }

  @Test
  void refusesAResultsTableWithoutPlaces() {
    ResultsTable table = results();
    table.setValue("Y", 2, Double.NaN);
    assertRefused(
        () -> ResultsTableTracks.fromResults(table, ReadOptions.DEFAULTS), "row 3", "\"NaN\"");
    table.deleteColumn("X");
    table.deleteColumn("XM");
    assertRefused(
        () -> ResultsTableTracks.fromResults(table, ReadOptions.DEFAULTS),
        "The Results table: the column x is missing",
        "Set Measurements");
    assertRefused(
        () -> ResultsTableTracks.fromResults(new ResultsTable(), ReadOptions.DEFAULTS), "empty");
  }

  @Test
  void onlyInputWithoutAZColumnHasNoZ() {
    assertTrue(load(table("x,y 1,2")).hasNoZ());
    assertTrue(load(table("x,y,z 1,2,3"), columns("z:none")).hasNoZ());
    assertTrue(load(table("x,y,well 1,2,a 3,4,b"), new ReadOptions(null, "", "", "well")).hasNoZ());
    assertTrue(load("2\ncomment\nA 1 2\nA 3 4\n").hasNoZ());
    assertFalse(load(table("x,y,z 1,2,0")).hasNoZ());
    assertFalse(load("2\ncomment\nA 1 2 0\nA 3 4 0\n").hasNoZ());
  }
}

package medusa.io.table;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import medusa.io.Trackers;
import medusa.io.reading.Imported;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelTracksTest extends Trackers {
  private final List<Walkers.Row> rows = Walkers.walk(4, 0.5);

  @ParameterizedTest
  @ValueSource(strings = {"particle,type", "cell_id,channel", "id,Color", "TRACK_ID,class"})
  void eachChannelMayNumberItsOwnTracks(String names) {
    String text = Walkers.text(rows, names, row -> row.cell() / 2 + "," + row.type());
    Imported read = load(text);
    assertTrue(Walkers.areTrue(rows, read));
    assertEquals(List.of("green", "red"), read.tracks().types());
    assertSays(read.understood(), "start anew", "\"green_0\"");
    assertEquals(List.of(), read.warnings());
    assertTrue(Walkers.areTrue(rows, load(text, typesFrom("none"))));
  }

  @Test
  void parentsAreWithinTheirChannel() {
    String text =
        "track,parent,type,frame,x,y 1,0,a,0,10,0 2,1,a,1,9,0 3,1,a,1,11,0"
            + " 1,0,b,0,50,0 1,0,b,1,51,0 2,0,b,0,70,0 3,2,b,1,71,0 4,2,b,1,69,0";
    assertEquals("10>11 10>9 50>51 70>69 70>71", linksByX(load(table(text))));
  }

  @Test
  void aCellMayStillChangeItsType() {
    Imported read =
        load(Walkers.text(rows, "track,type", row -> row.cell() + (row.frame() < 3 ? ",a" : ",b")));
    assertTrue(Walkers.areTrue(rows, read));
  }

  @Test
  void sistersOfTwoTypesAndCellsMeasuredTwiceAreNoChannels() {
    String sisters = table("track,type,frame,x,y 1,a,0,10,0 1,a,1,9,0 1,b,1,11,0");
    assertRefused(() -> load(sisters), "two spots in frame 1");
    assertEquals("10>11 10>9", linksByX(load(sisters, columns("lineage:track"))));
    assertRefused(() -> load(table("track,ch,frame,x,y 1,1,0,10,0 1,2,0,10,0")), "two spots");
  }

  @Test
  void mtrackjNumbersTracksWithinClusters() {
    String points =
        """
        Nr,CID,TID,PID,x [pixel],y [pixel],t [sec],I [val]
        1,1,1,1,5,5,0,9
        2,1,1,2,6,5,1,9
        3,2,1,1,15,5,2,9
        4,2,1,2,16,5,3,9
        """;
    Imported read = load(points);
    assertEquals("c1t1:0,1 c2t1:2,3", lineage(read));
    assertEquals(",,,", types(read));
    assertSays(read.understood(), "a default of its program");
    assertEquals(
        List.of("cluster1", "cluster2"), load(points + "5,2,2,1,30,5,0,9\n").tracks().types());
    assertEquals("1:0,1,2,3", lineage(load(points.replace(",2,1,", ",1,1,"))));
  }
}

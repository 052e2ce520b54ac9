package medusa.io.tracker;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import medusa.io.Trackers;
import medusa.io.reading.Imported;
import medusa.tracks.Spot;
import org.junit.jupiter.api.Test;

class MtrackjFileTest extends Trackers {
  @Test
  void readsTracksWithTheirClustersAsTypes() {
    Imported read = load(MTRACKJ);
    assertEquals("c1t1:1,3 c1t2:1 c2t1:1", lineage(read));
    assertEquals("cluster1,cluster1,cluster1,cluster2", types(read));
    assertEquals(new Spot(1, 11.5, 2, 2, "cluster1"), spots(read).get(0));
    assertSays(read.warnings(), "z in slices");
    assertEquals(new Spot(1, 23, 4, 10, "cluster1"), spots(load(MTRACKJ, voxel(2, 2, 5))).get(0));
  }

  @Test
  void takesNoTypesFromOneClusterOrOneForEachTrack() {
    Imported one = load(MTRACKJ.replace("Cluster 2 FF0000\nTrack 1", "Track 7"));
    assertEquals("1:1,3 2:1 7:1", lineage(one));
    assertEquals(",,,", types(one));
    String each = MTRACKJ.replace("Track 2", "Cluster 3\nTrack 2");
    assertEquals(",,,", types(load(each)));
    assertEquals("cluster1,cluster1,cluster2,cluster3", types(load(each, typesFrom("Clusters"))));
  }

  @Test
  void takesTypesFromChannelsOrColors() {
    assertEquals("channel1,channel1,channel2,channel2", types(load(MTRACKJ, typesFrom("channel"))));
    assertEquals("#FF0000,#FF0000,#00FF00,#FF0000", types(load(MTRACKJ, typesFrom("color"))));
    assertEquals(",,,", types(load(MTRACKJ, typesFrom("none"))));
    assertRefused(() -> load(MTRACKJ, typesFrom("fate")), "\"fate\"", "\"cluster\"");
  }

  @Test
  void refusesWhatIsCutOrMangled() {
    assertRefused(() -> load(MTRACKJ.replaceAll("End.*", "")), "cut off");
    assertRefused(() -> load(MTRACKJ + MTRACKJ), "line 15", "after its end");
    assertRefused(() -> load(MTRACKJ.replace("1.5 2.0", "x 2.0")), "line 7", "\"x\"");
    assertRefused(() -> load(MTRACKJ.replace("Point 3", "Pont 3")), "line 8", "\"Pont\"");
    assertRefused(() -> load(MTRACKJ.replace("Track 1 FF0000 false\n", "")), "in no track");
  }
}

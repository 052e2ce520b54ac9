package medusa.io.tracker;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import medusa.io.Trackers;
import medusa.io.reading.Imported;
import medusa.tracks.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrganoidFileTest extends Trackers {
  private static final String LINKS = "10>11 11>14 11>8";

  private static String node(int frame, double x) {
    return "{'x':%s,'y':2,'z':3,'_time_point_number':%d}".formatted(x, frame);
  }

  private static String link(int frame, double from, double to) {
    return "{'source':%s,'target':%s,'cost':NaN}".formatted(node(frame, from), node(frame + 1, to));
  }

  private static String graph() {
    return "{'directed':false,'nodes':[{'type':'Stem','id':%s}],'links':[%s,%s,%s]}"
        .formatted(node(0, 10), link(0, 10.004, 11), link(1, 11, 8), link(1, 11, 14));
  }

  private Imported json(String text) {
    return load(text.replace('\'', '"'));
  }

  @Test
  void version2HasTracksTypesAndResolution() {
    Imported read = load(ORGANOID);
    assertEquals(LINKS, linksByX(read));
    assertEquals(new Spot(0, 10, 1, 6, "STEM"), spots(read).get(0));
    assertEquals(List.of("PANETH", "STEM"), read.tracks().types());
    assertSays(read.understood(), "1 lone spot", "1 division");
    assertSays(read.understood(), "12 min apart");
    assertEquals("µm", read.tracks().unit());
    assertEquals(new Spot(0, 20, 2, 3, "STEM"), spots(load(ORGANOID, voxel(1, 1, 1))).get(0));
    assertEquals(List.of("dead"), load(ORGANOID, typesFrom("ending")).tracks().types());
    assertRefused(() -> load(ORGANOID, typesFrom("fate")), "\"ending\", \"type\"");
  }

  @Test
  void timingsWinOverTheInterval() {
    String timed =
        ORGANOID.replace(
            "\"color\"", "'image_timings':{'min_time_point':0,'timings_m':[0,5,T]},'color'");
    assertSays(json(timed.replace("T]", "10]")).understood(), "5 min apart");
    assertSays(json(timed.replace("T]", "60]")).understood(), "No one interval");
  }

  @ParameterizedTest
  @ValueSource(strings = {"positions,links", "shapes,links_scratch", "shapes,links_baseline"})
  void version1HasAGraph(String keys) {
    String[] names = keys.split(",");
    Imported read =
        json(
            "{'version':'v1','%s':{'0':[[10,2,3,'ellipse',[1]],[50,2,3]]},'%s':%s}"
                .formatted(names[0], names[1], graph()));
    assertEquals(LINKS, linksByX(read));
    assertSays(read.understood(), "5 spots");
    assertEquals(List.of("STEM"), read.tracks().types());
  }

  @Test
  void oldFilesHoldOnlyLinksOrOnlyPositions() {
    assertEquals(LINKS, linksByX(json(graph())));
    Imported centers = json("{'1': [[1,2,3]], '2': [[1,2,4]]}");
    assertFalse(centers.linked());
    assertSays(centers.warnings(), "z in slices");
  }

  @Test
  void refusesWhatIsCutOrUnknown() {
    assertRefused(() -> load(ORGANOID.substring(0, 300)), "cut off");
    assertRefused(() -> load(ORGANOID + ORGANOID), "after its end");
    assertRefused(() -> load(ORGANOID.replace("v2", "v3")), "\"v3\"");
    assertRefused(() -> load(ORGANOID.replace("[100, 2, 3]", "[100, 2]")), "coordinate is missing");
  }
}

package medusa.io.lineage;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import medusa.io.Tables;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import org.junit.jupiter.api.Test;

class SpotGraphTest {
  private static Imported build(SpotGraph graph) {
    ReadLog log = new ReadLog("graph", "line");
    return log.finish(graph.build("", log));
  }

  /** Spot 23 is in frame 2 at x = 3. */
  private static SpotGraph graph(String name, int[] ids, int... ends) {
    SpotGraph graph = new SpotGraph();
    for (int id : ids) {
      assertTrue(graph.addSpot(id, new Spot(id / 10, id % 10, 0, 0, ""), name));
    }
    for (int i = 0; i < ends.length; i += 2) {
      graph.addLink(ends[i], ends[i + 1]);
    }
    return graph;
  }

  @Test
  void cutsAtDivisionsAndWhereAsked() {
    int[] ids = {0, 10, 21, 22, 42, 5};
    int[] links = {0, 10, 10, 21, 10, 22, 22, 42};
    assertEquals("0:0,1 5:0 21<0:2 22<0:2,4", Tables.lineage(build(graph("", ids, links))));
    SpotGraph named = graph("a b", ids, links);
    named.startTrackAt(42);
    assertFalse(named.addSpot(0, new Spot(9, 9, 9, 9, "")));
    assertEquals(
        "a_b:0,1 a_b_2:0 a_b_3<a_b:2 a_b_4<a_b:2 a_b_5<a_b_4:4", Tables.lineage(build(named)));
  }

  @Test
  void settlesOddLinksWithWarnings() {
    Imported read =
        build(graph("", new int[] {0, 5, 14, 24}, 0, 14, 5, 14, 24, 14, 14, 24, 0, 5, 24, 99));
    assertEquals("0:0 5:0,1,2", Tables.lineage(read));
    assertSays(read.warnings(), "1 link to a spot that is not there", "99");
    assertSays(read.warnings(), "1 link within one frame");
    assertSays(read.warnings(), "1 link that ran back", "24");
    assertSays(read.warnings(), "1 repetition");
    assertSays(read.warnings(), "1 link by which tracks merge", "14");
  }

  @Test
  void keepsTheNearestLinkOfAnyGraphInAnyOrder() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<Spot> spots = new ArrayList<>();
      List<Consumer<SpotGraph>> steps = new ArrayList<>();
      for (int i = 0; i < 20; i++) {
        int id = i;
        spots.add(new Spot(random.nextInt(6), random.nextDouble(), 0, 0, ""));
        steps.add(graph -> graph.addSpot(id, spots.get(id), "n" + id % 3));
      }
      Map<Spot, Spot> expected = new HashMap<>();
      for (int i = 0; i < 25; i++) {
        int a = random.nextInt(20);
        int b = random.nextInt(20);
        steps.add(graph -> graph.addLink(a, b));
        Spot early = spots.get(spots.get(a).frame() < spots.get(b).frame() ? a : b);
        Spot late = spots.get(spots.get(a).frame() < spots.get(b).frame() ? b : a);
        if (early.frame() < late.frame()) {
          expected.merge(late, early, (p, q) -> remove(p, late) < remove(q, late) ? p : q);
        }
      }
      Imported first = shuffled(steps, random);
      Imported second = shuffled(steps, random);
      assertEquals(first.tracks().list(), second.tracks().list());
      assertEquals(first.warnings(), second.warnings());
      assertEquals(20, first.tracks().spotCount());
      for (Track track : first.tracks().list()) {
        Spot before = first.tracks().motherOf(track).map(Track::last).orElse(null);
        for (Spot spot : track.spots()) {
          assertEquals(expected.get(spot), before);
          before = spot;
        }
      }
    }
  }

  private static double remove(Spot early, Spot late) {
    return late.frame() - early.frame() + Math.abs(late.x() - early.x());
  }

  private static Imported shuffled(List<Consumer<SpotGraph>> steps, Random random) {
    Collections.shuffle(steps, random);
    SpotGraph graph = new SpotGraph();
    steps.forEach(step -> step.accept(graph));
    return build(graph);
  }
}

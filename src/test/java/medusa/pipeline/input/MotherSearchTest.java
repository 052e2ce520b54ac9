package medusa.pipeline.input;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import medusa.io.Simulators;
import medusa.pipeline.QuietLog;
import medusa.pipeline.RunLog;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;

class MotherSearchTest extends Simulators {
  /** On a grid that jitters, each fifth cell divides into itself and the cell of 1,000 more. */
  private static Tracks dividing(Random random) {
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < 200; cell++) {
      Spot before = new Spot(0, cell % 14, cell / 14, 0, "a");
      double angle = 2 * Math.PI * random.nextDouble();
      for (int side : cell % 5 == 0 ? new int[] {1, -1} : new int[] {0}) {
        Spot after =
            new Spot(
                1,
                before.x() + 0.4 * side * Math.cos(angle) + 0.05 * random.nextGaussian(),
                before.y() + 0.4 * side * Math.sin(angle) + 0.05 * random.nextGaussian(),
                0,
                "a");
        tracks.add(
            side < 0
                ? new Track("" + (1000 + cell), "", List.of(after))
                : new Track("" + cell, "", List.of(before, after)));
      }
    }
    return Tracks.of(tracks);
  }

  private static RunLog quiet() {
    return new QuietLog(() -> false);
  }

  @Test
  void findsTheMothersOfASimulation() {
    Tracks found = MotherSearch.run(dividing(new Random(1)), false, quiet());
    for (int cell = 0; cell < 200; cell += 5) {
      assertEquals("" + cell, found.named("" + (1000 + cell)).orElseThrow().parent());
      assertEquals("" + cell, found.named(cell + "_2").orElseThrow().parent());
    }
  }

  @Test
  void sizesTellASisterAndACellThatWasPutIn() throws IOException {
    double[] other = {2, 10, 0, 0, 900, 0, 0};
    Map<String, byte[]> files =
        snapshot("output00000000", 0, "dead", new double[] {1, 0, 0, 0, 2000, 0, 0}, other);
    files.putAll(
        snapshot(
            "output00000001",
            30,
            "dead",
            new double[] {1, 0, 0, 0, 1001, 0, 0},
            other,
            new double[] {3, 90, 0, 0, 1001, 0, 0},
            new double[] {4, 5, 5, 0, 700, 4, 0}));
    Tracks found = MotherSearch.run(open(files).tracks(), false, quiet());
    assertEquals("1", found.named("3").orElseThrow().parent());
    assertEquals("", found.named("4").orElseThrow().parent());
  }

  @Test
  void sortingSearchesUnlessItIsToldNotTo() throws IOException {
    Path top = unpacked(chaste());
    assertSays(List.of(run("sorting", top)), "for 1 of 1 new cell");
    assertTrue(column("tracks.csv", "parent").contains("2"));
    assertFalse(run("sorting", top, "--divisions", "false").contains("no effect"));
    assertFalse(column("tracks.csv", "parent").contains("2"));
  }
}

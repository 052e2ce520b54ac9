package medusa.tracking.linking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import medusa.analysis.simulation.SortingSimulation;
import medusa.tracking.linking.Scenes.Current;
import medusa.tracks.Spot;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DivisionsTest {
  @ParameterizedTest
  @CsvSource({"3, 0.08, 0.998, 0.98", "2, 0.04, 0.995, 0.95", "3, 0.22, 0.99, 0.9"})
  void followsAnEmbryoWhoseCellsShrink(int dimension, double step, double links, double daughters) {
    Truth.Score score = Scenes.embryo(65, dimension, step, 1).score();
    score.assertLinks(links);
    score.assertDaughters(daughters);
  }

  @Test
  void followsAnEmbryoFromEveryThirdFrame() {
    Truth.Score score = Scenes.embryo(70, 3, 0.06, 2).keep(spot -> spot.frame() % 3 == 1).score();
    score.assertLinks(0.98);
    score.assertDaughters(0.9);
  }

  @Test
  void followsAnEmbryoWithMissedAndFalseSpots() {
    Truth.Score score =
        Scenes.embryo(65, 3, 0.08, 3).spoiled(0.05, 0.05, 1).score().shown("spoiled embryo");
    score.assertLinks(0.98);
    score.assertDaughters(0.8);
  }

  /** One mother in a row of cells that are 30 apart. */
  @ParameterizedTest
  @CsvSource({
    "0, 3, 3, 5, 0",
    "0, 5, 5, 2, 0.1",
    "0, 2, 2, 5, 0",
    "1, 3, 3, 4, 0.1",
    "2, 2, 2, 3, 0",
    "4, 5, 5, 3, 0.2",
    "9, 1, 1, 5, 0.2",
    "9, 4, 1, 2, 0.1",
    "9, 5, 5, 3, 0.9",
    "20, 5, 5, 8, 0.5"
  })
  void findsASingleDivision(int others, int before, int after, double half, double noise) {
    Random random = new Random(1);
    Truth truth = new Truth(new ArrayList<>(), new HashMap<>());
    Map<Integer, Spot> last = new HashMap<>();
    for (int frame = 0; frame < before + after; frame++) {
      last.put(-1, frame == before ? last.get(0) : last.get(-1));
      for (int cell = frame < before ? 0 : -1; cell <= others; cell++) {
        double y = cell > 0 || frame < before ? 0 : (2 * cell + 1) * half;
        double x = 30 * Math.max(0, cell) + 0.5 * frame + noise * random.nextGaussian();
        Spot spot = new Spot(frame, x, y + noise * random.nextGaussian(), 0, "");
        truth.spots().add(spot);
        if (frame > 0) {
          truth.before().put(spot, last.get(cell));
        }
        last.put(cell, spot);
      }
    }
    truth.score().assertLinks(1);
  }

  /** On a grid of 15, a daughter appears 4 beside one cell in each frame, which stays in place. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void findsBudsBesideMothersThatStay(int dimension) {
    Random random = new Random(1);
    Truth truth = new Truth(new ArrayList<>(), new HashMap<>());
    List<Spot> cells = new ArrayList<>();
    for (int i = 0; i < 64; i++) {
      int row = dimension == 2 ? 8 : 4;
      cells.add(new Spot(0, i % row * 15, i / row % row * 15, i / row / row * 15, ""));
    }
    truth.spots().addAll(cells);
    for (int frame = 1; frame < 18; frame++) {
      int old = cells.size();
      if (frame < 14) {
        cells.add(cells.get(4 * frame));
      }
      for (int i = 0; i < cells.size(); i++) {
        Spot last = cells.get(i);
        double x = last.x() + 0.3 * random.nextGaussian() + (i < old ? 0 : 4);
        cells.set(i, new Spot(frame, x, last.y() + 0.3 * random.nextGaussian(), last.z(), ""));
        truth.before().put(cells.get(i), last);
      }
      truth.spots().addAll(cells);
    }
    truth.score().assertLinks(1);
  }

  @Test
  void divisionsCanBeTurnedOff() {
    Truth truth = Scenes.embryo(40, 3, 0.05, 1);
    LinkResult linked = truth.link(new LinkOptions(Double.NaN, 2, false, true));
    assertEquals(0, truth.score(linked.tracks()).divisions());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void inventsNoneForParticlesThatComeAndGo(int dimension) {
    double edge = dimension == 2 ? 9 : 3.5;
    for (double step : new double[] {0.05, 0.15, 0.25}) {
      Truth flowing = Scenes.particles(300, 15, dimension, step, Scenes.shift(0.4, 0));
      for (Truth truth :
          List.of(
              flowing.keep(spot -> Math.abs(spot.x()) < 2),
              flowing.keep(spot -> spot.x() > edge),
              flowing.spoiled(0.1, 0.1, 1),
              flowing.keep(spot -> spot.frame() < 2).spoiled(0, 0.1, 1),
              Scenes.appearing(300, 15, dimension, step))) {
        assertEquals(0, truth.score().divisions(), "steps of " + step);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void inventsNoneInSimulatedSorting(boolean flat) {
    Truth movie = Truth.of(SortingSimulation.run(150, 41, 1, flat, Progress.NONE));
    movie.score().assertLinks(0.999);
    movie.spoiled(0.05, 0.05, 1).score().shown("spoiled sorting, flat " + flat).assertLinks(0.98);
    for (int stride : new int[] {1, 2, 4}) {
      Truth truth = movie.keep(spot -> spot.frame() % stride == 0);
      assertEquals(0, truth.score().divisions());
      assertEquals(0, truth.spoiled(0.05, 0.05, stride).score().divisions());
    }
  }

  @Test
  void aParticleSeenAsTwoForAWhileIsNoDivision() {
    Random random = new Random(1);
    List<Spot> spots = new ArrayList<>();
    int from = 0;
    for (Spot spot : Scenes.particles(200, 30, 3, 0.03, Current.NONE).spots()) {
      from = spot.frame() == 0 ? random.nextInt(100) - 5 : from;
      boolean split = spot.frame() >= from && spot.frame() < from + 5;
      for (double offset : split ? new double[] {-0.2, 0.2} : new double[] {0}) {
        spots.add(new Spot(spot.frame(), spot.x() + offset, spot.y(), spot.z(), ""));
      }
    }
    LinkResult linked = new Truth(spots, Map.of()).link(LinkOptions.DEFAULTS);
    assertTrue(linked.tracks().list().stream().allMatch(track -> track.parent().isEmpty()));
    assertTrue(linked.understood().toString().contains("no clear sign of divisions"));
  }
}

package medusa.tracking.linking;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecimenTurnsTest {
  /** An egg-shaped shell of cells that turns about a slanted axis, or a flat colony. */
  private static Truth turning(int cells, boolean flat, double degrees) {
    Random random = new Random(cells);
    List<Vector3> places = new ArrayList<>();
    double reach = Math.sqrt(cells / (flat ? 1.5 : 6));
    while (places.size() < cells) {
      Vector3 way =
          new Vector3(
              random.nextGaussian(), random.nextGaussian(), flat ? 0 : random.nextGaussian());
      Vector3 place =
          way.unit()
              .times(reach * (flat ? Math.sqrt(random.nextDouble()) : 1))
              .scaled(new double[] {1, 1.15, 0.85});
      if (places.stream().allMatch(other -> other.minus(place).length() > 0.9)) {
        places.add(place);
      }
    }
    Vector3 axis = flat ? new Vector3(0, 0, 1) : new Vector3(1, 2, 2).unit();
    Truth truth = new Truth(new ArrayList<>(), new HashMap<>());
    for (Vector3 start : places) {
      Spot last = null;
      for (int frame = 0; frame < 5; frame++) {
        Vector3 at = start.turned(axis, Math.toRadians(degrees * frame));
        Spot spot =
            new Spot(
                frame,
                at.x() + frame + 0.04 * random.nextGaussian(),
                at.y() + 0.04 * random.nextGaussian(),
                at.z() + 0.0,
                "");
        truth.spots().add(spot);
        if (last != null) {
          truth.before().put(spot, last);
        }
        last = spot;
      }
    }
    return truth;
  }

  @ParameterizedTest
  @CsvSource({
    "400, false, 25",
    "400, true, 30",
    "100, false, 120",
    "100, true, 90",
    "12, false, 60"
  })
  void aSpecimenIsFollowedThroughItsTurnAlsoWhereCellsAreMissed(
      int cells, boolean flat, int degrees) {
    Truth truth = turning(cells, flat, degrees).spoiled(0.03, 0, 1);
    LinkResult linked = truth.link(LinkOptions.DEFAULTS);
    truth.score(linked.tracks()).assertLinks(0.99);
    Matcher told =
        Pattern.compile("in 4 steps, .* by (\\d+) degrees").matcher(linked.understood().toString());
    assertTrue(told.find(), linked.understood()::toString);
    assertEquals(degrees, Integer.parseInt(told.group(1)), 3);
    assertEquals(List.of(), linked.warnings());
    assertEquals(Set.copyOf(truth.spots()), Set.copyOf(linked.tracks().spots().toList()));
  }

  @ParameterizedTest
  @CsvSource({"6, true", "8, false", "12, true", "30, false"})
  void aSpecimenThatOnlyDriftsIsNotSaidToTurn(int cells, boolean flat) {
    Truth truth = turning(cells, flat, 0).spoiled(0.05, 0, 1);
    LinkResult linked = truth.link(LinkOptions.DEFAULTS);
    assertFalse(linked.understood().toString().contains("turns"), linked.understood()::toString);
    truth.score(linked.tracks()).assertLinks(0.95);
  }

  @Test
  void fewCellsThatLeapGetAWarning() {
    LinkResult linked =
        Scenes.particles(10, 8, 3, 0.7, Scenes.Current.NONE).link(LinkOptions.DEFAULTS);
    assertSays(linked.warnings(), "trusted");
  }

  @Test
  void aRingThatFitsEitherWayGetsAWarning() {
    List<Spot> ring = new ArrayList<>();
    for (int i = 0; i < 24; i++) {
      int frame = i / 8;
      double angle = Math.PI / 4 * (i + frame / 2.0);
      ring.add(new Spot(frame, Math.cos(angle), Math.sin(angle), 0, ""));
    }
    LinkResult linked = Linker.link(ring, "", LinkOptions.DEFAULTS, 1, Progress.NONE);
    assertSays(linked.warnings(), "another turn would fit as well");
  }
}

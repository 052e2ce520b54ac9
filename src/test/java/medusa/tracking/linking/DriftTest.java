package medusa.tracking.linking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import medusa.tracking.linking.Scenes.Current;
import medusa.tracks.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriftTest {
  private static final Current JUMP =
      (frame, place) -> frame == 2 ? Scenes.shift(4.3, -2.2).apply(frame, place) : place;

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void findsAStageJumpThatBringsOtherParticlesIntoView(int dimension) {
    double half = dimension == 2 ? 12 : 5;
    Truth truth =
        Scenes.particles(2000, 6, dimension, 0.04, JUMP)
            .keep(spot -> Math.abs(spot.x()) < half && Math.abs(spot.y()) < half)
            .spoiled(0.03, 0.03, 1);
    LinkResult linked = truth.link(LinkOptions.DEFAULTS);
    truth.score(linked.tracks()).assertLinks(0.98);
    assertTrue(linked.understood().toString().contains("after frame 2, at 4.8"), linked::toString);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 30})
  void findsAStageJumpAmongFewCells(int count) {
    Scenes.particles(count, 6, 3, 0.02, JUMP).score().assertLinks(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void followsATurn(int dimension) {
    Scenes.particles(1500, 4, dimension, 0.04, Scenes.turn(10)).score().assertLinks(0.99);
    Scenes.particles(30, 8, dimension, 0.04, Scenes.turn(35)).score().assertLinks(0.99);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void followsEddiesThatAreFasterThanTheSpacing(int dimension) {
    Scenes.particles(2000, 4, dimension, 0.04, Scenes.eddies(1.2, 25)).score().assertLinks(0.99);
  }

  @Test
  void withoutDriftTheJumpIsNotFoundAndTheUserIsTold() {
    Truth truth = Scenes.particles(300, 30, 2, 0.02, JUMP);
    LinkResult linked = truth.link(new LinkOptions(Double.NaN, 2, true, false));
    assertTrue(truth.score(linked.tracks()).recall() < 0.97);
    assertEquals(1, linked.warnings().size());
    assertTrue(linked.warnings().get(0).contains("out of frame 2"), linked.warnings()::toString);
    assertEquals(List.of(), truth.link(LinkOptions.DEFAULTS).warnings());
  }

  @Test
  void theDistanceIsMeasuredApartFromDrift() {
    Truth truth = Scenes.particles(200, 6, 3, 0.02, JUMP);
    truth.score(truth.link(new LinkOptions(0.2, 2, true, true)).tracks()).assertLinks(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.5, 1, 2.5})
  void aGridMovesAsAWhole(double shift) {
    Truth truth = Scenes.grid(15, 4, shift);
    truth.score().assertLinks(1);
    for (Spot spot : Truth.of(truth.link(LinkOptions.DEFAULTS).tracks()).spots()) {
      assertTrue(truth.spots().contains(spot), "the tracks keep the drift");
    }
  }
}

package medusa.analysis.sorting;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.analysis.Finding;
import medusa.analysis.FindingChecks;
import medusa.analysis.FindingKind;
import medusa.kinetic.Radius;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

/** A numeric column that is analyzed as it is. */
class MarkerCorrelationTest {
  private static final SortingSettings QUICK = new SortingSettings(Radius.fixed(6), 99, 1, false);

  private static SortingResult analyze(Tracks tracks, ToDoubleFunction<Spot> level) {
    return Scenes.analyze(tracks.withMarker("GFP", level), QUICK);
  }

  @Test
  void aGradientAlongARowHasTheCorrelationOfItsRanks() {
    int cells = 20;
    SortingResult result =
        analyze(
            Movies.of(cells, 1, (cell, frame) -> new double[] {10 * cell, 0, 0}),
            spot -> Math.exp(spot.x() / 20));
    double[] one =
        IntStream.range(0, 2 * cells - 2).mapToDouble(end -> end / 2 + end % 2).toArray();
    double[] other = IntStream.range(0, one.length).mapToDouble(end -> one[end ^ 1]).toArray();
    assertEquals(
        new PearsonsCorrelation().correlation(one, other), result.markers().get(0).atEnd(), 1e-9);
    assertEquals(0.01, result.markers().get(0).p());
    FindingChecks.answer(result.findings());
    Finding finding = FindingChecks.find(result.findings(), FindingKind.MARKER_CORRELATION);
    assertTrue(finding.isAnswer() && finding.sentence().startsWith("Neighbors are alike in GFP"));
    assertFalse(finding.sentence().contains("depth"));
  }

  @Test
  void aLevelThatFadesWithDepthIsDoubted() {
    assertSays(
        analyze(Movies.of(64, 1, (cell, frame) -> Movies.grid(cell, 4)), spot -> 100 - spot.z())
            .sentences(),
        "alike in GFP",
        "fades with depth");
  }

  @Test
  void aLevelThatDoesNotVaryIsNotTested() {
    assertSays(
        analyze(Movies.of(27, 2, (cell, frame) -> Movies.grid(cell, 3)), spot -> 1).sentences(),
        "GFP was not tested");
  }

  @Test
  void inheritedLevelsAreRarelyCalledAlike() {
    int claims = 0;
    for (int seed = 0; seed < 30; seed++) {
      Tracks tracks = Scenes.control(Scenes.Control.DIVIDING, 4, 5, seed);
      Random random = new Random(seed);
      Map<String, Double> ofFounders = new HashMap<>();
      Map<Spot, Double> levels = new HashMap<>();
      for (Track track : tracks.list()) {
        double level =
            ofFounders.computeIfAbsent(
                track.name().replaceAll("[ap]+$", ""), any -> random.nextGaussian());
        track.spots().forEach(spot -> levels.put(spot, level + 0.1 * random.nextGaussian()));
      }
      claims += analyze(tracks, levels::get).markers().get(0).p() <= 0.05 ? 1 : 0;
    }
    assertTrue(claims <= 4, claims + " of 30");
  }
}

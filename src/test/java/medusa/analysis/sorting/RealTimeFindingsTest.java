package medusa.analysis.sorting;

import static medusa.Sentences.assertSays;
import static medusa.analysis.sorting.Scenes.analyze;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import medusa.Movies;
import medusa.Sentences;
import medusa.kinetic.Radius;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Frame 0 is at 100 min, and frames are 10 min apart. */
class RealTimeFindingsTest {
  private static final MovieTime TIME = MovieTime.of(10, "min").withOrigin(100);

  private static List<String> told(Tracks tracks, Radius radius) {
    SortingResult result = analyze(tracks.withTime(TIME), SortingSettings.of(radius));
    List<String> told = new ArrayList<>(result.sentences());
    told.addAll(result.warnings());
    return told;
  }

  /** One cell touches another for a third of the only step: 4 changes among 3 cells. */
  @Test
  void ratesAreForEachMinute() {
    Tracks passing =
        Scenes.of(
            3, 2, (c, f) -> new double[] {c == 0 ? 60 * f - 30 : 0, 10 * c * c, 0}, c -> "t" + c);
    List<String> told = told(passing, Radius.fixed(6));
    assertSays(
        told, "Followed the cells for 10 min, through 2 frames that are 10 min apart, in 2D");
    assertSays(told, "gains or loses 0.133 neighbors per min, or 1.33 in 10 min.");
    assertSays(told, "All cells: at 100 min, 3 cells in 3 clusters", "; at 110 min, 3 cells");
    assertSays(analyze(passing, 6).sentences(), "gains or loses 1.33 neighbors per frame. ");
  }

  @Test
  void ringsAreToldByTheirTimes() {
    Movies.Place ring =
        (c, f) ->
            new double[] {50 * Math.cos(c * Math.PI / 20), 50 * Math.sin(c * Math.PI / 20), 0};
    List<String> told = told(Movies.of(40, 3, ring), Radius.fixed(6));
    assertSays(told, "an empty hole from 100 to 120 min, such as a lumen. At 110 min it is lined");
    assertSays(told, "The longest-lived tunnel lasts from 100 to 120 min.");
  }

  /** The cells are 10 apart, and the last closes in on the first from 14, across the box's face. */
  @Test
  void percolationBeginsBetweenFrames() {
    Tracks chain = Movies.of(6, 2, (c, f) -> new double[] {c * (10 + 0.8 * f), c % 2 * 1e-6, 0});
    assertSays(told(chain.periodic(64, 0, 0), Radius.fixed(6)), "percolates from 105 to 110 min");
  }

  @Test
  void warningsAlsoNameTheFrameToLookAt() {
    List<Track> tracks = new ArrayList<>(Movies.of(30, 2, (c, f) -> Scenes.square(c, 6)).list());
    tracks.add(new Track("last", "0", List.of(new Spot(7, 0, 0, 0, ""))));
    List<String> told = told(Tracks.of(tracks), Radius.fixed(6));
    assertSays(told, "The cells fall from 30 to 1 at 170 min (frame 7).");
    assertSays(told, "for 70 min, through 3 frames that are 10 to 60 min apart");

    Tracks nested =
        Movies.of(2, 2, (c, f) -> new double[] {c * (1 + 9 * f), c, 0})
            .withRadii(Map.of("0", new double[] {8, 8}, "1", new double[] {1, 1}));
    assertSays(told(nested, Radius.weighted(0)), "hide track 1 at 100 min (frame 0).");
  }

  @Test
  void aTurnIsToldWithItsInterval() {
    Movies.Place turning =
        (c, f) -> {
          double[] at = Scenes.square(c, 5);
          double cos = Math.cos(Math.toRadians(30 * f));
          double sin = Math.sin(Math.toRadians(30 * f));
          return new double[] {cos * at[0] - sin * at[1], sin * at[0] + cos * at[1], 0};
        };
    assertSays(
        told(Movies.of(25, 3, turning), Radius.fixed(6)),
        "turns by up to 30 degrees between frames that are 10 min apart.");
  }

  @ParameterizedTest
  @EnumSource(names = {"WANDERING", "FLAT_LINEAGES", "EMPTY_FRAMES"})
  void theTimeChangesTheWordsAndNotTheResult(Movies movie) {
    Tracks tracks = movie.make(new Random(2));
    SortingResult plain = analyze(tracks, 7);
    SortingResult timed = analyze(tracks.withTime(TIME), 7);
    Sentences.assertRealTimes(String.join(" ", timed.sentences()) + timed.warnings());
    for (int i = 0; i < plain.timeline().size(); i++) {
      TimelineRow before = plain.timeline().get(i);
      TimelineRow row = timed.timeline().get(i);
      double rate = before.value(Measure.EXCHANGE_RATE);
      assertEquals(rate, row.value(Measure.EXCHANGE_RATE));
      assertEquals(rate / 10, row.value(Measure.EXCHANGE_RATE_PER_TIME));
      assertEquals(100 + 10 * before.frame(), row.value(Measure.TIME));
      assertEquals(Double.NaN, before.value(Measure.TIME));
      assertEquals(Double.NaN, before.value(Measure.EXCHANGE_RATE_PER_TIME));
    }
  }
}

package medusa.analysis.sorting;

import static medusa.analysis.sorting.Scenes.analyze;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.analysis.FindingChecks;
import medusa.analysis.FindingKind;
import medusa.analysis.sorting.Scenes.Control;
import medusa.kinetic.Radius;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChanceTest {
  private static SortingSettings shuffles(int shuffles, long seed) {
    return new SortingSettings(Radius.fixed(7), shuffles, seed, false);
  }

  /** Of 200 fair draws at 5 %, fewer than 3 or more than 19 come up once in 200 times. */
  @ParameterizedTest
  @EnumSource(Control.class)
  void oneControlInTwentyIsSignificant(Control control) {
    List<Double> ps =
        IntStream.range(0, 200)
            .mapToObj(seed -> analyze(Scenes.control(control, 5, 3, seed), shuffles(39, seed)))
            .map(result -> result.conclusion().p())
            .toList();
    long significant = ps.stream().filter(p -> p <= 0.05).count();
    assertTrue(significant >= 3 && significant <= 19, significant + " of 200");
    assertEquals(100, ps.stream().filter(p -> p <= 0.5).count(), 20);
  }

  @Test
  void daughtersWithoutTheirMothersWouldPassForSorting() {
    Tracks linked = Scenes.control(Control.DIVIDING, 12, 6, 1);
    assertEquals(Verdict.NO_EVIDENCE, analyze(linked, 7).conclusion().verdict());
    SortingResult orphans =
        analyze(
            Tracks.of(linked.list().stream().map(t -> new Track(t.name(), "", t.spots())).toList()),
            7);
    assertTrue(orphans.conclusion().p() <= 0.05);
    assertTrue(
        FindingChecks.find(orphans.findings(), FindingKind.LATE_LINEAGES)
            .sentence()
            .contains("begin during the movie"));
  }

  /** There are 924 ways to deal six and six on a ring. */
  @Test
  void thePValueAndTheBandsAreThoseOfAllDealings() {
    Tracks ring =
        Scenes.of(
            12,
            1,
            (c, f) ->
                new double[] {20 * Math.cos(c * Math.PI / 6), 20 * Math.sin(c * Math.PI / 6), 0},
            c -> c < 6 ? "A" : "B");
    int[] mixed =
        IntStream.range(0, 1 << 12)
            .filter(bits -> Integer.bitCount(bits) == 6)
            .map(bits -> Integer.bitCount(bits ^ (bits >> 1 | (bits & 1) << 11)))
            .sorted()
            .toArray();
    double mean = IntStream.of(mixed).average().orElseThrow();
    double exact =
        IntStream.of(mixed).filter(m -> Math.abs(m - mean) >= mean - 2).count()
            / (double) mixed.length;
    SortingResult result = analyze(ring, new SortingSettings(Radius.fixed(7), 20_000, 1, true));
    assertEquals(exact, result.conclusion().p(), 0.003);
    assertTrue(
        result
            .chance()
            .bands()
            .contains(
                new ChanceBand(
                    0, "all", Measure.MIXED_CONTACTS, 2, mixed[23], mixed[462], mixed[900])));
  }

  @Test
  void theBandsHoldTheTimelinesOwnValuesAndMostOfAControls() {
    int inside = 0;
    int all = 0;
    for (int seed = 0; seed < 20; seed++) {
      SortingResult result =
          analyze(Scenes.control(Control.CHANGING, 6, 4, seed), shuffles(199, 1));
      for (ChanceBand band : result.chance().bands()) {
        assertEquals(
            Scenes.row(result, band.frame(), band.type()).value(band.measure()), band.observed());
        inside += band.low() <= band.observed() && band.observed() <= band.high() ? 1 : 0;
        all++;
      }
    }
    assertEquals(20 * 4 * (6 + 2 * 12), all);
    assertEquals(0.96, (double) inside / all, 0.03);
  }

  @Test
  void aLineageHandsOverItsWholeHistory() {
    Tracks tracks =
        Tracks.of(
            List.of(
                track("a", "", 0, 0, "X"),
                track("a1", "a", 1, 0, "X", "X"),
                track("a2", "a", 1, 10, "Y", "Y"),
                track("b", "", 0, 20, "Z"),
                track("b1", "b", 1, 20, "Z", "Z"),
                track("b2", "b", 1, 30, "Z", ""),
                track("c", "", 1, 40, "Y", "X")));
    SortingResult result = analyze(tracks, 7);
    int[] founders = TypedLineages.founders(tracks, Map.of(), result.medusa().trajectories());
    List<FrameGeometry> tissues = new ArrayList<>();
    result
        .medusa()
        .forEachFrame(
            (f, c, e) ->
                tissues.add(
                    FrameGeometry.of(result.medusa(), Optional.empty(), founders, f, c, e)));
    TypedLineages lineages = new TypedLineages(tissues, result.medusa().typeNumbers());
    assertEquals(List.of(3, 2), List.of(lineages.count(), lineages.varying()));
    int[] donors = {2, 0, 1};
    assertArrayEquals(new int[] {1, 0}, lineages.types(0, donors));
    assertArrayEquals(new int[] {1, 1, 0, 1, 2}, lineages.types(1, donors));
    assertArrayEquals(new int[] {0, 0, 1, -1, 2}, lineages.types(2, donors));
  }

  private static Track track(String name, String parent, int first, double x, String... types) {
    return new Track(
        name,
        parent,
        IntStream.range(0, types.length)
            .mapToObj(i -> new Spot(first + i, x, 0, 0, types[i]))
            .toList());
  }

  @Test
  void theSeedChangesTheShufflesAndThreadsDoNot() {
    Tracks tracks = Scenes.control(Control.CHANGING, 8, 6, 3);
    SortingResult one = analyze(tracks, shuffles(99, 5));
    SortingResult three = SortingAnalysis.run(tracks, shuffles(99, 5), 3, Progress.NONE);
    assertEquals(one.chance(), three.chance());
    assertEquals(one.conclusions(), three.conclusions());
    assertEquals(one.pairs(), three.pairs());
    assertNotEquals(one.chance(), analyze(tracks, shuffles(99, 6)).chance());
  }

  @Test
  void anotherRadiusConcludesAsAnAnalysisAtThatRadiusDoes() {
    Tracks tracks = Scenes.control(Control.DIVIDING, 8, 5, 2);
    List<Conclusion> conclusions = analyze(tracks, 7).conclusions();
    assertEquals(
        List.of(1.0, 0.9, 1.1), conclusions.stream().map(Conclusion::radiusFactor).toList());
    for (Conclusion other : conclusions.subList(1, 3)) {
      Conclusion direct = analyze(tracks, 7 * other.radiusFactor()).conclusion();
      assertEquals(direct.p(), other.p());
      assertEquals(direct.endSegregation(), other.endSegregation());
      assertNotEquals(conclusions.get(0).endSegregation(), other.endSegregation());
    }
  }

  @Test
  void aLongMovieIsTestedInFewerFramesUnlessThorough() {
    Tracks tracks = Scenes.of(16, 250, (c, f) -> Scenes.square(c, 4), c -> "t" + c / 8);
    SortingResult quick = analyze(tracks, shuffles(19, 1));
    assertEquals(200, quick.chance().frames());
    assertEquals(
        List.of(
            "The test against chance and its bands rest on 200 of the 250 frames, evenly spaced."),
        quick.scaledDownSentences());
    assertFalse(quick.scaledDownNotesNameThorough());
    SortingResult thorough = analyze(tracks, new SortingSettings(Radius.fixed(7), 19, 1, true));
    assertEquals(250, thorough.chance().frames());
    assertEquals(List.of(), thorough.scaledDown());
    assertTrue(thorough.scaledDownNotesNameThorough());
  }
}

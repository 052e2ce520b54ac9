package medusa.analysis.affinity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import medusa.analysis.affinity.PairOrder.Prediction;
import medusa.analysis.simulation.SortingSimulation;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

class AffinitiesTest {
  private static final Arrangement UNTESTED = new Arrangement(false, false, false, "", "");
  private static final Tracks ONE_STICKY = StickyCells.movie(2, 1, 1, 1);
  private static final Tracks ALIKE = StickyCells.movie(1, 1, 1, 6);
  private static final Affinities FOUND = of(ONE_STICKY);

  private static Affinities of(Tracks tracks) {
    return Affinities.of(tracks, 2, UNTESTED, false, 2, Progress.NONE);
  }

  private static Tracks changed(Tracks tracks, BiFunction<Track, Spot, Spot> change) {
    return Tracks.of(
            tracks.list().stream()
                .map(
                    track ->
                        new Track(
                            track.name(),
                            "",
                            track.spots().stream()
                                .map(spot -> change.apply(track, spot))
                                .filter(Objects::nonNull)
                                .toList()))
                .toList())
        .in(tracks.lattice());
  }

  private static void assertFinds(Affinities found, double... truths) {
    assertEquals(truths.length, found.list().size(), found.findings().toString());
    for (int i = 0; i < truths.length; i++) {
      Affinity affinity = found.list().get(i);
      assertEquals(truths[i], affinity.estimate().value(), 0.3, affinity.toString());
      assertEquals((int) Math.signum(truths[i]), affinity.sign(), affinity.toString());
    }
  }

  private static void assertNone(Affinities found, String reason) {
    assertEquals(List.of(), found.list());
    assertEquals(1, found.findings().size());
    assertTrue(found.findings().get(0).sentence().contains(reason), found.findings().toString());
  }

  @Test
  void findsTheWorkOfOneTypeAndNoneForTheOther() {

    assertFinds(FOUND, 1, 0);
    assertEquals(List.of("A", "B"), FOUND.list().stream().map(Affinity::type).toList());
    assertTrue(
        FOUND
            .findings()
            .get(0)
            .sentence()
            .startsWith("Cells of A are drawn more to their own kind than to B"));
    assertEquals(List.of(), FOUND.scaledDown());
  }

  @Test
  void findsThatTypesPreferEachOther() {
    Affinities found = of(StickyCells.movie(0.6, 1.5, 0.6, 2));
    assertFinds(found, -0.9, -0.9);
    assertTrue(found.findings().get(1).sentence().endsWith("predict that A and B mix."));
  }

  @Test
  void drawsTheForceInTheMoviesLengths() {
    ForceCurve curve = FOUND.curves().get(0);
    int peak =
        IntStream.range(0, curve.forces().length)
            .boxed()
            .max(Comparator.comparingDouble(i -> curve.forces()[i]))
            .orElseThrow();
    assertEquals(1.25, curve.distances()[peak], 0.08);
    assertEquals(6, curve.forces()[peak], 1.2);
  }

  @Test
  void unequalSizesAreNoAffinity() {
    assertFinds(
        of(StickyCells.movie(new double[][] {{1, 1}, {1, 1}}, new double[] {1.5, 1}, 3)), 0, 0);
  }

  @Test
  void statedSizesMayVaryWithinAType() {
    double[][] works = {{1.5, 1.5, 1.5}, {1.5, 1.5, 1.5}, {1.5, 1.5, 1.5}};
    double[] diameters = {1.2, 0.9, 1.5};
    Tracks three = StickyCells.movie(works, diameters, 4);
    Map<String, double[]> radii = new HashMap<>();
    for (Track track : three.list()) {
      radii.put(
          track.name(),
          track.spots().stream()
              .mapToDouble(spot -> diameters[spot.type().charAt(0) - 'A'] / 2)
              .toArray());
    }
    Tracks two =
        changed(three, (track, spot) -> spot.type().equals("C") ? spot.withType("B") : spot);
    assertFinds(of(two.withRadii(radii)), 0, 0);
  }

  @Test
  void cellsWithoutATypePushAndPullButGetNoRow() {
    double[][] works = {{2, 1, 2}, {1, 1, 0}, {2, 0, 1}};
    Tracks three = StickyCells.movie(works, new double[] {1, 1, 1}, 5);
    assertFinds(
        of(changed(three, (track, spot) -> spot.type().equals("C") ? spot.withType("") : spot)),
        1,
        0);
  }

  @Test
  void aTypeThatFollowsThePlaceIsNoAffinity() {
    Tracks striped =
        changed(
            ALIKE,
            (track, spot) ->
                spot.withType(
                    Math.sin(4 * Math.PI * spot.x() / ALIKE.lattice().shortest()) > 0 ? "A" : "B"));
    assertFinds(of(striped), 0, 0);
  }

  @Test
  void gapsGiveNoSteps() {
    Tracks gappy =
        changed(
            ONE_STICKY,
            (track, spot) ->
                (spot.frame() + Integer.parseInt(track.name())) % 25 == 0 ? null : spot);
    assertFinds(of(gappy), 1, 0);
    Tracks alternate =
        changed(
            ONE_STICKY,
            (track, spot) ->
                (spot.frame() + Integer.parseInt(track.name())) % 3 == 0 ? null : spot);
    assertNone(of(alternate), "three frames in a row");
  }

  @Test
  void turningDriftUnitsAndFrameNumbersChangeNothing() {
    Tracks open = ONE_STICKY.in(Lattice.NONE);
    Tracks moved =
        changed(
            open,
            (track, spot) -> {
              Vector3 place =
                  Vector3.of(spot.place(), 0)
                      .turned(new Vector3(0, 0, 1), 0.4 * spot.frame())
                      .times(1000);
              return new Spot(
                  5 * spot.frame(), place.x() + 3000 * spot.frame(), place.y(), 0, spot.type());
            });
    List<Affinity> before = of(open).list();
    List<Affinity> after = of(moved).list();
    for (int i = 0; i < 2; i++) {
      assertEquals(before.get(i).estimate().value(), after.get(i).estimate().value(), 1e-6);
    }
  }

  @Test
  void threadsChangeNothing() {
    assertEquals(
        FOUND.list(), Affinities.of(ONE_STICKY, 2, UNTESTED, false, 1, Progress.NONE).list());
  }

  @Test
  void intervalsOfTypesThatMeanNothingMostlyHoldZero() {
    Tracks start = changed(ALIKE, (track, spot) -> spot.frame() < 16 ? spot : null);
    double[] scores = new double[40];
    for (int deal = 0; deal < scores.length; deal++) {
      Random random = new Random(deal);
      Map<String, String> types = new HashMap<>();
      start.list().forEach(track -> types.put(track.name(), random.nextBoolean() ? "A" : "B"));
      Estimate estimate =
          of(changed(start, (track, spot) -> spot.withType(types.get(track.name()))))
              .list()
              .get(0)
              .estimate();
      scores[deal] = estimate.value() / estimate.margin();
    }
    assertTrue(Arrays.stream(scores).filter(score -> Math.abs(score) > 1).count() <= 4);
    // For intervals that are just wide enough, this is 0.5.
    assertEquals(
        0.5, Math.sqrt(Arrays.stream(scores).map(z -> z * z).average().orElseThrow()), 0.17);
  }

  @Test
  void restingCellsWithNoisyCentersGiveNone() {
    Random random = new Random(7);
    for (double noise : new double[] {0, 0.03, 0.2}) {
      Tracks resting =
          changed(
              ONE_STICKY,
              (track, spot) ->
                  new Spot(
                      spot.frame(),
                      track.last().x() + noise * random.nextGaussian(),
                      track.last().y() + noise * random.nextGaussian(),
                      0,
                      spot.type()));
      assertNone(of(resting), "leaves its neighbors");
    }
  }

  @Test
  void cellsThatArePulledFromAfarGiveNone() {
    assertNone(of(SortingSimulation.run(150, 30, 1, true, Progress.NONE)), "pulled from afar");
  }

  @Test
  void tooLittleGivesNone() {
    assertNone(
        of(changed(ONE_STICKY, (track, spot) -> spot.withType("A"))), "fewer than two types");
    assertNone(
        of(changed(ONE_STICKY, (track, spot) -> spot.frame() < 2 ? spot : null)), "three frames");
    assertNone(
        of(
            changed(
                ONE_STICKY,
                (track, spot) ->
                    spot.withType(
                        Map.of("1", "A", "2", "A", "3", "B").getOrDefault(track.name(), "")))),
        "too few cells");
    assertNone(
        of(
            changed(ONE_STICKY, (track, spot) -> new Spot(spot.frame(), 1, 1, 0, spot.type()))
                .in(Lattice.NONE)),
        "too few cells");
  }

  @Test
  void manyTypesAreLimitedAndTheFindingsStayShort() {
    Affinities found =
        of(
            changed(
                ONE_STICKY,
                (track, spot) -> spot.withType("T" + Integer.parseInt(track.name()) % 7)));
    assertTrue(
        found.list().stream().map(Affinity::type).distinct().count() <= StepSample.MOST_TYPES);
    assertEquals(3, found.findings().size());
    assertTrue(found.findings().get(0).sentence().contains("Of the 7 types, at most the 6"));
    assertTrue(found.findings().stream().allMatch(finding -> finding.sentence().length() < 300));
  }

  @Test
  void aLongMovieIsSampledUnlessThorough() {
    List<Track> repeated = new ArrayList<>();
    for (Track track : ONE_STICKY.list()) {
      List<Spot> spots = new ArrayList<>();
      for (int frame = 0; frame < 220; frame++) {
        Spot spot = track.spots().get(Math.abs((frame + 59) % 118 - 59));
        spots.add(new Spot(frame, spot.x(), spot.y(), 0, spot.type()));
      }
      repeated.add(new Track(track.name(), "", spots));
    }
    Tracks tracks = Tracks.of(repeated).in(ONE_STICKY.lattice());
    Affinities sampled = of(tracks);
    assertFinds(sampled, 1, 0);
    assertTrue(sampled.scaledDown().get(0).namesThorough());
    assertEquals(Optional.empty(), new StepSample(tracks, true, 2, Progress.NONE).note());
  }

  /** With errors of 0.1. */
  private static PairOrder order(double first, double second) {
    Estimate one = new Estimate(first, 0.1, 30);
    Estimate other = new Estimate(second, 0.1, 30);
    return new PairOrder(
        new Affinity("A", "B", one, 2 * one.p()),
        new Affinity("B", "A", other, 2 * other.p()),
        new Estimate(first + second, 0.15, 30),
        new Estimate(first - second, 0.15, 30));
  }

  @Test
  void theOrderPredictsAsSteinbergDoes() {
    assertEquals(Prediction.MIXING, order(-1, -1).prediction());
    assertEquals(Prediction.MIXING, order(1, -2).prediction());
    assertEquals(Prediction.SEPARATION, order(1, 1).prediction());
    assertEquals(Prediction.SORTING, order(1, 0).prediction());
    assertEquals(Prediction.OPEN, order(1, -1).prediction());
    assertEquals(Prediction.OPEN, order(0.2, 0.2).prediction());
    assertEquals(Prediction.ENGULFMENT, order(-1, 2).prediction());
    assertEquals("B", order(-1, 2).inner());
    assertEquals("A", order(-1, 2).outer());
    assertEquals("", order(1, 1).inner());
  }

  @Test
  void thePredictionIsHeldAgainstWhatIsSeen() {
    Arrangement insideA = new Arrangement(true, true, false, "B", "A");
    Arrangement mixed = new Arrangement(true, false, false, "", "");
    assertEquals(
        "By differential adhesion, the affinities predict that B engulfs A. That fits the movie, in"
            + " which B engulfs A.",
        AffinityFindings.order(order(2, -1), insideA, true).sentence());
    assertEquals(
        -1, AffinityFindings.order(order(-1, 2), insideA, true).numbers().get("agreement"));
    assertEquals(
        -1, AffinityFindings.order(order(-1, -1), insideA, true).numbers().get("agreement"));
    assertEquals(0, AffinityFindings.order(order(1, 1), mixed, true).numbers().get("agreement"));
    assertNull(AffinityFindings.order(order(1, 1), mixed, false).numbers().get("agreement"));
    assertNull(AffinityFindings.order(order(0, 0), insideA, true).numbers().get("agreement"));
  }
}

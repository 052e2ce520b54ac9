package medusa.analysis.sorting;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import medusa.Movies;
import medusa.analysis.FindingChecks;
import medusa.analysis.FindingKind;
import medusa.analysis.causes.Cause;
import medusa.analysis.causes.CauseShares.Totals;
import medusa.analysis.causes.FateRow;
import medusa.kinetic.Radius;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Why the index changes, on movies in which the cause is known. */
class CausesTest {
  private static final int SIDE = 14;
  private static final SortingSettings UNTESTED = new SortingSettings(Radius.fixed(7), 0, 1, false);
  private static final SortingSettings TESTED = new SortingSettings(Radius.fixed(7), 99, 1, false);

  /** A hexagonal sheet of spacing 10. */
  private static double[] place(int cell) {
    return new double[] {10 * (cell % SIDE) + 5 * (cell / SIDE % 2), 8.66 * (cell / SIDE), 0};
  }

  private static String properType(int cell) {
    return cell % SIDE < SIDE / 2 ? "A" : "B";
  }

  /**
   * Resting cells of random types. A misplaced one has this type from some frame on, and null ends
   * it.
   */
  private static Tracks resting(long seed, IntFunction<String> later) {
    Random random = new Random(seed);
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < SIDE * SIDE; cell++) {
      String type = random.nextBoolean() ? "A" : "B";
      int fate = type.equals(properType(cell)) ? 6 : 2 + random.nextInt(4);
      List<Spot> spots = new ArrayList<>();
      for (int frame = 0; frame < 6 && (frame < fate || later.apply(cell) != null); frame++) {
        spots.add(Movies.spot(frame, place(cell), frame < fate ? type : later.apply(cell)));
      }
      tracks.add(new Track("c" + cell, "", spots));
    }
    return Tracks.of(tracks);
  }

  private static Tracks backward(Tracks tracks) {
    return Tracks.of(
        tracks.list().stream()
            .map(
                track ->
                    new Track(
                        track.name(),
                        "",
                        track.spots().stream()
                            .map(spot -> Movies.spot(5 - spot.frame(), spot.place(), spot.type()))
                            .sorted(Spot.ORDER)
                            .toList()))
            .toList());
  }

  private static Totals totals(SortingResult result) {
    return result.causes().between(0, result.causes().byFrame().length - 1);
  }

  private static void assertOnly(Cause cause, SortingResult result) {
    for (Cause other : Cause.values()) {
      double change = (Double) result.headline().get("segregation_change");
      assertEquals(other == cause ? change : 0, totals(result).of(other), 1e-12, other.name());
    }
    assertEquals(cause.column(), result.headline().get("main_cause"));
  }

  static Stream<Tracks> movies() {
    return Stream.concat(
        Stream.of(Scenes.Control.values())
            .flatMap(
                control ->
                    LongStream.range(0, 3).mapToObj(seed -> Scenes.control(control, 4, 7, seed))),
        Stream.of(
                Movies.LINEAGES,
                Movies.FLAT_LINEAGES,
                Movies.EMPTY_FRAMES,
                Movies.HOPPING_AND_COLLIDING)
            .flatMap(kind -> LongStream.range(0, 5).mapToObj(seed -> kind.make(new Random(seed)))));
  }

  @ParameterizedTest
  @MethodSource("movies")
  void eachFrameAddsUpToTheChangeOfTheIndex(Tracks tracks) {
    SortingResult result = Scenes.analyze(tracks, UNTESTED);
    List<TimelineRow> all =
        result.timeline().stream().filter(row -> row.type().equals(SortingResult.ALL)).toList();
    double latest = Double.NaN;
    for (int frame = 0; frame < all.size(); frame++) {
      double index = all.get(frame).value(Measure.SEGREGATION_INDEX);
      assertEquals(
          Double.isNaN(index - latest) ? 0 : index - latest,
          Arrays.stream(result.causes().byFrame()[frame]).sum(),
          1e-12);
      latest = Double.isNaN(index) ? latest : index;
    }
    FateRow fates = result.fates().get(0);
    int end = (Integer) result.headline().get("end_frame");
    Set<String> dividing =
        tracks.list().stream()
            .filter(track -> track.last().frame() < end)
            .map(Track::name)
            .collect(Collectors.toSet());
    Map<String, Long> daughters =
        tracks.list().stream()
            .filter(track -> dividing.contains(track.parent()))
            .collect(Collectors.groupingBy(Track::parent, Collectors.counting()));
    assertEquals(daughters.values().stream().filter(count -> count > 1).count(), fates.divisions());
    long born = daughters.values().stream().mapToLong(count -> count - 1).sum();
    assertEquals(
        Scenes.row(result, end, SortingResult.ALL).cells() - all.get(0).cells(),
        born + fates.arrivals() - fates.deaths() - fates.departures() - fates.breaks());
  }

  @Test
  void cellsThatDieInPlaceAreNotSaidToSort() {
    SortingResult result = Scenes.analyze(resting(1, cell -> null), TESTED);
    assertOnly(Cause.DEATH, result);
    String answer = FindingChecks.answer(result.findings()).sentence();
    assertTrue(
        answer.startsWith(
            "The types become segregated. The cause is the death or loss of cells, not movement."),
        answer);
    assertSays(result.sentences(), "die or are lost", "Misplaced cells do so more often");
  }

  @Test
  void cellsThatSwitchInPlace() {
    Tracks tracks = resting(2, CausesTest::properType);
    SortingResult result = Scenes.analyze(tracks.withTime(MovieTime.of(10, "min")), TESTED);
    assertOnly(Cause.TYPE_CHANGE, result);
    long switching =
        tracks.list().stream()
            .filter(track -> !track.first().type().equals(track.last().type()))
            .count();
    assertEquals(switching, result.fates().get(0).switches());
    assertEquals(
        switching / (50.0 * SIDE * SIDE),
        result.findings().stream()
            .filter(each -> each.kind() == FindingKind.FATES)
            .findAny()
            .orElseThrow()
            .numbers()
            .get("rate"),
        1e-15);
    assertTrue(result.fates().get(0).switching().p() < 0.001);
  }

  @Test
  void cellsThatArriveInTheWrongPlace() {
    SortingResult result = Scenes.analyze(backward(resting(1, cell -> null)), TESTED);
    assertEquals(Verdict.MIXING, result.conclusion().verdict());
    assertOnly(Cause.ARRIVAL, result);
  }

  @Test
  void sistersThatStayTogetherRaiseTheIndexWithoutSorting() {
    Random random = new Random(4);
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < SIDE * SIDE; cell++) {
      String type = random.nextBoolean() ? "A" : "B";
      double[] at = place(cell);
      tracks.add(
          new Track("c" + cell, "", List.of(Movies.spot(0, at, type), Movies.spot(1, at, type))));
      for (int side : new int[] {-2, 2}) {
        tracks.add(
            new Track(
                "d" + side + cell,
                "c" + cell,
                List.of(new Spot(2, at[0] + side, at[1] + random.nextDouble(), 0, type))));
      }
    }
    SortingResult result = Scenes.analyze(Tracks.of(tracks), TESTED);
    assertEquals(Verdict.NO_EVIDENCE, result.conclusion().verdict());
    assertOnly(Cause.DIVISION, result);
    assertSays(result.sentences(), "No affinities", "join relatives");
    FindingChecks.answer(result.findings());
    assertTrue(FindingChecks.find(result.findings(), FindingKind.MAIN_CAUSE).isAnswer());
  }

  @Test
  void neighborsThatMeetWhereACellDiedDoSoBecauseOfIt() {
    // Without the middle cell, its neighbors on either side touch.
    String[] types = {"A", "B", "A", "A", "B", "B"};
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < types.length; cell++) {
      double[] at = {new double[] {0, 6, 12, 24, 36, 48}[cell], 0, 0};
      String type = types[cell];
      tracks.add(
          new Track(
              "c" + cell,
              "",
              IntStream.range(0, cell == 1 ? 2 : 3)
                  .mapToObj(frame -> Movies.spot(frame, at, type))
                  .toList()));
    }
    Totals totals = totals(Scenes.analyze(Tracks.of(tracks), UNTESTED));
    // The contacts go from AB, BA, AA, AB, BB to AA, AA, AB, BB.
    assertEquals((1 - 2 * 8 / 30.0) - (1 - 6 * 10 / 50.0), totals.of(Cause.DEATH), 1e-12);
    assertEquals(List.of(Cause.DEATH), totals.ranked());
  }

  @Test
  void randomDeathsAreRarelyLaidToPlace() {
    int claims = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      List<Track> tracks = new ArrayList<>();
      for (int cell = 0; cell < 8 * SIDE; cell++) {
        double[] at = place(cell);
        // The rare type has the most unlike neighbors, and dies more.
        String type = random.nextInt(4) == 0 ? "A" : "B";
        int frames = random.nextDouble() < (type.equals("A") ? 0.6 : 0.1) ? 2 : 3;
        tracks.add(
            new Track(
                "c" + cell,
                "",
                IntStream.range(0, frames)
                    .mapToObj(frame -> Movies.spot(frame, at, type))
                    .toList()));
      }
      claims +=
          Scenes.analyze(Tracks.of(tracks), UNTESTED).fates().get(0).dying().p() <= 0.05 ? 1 : 0;
    }
    assertTrue(claims <= 5, claims + " of 40");
  }

  @Test
  void tracksThatAllStopEarlyAreNoDeaths() {
    List<Track> tracks =
        Scenes.of(SIDE * SIDE, 6, (cell, frame) -> place(cell), CausesTest::properType)
            .list()
            .stream()
            .map(
                track ->
                    new Track(
                        track.name(),
                        "",
                        track.spots().subList(0, Integer.parseInt(track.name()) % 5 == 0 ? 6 : 4)))
            .toList();
    assertEquals(0, Scenes.analyze(Tracks.of(tracks), UNTESTED).fates().get(0).deaths());
  }

  @Test
  void cellsThatDriftOutOfViewDoNotDie() {
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < SIDE * SIDE; cell++) {
      double[] at = place(cell);
      String type = properType(cell);
      List<Spot> spots =
          IntStream.range(0, cell == 5 * SIDE + 3 ? 4 : 10)
              .mapToObj(frame -> new Spot(frame, at[0] + 3 * frame, at[1], 0, type))
              .filter(spot -> spot.x() <= 140)
              .toList();
      tracks.add(new Track("c" + cell, "", spots));
    }
    FateRow fates = Scenes.analyze(Tracks.of(tracks), UNTESTED).fates().get(0);
    assertEquals(1, fates.deaths());
    assertEquals(
        tracks.stream().filter(track -> track.last().frame() < 9).count() - 1, fates.departures());
  }

  @Test
  void aTrackThatGoesOnUnderAnotherNameIsBroken() {
    List<Track> tracks =
        new ArrayList<>(
            Scenes.of(SIDE * SIDE, 7, (cell, frame) -> place(cell), CausesTest::properType).list());
    List<Spot> spots = tracks.remove(75).spots();
    tracks.add(new Track("early", "", spots.subList(0, 2)));
    tracks.add(new Track("late", "", spots.subList(4, 7)));
    FateRow fates = Scenes.analyze(Tracks.of(tracks), UNTESTED).fates().get(0);
    assertEquals(List.of(0L, 1L, 1L), List.of(fates.deaths(), fates.breaks(), fates.arrivals()));
  }
}

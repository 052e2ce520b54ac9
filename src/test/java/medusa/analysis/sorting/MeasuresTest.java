package medusa.analysis.sorting;

import static medusa.analysis.sorting.Scenes.analyze;
import static medusa.analysis.sorting.Scenes.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.Movies;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MeasuresTest {
  @ParameterizedTest
  @EnumSource(Movies.class)
  void eachMeasureIsWhatItsDefinitionGives(Movies movie) {
    Tracks tracks = movie.make(new Random(7));
    SortingResult result = analyze(tracks, 7);
    for (TimelineRow row : result.timeline()) {
      Definitions frame = new Definitions(tracks, result.medusa(), row.frame());
      frame
          .measures(row.type())
          .forEach(
              (measure, expected) ->
                  assertClose(expected, row.value(measure), measure + " of " + row));
      assertEquals(
          frame.clusterSizes(row.type()),
          result.clusterSizes().stream()
              .filter(size -> size.frame() == row.frame() && size.type().equals(row.type()))
              .flatMap(size -> Stream.generate(size::size).limit(size.clusters()))
              .toList());
      int index = result.medusa().trajectories().frameAt(row.frame());
      boolean all = row.type().equals("all");
      assertEquals(
          (all ? result.medusa().homology() : result.medusa().homology(row.type())).betti(0, index),
          row.clusters());
    }
    for (PairRow pair : result.pairs()) {
      Definitions frame = new Definitions(tracks, result.medusa(), pair.frame());
      assertEquals(frame.contacts(pair.type(), pair.other()), pair.contacts());
      assertClose(frame.area(pair.type(), pair.other()), pair.area(), pair.toString());
    }
  }

  private static void assertClose(double expected, double actual, String what) {
    assertEquals(
        expected, actual, Double.isNaN(expected) ? 0 : 1e-7 * (1 + Math.abs(expected)), what);
  }

  @Test
  void aCheckerboardIsMinusOneAndTwoIslandsAreOne() {
    Tracks board = Scenes.of(16, 1, (c, f) -> Scenes.square(c, 4), c -> "t" + (c + c / 4) % 2);
    assertEquals(-1, row(analyze(board, 6), 0, "all").value(Measure.SEGREGATION_INDEX));
    Tracks islands = Scenes.of(8, 1, (c, f) -> Scenes.square(c + c / 4 * 4, 2), c -> "t" + c / 4);
    TimelineRow all = row(analyze(islands, 6), 0, "all");
    assertEquals(1, all.value(Measure.SEGREGATION_INDEX));
    assertEquals(0, all.value(Measure.MIXED_AREA));
  }

  @Test
  void theDomainSizeOfABallOrDiskIsItsMeanChord() {
    Tracks balls = Scenes.of(8, 1, (c, f) -> Movies.grid(c, 2), c -> "t" + c % 2);
    assertEquals(4 * 3 / 3.0, row(analyze(balls, 3), 0, "t0").value(Measure.DOMAIN_SIZE), 1e-7);
    Tracks disks = Movies.of(4, 1, (c, f) -> Scenes.square(c, 2));
    assertEquals(
        Math.PI * 3 / 2, row(analyze(disks, 3), 0, "all").value(Measure.DOMAIN_SIZE), 1e-7);
  }

  @Test
  void theMiddleOfACubeHasNoFreeSurface() {
    Tracks cube = Scenes.of(27, 1, (c, f) -> Movies.grid(c, 3), c -> c == 13 ? "in" : "out");
    TimelineRow middle = row(analyze(cube, 9), 0, "in");
    assertEquals(1000, middle.value(Measure.VOLUME), 1e-5);
    assertEquals(600, middle.value(Measure.MIXED_AREA), 1e-5);
    assertEquals(0, middle.value(Measure.FREE_SURFACE_SHARE), 1e-9);
    assertEquals(0, middle.value(Measure.RADIAL_POSITION), 1e-9);
    assertEquals(0, middle.value(Measure.CENTROID_OFFSET), 1e-9);
  }

  @Test
  void theExpectedContactsAreTheMeanOverAllDealings() {
    Map<String, Double> means =
        IntStream.range(0, 1 << 6)
            .filter(bits -> Integer.bitCount(bits) == 2)
            .mapToObj(bits -> dealt(bits).pairs())
            .flatMap(List::stream)
            .collect(
                Collectors.groupingBy(
                    pair -> pair.type() + pair.other(),
                    Collectors.averagingInt(PairRow::contacts)));
    List<PairRow> pairs = dealt(3).pairs();
    assertEquals(3, pairs.size());
    pairs.forEach(p -> assertEquals(means.get(p.type() + p.other()), p.expectedContacts(), 1e-12));
  }

  /** Of seven cells, the last has no type. */
  private static SortingResult dealt(int bits) {
    return analyze(
        Scenes.of(7, 1, (c, f) -> Scenes.square(c, 3), c -> c == 6 ? "" : "t" + (bits >> c & 1)),
        6);
  }

  @Test
  void amongManyTypesOnlyPairsThatTouchAreListed() {
    Tracks chain = Scenes.of(12, 1, (c, f) -> Scenes.square(c, 12), c -> "t" + c);
    List<PairRow> pairs = analyze(chain, 6).pairs();
    assertEquals(11, pairs.size());
    assertTrue(pairs.stream().allMatch(pair -> pair.contacts() == 1));
  }

  @Test
  void aCellThatPassesAnotherBetweenFramesMakesTwoExchanges() {
    Tracks passing =
        Scenes.of(
            3, 2, (c, f) -> new double[] {c == 0 ? 60 * f - 30 : 0, 10 * c * c, 0}, c -> "t" + c);
    SortingResult result = analyze(passing, 6);
    assertEquals(1, row(result, 0, "all").value(Measure.CONTACTS_GAINED));
    assertEquals(1, row(result, 0, "t1").value(Measure.CONTACTS_LOST));
    assertEquals(4 / 3.0, row(result, 0, "all").value(Measure.EXCHANGE_RATE));
    assertEquals(2, row(result, 0, "t0").value(Measure.EXCHANGE_RATE));
    assertEquals(0, row(result, 0, "t2").value(Measure.EXCHANGE_RATE));
    assertEquals(Double.NaN, row(result, 1, "all").value(Measure.EXCHANGE_RATE));
  }

  @Test
  void aPowerLawIsFoundBetweenItsOnsetAndItsPlateau() {
    List<TimelineRow> rows = new ArrayList<>();
    for (int time = 0; time <= 100; time++) {
      // The cells shrink too, which must not change the exponent.
      double width = 1 / (1 + time / 50.0);
      double size = Math.max(1.3, Math.cbrt(Math.min(time, 64)));
      rows.add(sized(time + 10, size * width, width));
    }
    DomainGrowth growth = GrowthFit.of(rows, 3);
    assertEquals(1 / 3.0, growth.exponent(), 1e-12);
    assertEquals(List.of(13, 65), List.of(growth.firstFrame(), growth.lastFrame()));
    assertEquals("the domains hardly grow", GrowthFit.of(rows.subList(50, 100), 3).obstacle());
    assertEquals("there are too few frames", GrowthFit.of(rows.subList(0, 5), 3).obstacle());
  }

  @Test
  void aJumpAndAZigzagHaveNoExponent() {
    assertEquals("the domains grow within too few frames", obstacle(1, 1, 1, 2, 2, 2, 2));
    assertEquals("the growth follows no power law", obstacle(1, 1.8, 1.1, 1.8, 1.1, 1.2, 2));
  }

  private static String obstacle(double... sizes) {
    List<TimelineRow> rows =
        IntStream.range(0, sizes.length).mapToObj(f -> sized(f, sizes[f], 1)).toList();
    return GrowthFit.of(rows, 3).obstacle();
  }

  private static TimelineRow sized(int frame, double size, double width) {
    double[] measures = new double[Measure.values().length];
    measures[Measure.DOMAIN_SIZE.ordinal()] = size;
    measures[Measure.VOLUME.ordinal()] = 100 * Math.pow(width, 3);
    return new TimelineRow(frame, "all", 7, 100, 0, 0, 0, measures);
  }
}

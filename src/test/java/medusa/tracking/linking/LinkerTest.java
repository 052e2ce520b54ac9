package medusa.tracking.linking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import medusa.Cancel;
import medusa.tracking.linking.Scenes.Current;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkerTest {
  private static final Truth CALM = Scenes.particles(100, 12, 3, 0.02, Current.NONE);

  @Test
  void tellsWhatItDid() {
    LinkResult linked = Linker.link(Scenes.grid(5, 3, 0).spots(), "µm", gap(1), 1, Progress.NONE);
    assertEquals("µm", linked.tracks().unit());
    assertEquals(
        "{distance=auto, gap=1, divisions=true, drift=true}", linked.settings().toString());
    assertEquals(
        List.of(
            "Linked 75 spots in 3 frames into 25 tracks, with 0 divisions, 0 gaps and 0 lone"
                + " spots.",
            "A usual step is 0 µm long, apart from drift, and neighbors are 1 µm apart."),
        linked.understood());
    assertEquals(List.of(), linked.warnings());
  }

  @Test
  void theBestLinksTogetherBeatTheNearestOneByOne() {
    Truth truth = Scenes.grid(4, 2, 0.6);
    truth.score(truth.link(new LinkOptions(1, 0, false, false)).tracks()).assertLinks(1);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 101", "1, 1, 100", "2, 1, 101", "2, 2, 100", "3, 2, 101", "5, 5, 100"})
  void closesAGapUpToTheLimit(int missed, int gap, int tracks) {
    List<Spot> spots = new ArrayList<>(CALM.spots());
    spots.subList(3, 3 + missed).clear();
    assertEquals(tracks, link(spots, gap(gap)).tracks().list().size());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void bearsMissedAndFalseSpots(int dimension) {
    Scenes.particles(400, 12, dimension, 0.03, Scenes.shift(0.2, 0.1))
        .spoiled(0.05, 0.1, 1)
        .score()
        .shown("spoiled particles in " + dimension + "D")
        .assertLinks(0.985);
  }

  @Test
  void linksAcrossMissingFramesUpToTheLimit() {
    Truth truth =
        Scenes.particles(100, 12, 3, 0.02, Scenes.shift(0.4, 0))
            .keep(spot -> spot.frame() != 4 && spot.frame() != 5);
    truth.score().assertLinks(1);
    LinkResult cut = truth.link(gap(1));
    assertEquals(200, cut.tracks().list().size());
    assertTrue(
        cut.warnings().get(0).startsWith("All tracks end at frame 3,"), cut.warnings()::toString);
  }

  @Test
  void aFrameInWhichMostCellsAreMissedBreaksNoTrack() {
    CALM.keep(spot -> spot.frame() != 5 || spot.x() > 2).score().assertLinks(1);
  }

  @Test
  void particlesAtRestDoNotHideThoseThatRun() {
    Truth truth = Scenes.particles(300, 10, 3, 0.002, Current.NONE);
    Truth running = Scenes.particles(30, 10, 3, 0.2, Current.NONE);
    truth.spots().addAll(running.spots());
    truth.before().putAll(running.before());
    truth.score().assertLinks(0.99);
  }

  @ParameterizedTest
  @CsvSource({"3.9, 0, 4", "4, 0, 3", "1000, 0, 3", "4, 0.1, 3"})
  void aGivenDistanceIsTheLongestStep(double distance, double noise, int tracks) {
    Random random = new Random(1);
    List<Spot> spots = new ArrayList<>();
    for (int frame = 0; frame < 40; frame++) {
      spots.add(new Spot(frame, frame < 20 ? 0 : 4, 0, 0, ""));
      spots.add(new Spot(frame, -1, noise * random.nextDouble(), 0, ""));
      spots.add(new Spot(frame, -2, noise * random.nextDouble(), 0, ""));
    }
    LinkOptions options = new LinkOptions(distance, 0, true, false);
    assertEquals(tracks, link(spots, options).tracks().list().size());
  }

  @Test
  void aDistanceThatIsFarTooLargeDoesNoHarm() {
    Truth truth = Scenes.particles(5000, 4, 3, 0.04, Current.NONE).spoiled(0.05, 0.05, 1);
    truth.score(truth.link(new LinkOptions(1e300, 2, true, true)).tracks()).assertLinks(0.99);
  }

  @Test
  void spotsThatShareAPlaceEachGetATrack() {
    List<Spot> spots = new ArrayList<>();
    for (int copy = 0; copy < 50; copy++) {
      spots.addAll(Scenes.grid(4, 3, 0.1).spots());
    }
    List<Track> tracks = link(spots, LinkOptions.DEFAULTS).tracks().list();
    assertEquals(50 * 16, tracks.size());
    tracks.forEach(track -> assertEquals(0.2, track.last().x() - track.first().x(), 1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0.05, false",
    "2, 0.25, true",
    "2, 3, true",
    "3, 0.1, false",
    "3, 0.3, true",
    "3, 3, true"
  })
  void warnsIfTheCellsMoveTooFar(int dimension, double step, boolean warns) {
    Truth truth = Scenes.particles(300, 8, dimension, step, Current.NONE);
    LinkResult linked = truth.link(LinkOptions.DEFAULTS);
    assertEquals(warns, linked.warnings().toString().contains("to be trusted"));
    assertEquals(
        warns,
        truth.score(linked.tracks()).shown(dimension + "D, steps of " + step).precision() < 0.95);
  }

  @Test
  void warnsIfTheDistanceIsTooSmall() {
    List<String> warnings = CALM.link(new LinkOptions(0.01, 2, true, true)).warnings();
    assertTrue(warnings.get(0).contains("distance may be too small"), warnings::toString);
  }

  /** Rounding to a coarse grid makes many ties. */
  @ParameterizedTest
  @ValueSource(doubles = {1e6, 4})
  void nothingDependsOnOrderThreadsUnitOriginOrFrameNumbers(double grid) {
    List<Spot> spots = new ArrayList<>();
    for (Spot s : Scenes.embryo(50, 3, 0.1, 4).spoiled(0.05, 0.05, 1).spots()) {
      spots.add(
          new Spot(
              s.frame(),
              Math.rint(s.x() * grid),
              Math.rint(s.y() * grid),
              Math.rint(s.z() * grid),
              ""));
    }
    LinkResult linked = link(spots, LinkOptions.DEFAULTS);
    Collections.shuffle(spots, new Random(1));
    LinkResult shuffled = Linker.link(spots, "", LinkOptions.DEFAULTS, 3, Progress.NONE);
    assertEquals(linked.tracks().list(), shuffled.tracks().list());
    assertEquals(linked.understood(), shuffled.understood());
    for (double unit : new double[] {1e-9, 0.08651, 1e100}) {
      UnaryOperator<Spot> change =
          s ->
              new Spot(
                  3 * s.frame() - 7,
                  (s.x() + 1234.5) * unit,
                  (s.y() - 77) * unit,
                  s.z() * unit,
                  "");
      assertEquals(
          linked.tracks().list().stream()
              .map(t -> new Track(t.name(), t.parent(), t.spots().stream().map(change).toList()))
              .toList(),
          link(spots.stream().map(change).toList(), LinkOptions.DEFAULTS).tracks().list());
    }
  }

  @Test
  void everySpotOfAnyInputComesOutOnce() {
    Random random = new Random(1);
    double[] odd = {0, 1, 1e-300, -1e300, Double.MAX_VALUE, -Double.MAX_VALUE, 1 + 1e-15};
    int[] far = {Integer.MIN_VALUE, Integer.MAX_VALUE, 1000};
    for (int trial = 0; trial < 600; trial++) {
      int kind = trial % 4;
      int axes = 1 + random.nextInt(3);
      int frames = 1 + random.nextInt(8);
      List<Spot> spots = new ArrayList<>();
      for (int i = random.nextInt(50); i > 0; i--) {
        double[] p = new double[3];
        for (int axis = 0; axis < axes; axis++) {
          boolean stray = kind == 2 || kind == 3 && random.nextInt(20) == 0;
          p[axis] =
              stray
                  ? odd[random.nextInt(odd.length)]
                  : kind == 0 ? random.nextInt(3) : random.nextDouble();
        }
        int frame = random.nextInt(60) == 0 ? far[random.nextInt(3)] : random.nextInt(frames);
        spots.add(new Spot(frame, p[0], p[1], p[2], ""));
      }
      double distance = random.nextBoolean() ? Double.NaN : Math.pow(10, 3 * random.nextGaussian());
      LinkResult linked =
          link(spots, new LinkOptions(distance, random.nextInt(4), true, random.nextBoolean()));
      assertEquals(tally(spots), tally(Truth.of(linked.tracks()).spots()), "trial " + trial);
      assertTrue(
          !(linked.understood() + " " + linked.warnings()).contains("NaN"), linked::toString);
    }
  }

  @Test
  void canBeCanceledAtAnyTime() {
    List<Spot> spots = Scenes.embryo(25, 3, 0.05, 1).spots();
    AtomicInteger checks = new AtomicInteger();
    Linker.link(
        spots, "", LinkOptions.DEFAULTS, 1, Cancel.when(() -> checks.incrementAndGet() < 0));
    for (int after : new int[] {1, checks.get() / 2, checks.get()}) {
      AtomicInteger left = new AtomicInteger(after);
      Progress progress = Cancel.when(() -> left.decrementAndGet() <= 0);
      assertThrows(
          CancellationException.class,
          () -> Linker.link(spots, "", LinkOptions.DEFAULTS, 1, progress));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "-1, 1", "Infinity, 1", "1, -1", "1, 101"})
  void refusesSenselessOptions(double distance, int gap) {
    assertThrows(BadInputException.class, () -> new LinkOptions(distance, gap, true, true));
  }

  private static Map<Spot, Long> tally(List<Spot> spots) {
    return spots.stream()
        .collect(Collectors.groupingBy(s -> s, HashMap::new, Collectors.counting()));
  }

  private static LinkOptions gap(int gap) {
    return new LinkOptions(Double.NaN, gap, true, true);
  }

  private static LinkResult link(List<Spot> spots, LinkOptions options) {
    return Linker.link(spots, "", options, 1, Progress.NONE);
  }
}

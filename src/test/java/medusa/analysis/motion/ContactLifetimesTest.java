package medusa.analysis.motion;

import static medusa.analysis.motion.Walkers.home;
import static medusa.analysis.motion.Walkers.motion;
import static medusa.analysis.motion.Walkers.normal;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import medusa.Movies;
import medusa.analysis.Finding;
import medusa.analysis.FindingChecks;
import medusa.analysis.FindingKind;
import medusa.space.Vector3;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;

class ContactLifetimesTest {
  private final Random random = new Random(1);

  /** The remission times of Freireich and others' treated group, as textbooks work them out. */
  @Test
  void theEstimateIsKaplanAndMeiers() {
    long[] keys =
        LongStream.concat(
                IntStream.of(6, 6, 6, 7, 10, 13, 16, 22, 23)
                    .mapToLong(time -> Survival.key(time, true)),
                IntStream.of(6, 9, 10, 11, 17, 19, 20, 25, 32, 32, 34, 35)
                    .mapToLong(time -> Survival.key(time, false)))
            .toArray();
    Survival survival = new Survival(keys, new double[] {0, 6, 7, 10, 22, 35, 36});
    assertArrayEquals(
        new double[] {1, 0.857, 0.807, 0.753, 0.538, 0.448, Double.NaN},
        IntStream.range(0, 7).mapToDouble(survival::share).toArray(),
        0.001);
    assertArrayEquals(
        new int[] {21, 21, 17, 15, 7, 1, 0}, IntStream.range(0, 7).map(survival::atRisk).toArray());
    assertEquals(23, survival.median());
    assertEquals(9, survival.ended());
  }

  /**
   * Pairs that lie far apart touch for exponential times, from a time before or during the movie.
   * The movie's end, a track's end or a division cuts many off.
   */
  @Test
  void lifetimesFollowTheirDistributionAlthoughManyAreCutOff() {
    List<Track> tracks = new ArrayList<>();
    for (int pair = 0; pair < 1600; pair++) {
      double mean = pair % 2 == 0 ? 8 : 3;
      double start = pair % 8 < 2 ? -1 : 9 * random.nextDouble();
      double end = Math.max(0, start) - mean * Math.log(random.nextDouble());
      int last = Math.min(10, 3 + random.nextInt(20));
      Vector3 home = home(pair, 1600, 2).times(10).plus(normal(random, 2));
      // The second cell passes through the ball of the first, whose chord is 16 long.
      double speed = 16 / (end - start);
      IntToDoubleFunction x = frame -> Math.max(-40, Math.min(40, speed * (frame - start) - 8));
      String type = pair % 2 == 0 ? "a" : "b";
      if (speed < 32) {
        tracks.add(track("p" + pair, "", 0, last, frame -> home, "a"));
        tracks.add(
            track(
                "q" + pair,
                "",
                0,
                10,
                frame -> home.plus(new Vector3(x.applyAsDouble(frame), 6, 0)),
                type));
      }
      if (speed < 32 && last < 10 && pair % 3 == 0) {
        tracks.add(
            track(
                "d" + pair,
                "p" + pair,
                last + 1,
                10,
                frame -> home.plus(new Vector3(0, -1, 0)),
                "a"));
      }
    }
    CellMotion motion = motion(Tracks.of(tracks), 5);
    assertEquals(
        List.of("all all", "a a", "a b"),
        motion.contacts().stream().map(pair -> pair.type() + " " + pair.other()).toList());
    for (PairSurvival pair : motion.contacts().subList(1, 3)) {
      double mean = pair.other().equals("a") ? 8 : 3;
      assertTrue(pair.formed().ended() < 0.8 * pair.formed().contacts());
      for (int i = 0; motion.durations()[i] <= 5; i++) {
        double time = motion.durations()[i];
        // Those of under half a frame were left out above.
        assertEquals(Math.exp(-Math.max(0, time - 0.5) / mean), pair.formed().share(i), 0.06);
        assertEquals(Math.exp(-time / mean), pair.initial().share(i), 0.08);
      }
      assertEquals(0.5 + mean * Math.log(2), pair.formed().median(), 0.15 * mean);
    }
    Finding finding = FindingChecks.find(motion.findings(), FindingKind.CONTACT_TIMES);
    assertTrue(
        finding
            .sentence()
            .contains(
                "The contacts of type a with its own kind last longer than those with type b"));
    assertEquals(3.0 / 8, finding.numbers().get("hazard_ratio"), 0.06);
  }

  private static Track track(
      String name, String mother, int first, int last, IntFunction<Vector3> place, String type) {
    return new Track(
        name,
        mother,
        IntStream.rangeClosed(first, last)
            .mapToObj(frame -> Movies.spot(frame, place.apply(frame).toArray(), type))
            .toList());
  }
}

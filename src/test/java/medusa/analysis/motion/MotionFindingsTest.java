package medusa.analysis.motion;

import static medusa.analysis.motion.Walkers.FIXED;
import static medusa.analysis.motion.Walkers.TURNING;
import static medusa.analysis.motion.Walkers.diffusing;
import static medusa.analysis.motion.Walkers.motion;
import static medusa.analysis.motion.Walkers.movie;
import static medusa.analysis.motion.Walkers.noisy;
import static medusa.analysis.motion.Walkers.said;
import static medusa.analysis.motion.Walkers.straight;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import medusa.Movies;
import medusa.Sentences;
import medusa.analysis.Finding;
import medusa.analysis.FindingChecks;
import medusa.analysis.FindingKind;
import medusa.analysis.motion.Walkers.Way;
import medusa.space.Vector3;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;

class MotionFindingsTest {
  private final Random random = new Random(1);

  private Way resting(double noise) {
    return noisy(frame -> Vector3.ZERO, random, 2, noise);
  }

  @Test
  void restingCellsAreNeitherFastNorDrawnAnywhere() {
    // The noise of type b is larger, which makes it no faster.
    CellMotion motion =
        motion(movie(144, 6, 2, FIXED, cell -> resting(0.6 + 0.4 * (cell % 2))), 5.5);
    assertEquals(1, motion.findings().size());
    assertTrue(said(motion, FindingKind.SPEEDS).startsWith("The cells rest: in 5 frames"));
    assertFalse(said(motion, FindingKind.SPEEDS).contains("faster"));
    // Measured from the start of each step, cells would be seen to come back by 0.1 and more.
    assertEquals(0, motion.types().get(0).overall().towardSameType(), 0.04);
    assertEquals(0, motion.types().get(0).overall().towardCenter(), 0.04);
  }

  @Test
  void slowCellsInMuchNoiseAreNotCalledHindered() {
    CellMotion motion =
        motion(movie(400, 31, 2, FIXED, cell -> noisy(diffusing(random, 2, 0.3), random, 2, 0.5)));
    assertTrue(
        said(motion, FindingKind.SPEEDS)
            .endsWith("but that is mostly jitter, such as noise in the centers."));
    assertEquals(
        0.045,
        FindingChecks.find(motion.findings(), FindingKind.KIND_OF_MOTION)
            .numbers()
            .get("diffusion"),
        0.005);
  }

  @Test
  void typesThatMoveDifferentlyAreToldApart() {
    CellMotion motion =
        motion(
            movie(
                400,
                21,
                2,
                FIXED,
                cell -> cell % 2 == 0 ? diffusing(random, 2, 0.4) : straight(random, 2, 1)));
    Finding speeds = FindingChecks.find(motion.findings(), FindingKind.SPEEDS);
    assertTrue(speeds.sentence().contains("Type b is faster than type a"), speeds::sentence);
    assertEquals(1, speeds.numbers().get("type_speed"), 0.01);
    assertEquals(0.4 * Math.sqrt(Math.PI / 2), speeds.numbers().get("other_speed"), 0.015);
    Sentences.assertSays(
        Finding.sentences(motion.findings()),
        "type a spread as in a random walk",
        "type b move about straight");
    motion =
        motion(
            movie(
                400,
                21,
                2,
                TURNING,
                cell -> cell % 2 == 0 ? resting(0.1) : straight(random, 2, 1)));
    Sentences.assertSays(
        Finding.sentences(motion.findings()),
        "type b move about straight",
        "The cells of type a rest.");
  }

  @Test
  void aTypeIsNotFasterForComingWhenAllAreFaster() {
    List<Track> tracks = new ArrayList<>();
    IntFunction<Way> ways =
        cell -> {
          Way way = straight(random, 2, 1 + 0.2 * random.nextDouble());
          return frame -> way.apply(frame * frame);
        };
    for (Track track : movie(100, 10, 2, FIXED, ways).list()) {
      tracks.add(
          new Track(
              track.name(),
              "",
              track.spots().subList(track.first().type().equals("a") ? 0 : 5, 10)));
    }
    assertTrue(
        said(motion(Tracks.of(tracks)), FindingKind.SPEEDS)
            .endsWith("No type is clearly faster than the rest."));
  }

  /** Each cell has a pace of its own, so that its steps, and those of its contacts, are alike. */
  @Test
  void typesThatAreAlikeSeldomDiffer() {
    int claims = 0;
    for (int movie = 0; movie < 60; movie++) {
      Tracks tracks =
          movie(
              49,
              10,
              2,
              FIXED,
              cell -> straight(random, 2, 0.5 * Math.exp(0.5 * random.nextGaussian())));
      List<Track> typed = new ArrayList<>();
      for (Track track : tracks.list()) {
        String type = "t" + random.nextInt(3);
        typed.add(
            new Track(
                track.name(),
                "",
                track.spots().stream().map(spot -> spot.withType(type)).toList()));
      }
      claims +=
          motion(Tracks.of(typed), 7).findings().stream()
                  .anyMatch(each -> each.sentence().matches(".*p [=<].*"))
              ? 1
              : 0;
    }
    assertTrue(claims <= 6, claims + " of 60");
  }

  @Test
  void oddMoviesGiveAtMostFourFindingsAndOneFrameNone() {
    for (Movies movies : Movies.values()) {
      CellMotion motion = motion(movies.make(random), 7);
      assertTrue(motion.findings().size() <= 4);
      assertFalse(
          Finding.sentences(motion.findings()).toString().matches(".*(NaN|[iI]nfinit).*"),
          movies::name);
    }
    assertEquals(List.of(), motion(movie(30, 1, 2, FIXED, cell -> resting(1)), 7).findings());
  }
}

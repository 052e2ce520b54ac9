package medusa.analysis.motion;

import static medusa.analysis.motion.Walkers.DRIFTING;
import static medusa.analysis.motion.Walkers.FIXED;
import static medusa.analysis.motion.Walkers.TURNING;
import static medusa.analysis.motion.Walkers.circling;
import static medusa.analysis.motion.Walkers.diffusing;
import static medusa.analysis.motion.Walkers.home;
import static medusa.analysis.motion.Walkers.motion;
import static medusa.analysis.motion.Walkers.movie;
import static medusa.analysis.motion.Walkers.noisy;
import static medusa.analysis.motion.Walkers.persistent;
import static medusa.analysis.motion.Walkers.said;
import static medusa.analysis.motion.Walkers.straight;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.Saving;
import medusa.analysis.FindingKind;
import medusa.analysis.motion.Walk.Kind;
import medusa.analysis.motion.Walkers.Stage;
import medusa.analysis.motion.Walkers.Way;
import medusa.results.Table;
import medusa.results.tables.MotionTables;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The measures of cells whose motion is known, also while the specimen drifts and turns. */
class ClosedFormsTest {
  private static final List<Stage> STAGES = List.of(FIXED, DRIFTING, TURNING);

  private final Random random = new Random(1);

  @TempDir Path folder;

  private static void assertNear(double expected, double actual, double share) {
    assertEquals(expected, actual, share * Math.abs(expected));
  }

  @Test
  void straightMovers() {
    for (int dimension = 2; dimension <= 3; dimension++) {
      int axes = dimension;
      for (Stage stage : STAGES) {
        CellMotion motion =
            motion(movie(216, 12, axes, stage, cell -> straight(random, axes, 0.8)));
        double error = stage == FIXED ? 1e-9 : 0.02;
        for (TypeMotion type : motion.types()) {
          type.frames().subList(0, 11).forEach(frame -> assertNear(0.8, frame.speed(), error));
          LagCurves curves = type.walk().curves();
          for (int lag = 1; lag <= 10; lag++) {
            assertNear(0.64 * lag * lag, curves.msd()[lag - 1], 2 * error);
            assertNear(1, curves.correlation()[lag - 1], error);
          }
          assertEquals(2, type.walk().exponent(), 0.005);
          assertEquals(Kind.STRAIGHT, type.walk().kind());
          assertEquals(Double.POSITIVE_INFINITY, type.walk().persistenceTime());
          assertEquals(Double.NaN, type.walk().diffusion());
        }
        assertEquals(stage != FIXED, said(motion, FindingKind.SPEEDS).contains("drift"));
        assertEquals(stage == TURNING, said(motion, FindingKind.SPEEDS).contains("turning"));
      }
    }
  }

  /** Their common angular momentum must not pass for a turn of the specimen, which would add up. */
  @Test
  void circlingCells() {
    double angle = Math.PI / 8;
    for (Stage stage : STAGES) {
      CellMotion motion = motion(movie(225, 41, 2, stage, cell -> circling(random, 10, angle)));
      assertNear(20 * Math.sin(angle / 2), motion.speed(), 0.01);
      Walk walk = motion.types().get(0).walk();
      for (int lag = 1; lag <= 20; lag++) {
        assertEquals(200 * (1 - Math.cos(angle * lag)), walk.curves().msd()[lag - 1], 6);
        assertEquals(Math.cos(angle * lag), walk.curves().correlation()[lag - 1], 0.02);
      }
      assertNear(Math.acos(1 / Math.E) / angle, walk.persistenceTime(), 0.02);
      assertEquals(
          "The cells circle or swing: after about 8 frames they head the other way.",
          said(motion, FindingKind.KIND_OF_MOTION));
    }
  }

  @Test
  void randomWalkers() {
    for (int dimension = 2; dimension <= 3; dimension++) {
      int axes = dimension;
      for (Stage stage : STAGES) {
        CellMotion motion =
            motion(movie(512, 21, axes, stage, cell -> diffusing(random, axes, 0.5)));
        assertNear(0.5 * Math.sqrt(axes == 2 ? Math.PI / 2 : 8 / Math.PI), motion.speed(), 0.015);
        Walk walk = motion.types().get(0).walk();
        for (int lag = 1; lag <= 6; lag++) {
          assertNear(0.25 * axes * lag, walk.curves().msd()[lag - 1], 0.06);
          assertEquals(0, walk.curves().correlation()[lag - 1], 0.025);
        }
        assertEquals(1, walk.exponent(), 0.08);
        assertNear(0.125, walk.diffusion(), 0.06);
        assertEquals(0, walk.persistenceTime());
        assertTrue(
            said(motion, FindingKind.KIND_OF_MOTION)
                .startsWith("The cells spread as in a random walk"));
      }
    }
  }

  @Test
  void noiseChangesNeitherTheDiffusionNorThePersistenceTime() {
    Walk walk =
        motion(movie(400, 41, 2, FIXED, cell -> noisy(diffusing(random, 2, 0.5), random, 2, 0.25)))
            .types()
            .get(0)
            .walk();
    assertEquals(Kind.RANDOM, walk.kind());
    assertNear(0.125, walk.diffusion(), 0.06);
    assertEquals(1.0 / 3, walk.jitter(), 0.05);
    for (double noise : new double[] {0, 0.4}) {
      walk =
          motion(movie(400, 41, 2, FIXED, cell -> noisy(persistent(random, 5), random, 2, noise)))
              .types()
              .get(0)
              .walk();
      assertEquals(Kind.PERSISTENT, walk.kind());
      assertNear(5, walk.persistenceTime(), 0.1);
    }
  }

  @Test
  void aTissueThatOnlyTurnsAndDriftsDoesNotMove() {
    Vector3 axis = new Vector3(1, 2, 2).unit();
    for (int cells : new int[] {5, 64, 1000}) {
      Stage stage = (place, frame) -> DRIFTING.apply(place.turned(axis, frame), frame);
      CellMotion motion = motion(movie(cells, 4, 3, stage, cell -> frame -> Vector3.ZERO));
      assertEquals(0, motion.speed(), 1e-8);
      assertEquals(1, motion.findings().size());
      assertTrue(
          said(motion, FindingKind.SPEEDS)
              .endsWith("turning of 57.3 degrees per frame, the cells do not move."));
    }
  }

  @Test
  void theMotionOfAFewCellsIsTheirOwn() {
    for (int cells = 1; cells <= 6; cells++) {
      assertEquals(
          2, motion(movie(cells, 20, 2, FIXED, cell -> straight(random, 2, 2))).speed(), 1e-9);
    }
    CellMotion one = motion(movie(1, 40, 2, FIXED, cell -> circling(random, 10, 0.3)));
    assertEquals(20 * Math.sin(0.15), one.speed(), 1e-9);
    assertTrue(said(one, FindingKind.SPEEDS).contains("too few to tell a drift"));
  }

  @Test
  void independentCellsSeldomSeemToDrift() {
    long removed =
        IntStream.range(0, 200)
            .mapToObj(
                movie -> new CellPaths(movie(10, 5, 2, FIXED, cell -> straight(random, 2, 1))))
            .filter(paths -> new CommonMotion(paths, 2, Progress.NONE).drift() > 0)
            .count();
    assertTrue(removed <= 10, removed + " of 200");
  }

  /** Without the correction, 12 cells would be 7 % too slow. */
  @Test
  void theFitTakesNothingFromTheSpeed() {
    CellMotion motion = motion(movie(12, 600, 2, TURNING, cell -> diffusing(random, 2, 0.1)));
    assertNear(0.1 * Math.sqrt(Math.PI / 2), motion.speed(), 0.02);
  }

  @Test
  void aSlowDriftIsFoundInTheWholeMovie() {
    Stage slow = (place, frame) -> place.plus(new Vector3(0.15 * frame, 0, 0));
    Walk walk =
        motion(movie(64, 101, 2, slow, cell -> diffusing(random, 2, 0.5))).types().get(0).walk();
    assertNear(0.5 * 20, walk.curves().msd()[19], 0.15);
  }

  @Test
  void cellsThatMigratePastRestingOnesAreNoDrift() {
    for (int migrating : new int[] {2, 5, 7}) {
      Tracks tracks =
          movie(
              100,
              6,
              2,
              FIXED,
              cell -> frame -> new Vector3(cell % 10 < migrating ? frame : 0, 0, 0));
      assertEquals(migrating / 10.0, motion(tracks).speed(), 1e-9);
    }
    Tracks one =
        movie(16, 6, 2, TURNING, cell -> frame -> new Vector3(cell == 5 ? frame : 0, 0, 0));
    assertEquals(0, motion(one).types().get(1).overall().speed(), 1e-9);
    assertEquals(1.0 / 8, motion(one).types().get(2).overall().speed(), 1e-9);
  }

  @Test
  void aPeriodicBoxHasADriftButNoCenter() {
    Lattice box = Lattice.ofEdges(new double[3], new double[] {100, 0, 0, 0, 100, 0});
    Stage wrapped = (place, frame) -> DRIFTING.apply(place, frame).inBox(box);
    CellMotion motion =
        motion(movie(100, 8, 2, wrapped, cell -> straight(random, 2, 0.5)).in(box), 7);
    assertNear(0.5, motion.speed(), 0.02);
    StepMeans means = motion.types().get(0).overall();
    assertEquals(Double.NaN, means.towardCenter());
    assertEquals(0, means.towardSameType(), 0.1);
  }

  @Test
  void aTypeThatHeadsForTheCenter() {
    for (Stage stage : STAGES) {
      // On a grid of an odd side, both types are symmetric about the center.
      IntFunction<Way> ways =
          cell -> frame -> home(cell, 121, 2).unit().times(cell % 2 == 1 ? -0.5 * frame : 0);
      CellMotion motion = motion(movie(121, 6, 2, stage, ways));
      assertEquals(0, motion.types().get(1).overall().towardCenter(), 0.01);
      assertEquals(0.5, motion.types().get(2).overall().towardCenter(), 0.01);
      assertTrue(
          said(motion, FindingKind.DIRECTED_MOTION)
              .startsWith("Type b moves toward the center at 0.5"));
    }
  }

  @Test
  void pairsOfOneTypeThatComeCloser() {
    // Each column of three holds two cells of type a that near each other, and one of type b.
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < 30; cell++) {
      int column = cell / 3;
      int part = cell % 3;
      IntFunction<Spot> spot =
          frame ->
              new Spot(
                  frame,
                  50 * column,
                  10 * part + (part == 0 ? 0.2 : -0.2) * frame,
                  0,
                  part < 2 ? "a" : "b");
      tracks.add(new Track("" + cell, "", IntStream.range(0, 5).mapToObj(spot).toList()));
    }
    CellMotion motion = motion(Tracks.of(tracks), 7);
    assertEquals(0.2, motion.types().get(1).frames().get(2).towardSameType(), 1e-9);
    assertEquals(0, motion.types().get(1).frames().get(2).towardOtherTypes(), 1e-9);
    assertTrue(
        said(motion, FindingKind.DIRECTED_MOTION)
            .contains(
                "Type a moves toward neighbors of its own kind at 0.2 units per frame, against 0"
                    + " toward"));
  }

  @Test
  void onlyRealStepsCount() {
    Track mother =
        new Track("m", "", List.of(at(0, 0, "a"), at(1, 1, "a"), at(3, 21, "a"), at(4, 22, "b")));
    Track daughter = new Track("d", "m", List.of(at(5, 90, "b"), at(6, 93, "b")));
    Track lone = new Track("l", "", List.of(at(2, 500, "a")));
    CellMotion motion = motion(Tracks.of(List.of(mother, daughter, lone)), 5);
    double none = Double.NaN;
    double[][] expected = {
      {1, none, none, 1, none, 3, none},
      {1, none, none, none, none, none, none},
      {none, none, none, none, none, 3, none}
    };
    for (int row = 0; row < 3; row++) {
      assertArrayEquals(
          expected[row],
          motion.types().get(row).frames().stream().mapToDouble(StepMeans::speed).toArray());
    }
    assertArrayEquals(
        new double[] {11.0 / 3, 400, 441, 484}, motion.types().get(0).walk().curves().msd(), 1e-9);
    assertArrayEquals(
        new double[] {1, 400, 441, none}, motion.types().get(1).walk().curves().msd(), 1e-9);
  }

  private static Spot at(int frame, double x, String type) {
    return new Spot(frame, x, 0, 0, type);
  }

  @Test
  void tablesAndSentencesAreInTheMoviesUnits() throws IOException {
    List<Spot> spots =
        IntStream.of(0, 5, 10, 20, 25).mapToObj(frame -> at(frame, 4 * frame, "a")).toList();
    Tracks tracks =
        Tracks.of(List.of(new Track("1", "", spots)), "µm").withTime(MovieTime.of(2, "min"));
    CellMotion motion = motion(tracks, 5);
    assertTrue(said(motion, FindingKind.SPEEDS).startsWith("The cells move at 2 µm per min."));
    List<Table> tables = MotionTables.of(motion);
    assertEquals(
        List.of(
            "frame,type,speed,steps,speed_in_image,toward_center,toward_same_type,toward_other_types,persistence,time",
            "0,all,2,1,2,,,,,0"),
        lines(tables.get(0)).subList(0, 2));
    assertEquals(
        List.of("10,a,2,1,2,,,,1,20", "25,a,,0,,,,,,50"),
        Stream.of(6, 10).map(lines(tables.get(0))::get).toList());
    assertEquals(
        List.of("all,5,10,400,3,1,1", "all,10,20,1600,2,,0"), lines(tables.get(2)).subList(1, 3));
  }

  private List<String> lines(Table table) throws IOException {
    Path file = folder.resolve(table.name());
    Saving.table(table, file);
    return Files.readAllLines(file);
  }
}

package medusa.analysis.grains;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.ShearedPack;
import medusa.ShearedPack.Load;
import medusa.analysis.selection.SelectedCells;
import medusa.analysis.tissue.CellModel;
import medusa.analysis.tissue.ModelChoice;
import medusa.space.Lattice;
import medusa.space.MovingLattice;
import medusa.space.Vector3;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Against deformations that are known, and against counts of all pairs. */
class GrainMotionTest {
  private static final Vector3 Z = new Vector3(0, 0, 1);
  private static final double SIDE = 30;
  private static final double[] DISKS = ShearedPack.jammed(2, SIDE, 1);
  private static final Vector3 WINDOW = new Vector3(18, 18, 0);

  private static GrainDecision decide(Tracks tracks, Optional<Boolean> choice) {
    return new GrainDecision(SelectedCells.all(tracks), false, choice);
  }

  private static GrainMotion motion(Tracks tracks) {
    GrainDecision decision = decide(tracks, Optional.of(true));
    CellModel model = decision.model(ModelChoice.AUTO, Progress.NONE).orElseThrow();
    return new GrainMotion(
        decision, Medusa.of(model.tracks(), model.radius(), 1, Progress.NONE), 2, Progress.NONE);
  }

  /** The function takes a particle's first place and a frame. */
  private static Tracks moved(
      double[] centers, int frames, BiFunction<Vector3, Integer, Vector3> path) {
    List<Track> tracks = new ArrayList<>();
    for (int i = 0; i < centers.length / 3; i++) {
      List<Spot> spots = new ArrayList<>();
      for (int f = 0; f < frames; f++) {
        Vector3 at = path.apply(Vector3.of(centers, i), f);
        spots.add(new Spot(f, at.x(), at.y(), at.z(), ""));
      }
      tracks.add(new Track("" + i, "", spots));
    }
    return Tracks.of(tracks);
  }

  /** With neighbors 1 apart. */
  private static double[] fcc(int cubes) {
    int side = 2 * cubes;
    return IntStream.range(0, side * side * side)
        .mapToObj(i -> new double[] {i % side, i / side % side, i / side / side})
        .filter(at -> (at[0] + at[1] + at[2]) % 2 == 0)
        .flatMapToDouble(DoubleStream::of)
        .map(along -> along / Math.sqrt(2))
        .toArray();
  }

  private static Localization localization(UnaryOperator<Vector3> step, double noise, long seed) {
    Scans scans =
        new Scans(
            new ShearedPack(DISKS, SIDE, WINDOW, step, 1, 3).tracks(noise, seed), Optional.empty());
    return Localization.of(scans, new ScanPair(scans, scans.list().get(0), scans.list().get(1)));
  }

  @Test
  void shearAndSwellingAreExactUnderAnyRotation() {
    Vector3 axis = new Vector3(1, 2, 3).unit();
    GrainMotion motion =
        motion(
            moved(
                fcc(3),
                3,
                (at, f) ->
                    at.with(0, at.x() + 0.1 * f * at.z())
                        .times(1 + 0.01 * f)
                        .turned(axis, 0.4 * f)));
    assertEquals(0.2, motion.end().total().shear(3), 1e-9);
    assertEquals(Math.pow(1.02, 3) - 1, motion.end().total().volumetric(), 1e-9);
    GrainFrame last = motion.end().particles();
    for (int i = 0; i < last.radii().length; i++) {
      assertEquals(0.2, last.of(GrainMeasure.SHEAR)[i], 1e-9);
      assertEquals(0.1, last.of(GrainMeasure.STEP_SHEAR)[i], 1e-9);
      assertEquals(0, last.of(GrainMeasure.D2MIN)[i]);
    }
    assertEquals(12, motion.states().get(0).coordination());
    assertTrue(motion.band().isEmpty());
  }

  @Test
  void rigidRotationIsNoStrain() {
    GrainMotion motion = motion(moved(DISKS, 2, (at, f) -> at.turned(Z, f * Math.PI / 6)));
    assertEquals(0, motion.end().total().shear(2), 1e-6);
    assertEquals(30, motion.end().total().degrees(), 1e-6);
    assertEquals(0, motion.end().gained() + motion.end().lost());
    assertTrue(new StrainFindings(motion).findings().get(0).sentence().contains("keeps its shape"));
  }

  @Test
  void noiseNeitherCompactsNorBreaksContacts() {
    Random random = new Random(1);
    Supplier<Vector3> noise = () -> new Vector3(random.nextGaussian(), random.nextGaussian(), 0);
    GrainMotion motion = motion(moved(DISKS, 4, (at, f) -> at.plus(noise.get().times(0.01))));
    assertEquals(0, motion.end().total().volumetric(), 5e-4);
    assertEquals(0.01 * Math.sqrt(2), motion.gauge().scatter(), 0.004);
    assertEquals(
        0, motion.states().stream().mapToInt(state -> state.gained() + state.lost()).sum(), 2);
  }

  @Test
  void contactsAreThoseOfAllPairs() {
    Tracks tracks =
        new ShearedPack(DISKS, SIDE, WINDOW, Load.turned(0, 0.15, 0, 1)::move, 1, 20)
            .tracks(0.003, 1);
    GrainMotion motion = motion(tracks);
    List<Track> both = tracks.list().stream().filter(track -> track.spots().size() == 2).toList();
    int[] counts = new int[3];
    for (int i = 0; i < both.size(); i++) {
      for (Track other : both.subList(0, i)) {
        double[] gaps = new double[2];
        List<Spot> spots = both.get(i).spots();
        Arrays.setAll(
            gaps,
            f ->
                (Math.sqrt(spots.get(f).squaredDistance(other.spots().get(f))) - motion.diameter())
                    / motion.gap());
        counts[0] += gaps[1] <= 1 ? 1 : 0;
        counts[1] += gaps[0] > 3 && gaps[1] <= 1 ? 1 : 0;
        counts[2] += gaps[0] <= 1 && gaps[1] > 3 ? 1 : 0;
      }
    }
    SampleState end = motion.end();
    assertArrayEquals(counts, new int[] {end.contacts(), end.gained(), end.lost()});
    assertTrue(counts[1] > 10 && counts[2] > 10);
    assertEquals(1, motion.diameter(), 0.01);
  }

  @Test
  void d2minIsTheMeanSquaredMiss() {
    double[] crystal = fcc(3);
    Vector3 stray = Vector3.of(crystal, 64);
    GrainMotion motion =
        motion(moved(crystal, 2, (at, f) -> at.equals(stray) ? at.plus(Z.times(0.1 * f)) : at));
    // Its twelve nearest neighbors lie in opposite pairs, so the fit takes up little of the step.
    assertEquals(0.01, motion.end().particles().of(GrainMeasure.D2MIN)[64], 5e-4);
  }

  @Test
  void bandsAreFoundAtAnyAngle() {
    for (int degrees : new int[] {0, 25, 90, 130}) {
      Load load = Load.turned(degrees, 0.02, 0.8, 4);
      ShearBand band = localization(load::move, 0.02, degrees).band();
      assertEquals(1, Math.abs(band.normal().dot(load.normal())), 1e-3);
      assertEquals(4, band.width(), 0.6);
      assertEquals(0, band.distance(WINDOW.times(0.5)), 0.3);
      assertEquals(0.8, band.slip().length(), 0.08);
    }
  }

  @Test
  void evenOrBentShearHasNoBand() {
    for (int seed = 0; seed < 8; seed++) {
      assertNull(
          localization(Load.turned(23 * seed, 0.015 * seed, 0, 1)::move, 0.01 + 0.01 * seed, seed)
              .band());
    }
    Localization bent =
        localization(at -> at.with(0, at.x() + 0.005 * Math.pow(at.y() + 9, 2)), 0.01, 1);
    assertNull(bent.band());
    assertTrue(bent.stray() > 0.05);
  }

  @Test
  void aShearedBoxGivesItsStrainAndItsBandAcrossAFace() {
    NavigableMap<Integer, Lattice> boxes = new TreeMap<>();
    for (int f = 0; f < 3; f++) {
      boxes.put(f, Lattice.ofEdges(new double[3], new double[] {SIDE, 0, 0, 1.5 * f, SIDE, 0}));
    }
    DoubleUnaryOperator ramp = y -> Math.min(0.5, y / 4) + Math.max(0, (y - SIDE) / 4 + 0.5);
    GrainMotion motion =
        motion(
            moved(
                    DISKS,
                    3,
                    (at, f) ->
                        at.with(0, at.x() + 1.5 * f * ramp.applyAsDouble(at.y()))
                            .inBox(boxes.get(f)))
                .in(MovingLattice.of(boxes)));
    assertEquals(0.1, motion.end().total().shear(2), 1e-9);
    ShearBand band = motion.band().orElseThrow().band();
    assertEquals(0, band.distance(Vector3.ZERO), 0.05);
    assertEquals(4, band.width(), 0.1);
    assertEquals(0.75, band.inside().shear(2), 0.02);
    assertEquals(0, band.outside().shear(2), 0.002);
  }

  @Test
  void aPoreOpensWhenItHoldsTheProbe() {
    // The octahedral holes reach 0.75 diameters from their middles at a stretch of 0.75 sqrt(2).
    GrainMotion motion = motion(moved(fcc(2), 2, (at, f) -> at.times(1 + 0.1 * f)));
    assertArrayEquals(new int[] {0, 4}, motion.pores().counts());
    assertEquals(4, motion.pores().events().size());
    for (Pores.Event event : motion.pores().events()) {
      assertEquals(Pores.Change.OPENS, event.change());
      assertEquals((0.75 * Math.sqrt(2) - 1) / 0.1, event.time(), 1e-6);
    }
  }

  @Test
  void aVacancyIsTheOnePoreOfAPeriodicCrystal() {
    double[] crystal = fcc(3);
    Tracks tracks = moved(Arrays.copyOfRange(crystal, 3, crystal.length), 2, (at, f) -> at);
    assertArrayEquals(
        new int[] {1, 1}, motion(tracks.in(ShearedPack.box(3, 3 * Math.sqrt(2)))).pores().counts());
  }

  @Test
  void nucleiStayCells() {
    Tracks beads = moved(DISKS, 2, (at, f) -> at);
    assertTrue(decide(beads, Optional.empty()).areParticles());
    assertFalse(decide(beads, Optional.of(false)).areParticles());
    assertCells(beads.withRadii(spot -> 0.3, true), "lie apart");
    List<Track> dividing = new ArrayList<>(beads.list());
    for (Track mother : beads.list().subList(0, 40)) {
      Spot at = mother.last();
      dividing.add(
          new Track(
              "d" + mother.name(), mother.name(), List.of(new Spot(2, at.x(), at.y(), 0, ""))));
    }
    assertCells(Tracks.of(dividing), "divide");
    Random random = new Random(1);
    assertCells(
        moved(
            DISKS,
            3,
            (at, f) ->
                at.plus(new Vector3(random.nextGaussian(), random.nextGaussian(), 0).times(0.1))),
        "neither");
  }

  private static void assertCells(Tracks tracks, String reason) {
    GrainDecision decision = decide(tracks, Optional.empty());
    assertFalse(decision.areParticles());
    assertTrue(decision.finding().orElseThrow().sentence().contains(reason));
  }

  /** Prints how often an even shear is given a band, for {@code docs/grains.md}. */
  @Test
  @EnabledIfSystemProperty(named = "figures", matches = "true")
  void falseBands() {
    Random random = new Random(200);
    for (int dimension = 2; dimension <= 3; dimension++) {
      double side = dimension == 2 ? 32 : 12;
      Vector3 window = dimension == 2 ? new Vector3(22, 22, 0) : new Vector3(9, 9, 9);
      double[] beads = ShearedPack.jammed(dimension, side, random.nextLong());
      int bands = 0;
      for (int trial = 0; trial < 100; trial++) {
        Load load = Load.turned(180 * random.nextDouble(), 0.2 * random.nextDouble(), 0, 1);
        ShearedPack pack = new ShearedPack(beads, side, window, load::move, 1, random.nextInt(10));
        Scans scans =
            new Scans(pack.tracks(0.1 * Math.pow(random.nextDouble(), 2), trial), Optional.empty());
        bands +=
            Localization.of(scans, new ScanPair(scans, scans.list().get(0), scans.list().get(1)))
                        .band()
                    == null
                ? 0
                : 1;
      }
      System.out.printf("%dD: %d of 100 even shears get a band%n", dimension, bands);
      assertTrue(bands <= 2);
    }
  }
}

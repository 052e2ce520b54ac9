package medusa.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.Movies;
import medusa.Sizes;
import medusa.delaunay.Lattices;
import medusa.exact.Rationals;
import medusa.kinetic.BruteForce;
import medusa.kinetic.ComplexHistory;
import medusa.kinetic.Radius;
import medusa.persistence.Bar;
import medusa.persistence.Barcode;
import medusa.persistence.Homology;
import medusa.space.Lattice;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MedusaPropertyTest {
  /** Raise it with -Dseeds=100 for a long search. */
  private static final int SEEDS = Integer.getInteger("seeds", 4);

  /** At 5, the balls of a grid just touch; at the root of 50, they just close its squares. */
  private static final List<Radius> RADII =
      List.of(
          Radius.fixed(9), Radius.followingSpacing(), Radius.fixed(5), Radius.fixed(Math.sqrt(50)));

  /**
   * A periodic case has a box that is barely wide enough for its radius. The sizes are null for
   * equal balls.
   */
  record Case(Movies kind, int seed, boolean periodic, Sizes sizes) {
    Random random() {
      return new Random(1_000_003L * seed + kind.ordinal() * 7919L);
    }

    Tracks tracks() {
      Tracks tracks =
          sizes == null ? kind.make(random()) : sizes.give(kind.make(random()), random());
      return periodic
          ? tracks.in(box(tracks.spots().allMatch(spot -> spot.z() == 0) ? 2 : 3))
          : tracks;
    }

    /** In turns a cube that grids fit, a skewed box, a slab and a channel. */
    private Lattice box(int dimension) {
      int turn = (seed + kind.ordinal()) % 4;
      int rank =
          turn < 2 || kind == Movies.FAR_APART ? dimension : Math.max(1, dimension + 1 - turn);
      double side = sizes != null ? 40 : List.of(40, 40, 30, 30).get(seed % RADII.size());
      if (turn == 0) {
        return Lattices.cube(rank, side);
      }
      Lattice skewed = Lattices.random(random(), dimension, rank);
      return Lattice.ofEdges(
          new double[3],
          Arrays.stream(skewed.edges()).map(x -> x * side / skewed.shortest()).toArray());
    }

    Radius radius() {
      if (sizes != null) {
        return Radius.weighted(List.of(0, 5, 2).get((seed + kind.ordinal()) % 3));
      }
      return periodic && seed % RADII.size() == 1
          ? Radius.fixed(7)
          : RADII.get(seed % RADII.size());
    }
  }

  static Stream<Case> cases() {
    return equalBalls()
        .flatMap(
            test ->
                Stream.of(
                    test,
                    new Case(
                        test.kind,
                        test.seed,
                        test.periodic,
                        Sizes.values()[(test.seed + test.seed / 4) % Sizes.values().length])));
  }

  private static Stream<Case> equalBalls() {
    return Stream.of(Movies.values())
        .flatMap(
            kind ->
                IntStream.range(0, SEEDS + SEEDS / 4)
                    .mapToObj(
                        i ->
                            i < SEEDS
                                ? new Case(kind, i, false, null)
                                : new Case(kind, i + kind.ordinal() / 4, true, null)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void betweenFramesTheComplexIsOneBuiltAfreshAndTheBarsCountItsBettiNumbers(Case test) {
    Tracks tracks = test.tracks();
    Medusa medusa = Medusa.of(tracks, test.radius());
    int[] frames = tracks.frames();
    Random random = test.random();
    for (int trial = 0; trial < 4; trial++) {
      int frame = random.nextInt(frames.length - 1);
      double share = (1.0 + random.nextInt(Rationals.TICKS - 1)) / Rationals.TICKS;
      double time = frames[frame] + share * (frames[frame + 1] - frames[frame]);
      Snapshot snapshot = medusa.snapshot(time);
      Set<Set<String>> afresh = BruteForce.alphaComplex(tracks, test.radius(), time);
      assertEquals(afresh, Textbook.simplices(snapshot), "at " + time);
      assertEquals(Textbook.betti(afresh), barsAt(medusa.barcode(), time), "at " + time);
      for (String type : medusa.types()) {
        assertEquals(
            Textbook.betti(partOf(type, snapshot)), barsAt(medusa.barcode(type), time), type);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void atFramesTheComplexIsThatOfTheirOwnCells(Case test) {
    Tracks tracks = test.tracks();
    Medusa medusa = Medusa.of(tracks, test.radius());
    int[] frames = tracks.frames();
    for (int frame = 0; frame < frames.length; frame++) {
      Snapshot snapshot = medusa.snapshot(frames[frame]);
      Set<Set<String>> afresh = BruteForce.alphaComplex(tracks, test.radius(), frames[frame]);
      assertEquals(afresh, Textbook.simplices(snapshot), "in frame " + frames[frame]);
      assertEquals(
          afresh,
          Textbook.simplices(new ComplexReplay(tracks, test.radius()).snapshot(frames[frame])));
      assertEquals(Textbook.betti(afresh), bettiAt(medusa.homology(), frame));
      for (String type : medusa.types()) {
        assertEquals(
            Textbook.betti(partOf(type, snapshot)), bettiAt(medusa.homology(type), frame), type);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void barsAreThoseOfExtendedPersistence(Case test) {
    Medusa medusa = Medusa.of(test.tracks(), test.radius());
    List<ComplexHistory> history = Textbook.history(test.tracks(), test.radius());
    assertEquals(Textbook.barcode(history, cell -> true), sorted(medusa.barcode()));
    for (String type : medusa.types()) {
      assertEquals(
          Textbook.barcode(history, c -> medusa.trajectories().get(c).type().equals(type)),
          sorted(medusa.barcode(type)),
          type);
    }
  }

  @Test
  void longCyclesInALargerMovieAreReducedRightly() {
    Tracks tracks = Movies.wandering(new Random(5), 200, 3, 0);
    Radius radius = Radius.fixed(7);
    assertEquals(
        Textbook.barcode(Textbook.history(tracks, radius), c -> true),
        sorted(Medusa.of(tracks, radius).barcode()));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void neitherTheOrderOfTracksNorTheThreadsMatter(Case test) {
    List<Track> shuffled = new ArrayList<>(test.tracks().list());
    Collections.shuffle(shuffled, test.random());
    Medusa one = Medusa.of(test.tracks(), test.radius(), 1, Progress.NONE);
    Tracks given = test.tracks();
    Map<String, double[]> radii =
        shuffled.stream().collect(Collectors.toMap(Track::name, given::radii));
    Medusa other =
        Medusa.of(
            Tracks.of(shuffled).withRadii(radii).in(given.lattice()),
            test.radius(),
            3,
            Progress.NONE);
    assertEquals(one.events(), other.events());
    assertEquals(one.barcode().stream().toList(), other.barcode().stream().toList());
    for (String type : one.types()) {
      assertEquals(one.barcode(type).stream().toList(), other.barcode(type).stream().toList());
    }
  }

  @Test
  void cellsAreHiddenAndComeBack() {
    for (Movies kind : List.of(Movies.WANDERING, Movies.FLAT)) {
      Case test = new Case(kind, 0, false, Sizes.CHANGING);
      Medusa medusa = Medusa.of(test.tracks(), Radius.weighted(0));
      assertTrue(
          medusa.lifetimes().simplexCount(0) > medusa.trajectories().count(), kind::toString);
    }
  }

  @Test
  void aCollapsingGridReachesTheIntegerFallback() {
    Case test = new Case(Movies.GRID_COLLAPSING, 0, false, null);
    assertTrue(Medusa.of(test.tracks(), test.radius()).events().exactRoots() > 0);
  }

  private static Set<Set<String>> partOf(String type, Snapshot snapshot) {
    Set<String> own =
        snapshot.cells().stream()
            .filter(cell -> cell.type().equals(type))
            .map(Snapshot.Cell::track)
            .collect(Collectors.toSet());
    return Textbook.simplices(snapshot).stream()
        .filter(own::containsAll)
        .collect(Collectors.toSet());
  }

  private static List<Integer> barsAt(Barcode barcode, double time) {
    return IntStream.range(0, 3)
        .mapToObj(barcode::dimension)
        .map(bars -> (int) bars.stream().filter(b -> b.birth() < time && time < b.death()).count())
        .toList();
  }

  private static List<Integer> bettiAt(Homology homology, int frame) {
    return IntStream.range(0, 3).mapToObj(dimension -> homology.betti(dimension, frame)).toList();
  }

  private static List<Bar> sorted(Barcode barcode) {
    return barcode.stream().sorted(Textbook.BAR_ORDER).toList();
  }
}

package medusa.spacetime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.DeformedMovie;
import medusa.Movies;
import medusa.delaunay.PointCloud;
import medusa.exact.Rationals;
import medusa.kinetic.BruteForce;
import medusa.kinetic.Radius;
import medusa.multicover.Mosaic;
import medusa.multicover.RhomboidTiling;
import medusa.space.Lattice;
import medusa.space.MovingLattice;
import medusa.space.Vector3;
import medusa.spacetime.solid.MedusaSolid;
import medusa.spacetime.solid.Slab;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangingBoxMedusaTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);
  private static final int FRAMES = 4;

  private static Set<Set<String>> simplices(Snapshot snapshot) {
    Set<Set<String>> all = new HashSet<>();
    snapshot.cells().forEach(cell -> all.add(Set.of(cell.track())));
    for (int size = 2; size <= 4; size++) {
      int[] corners = snapshot.simplices(size - 1);
      for (int at = 0; at < corners.length; at += size) {
        all.add(
            Arrays.stream(corners, at, at + size)
                .mapToObj(cell -> snapshot.cells().get(cell).track())
                .collect(Collectors.toSet()));
      }
    }
    return all;
  }

  /** The truth has no flip to undo, and the triangulation at rest shares nothing with the sweep. */
  @ParameterizedTest
  @CsvSource({"2, 2, 60", "2, 1, 40", "2, 2, 2", "3, 3, 50", "3, 2, 30"})
  void atRandomTimesTheComplexIsThatOfTheTrueBox(int dimension, int rank, int cells) {
    for (int round = 0; round < ROUNDS; round++) {
      Random random = new Random(cells + 100L * round);
      DeformedMovie truth = new DeformedMovie(random, dimension, rank, cells, FRAMES, 0.2, 0.05);
      Tracks tracks = truth.tracks(true);
      double radius = 0.21 * tracks.boxes().shortest();
      Medusa medusa = Medusa.of(tracks, Radius.fixed(radius));
      for (double time : random.doubles(5, 0, FRAMES - 1).toArray()) {
        Snapshot snapshot = medusa.snapshot(time);
        double[] places =
            snapshot.cells().stream()
                .map(cell -> truth.truePlace(Integer.parseInt(cell.track()), time).toArray())
                .flatMapToDouble(Arrays::stream)
                .toArray();
        PointCloud cloud = new PointCloud(dimension, places, null, truth.trueLattice(time));
        Mosaic alpha = Mosaic.ofOrder(RhomboidTiling.of(cloud, 1, radius, 1, Progress.NONE), 1);
        for (int d = 1; d <= dimension; d++) {
          int size = d;
          int[] expected =
              IntStream.range(0, alpha.size(d))
                  .mapToObj(cell -> alpha.on(size, cell))
                  .sorted(Arrays::compare)
                  .flatMapToInt(Arrays::stream)
                  .toArray();
          assertArrayEquals(expected, snapshot.simplices(d), "round " + round);
          assertArrayEquals(expected, medusa.staticComplex(time).simplices(d));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 30, false", "2, 30, true", "3, 16, true"})
  void atRandomTimesTheComplexIsThatOfBruteForce(int dimension, int cells, boolean weighted) {
    for (int round = 0; round < ROUNDS; round++) {
      Random random = new Random(round);
      Tracks plain =
          new DeformedMovie(random, dimension, dimension, cells, FRAMES, 0.25, 0.06).tracks(true);
      double room = plain.boxes().shortest();
      Tracks tracks = plain.withRadii(spot -> room * random.nextDouble(0.2), false);
      Radius radius = weighted ? Radius.weighted(0.1 * room) : Radius.fixed(0.24 * room);
      Medusa medusa = Medusa.of(tracks, radius);
      for (int i = 0; i < 3; i++) {
        double time = i + (double) random.nextInt(Rationals.TICKS) / Rationals.TICKS;
        assertEquals(
            BruteForce.alphaComplex(tracks, radius, time), simplices(medusa.snapshot(time)));
      }
    }
  }

  private static MovingLattice boxes(double[] first, double[] second) {
    double[] origin = new double[3];
    return MovingLattice.of(
        new TreeMap<>(
            Map.of(0, Lattice.ofEdges(origin, first), 1, Lattice.ofEdges(origin, second))));
  }

  /** Two cells rest, and the box closes in until the gap across its face is 2 at the time 0.6. */
  @Test
  void aContactAcrossAFaceBeginsWhenTheBoxHasShrunkEnough() {
    Tracks pair =
        Movies.of(2, 2, (cell, frame) -> new double[] {0.5 + 6.2 * cell, 1, 0})
            .in(boxes(new double[] {10, 0, 0, 0, 10, 0}, new double[] {7, 0, 0, 0, 10, 0}));
    List<Double> deaths =
        Medusa.of(pair, Radius.fixed(1)).barcode().dimension(0).stream()
            .map(bar -> bar.death())
            .sorted()
            .toList();
    assertEquals(0.6, deaths.get(0), 1e-7);
    Medusa medusa = Medusa.of(pair, Radius.fixed(1));
    assertEquals(0, medusa.snapshot(0.599).simplices(1).length);
    assertEquals(2, medusa.snapshot(0.601).simplices(1).length);
  }

  /** Both frames have room for the radius, but the second edge is upright halfway. */
  @Test
  void theRadiusMustFitBetweenTheFramesToo() {
    MovingLattice boxes =
        boxes(new double[] {20, 0, 0, -3, 8, 0}, new double[] {20, 0, 0, 3, 8, 0});
    assertEquals(8, boxes.shortest(), 1e-12);
    Tracks one = Movies.of(1, 2, (cell, frame) -> new double[3]).in(boxes);
    String message =
        assertThrows(BadInputException.class, () -> Medusa.of(one, Radius.fixed(2.05)))
            .getMessage();
    assertTrue(message.contains("The limit is 1.992,"), message);
  }

  /** A cell that only goes with the box is filled in where the box has it, and not on a chord. */
  @Test
  void aGapIsCrossedWithTheBox() {
    DeformedMovie truth = new DeformedMovie(new Random(1), 2, 2, 1, 5, 0.2, 0);
    Tracks whole = truth.tracks(false);
    Track own = whole.list().get(0);
    Track missed = new Track("missed", "", List.of(own.first(), own.last()));
    Medusa medusa = Medusa.of(whole.rearranged(List.of(own, missed)), Radius.fixed(1));
    List<Snapshot.Cell> cells = medusa.snapshot(2.5).cells();
    assertEquals(0, cells.get(0).center().minus(cells.get(1).center()).length(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"2, 40, 2", "3, 40, 2", "3, 40, 1"})
  void theSolidJoinsOnlyCopiesThatTouch(int dimension, int cells, int axis) {
    Tracks tracks =
        new DeformedMovie(new Random(3), dimension, dimension, cells, 5, 0.1, 0.03).tracks(false);
    double radius = 0.2 * tracks.boxes().shortest();
    MedusaSolid solid =
        MedusaSolid.of(
            new ComplexReplay(tracks, Radius.fixed(radius)), new Slab(axis, 0, 6), Progress.NONE);
    assertTrue(solid.edges().size() > 10);
    for (MedusaSolid.Life edge : solid.edges()) {
      for (double time : new double[] {edge.start(), edge.end()}) {
        Vector3 way =
            solid.place(edge.corners()[0], time).minus(solid.place(edge.corners()[1], time));
        assertTrue(way.length() < 2.000001 * radius);
      }
    }
  }
}

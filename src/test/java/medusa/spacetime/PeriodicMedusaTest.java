package medusa.spacetime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.delaunay.Lattices;
import medusa.delaunay.PointCloud;
import medusa.kinetic.ComplexHistory;
import medusa.kinetic.Radius;
import medusa.multicover.Mosaic;
import medusa.multicover.RhomboidTiling;
import medusa.persistence.Bar;
import medusa.persistence.Barcode;
import medusa.space.Lattice;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodicMedusaTest {
  private static final double[] SKEWED = {30, 0, 0, 11, 29, 0, -7, 9, 33};

  private static Tracks moved(Tracks tracks, UnaryOperator<double[]> move) {
    return Tracks.of(
        tracks.list().stream()
            .map(
                t ->
                    new Track(
                        t.name(),
                        t.parent(),
                        t.spots().stream()
                            .map(s -> Movies.spot(s.frame(), move.apply(s.place()), s.type()))
                            .toList()))
            .toList());
  }

  private static void assertSameBars(Barcode expected, Barcode found) {
    Comparator<Bar> order =
        Comparator.comparingInt(Bar::dimension)
            .thenComparing(Bar::ends)
            .thenComparingDouble(bar -> Math.E * bar.birth() + bar.death());
    List<Bar> one = expected.stream().sorted(order).toList();
    List<Bar> other = found.stream().sorted(order).toList();
    assertEquals(one.size(), other.size());
    for (int i = 0; i < one.size(); i++) {
      assertEquals(one.get(i).dimension(), other.get(i).dimension());
      assertEquals(one.get(i).birth(), other.get(i).birth(), 1e-5);
      assertEquals(one.get(i).death(), other.get(i).death(), 1e-5);
    }
  }

  @Test
  void neitherTheBasisNorAShiftNorTheCopiesMatter() {
    Random random = new Random(3);
    Tracks tracks = Movies.wandering(random, 70, 3, 0);
    Lattice lattice = Lattice.ofEdges(new double[3], SKEWED);
    Tracks scattered =
        moved(
            tracks,
            place ->
                MathArrays.ebeAdd(
                    new double[] {place[0] - 17, place[1] + 4, place[2]},
                    lattice.translation(random.ints(3, -9, 9).asDoubleStream().toArray())));
    double[] otherBasis = {30, 0, 0, 161, 29, 0, 476, 96, 33};
    for (Radius radius : List.of(Radius.fixed(7), Radius.followingSpacing())) {
      Medusa plain = Medusa.of(tracks.periodic(SKEWED), radius);
      Medusa other = Medusa.of(scattered.periodic(otherBasis), radius);
      assertSameBars(plain.barcode(), other.barcode());
      plain.types().forEach(type -> assertSameBars(plain.barcode(type), other.barcode(type)));
    }
  }

  @Test
  void anAggregateThatDriftsThroughTheFacesIsAsInOpenSpace() {
    Tracks tracks = Movies.wandering(new Random(4), 40, 3, -15);
    Tracks drifting =
        Movies.of(
            40,
            4,
            (cell, frame) -> {
              double[] place = tracks.list().get(cell).spots().get(frame).place();
              return Arrays.stream(place).map(x -> (x + 25 * frame + 80) % 80).toArray();
            });
    assertSameBars(
        Medusa.of(tracks, Radius.fixed(7)).barcode(),
        Medusa.of(drifting.periodic(80, 0, 0, 0, 80, 0, 0, 0, 80), Radius.fixed(7)).barcode());
  }

  /** The static triangulation has other predicates, and no sentinels within the box. */
  @ParameterizedTest
  @CsvSource({"2, 2, 60", "2, 1, 40", "3, 3, 150", "3, 2, 100", "3, 1, 60", "3, 3, 2", "2, 2, 1"})
  void atRandomTimesTheComplexIsThatOfTheCentersAtRest(int dimension, int rank, int cells) {
    Random random = new Random(cells);
    Lattice lattice = Lattices.random(random, dimension, rank);
    double[] centers = Lattices.uniform(random, dimension, lattice, cells).centers();
    Tracks tracks =
        Movies.of(
                cells,
                3,
                (cell, frame) -> {
                  IntStream.range(0, dimension)
                      .forEach(axis -> centers[3 * cell + axis] += 0.1 * random.nextGaussian());
                  return Arrays.copyOfRange(centers, 3 * cell, 3 * cell + 3);
                })
            .in(lattice);
    double radius = 0.24 * lattice.shortest();
    Medusa medusa = Medusa.of(tracks, Radius.fixed(radius));
    for (double time : random.doubles(5, 0, 2).toArray()) {
      Snapshot snapshot = medusa.snapshot(time);
      double[] places =
          snapshot.cells().stream()
              .flatMapToDouble(c -> DoubleStream.of(c.x(), c.y(), c.z()))
              .toArray();
      RhomboidTiling tiling =
          RhomboidTiling.of(
              new PointCloud(dimension, places, null, lattice), 1, radius, 1, Progress.NONE);
      Mosaic alpha = Mosaic.ofOrder(tiling, 1);
      for (int d = 1; d <= dimension; d++) {
        int size = d;
        int[] expected =
            IntStream.range(0, alpha.size(d))
                .mapToObj(cell -> alpha.on(size, cell))
                .sorted(Arrays::compare)
                .flatMapToInt(Arrays::stream)
                .toArray();
        assertArrayEquals(expected, snapshot.simplices(d));
        assertArrayEquals(expected, medusa.staticComplex(time).simplices(d));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 8.9", "2, 7.6"})
  void aTorusThatIsFullAtTimesHasTheBarsOfExtendedPersistence(int dimension, double size) {
    Tracks torus = Movies.confluent(new Random(2), dimension);
    Radius radius = Radius.fixed(size);
    Medusa medusa = Medusa.of(torus, radius);
    List<ComplexHistory> history = Textbook.history(torus, radius);
    assertTrue(medusa.barcode().dimension(dimension).size() > 1);
    assertTrue(medusa.barcode("a").dimension(dimension).size() > 0);
    assertEquals(
        Textbook.barcode(history, cell -> true),
        medusa.barcode().stream().sorted(Textbook.BAR_ORDER).toList());
    assertEquals(
        Textbook.barcode(history, cell -> medusa.trajectories().get(cell).type().equals("a")),
        medusa.barcode("a").stream().sorted(Textbook.BAR_ORDER).toList());
  }

  @Test
  void theLimitThatARefusalNamesIsTaken() {
    Tracks pair =
        Movies.of(2, 2, (cell, frame) -> new double[] {1 - 2 * cell, 3 * cell * frame, 0})
            .periodic(10, 0, 0, 30, 10, 0);
    String message =
        assertThrows(BadInputException.class, () -> Medusa.of(pair, Radius.fixed(2.5)))
            .getMessage();
    assertTrue(message.contains("The limit is 2.49,"), message);
    assertEquals(2, Medusa.of(pair, Radius.fixed(2.49)).snapshot(1).simplices(1).length);
  }

  @Test
  void aCellFarOutAlongAnOpenAxisIsRefused() {
    Tracks stray =
        Movies.of(3, 2, (cell, frame) -> new double[] {cell, frame, 1e9 * cell})
            .periodic(10, 0, 0, 0, 10, 0);
    String message =
        assertThrows(BadInputException.class, () -> Medusa.of(stray, Radius.fixed(1))).getMessage();
    assertTrue(message.contains("far out along an open axis"), message);
  }
}

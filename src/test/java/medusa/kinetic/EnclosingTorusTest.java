package medusa.kinetic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.delaunay.Lattices;
import medusa.delaunay.PointCloud;
import medusa.multicover.Mosaic;
import medusa.multicover.RhomboidTiling;
import medusa.space.Lattice;
import medusa.spacetime.Medusa;
import medusa.spacetime.Snapshot;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnclosingTorusTest {
  private static final int CELLS = 45;

  /**
   * Three groups that are far apart along the open directions. One cell leaps from the first to the
   * last if they are within its reach, and some cells start late or end early.
   */
  private static Tracks scattered(Random random, int dimension, Lattice lattice, double far) {
    double[] start = Lattices.uniform(random, dimension, lattice, CELLS).centers();
    double[][] homes = new double[3][3];
    for (int group = 1; group < 3; group++) {
      for (int axis = 0; axis < dimension; axis++) {
        homes[group][axis] = far * lattice.shortest() * (random.nextDouble() - 0.5);
      }
    }

    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < CELLS; cell++) {
      List<Spot> spots = new ArrayList<>();
      for (int frame = cell % 7 == 1 ? 1 : 0; frame < (cell % 7 == 2 ? 2 : 3); frame++) {
        double[] home = homes[cell == 0 && frame == 2 && far < 100 ? 2 : cell % 3];
        double[] place = new double[3];
        for (int axis = 0; axis < dimension; axis++) {
          place[axis] = home[axis] + start[3 * cell + axis] + 0.1 * random.nextGaussian();
        }
        spots.add(Movies.spot(frame, place, "a"));
      }
      tracks.add(new Track("t" + cell, "", spots));
    }
    return Tracks.of(tracks).in(lattice);
  }

  /** The triangulation at rest needs no torus. */
  @ParameterizedTest
  @CsvSource({"3, 2, 1e4", "3, 1, 1e4", "2, 1, 1e5", "3, 2, 99", "2, 1, 99"})
  void farCellsCostFewSentinelsAndKeepTheirComplex(int dimension, int rank, double far) {
    Random random = new Random(dimension + 10L * rank);
    Lattice lattice = Lattices.random(random, dimension, rank);
    Tracks tracks = scattered(random, dimension, lattice, far);
    double radius = 0.2 * lattice.shortest();
    int sentinels =
        new PerturbedMovie(new Trajectories(tracks, false), Radius.fixed(radius))
            .points(new int[0], 0, 0)
            .count();
    assertTrue(sentinels < 20_000, sentinels + " sentinels");

    Medusa medusa = Medusa.of(tracks, Radius.fixed(radius));
    for (double time : new double[] {0, 0.4, 1, 1.5, 1.995, 2}) {
      Snapshot snapshot = medusa.snapshot(time);
      double[] places =
          snapshot.cells().stream()
              .flatMapToDouble(c -> DoubleStream.of(c.x(), c.y(), c.z()))
              .toArray();
      PointCloud cloud = new PointCloud(dimension, places, null, lattice);
      Mosaic alpha = Mosaic.ofOrder(RhomboidTiling.of(cloud, 1, radius, 1, Progress.NONE), 1);
      int[] expected =
          IntStream.range(0, alpha.size(1))
              .mapToObj(edge -> alpha.on(1, edge))
              .sorted(Arrays::compare)
              .flatMapToInt(Arrays::stream)
              .toArray();
      assertTrue(expected.length > 0);
      assertArrayEquals(expected, snapshot.simplices(1));
      assertArrayEquals(expected, medusa.staticComplex(time).simplices(1));
    }
  }

  @Test
  void strayCellsAroundAChannelCostABoxEach() {
    Random random = new Random(1);
    double[] places = random.doubles(3 * 40, -1e6, 1e6).toArray();
    Tracks tracks =
        Movies.of(40, 2, (cell, frame) -> Arrays.copyOfRange(places, 3 * cell, 3 * cell + 3))
            .periodic(50, 0, 0);
    int sentinels =
        new PerturbedMovie(new Trajectories(tracks, false), Radius.fixed(7))
            .points(new int[0], 0, 0)
            .count();
    assertTrue(sentinels < 40 * 250, sentinels + " sentinels");
  }

  @Test
  void aCellTooFarForTheBoxToBeRoundedIsRefused() {
    Tracks tracks =
        Movies.of(2, 2, (cell, frame) -> new double[] {frame, cell, 1e10 * cell})
            .periodic(50, 0, 0, 0, 50, 0);
    BadInputException refusal =
        assertThrows(BadInputException.class, () -> Medusa.of(tracks, Radius.fixed(7)));
    assertEquals(DummyPointGrid.tooThin().getMessage(), refusal.getMessage());
  }
}

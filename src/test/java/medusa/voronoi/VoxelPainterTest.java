package medusa.voronoi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import medusa.delaunay.Lattices;
import medusa.delaunay.PointCloud;
import medusa.space.Lattice;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

class VoxelPainterTest {
  private static Balls balls(int flatAxis, double radius, double... centers) {
    return new Balls(0, flatAxis, radius, centers, List.of(), List.of());
  }

  @Test
  void eachVoxelGetsTheNearestCellInReach() {
    VoxelGrid voxels =
        new VoxelGrid(
            new double[] {0.1, -0.2, 0.05}, new double[] {0.03, 0.02, 0.13}, new int[] {25, 70, 9});
    for (double radius : new double[] {0.01, 0.15, 1e6}) {
      assertPainted(balls(Balls.IN_SPACE, radius, Clouds.random(3, 40, 1)), voxels);
      assertPainted(balls(2, radius, Clouds.random(2, 40, 2)), voxels);
    }
  }

  @Test
  void withWeightsItIsTheNearestByPowerDistance() {
    VoxelGrid voxels =
        new VoxelGrid(
            new double[] {-0.1, -0.2, 0}, new double[] {0.03, 0.02, 0.2}, new int[] {40, 70, 6});
    double[] radii = new SplittableRandom(3).doubles(40, 0, 0.3).toArray();
    for (double radius : new double[] {0, 0.15, 1e6}) {
      assertPainted(
          balls(Balls.IN_SPACE, 1, Clouds.random(3, 40, 1)).weighted(radii, radius), voxels);
      assertPainted(balls(2, 1, Clouds.random(2, 40, 2)).weighted(radii, radius), voxels);
    }
  }

  @Test
  void tiesAndVoxelsOnTheSphereLeaveNoGap() {
    double[] centers = Clouds.moved(3, Clouds.grid(3, 3), 4, 3);
    VoxelGrid voxels = new VoxelGrid(new double[3], new double[] {1, 1, 1}, new int[] {15, 15, 15});
    assertPainted(balls(Balls.IN_SPACE, 3, centers), voxels);
  }

  @Test
  void ofCellsAtOnePlaceTheFirstGetsAll() {
    VoxelGrid voxels = new VoxelGrid(new double[3], new double[] {1, 1, 1}, new int[] {4, 1, 1});
    assertArrayEquals(new int[] {0, 0, 0, -1}, paint(balls(2, 1, 1, 0, 0, 1, 0, 0), voxels, 0));
  }

  @Test
  void aGridOfItsOwnHoldsAllBallsAndStaysSmall() {
    Balls two = balls(Balls.IN_SPACE, 7, -10.2, 0, 100, 5, 1, 100);
    VoxelGrid voxels = VoxelGrid.around(List.of(two));
    assertArrayEquals(new double[] {0.5, 0.5, 0.5}, voxels.size());
    assertArrayEquals(new double[] {-17.5, -7, 93}, voxels.origin());
    assertArrayEquals(new int[] {60, 31, 29}, voxels.count());
    assertEquals(1, VoxelGrid.around(Collections.nCopies(10_000, two)).size()[0]);
    assertTrue(VoxelGrid.around(List.of(balls(2, 1e-9, 0, 0, 0, 1e9, 1, 0))).total() <= 1 << 24);
  }

  @Test
  void inAPeriodicSpaceItIsTheNearestCopy() {
    Random random = new Random(4);
    for (int trial = 0; trial < 30; trial++) {
      int dimension = 2 + trial % 2;
      Lattice lattice = Lattices.random(random, dimension, random.nextInt(1, dimension + 1));
      int size = new int[] {1, 3, 25}[trial % 3];
      double[] centers = Lattices.uniform(random, dimension, lattice, size).centers();
      double[] radii = random.nextBoolean() ? random.doubles(size, 0, 0.4).toArray() : null;
      Balls balls =
          balls(dimension == 2 ? 2 : Balls.IN_SPACE, 1, centers)
              .weighted(radii, trial % 5 < 2 ? 0.3 : 1e3)
              .in(lattice);
      int[] count = {19, 13, 2 * dimension - 3};
      double[] origin = random.doubles(3, -1, 0).toArray();
      assertPainted(balls, new VoxelGrid(origin, new double[] {0.13, 0.17, 0.6}, count));
    }
  }

  @Test
  void aGridOfItsOwnShowsEachPlaceOfASkewedBoxOnce() {
    Random random = new Random(5);
    for (int trial = 0; trial < 10; trial++) {
      int dimension = 2 + trial % 2;
      Lattice lattice = Lattices.random(random, dimension, trial < 6 ? dimension : dimension - 1);
      PointCloud cloud = Lattices.uniform(random, dimension, lattice, 5);
      VoronoiFrame frame = Clouds.frame(cloud, trial < 6 ? Double.POSITIVE_INFINITY : 0.8);
      VoxelGrid voxels = VoxelGrid.around(List.of(frame.balls()));
      double voxel = Arrays.stream(voxels.size(), 0, dimension).reduce(1, (a, b) -> a * b);
      double[] volumes = new double[cloud.size()];
      VoxelPainter painter = new VoxelPainter(frame.balls(), voxels, Progress.NONE);
      for (int slice = 0; slice < voxels.count()[2]; slice++) {
        painter.paint(
            slice,
            (row, first, end, cell) -> volumes[cell] += (end - first) * voxel,
            Progress.NONE);
      }
      for (int cell = 0; cell < volumes.length; cell++) {
        // Voxels that the surface cuts err both ways, and mostly cancel.
        double error = frame.shapes().surface()[cell] * voxels.size()[0] / 6;
        assertEquals(frame.shapes().volume()[cell], volumes[cell], error);
      }
    }
  }

  private static int[] paint(Balls balls, VoxelGrid voxels, int slice) {
    int width = voxels.count()[0];
    int[] plane = new int[width * voxels.count()[1]];
    Arrays.fill(plane, -1);
    new VoxelPainter(balls, voxels, Progress.NONE)
        .paint(
            slice,
            (row, first, end, cell) ->
                Arrays.fill(plane, row * width + first, row * width + end, cell),
            Progress.NONE);
    return plane;
  }

  private static void assertPainted(Balls balls, VoxelGrid voxels) {
    for (int slice = 0; slice < voxels.count()[2]; slice++) {
      int[] plane = paint(balls, voxels, slice);
      for (int i = 0; i < plane.length; i++) {
        int[] voxel = {i % voxels.count()[0], i / voxels.count()[0], slice};
        double[] squares = new double[balls.size()];
        Arrays.setAll(squares, cell -> squaredDistance(balls, cell, voxels, voxel));
        double least = Arrays.stream(squares).min().orElseThrow();
        assertEquals(least <= balls.radius() * balls.radius(), plane[i] >= 0);
        assertTrue(plane[i] < 0 || squares[plane[i]] == least);
      }
    }
  }

  private static double squaredDistance(Balls balls, int cell, VoxelGrid voxels, int[] voxel) {
    double[] way = new double[3];
    for (int axis = 0; axis < balls.dimension(); axis++) {
      double place = voxels.origin()[axis] + voxel[axis] * voxels.size()[axis];
      way[axis] = place - balls.centers()[3 * cell + axis];
    }
    balls.lattice().shorten(way);
    double square = way[0] * way[0] + way[1] * way[1] + way[2] * way[2];
    return balls.radii() == null ? square : square - Math.pow(balls.radii()[cell], 2);
  }
}

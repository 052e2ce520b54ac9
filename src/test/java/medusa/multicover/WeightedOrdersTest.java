package medusa.multicover;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.delaunay.Clouds;
import medusa.delaunay.Lattices;
import medusa.delaunay.PointCloud;
import medusa.space.Lattice;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Unequal balls above order 1. {@link BruteForceTest} has them in open space. */
class WeightedOrdersTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int ROUNDS = Integer.getInteger("rounds", 2);

  /** By the definition, in open space. */
  static int[] attached(PointCloud cloud) {
    return IntStream.range(0, cloud.size())
        .filter(i -> IntStream.range(0, cloud.size()).anyMatch(j -> isAttached(cloud, i, j)))
        .toArray();
  }

  private static boolean isAttached(PointCloud cloud, int point, int other) {
    double[] radii = cloud.radii();
    BigDecimal room =
        new BigDecimal(radii[point]).pow(2).subtract(new BigDecimal(radii[other]).pow(2));
    for (int axis = 0; axis < 3; axis++) {
      BigDecimal own = new BigDecimal(cloud.centers()[3 * point + axis]);
      room = room.add(own.subtract(new BigDecimal(cloud.centers()[3 * other + axis])).pow(2));
    }
    return radii[other] > radii[point] && room.signum() <= 0;
  }

  private static RhomboidTiling tiling(PointCloud cloud, int order, double limit) {
    return RhomboidTiling.of(cloud, order, limit, 1, Progress.NONE);
  }

  private static List<double[]> pairs(RhomboidTiling tiling, int order) {
    return Pairs.of(CoverDiagram.inScale(tiling, order, 1, Progress.NONE));
  }

  @ParameterizedTest
  @EnumSource
  void attachedBallsAreThoseOfTheDefinition(Clouds kind) {
    for (int round = 0; round < 20 * ROUNDS; round++) {
      PointCloud cloud = kind.weighted(new Random(round), 2 + round % 2, 2 + round / 2 % 10);
      int[] expected = attached(cloud);
      AttachedBalls found = AttachedBalls.of(cloud, 1, Progress.NONE).orElse(null);
      assertArrayEquals(expected, found == null ? new int[0] : found.points());
      if (found != null) {
        assertTrue(isAttached(cloud, expected[0], found.larger()));
        assertThrows(IllegalArgumentException.class, () -> tiling(cloud, 2, NEVER));
      }
    }
  }

  @Test
  void theLastBitDecidesAcrossTheBox() {
    double[] radii = {4, 5};
    Lattice box = Lattices.cube(2, 16);
    PointCloud tied = new PointCloud(2, new double[] {15, 1, 0, 2, 1, 0}, radii, box);
    AttachedBalls found = AttachedBalls.of(tied, 1, Progress.NONE).orElseThrow();
    assertArrayEquals(new int[] {0}, found.points());
    assertEquals(3, found.distance());
    assertFalse(found.hidden());
    tied.centers()[3] = Math.nextUp(2.0);
    assertTrue(AttachedBalls.of(tied, 1, Progress.NONE).isEmpty());
  }

  /** On the grid, balls touch, coincide and tie. */
  private static PointCloud torus(Random random, int dimension, int rank, int size, boolean grid) {
    while (true) {
      double[][] edges = new double[rank][3];
      for (int edge = 0; edge < rank; edge++) {
        edges[edge][edge] = 1;
        edges[edge][0] += grid || edge == 0 ? 0 : random.nextDouble(-0.3, 0.3);
      }
      double[] centers = new double[3 * size];
      Arrays.setAll(
          centers,
          i -> i % 3 >= dimension ? 0 : grid ? random.nextInt(2) / 2.0 : random.nextDouble());
      double[] radii = new double[size];
      Arrays.setAll(radii, i -> grid ? random.nextInt(1, 4) / 8.0 : random.nextDouble(0.1, 0.4));
      PointCloud cloud =
          new PointCloud(dimension, centers, radii, Lattice.of(new double[3], edges));
      if (AttachedBalls.of(cloud, 1, Progress.NONE).isEmpty()) {
        return cloud;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, 2, 0.81",
    "2, 2, 4, 0.51",
    "2, 1, 4, 0.61",
    "3, 3, 2, 0.63",
    "3, 3, 4, 0.47",
    "3, 2, 3, 0.57",
    "3, 1, 4, 0.67"
  })
  void periodicDiagramsAreThoseOfTheNerve(int dimension, int rank, int size, double limit) {
    int fourfold = 0;
    for (int round = 0; round < ROUNDS; round++) {
      PointCloud cloud =
          torus(new Random(100L * size + round), dimension, rank, size, round % 2 == 0);
      PeriodicNerve nerve = new PeriodicNerve(cloud, limit);
      RhomboidTiling tiling = tiling(cloud, 4, limit);
      for (int order = 1; order <= 4; order++) {
        // Near 0, the root of the nerve's power has half the digits.
        Pairs.assertSame(
            nerve.inScale(order, CoverDiagram.threshold(tiling)), pairs(tiling, order), 1e-7);
      }
      fourfold += pairs(tiling, 4).size();
      Pairs.assertSame(
          nerve.inDepth(), Pairs.of(CoverDiagram.inDepth(cloud, limit, 1, Progress.NONE)), 0);
    }
    assertTrue(fourfold > 0);
  }

  /** Beads on a shaken grid, many of which overlap. */
  @ParameterizedTest
  @CsvSource({"2, 12", "3, 3"})
  void beadsEndWithTheHomologyOfTheTorus(int dimension, int side) {
    Random random = new Random(side);
    double[] centers = medusa.voronoi.Clouds.grid(dimension, side);
    Arrays.setAll(centers, i -> centers[i] + (i % 3 < dimension ? 0.3 * random.nextDouble() : 0));
    double[] radii = random.doubles(centers.length / 3, 0.3, 0.6).toArray();
    PointCloud cloud = new PointCloud(dimension, centers, radii, Lattices.cube(dimension, side));
    RhomboidTiling tiling = tiling(cloud, 4, NEVER);
    for (int order = 1; order <= 4; order++) {
      assertEquals(
          dimension == 2 ? List.of(0, 1, 1, 2) : List.of(0, 1, 1, 1, 2, 2, 2, 3),
          pairs(tiling, order).stream().filter(p -> p[2] == NEVER).map(p -> (int) p[0]).toList());
    }
  }
}

package medusa.highdim;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.multicover.Covers;
import medusa.multicover.Covers.Order;
import medusa.multicover.PairList;
import medusa.multicover.TooLargeException;
import medusa.work.Progress;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;

class GeneralCoversTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);
  private static final double ALL = Double.POSITIVE_INFINITY;

  private static double[][] points(int count, int dimension, DoubleSupplier values) {
    return Stream.generate(() -> DoubleStream.generate(values).limit(dimension).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }

  private static double[][] grid(int side, int dimension) {
    double[][] points = new double[(int) Math.pow(side, dimension)][dimension];
    for (int i = 0; i < points.length; i++) {
      for (int axis = 0, rest = i; axis < dimension; axis++, rest /= side) {
        points[i][axis] = rest % side;
      }
    }
    return points;
  }

  private static List<Order> orders(double[][] points, int order, double limit) {
    return new GeneralCovers(new Coordinates(points), order, limit, 1e9).orders(1, Progress.NONE);
  }

  private static void assertSameDiagram(PairList expected, PairList found, double scale) {
    assertEquals(expected.size(), found.size());
    for (int d : IntStream.of(expected.dimensions()).distinct().toArray()) {
      assertSameValues(expected.births(d), found.births(d), scale);
      assertSameValues(expected.deaths(d), found.deaths(d), scale);
    }
  }

  private static void assertSameValues(double[] expected, double[] found, double scale) {
    assertArrayEquals(
        DoubleStream.of(expected).sorted().toArray(),
        DoubleStream.of(found).map(value -> value / scale).sorted().toArray(),
        1e-8);
  }

  private static void assertClass(
      PairList pairs, int dimension, int count, double birth, double death) {
    assertSameValues(
        DoubleStream.generate(() -> birth).limit(count).toArray(), pairs.births(dimension), 1);
    assertSameValues(
        DoubleStream.generate(() -> death).limit(count).toArray(), pairs.deaths(dimension), 1);
  }

  @Test
  void allOrdersTogetherHaveTheCountsOfTheClosedForms() {
    Random random = new Random(1);
    for (int[] size : new int[][] {{1, 6}, {4, 5}, {4, 11}, {5, 10}, {6, 10}, {8, 10}}) {
      int d = size[0];
      int n = size[1];
      long highest = 0;
      long vertices = 0;
      for (Order order : orders(points(n, d, random::nextDouble), n, ALL)) {
        long[] cells = order.counts().cells();
        highest += cells[d];
        vertices += cells[0];
        assertEquals(
            1, IntStream.rangeClosed(0, d).mapToLong(i -> (1 - i % 2 * 2) * cells[i]).sum());
        assertEquals(1, DoubleStream.of(order.pairs().deaths()).filter(Double::isInfinite).count());
      }
      assertEquals(d * CombinatoricsUtils.binomialCoefficient(n, d + 1), highest);
      assertEquals(
          IntStream.rangeClosed(1, d + 1)
              .mapToLong(i -> CombinatoricsUtils.binomialCoefficient(n, i))
              .sum(),
          vertices);
    }
  }

  @Test
  void givesTheResultsOfTheFastPathAlsoWithTiesAndDuplicates() {
    Random random = new Random(2);
    for (int round = 0; round < ROUNDS; round++) {
      for (int d = 2; d <= 3; d++) {
        assertAsFast(points(30, d, random::nextDouble), 5, ALL);
        assertAsFast(points(30, d, random::nextDouble), 4, 0.3);
        assertAsFast(points(14, d, () -> random.nextInt(3)), 14, ALL);
        assertAsFast(points(16, d, () -> 0.1 * random.nextInt(4)), 4, 0.1);
        assertAsFast(grid(3, d), 3, 1);
        for (int n = 1; n <= 5; n++) {
          assertAsFast(points(n, d, () -> random.nextInt(2)), 5, ALL);
        }
      }
    }
  }

  private static void assertAsFast(double[][] points, int order, double limit) {
    double[] centers =
        Stream.of(points).flatMapToDouble(p -> DoubleStream.of(Arrays.copyOf(p, 3))).toArray();
    List<String> names = Collections.nCopies(points.length, "");
    ParticleFrame frame =
        new ParticleFrame(0, new PointCloud(points[0].length, centers, null), names, names);
    List<Order> fast =
        Covers.of(
                frame,
                new Covers.Settings(order, limit, false, false, false),
                null,
                1,
                Progress.NONE)
            .orders();
    List<Order> found = orders(points, order, limit);
    assertEquals(fast.size(), found.size());
    for (int k = 0; k < fast.size(); k++) {
      assertSameDiagram(fast.get(k).pairs(), found.get(k).pairs(), 1);
      assertArrayEquals(fast.get(k).counts().cells(), found.get(k).counts().cells());
      assertArrayEquals(fast.get(k).cellsOfDegree(), found.get(k).cellsOfDegree());
      assertArrayEquals(fast.get(k).counts().generations(), found.get(k).counts().generations());
      assertArrayEquals(fast.get(k).counts().degrees(), found.get(k).counts().degrees());
      assertEquals(fast.get(k).counts().steps(), found.get(k).counts().steps());
    }
  }

  @Test
  void theFacesOfAGridOpenAndCloseAtTheirHalfDiagonals() {
    // The k-skeleton of the grid has as many classes as its cubes of dimension k + 1 can fill.
    int[][] cases = {{2, 4, 17, 7, 1}, {3, 4, 136, 80, 16}, {2, 5, 49, 31, 9, 1}};
    for (int[] each : cases) {
      PairList pairs = orders(grid(each[0], each[1]), 1, ALL).get(0).pairs();
      for (int k = 1; k < each[1]; k++) {
        assertClass(pairs, k, each[k + 1], Math.sqrt(k) / 2, Math.sqrt(k + 1) / 2);
      }
    }
  }

  @Test
  void aCrossPolytopeEnclosesOneVoid() {
    for (int d = 4; d <= 6; d++) {
      double[][] points = new double[2 * d][d];
      for (int i = 0; i < points.length; i++) {
        points[i][i / 2] = 1 - i % 2 * 2;
      }
      List<Order> orders = orders(points, 2, ALL);
      assertClass(orders.get(0).pairs(), d - 1, 1, Math.sqrt(1 - 1.0 / d), 1);
      assertEquals(1 << d - 1, orders.get(0).counts().cells()[d]);
      // Each pair of corners that are not opposite begins a component of the double cover.
      assertEquals(2 * d * (d - 1), orders.get(1).pairs().births(0).length);
    }
  }

  @Test
  void isometriesScalesAndTheOrderOfThePointsChangeNoDiagram() {
    Random random = new Random(3);
    for (int round = 0; round < ROUNDS; round++) {
      for (double[][] points :
          List.of(
              points(12, 4, random::nextDouble),
              points(10, 4, () -> random.nextInt(2)),
              points(9, 2, () -> random.nextInt(3)),
              points(4, 5, random::nextDouble))) {
        List<Order> before = orders(points, 3, ALL);
        // Rounding takes the points out of their ties, and out of their plane.
        double[][] moved = moved(points, Math.max(4, points[0].length), random);
        List<Order> after = orders(moved, 3, ALL);
        for (int k = 0; k < 3; k++) {
          assertSameDiagram(before.get(k).pairs(), after.get(k).pairs(), 1);
        }
      }
    }
    double[][] points = points(9, 4, random::nextDouble);
    for (double scale : new double[] {1e-200, 1e40}) {
      double[][] scaled =
          Stream.of(points)
              .map(p -> DoubleStream.of(p).map(x -> x * scale).toArray())
              .toArray(double[][]::new);
      assertSameDiagram(
          orders(points, 2, ALL).get(1).pairs(), orders(scaled, 2, ALL).get(1).pairs(), scale);
    }
  }

  /** Shuffled, mirrored in three random hyperplanes, and shifted. */
  private static double[][] moved(double[][] points, int dimension, Random random) {
    double[][] moved =
        Stream.of(points).map(p -> Arrays.copyOf(p, dimension)).toArray(double[][]::new);
    Collections.shuffle(Arrays.asList(moved), random);
    for (double[] normal : points(3, dimension, random::nextGaussian)) {
      for (double[] point : moved) {
        double along =
            RoundedGram.dot(point, normal, dimension) / RoundedGram.dot(normal, normal, dimension);
        Arrays.setAll(point, axis -> point[axis] + (1 - 2 * along) * normal[axis]);
      }
    }
    return moved;
  }

  @Test
  void whatCannotFitIsRefusedWithTheOrderThatCan() {
    Random random = new Random(4);
    Coordinates many = new Coordinates(points(5_000, 6, random::nextDouble));
    TooLargeException refusal =
        assertThrows(
            TooLargeException.class, () -> GeneralComplex.of(many, 1, false, 1e9, Progress.NONE));
    // They have about 900 highest simplices each, and 20 times as many faces.
    assertTrue(refusal.needed() > 4e9 && refusal.needed() < 3e10, refusal::getMessage);

    Coordinates few = new Coordinates(points(20, 4, random::nextDouble));
    int fitting =
        assertThrows(
                TooLargeException.class,
                () -> new GeneralCovers(few, 20, ALL, 2e6).orders(1, Progress.NONE))
            .highestOrder();
    assertTrue(fitting > 1);
    assertEquals(
        fitting, new GeneralCovers(few, fitting, ALL, 2e6).orders(1, Progress.NONE).size());
  }
}

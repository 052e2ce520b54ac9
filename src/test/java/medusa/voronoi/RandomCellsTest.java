package medusa.voronoi;

import static medusa.voronoi.Clouds.measure;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import medusa.space.Lattice;
import org.junit.jupiter.api.Test;

class RandomCellsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 2);
  private static final int SAMPLES = 10_000;

  @Test
  void cellsAndContactsMatchMonteCarlo() {
    SplittableRandom random = new SplittableRandom(1);
    for (int dimension = 2; dimension <= 3; dimension++) {
      for (double radius : new double[] {0.2, 0.5}) {
        double[] centers = Clouds.random(dimension, 20, random.nextLong());
        assertCells(new BallGeometry(dimension, centers, null, radius), random);
      }
    }
  }

  @Test
  void powerCellsAndTheirContactsMatchMonteCarlo() {
    SplittableRandom random = new SplittableRandom(4);
    for (int dimension = 2; dimension <= 3; dimension++) {
      for (double radius : new double[] {0, 0.3}) {
        double[] centers = Clouds.random(dimension, 20, random.nextLong());
        double[] radii = random.doubles(20, 0.02, 0.15 * dimension).toArray();
        assertCells(new BallGeometry(dimension, centers, radii, radius), random);
      }
    }
  }

  private static void assertCells(BallGeometry spheres, SplittableRandom random) {
    int dimension = spheres.dimension();
    CellShapes shapes = measure(dimension, spheres.centers(), spheres.radii(), spheres.radius());
    for (int cell = 0; cell < spheres.size(); cell++) {
      double radius = Math.hypot(spheres.ownRadius(cell), spheres.radius());
      double sphere = 2 * (dimension - 1) * Math.PI * Math.pow(radius, dimension - 1);
      double[] center = Arrays.copyOfRange(spheres.centers(), 3 * cell, 3 * cell + 3);
      int inside = 0;
      int free = 0;
      for (int i = 0; i < SAMPLES; i++) {
        double[] way = direction(dimension, new double[3], random);
        double reach = radius * Math.pow(random.nextDouble(), 1.0 / dimension);
        inside += isNearest(spheres, cell, cell, step(center, way, reach)) ? 1 : 0;
        free += isNearest(spheres, cell, cell, step(center, way, radius)) ? 1 : 0;
      }
      assertShare(inside, shapes.volume()[cell] / (sphere * radius / dimension));
      assertShare(free, shapes.freeSurface()[cell] / sphere);
    }
    for (int edge = 0; edge < shapes.contactArea().length; edge++) {
      assertContact(spheres, shapes, edge, random);
    }
  }

  private static void assertContact(
      BallGeometry spheres, CellShapes shapes, int edge, SplittableRandom random) {
    int dimension = spheres.dimension();
    int a = shapes.edgeEnds()[2 * edge];
    int b = shapes.edgeEnds()[2 * edge + 1];
    double[] center = Arrays.copyOfRange(spheres.centers(), 3 * a, 3 * a + 3);
    double[] axis = new double[3];
    Arrays.setAll(axis, i -> spheres.centers()[3 * b + i] - center[i]);
    double share = (power(center, spheres, b) - power(center, spheres, a)) / (2 * dot(axis, axis));
    double[] middle = step(center, axis, share);
    double rim = Math.sqrt(spheres.radius() * spheres.radius() - power(middle, spheres, a));
    double area = shapes.contactArea()[edge];
    assertEquals(area > 0, shapes.contacts().get(edge));
    if (Double.isNaN(rim)) {
      assertEquals(0, area);
      return;
    }
    int hits = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double reach = rim * Math.pow(random.nextDouble(), 1.0 / (dimension - 1));
      double[] point = step(middle, direction(dimension, axis, random), reach);
      hits += isNearest(spheres, a, b, point) ? 1 : 0;
    }
    assertShare(hits, area / (dimension == 2 ? 2 * rim : Math.PI * rim * rim));
  }

  private static void assertShare(int hits, double share) {
    double deviation = Math.sqrt(Math.abs(SAMPLES * share * (1 - share)));
    assertEquals(SAMPLES * share, hits, 4.5 * deviation + 2);
  }

  /** At right angles to the axis, unless that is zero. */
  private static double[] direction(int dimension, double[] axis, SplittableRandom random) {
    double[] way = new double[3];
    Arrays.setAll(way, i -> i < dimension ? random.nextGaussian() : 0);
    double along = dot(way, axis) / Math.max(dot(axis, axis), Double.MIN_NORMAL);
    Arrays.setAll(way, i -> way[i] - along * axis[i]);
    double length = Math.sqrt(dot(way, way));
    Arrays.setAll(way, i -> way[i] / length);
    return way;
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static double[] step(double[] from, double[] way, double reach) {
    double[] point = new double[3];
    Arrays.setAll(point, i -> from[i] + reach * way[i]);
    return point;
  }

  /** Whether no third cell is nearer to a point than a and b are. */
  private static boolean isNearest(BallGeometry spheres, int a, int b, double[] point) {
    double own = power(point, spheres, a);
    for (int cell = 0; cell < spheres.size(); cell++) {
      if (cell != a && cell != b && power(point, spheres, cell) < own) {
        return false;
      }
    }
    return true;
  }

  private static double power(double[] point, BallGeometry spheres, int cell) {
    double square = -spheres.ownRadius(cell) * spheres.ownRadius(cell);
    for (int i = 0; i < 3; i++) {
      double step = point[i] - spheres.centers()[3 * cell + i];
      square += step * step;
    }
    return square;
  }

  @Test
  void theVolumesAddUpToTheUnion() {
    for (int seed = 0; seed < SEEDS; seed++) {
      for (int dimension = 2; dimension <= 3; dimension++) {
        double[] centers = Clouds.random(dimension, 15, seed);
        for (double radius : new double[] {0.15, 0.3, 4}) {
          double union = UnionOfBalls.size(dimension, centers, radius);
          assertBothWays(dimension, centers, radius, union, dimension == 2 ? 1e-13 : 1e-6);
        }
      }
    }
  }

  /** A ball that moves adds at most its section times the way. */
  @Test
  void duplicatesAndNearTiesChangeTheUnionNoMoreThanTheyMove() {
    SplittableRandom random = new SplittableRandom(2);
    for (int round = 0; round < 2 * SEEDS; round++) {
      int dimension = 2 + round % 2;
      double[] grid = Clouds.moved(dimension, Clouds.grid(dimension, 3), 0.4, 0);
      for (double[] places : List.of(Clouds.random(dimension, 20, round), grid)) {
        double radius = random.nextDouble(0.2, 0.6);
        double union = Arrays.stream(measure(dimension, places, radius).volume()).sum();
        for (double jitter : new double[] {0, 1e-30, 2e-16, 1e-14, 1e-12, 1e-10, 1e-8, 1e-6}) {
          for (int copies : new int[] {1, 2, 5}) {
            double[] centers = new double[copies * places.length];
            Arrays.setAll(
                centers,
                i ->
                    places[i % places.length]
                        + (i % 3 < dimension ? jitter * random.nextInt(-2, 3) : 0));
            assertBothWays(dimension, centers, radius, union, 1e-13 + 12 * jitter / radius);
          }
        }
      }
    }
  }

  /** Four of the five all but share a circle, and rounding leaves a strip between two of them. */
  @Test
  void clumpWithANearTieFillsOneBall() {
    int[][] clumps = {
      {2, 0, -2, -1, 0, -2, 0, -2, -2, 1, 2, -2, 1, 1, -2},
      {2, 2, 2, 2, 0, 0, 1, 2, 1, 0, -2, 2, 1, 1, 0}
    };
    SplittableRandom random = new SplittableRandom(3);
    for (int round = 0; round < 100 * SEEDS; round++) {
      int[] clump = clumps[round % 2];
      double[] place = random.doubles(3).toArray();
      double[] centers = new double[clump.length];
      Arrays.setAll(centers, i -> place[i % 3] + 1e-12 * clump[i]);
      double volume = Arrays.stream(measure(3, centers, 0.5).volume()).sum();
      assertEquals(Math.PI / 6, volume, 1e-11);
    }
  }

  private static void assertBothWays(
      int dimension, double[] centers, double radius, double union, double error) {
    int[] edges = Clouds.medusaEdges(centers, radius);
    CellShapes own = measure(dimension, centers, radius);
    CellShapes given = RestrictedVoronoi.measure(dimension, centers, radius, edges, Lattice.NONE);
    assertArrayEquals(edges, Arrays.copyOf(given.edgeEnds(), edges.length));
    assertArrayEquals(own.volume(), given.volume(), 1e-13 * union);
    for (CellShapes shapes : List.of(own, given)) {
      assertEquals(union, Arrays.stream(shapes.volume()).sum(), error * union);
      double[] surface = shapes.freeSurface().clone();
      int[] neighbors = new int[surface.length];
      for (int end = 0; end < shapes.edgeEnds().length; end++) {
        assertTrue(shapes.contactArea()[end / 2] >= 0);
        surface[shapes.edgeEnds()[end]] += shapes.contactArea()[end / 2];
        neighbors[shapes.edgeEnds()[end]] += shapes.contacts().get(end / 2) ? 1 : 0;
      }
      assertArrayEquals(surface, shapes.surface(), 1e-7 * Math.pow(radius, dimension - 1));
      assertArrayEquals(neighbors, shapes.neighbors());
      assertTrue(Arrays.stream(shapes.volume()).allMatch(volume -> volume >= 0));
      assertTrue(Arrays.stream(shapes.freeSurface()).allMatch(free -> free >= 0));
    }
  }

  @Test
  void ofCellsAtOnePlaceTheFirstGetsAll() {
    CellShapes shapes = measure(3, new double[] {5, 0, 0, 1, 2, 3, 1, 2, 3, 1, 2, 3}, 1);
    double ball = 4 * Math.PI / 3;
    assertArrayEquals(new double[] {ball, ball, 0, 0}, shapes.volume(), 1e-15);
    assertArrayEquals(new int[4], shapes.neighbors());
  }

  @Test
  void theOrderOfTheCentersChangesNoDigit() {
    double[] centers = Clouds.random(3, 200, 3);
    double[] reversed = new double[centers.length];
    Arrays.setAll(reversed, i -> centers[3 * (199 - i / 3) + i % 3]);
    double[] volumes = measure(3, reversed, 0.15).volume();
    double[] expected = measure(3, centers, 0.15).volume();
    for (int cell = 0; cell < 200; cell++) {
      assertEquals(expected[cell], volumes[199 - cell]);
    }
  }
}

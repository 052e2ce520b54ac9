package medusa.voronoi;

import static java.lang.Math.PI;
import static medusa.voronoi.Clouds.grid;
import static medusa.voronoi.Clouds.measure;
import static medusa.voronoi.Clouds.moved;
import static medusa.voronoi.Clouds.turned;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import medusa.Movies;
import medusa.Sizes;
import medusa.kinetic.Radius;
import medusa.kinetic.StaticComplex;
import medusa.space.Lattice;
import medusa.spacetime.ComplexReplay;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PowerCellsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 3);

  /** The part of a ball, or disk, that is no higher than this over its center. */
  private static double below(int dimension, double radius, double height) {
    double depth = radius + height;
    return dimension == 3
        ? PI * depth * depth * (radius - depth / 3)
        : radius * radius * Math.acos(-height / radius)
            + height * Math.sqrt(depth * (radius - height));
  }

  /** At a distance of 4, the face passes through the smaller center, and at 3 it lies beyond. */
  @Test
  void twoBallsMeetInTheirRadicalPlane() {
    for (double common : new double[] {0, 2}) {
      double[] balls = {Math.hypot(5, common), Math.hypot(3, common)};
      for (double distance : new double[] {2.5, 3, 4, 4 + 1e-15, 6, 7.9}) {
        double[] heights = {distance / 2 + 8 / distance, distance / 2 - 8 / distance};
        double rim = Math.sqrt(balls[0] * balls[0] - heights[0] * heights[0]);
        for (int dimension = 2; dimension <= 3; dimension++) {
          double[] centers = {0, 0, 0, 0, distance, 0};
          CellShapes shapes = measure(dimension, centers, new double[] {5, 3}, common);
          assertEquals(dimension == 2 ? 2 * rim : PI * rim * rim, shapes.contactArea()[0], 1e-12);
          for (int cell = 0; cell < 2; cell++) {
            double ball = balls[cell];
            double height = heights[cell];
            double free = dimension == 2 ? Math.acos(-height / ball) : PI * (ball + height);
            assertEquals(below(dimension, ball, height), shapes.volume()[cell], 1e-12);
            assertEquals(2 * ball * free, shapes.freeSurface()[cell], 1e-12);
          }
        }
      }
    }
  }

  @Test
  void ballsThatTouchFromOutsideAreNeighborsAndFromInsideAreNot() {
    for (int dimension = 2; dimension <= 3; dimension++) {
      double[] radii = {0.5, 0.3};
      CellShapes outside = measure(dimension, new double[] {0.1, 0, 0, 0.9, 0, 0}, radii, 0);
      assertArrayEquals(new int[] {1, 1}, outside.neighbors());
      assertEquals(below(dimension, 0.3, 0.3), outside.volume()[1], 1e-14);
      for (double distance : new double[] {0, 1e-30, 1e-9, 0.1, 0.2}) {
        double[] centers = {0, 0, 0, distance, 0, 0};
        CellShapes inside = measure(dimension, centers, new double[] {0.3, 0.5}, 0);
        assertArrayEquals(new double[] {0, below(dimension, 0.5, 0.5)}, inside.volume(), 1e-14);
        assertEquals(0, inside.surface()[0], 1e-7);
        assertTrue(distance == 0.2 || inside.contacts().isEmpty());
      }
    }
  }

  @Test
  void aBallOfNoSizeHasNoCell() {
    CellShapes shapes = measure(2, new double[] {0, 0, 0, 1, 0, 0}, new double[] {0, 1}, 0);
    assertArrayEquals(new double[] {0, PI}, shapes.volume(), 1e-15);
    assertArrayEquals(new int[2], shapes.neighbors());
  }

  /** The three radical planes are one, so that the middle cell has no thickness. */
  @Test
  void aCellOfNoThicknessLeavesTheContactToItsNeighbors() {
    double[] row = {-4, 0, 0, 0, 0, 0, 4, 0, 0};
    for (int dimension = 2; dimension <= 3; dimension++) {
      for (double[] centers : List.of(row, turned(dimension, row))) {
        for (double middle : new double[] {2, 3, Math.nextUp(3.0), 3 + 1e-12}) {
          CellShapes shapes = measure(dimension, centers, new double[] {5, middle, 5}, 0);
          assertArrayEquals(new int[] {1, 0, 1}, shapes.neighbors());
          double volume = below(dimension, 5, 4);
          assertArrayEquals(new double[] {volume, 0, volume}, shapes.volume(), 1e-12);
        }
      }
    }
  }

  /** With r² larger by a half, the faces move by a quarter, and the small cell is a cube. */
  @Test
  void rockSaltInAnyDirectionAndUnderAnyRadius() {
    double[] radii = new double[125];
    Arrays.setAll(radii, i -> i % 2 == 0 ? 0.25 : 0.75);
    for (double[] centers : List.of(grid(3, 5), moved(3, turned(3, grid(3, 5)), 1, 1000))) {
      for (double common : new double[] {1, 30, 1e6}) {
        CellShapes shapes = measure(3, centers, radii, common);
        assertEquals(0.125, shapes.volume()[62], 1e-11);
        assertEquals(6, shapes.neighbors()[62]);
        assertEquals(1.875, shapes.volume()[61], 1e-11);
        assertEquals(18, shapes.neighbors()[61]);
        assertEquals(0, shapes.freeSurface()[61]);
      }
    }
  }

  @Test
  void equalWeightsGiveTheCellsOfEqualBalls() {
    for (int dimension = 2; dimension <= 3; dimension++) {
      for (double[] centers : List.of(Clouds.random(dimension, 50, 1), grid(dimension, 3))) {
        for (double size : new double[] {0.1, 0.5, 2, 1e4}) {
          double[] radii = new double[centers.length / 3];
          Arrays.fill(radii, 0.6 * size);
          CellShapes weighted = measure(dimension, centers, radii, 0.8 * size);
          CellShapes plain = measure(dimension, centers, size);
          assertArrayEquals(plain.neighbors(), weighted.neighbors());
          for (int cell = 0; cell < radii.length; cell++) {
            double volume = plain.volume()[cell];
            assertEquals(volume, weighted.volume()[cell], 1e-8 * volume);
          }
        }
      }
    }
  }

  @Test
  void theVolumesAddUpToTheUnion() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 2 * SEEDS; round++) {
      int dimension = 2 + round % 2;
      double[] centers = Clouds.random(dimension, 15, round);
      double[] radii = random.doubles(15, 0.01, 0.5).toArray();
      for (double common : new double[] {0, 0.3, 4}) {
        assertUnion(dimension, centers, radii, common, 1e-12);
      }
    }
  }

  /** At other radii too, where the common one may be negative. */
  @ParameterizedTest
  @EnumSource(
      names = {"WANDERING", "FLAT", "FLAT_LINEAGES", "FLAT_HOPPING_AND_COLLIDING", "UPRIGHT_PLANE"})
  void theCellsOfAMoviesComplexFillTheUnionOfItsBalls(Movies kind) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Tracks tracks = Sizes.values()[seed % Sizes.values().length].give(kind.make(random), random);
      ComplexReplay replay = new ComplexReplay(tracks, Radius.weighted(seed % 2 * 3));
      Balls balls = replay.balls(0.7);
      StaticComplex complex = replay.triangulator().at(0.7);
      double factor = new double[] {0.9, 1, 1.1}[(seed + kind.ordinal()) % 3];
      double common = replay.triangulator().radius(0.7, factor);
      int[] edges = complex.edges(factor);
      CellShapes shapes =
          RestrictedVoronoi.measure(
              balls.dimension(), balls.centers(), balls.radii(), common, edges, Lattice.NONE);
      double[] radii =
          Arrays.stream(balls.radii())
              .map(own -> Math.sqrt(Math.max(0, own * own + common * Math.abs(common))))
              .toArray();
      double[] level = balls.centers().clone();
      if (balls.dimension() == 2) {
        Arrays.setAll(
            level,
            i -> i % 3 == 2 ? 0 : balls.centers()[i - i % 3 + (balls.flatAxis() + 1 + i % 3) % 3]);
      }
      double union = UnionOfBalls.size(balls.dimension(), level, radii);
      assertEquals(union, Arrays.stream(shapes.volume()).sum(), 3e-6 * union);
      // The faces that have an area are the complex's edges, which come first.
      for (int edge = 0; edge < shapes.contactArea().length; edge++) {
        assertEquals(edge < edges.length / 2, shapes.contactArea()[edge] > 0, kind + " " + seed);
      }
      for (int cell = 0; factor == 1 && cell < balls.size(); cell++) {
        assertEquals(Arrays.binarySearch(complex.vertices(), cell) >= 0, shapes.volume()[cell] > 0);
      }
    }
  }

  /** Whole weights on a grid put centers on faces, edges and corners, and make cells flat. */
  @Test
  void tiesOfEveryKindLeaveTheUnionWhole() {
    SplittableRandom random = new SplittableRandom(2);
    for (int round = 0; round < 250 * SEEDS; round++) {
      int dimension = 2 + round % 2;
      double[] grid = grid(dimension, dimension == 2 ? 5 : 3);
      double[] radii = random.ints(grid.length / 3, 0, 4).mapToDouble(Math::sqrt).toArray();
      double common = round % 3 * 0.5;
      CellShapes upright = measure(dimension, grid, radii, common);
      CellShapes slanted = measure(dimension, turned(dimension, grid), radii, common);
      assertArrayEquals(upright.volume(), slanted.volume(), 1e-11);
      assertArrayEquals(upright.surface(), slanted.surface(), 1e-6);
      if (round < 2 * SEEDS) {
        // The slices' own arcs keep only half their digits where two disks touch.
        assertUnion(dimension, grid, radii, common, 1e-8);
      }
    }
  }

  @Test
  void nearDuplicatesChangeTheUnionNoMoreThanTheyMove() {
    SplittableRandom random = new SplittableRandom(4);
    for (int round = 0; round < 2 * SEEDS; round++) {
      int dimension = 2 + round % 2;
      double[] grid = moved(dimension, grid(dimension, 3), 0.4, 0);
      for (double[] places : List.of(Clouds.random(dimension, 20, round), grid)) {
        double[] own = random.doubles(places.length / 3, 0.1, 0.4).toArray();
        double common = round % 3 * 0.2;
        double union = Arrays.stream(measure(dimension, places, own, common).volume()).sum();
        for (double jitter : new double[] {0, 2e-16, 1e-14, 1e-12, 1e-10, 1e-8, 1e-6}) {
          double[] centers = new double[4 * places.length];
          double[] radii = new double[4 * own.length];
          Arrays.setAll(
              centers,
              i ->
                  places[i % places.length]
                      + (i % 3 < dimension ? jitter * random.nextInt(-2, 3) : 0));
          Arrays.setAll(radii, i -> own[i % own.length] + jitter * random.nextInt(2));
          double total = Arrays.stream(measure(dimension, centers, radii, common).volume()).sum();
          assertEquals(union, total, (1e-12 + 100 * jitter) * union, "moved by " + jitter);
        }
      }
    }
  }

  private static void assertUnion(
      int dimension, double[] centers, double[] radii, double common, double errorInPlane) {
    double[] balls = Arrays.stream(radii).map(radius -> Math.hypot(radius, common)).toArray();
    double union = UnionOfBalls.size(dimension, centers, balls);
    double total = Arrays.stream(measure(dimension, centers, radii, common).volume()).sum();
    assertEquals(union, total, (dimension == 2 ? errorInPlane : 3e-6) * union);
  }

  /** It has more neighbors than a cell is cut by, and takes its faces from theirs. */
  @Test
  void aLargeBallInARingOfSmallOnes() {
    int count = 300;
    double[] centers = new double[3 * count + 3];
    double[] radii = new double[count + 1];
    Arrays.fill(radii, 0.005);
    radii[count] = 1;
    for (int i = 0; i < count; i++) {
      centers[3 * i] = Math.cos(2 * PI * i / count);
      centers[3 * i + 1] = Math.sin(2 * PI * i / count);
    }
    double height = 1 - 0.005 * 0.005 / 2;
    for (int dimension = 2; dimension <= 3; dimension++) {
      CellShapes shapes = measure(dimension, centers, radii, 0);
      double whole = below(dimension, 1, 1);
      double cap = whole - below(dimension, 1, height);
      assertEquals(count, shapes.neighbors()[count]);
      assertEquals(whole - count * cap, shapes.volume()[count], 1e-11);
    }
  }

  @Test
  void theOrderOfTheParticlesChangesNoDigit() {
    double[] centers = Clouds.random(3, 100, 3);
    double[] radii = new SplittableRandom(3).doubles(100, 0, 0.2).toArray();
    int[] backwards = new int[100];
    Arrays.setAll(backwards, i -> 99 - i);
    BallGeometry reversed = new BallGeometry(3, centers, radii, 0).select(backwards);
    double[] volumes = measure(3, reversed.centers(), reversed.radii(), 0.1).volume();
    double[] expected = measure(3, centers, radii, 0.1).volume();
    assertArrayEquals(expected, Arrays.stream(backwards).mapToDouble(i -> volumes[i]).toArray());
  }
}

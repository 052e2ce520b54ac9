package medusa.voronoi;

import static java.lang.Math.PI;
import static medusa.voronoi.Clouds.grid;
import static medusa.voronoi.Clouds.measure;
import static medusa.voronoi.Clouds.moved;
import static medusa.voronoi.Clouds.turned;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.space.Lattice;
import org.junit.jupiter.api.Test;

class ClosedFormTest {
  private static final double ROUNDING = 1e-13;

  private static void assertCell(
      CellShapes shapes, int cell, double volume, double free, double contacts, double error) {
    assertEquals(volume, shapes.volume()[cell], error * volume, "volume");
    assertEquals(free, shapes.freeSurface()[cell], error * free, "free surface");
    assertEquals(free + contacts, shapes.surface()[cell], error * (free + contacts), "surface");
  }

  private static double ball(double radius) {
    return 4 * PI / 3 * radius * radius * radius;
  }

  private static double cap(double radius, double depth) {
    return PI * depth * depth * (radius - depth / 3);
  }

  @Test
  void oneBall() {
    assertCell(measure(3, new double[] {1, 2, 3}, 2), 0, ball(2), 16 * PI, 0, ROUNDING);
    assertCell(measure(2, new double[] {1, 2, 3}, 2), 0, 4 * PI, 4 * PI, 0, ROUNDING);
  }

  @Test
  void twoBallsFromAlmostOneToJustTouching() {
    for (double distance : new double[] {1e-30, 1e-15, 1e-9, 1e-4, 0.3, 1, 1.999999, 2}) {
      double depth = 1 - distance / 2;
      double disk = PI * depth * (2 - depth);
      double[] centers = {0, 0, 0, 0, distance, 0};
      CellShapes balls = measure(3, centers, 1);
      CellShapes disks = measure(2, centers, 1);
      double angle = Math.acos(distance / 2);
      for (int cell = 0; cell < 2; cell++) {
        assertCell(balls, cell, ball(1) - cap(1, depth), 2 * PI * (2 - depth), disk, ROUNDING);
        double area = PI - angle + Math.sin(2 * angle) / 2;
        assertCell(disks, cell, area, 2 * (PI - angle), 2 * Math.sin(angle), ROUNDING);
      }
      assertArrayEquals(new double[] {disk}, balls.contactArea(), ROUNDING);
      assertArrayEquals(new int[] {1, 1}, balls.neighbors());
      assertArrayEquals(new int[] {1, 1}, disks.neighbors());
    }
    assertArrayEquals(
        new int[2], measure(3, new double[] {0, 0, 0, 2.000001, 0, 0}, 1).neighbors());
  }

  /** The free surface follows from Gauss and Bonnet: two arcs, and two corners. */
  @Test
  void threeBallsAtTheCornersOfAnEquilateralTriangle() {
    double[] centers = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    double height = Math.sqrt(0.5);
    double rim = Math.sqrt(0.5);
    double toAxis = height / Math.sqrt(3);
    double halfCut = Math.acos(toAxis / rim);
    double face = rim * rim * (PI - halfCut + Math.sin(2 * halfCut) / 2);
    double corner = Math.acos((0.5 - height * height) / (rim * rim));
    double free = 2 * PI + 2 * height * (2 * PI - 2 * halfCut) - 2 * corner;
    CellShapes shapes = measure(3, centers, 1);
    for (int cell = 0; cell < 3; cell++) {
      assertCell(shapes, cell, (2 * face * height + free) / 3, free, 2 * face, ROUNDING);
    }
  }

  @Test
  void collinearCellsAreSlicesOfBalls() {
    double[] row = turned(3, Arrays.copyOf(grid(3, 5), 15));
    for (double radius : new double[] {0.6, 3, 1e3, 1e6}) {
      CellShapes shapes = measure(3, row, radius);
      double faces = 2 * PI * (radius * radius - 0.25);
      double slice = PI * (radius * radius - 1.0 / 12);
      assertCell(shapes, 2, slice, 2 * PI * radius, faces, ROUNDING * radius);
      assertArrayEquals(new int[] {1, 2, 2, 2, 1}, shapes.neighbors());
    }
  }

  /** The middle one of three close cells is a thin disk, which the far cell cuts. */
  @Test
  void aSliverBetweenNearDuplicatesEndsAtTheNextCell() {
    double face = PI - PI / 3 + Math.sqrt(3) / 4;
    for (double gap : new double[] {1e-5, 1e-7, 1e-10, 1e-12}) {
      double[] centers = {-gap, 0, 0, 0, 0, 0, gap, 0, 0, 0, 1, 0};
      int[] edges = Clouds.medusaEdges(centers, 1);
      CellShapes shapes = RestrictedVoronoi.measure(3, centers, 1, edges, Lattice.NONE);
      assertEquals(gap * face, shapes.volume()[1], gap * 1e-8 + 1e-15);
      assertEquals(2 * face, shapes.surface()[1], 10 * gap);
      assertEquals(gap > 1e-8 ? 3 : 2, shapes.neighbors()[1]);
    }
  }

  @Test
  void aGridInAnyUnitPlaceAndDirection() {
    for (double unit : new double[] {1e-9, 0.1, 1, 1e9}) {
      for (double offset : new double[] {0, 1e6}) {
        for (int dimension = 2; dimension <= 3; dimension++) {
          double[] grid = grid(dimension, 5);
          for (double[] centers : List.of(grid, turned(dimension, grid))) {
            double[] placed = moved(dimension, centers, unit, offset * unit);
            assertGrid(dimension, placed, unit, 1e-12 + 1e-14 * offset);
          }
        }
      }
    }
  }

  private static void assertGrid(int dimension, double[] centers, double unit, double error) {
    int middle = centers.length / 6;
    double side = Math.pow(unit, dimension - 1);
    for (double radius : new double[] {0.6, Math.sqrt(0.5), Math.sqrt(0.75), 1, 7, 1e4}) {
      int[] edges = Clouds.medusaEdges(centers, radius * unit);
      for (CellShapes shapes :
          List.of(
              measure(dimension, centers, radius * unit),
              RestrictedVoronoi.measure(dimension, centers, radius * unit, edges, Lattice.NONE))) {
        assertEquals(2 * dimension, shapes.neighbors()[middle]);
        assertEquals(dimension, shapes.neighbors()[0]);
        assertEquals(dimension * 4 * Math.pow(5, dimension - 1), shapes.contacts().cardinality());
        if (radius >= 1) {
          assertCell(shapes, middle, side * unit, 0, 2 * dimension * side, error);
        } else if (dimension == 3 && radius < 0.71) {
          double volume = (ball(radius) - 6 * cap(radius, radius - 0.5)) * side * unit;
          double free = 2 * PI * radius * (3 - 4 * radius) * side;
          assertCell(shapes, middle, volume, free, 6 * PI * (radius * radius - 0.25) * side, error);
        }
      }
    }
  }

  @Test
  void ballsThatJustTouchOnAGridAreNeighborsWithNoArea() {
    CellShapes shapes = measure(3, moved(3, grid(3, 3), 0.1, 0.2), 0.05);
    assertEquals(6, shapes.neighbors()[13]);
    assertCell(shapes, 13, ball(0.05), PI * 0.01, 0, ROUNDING);
    assertArrayEquals(new double[54], shapes.contactArea(), 1e-16);
  }

  /** Above the middle of a grid's side stands a column of square section, under the sphere. */
  @Test
  void aRadiusFarLargerThanTheSpacing() {
    for (double radius : new double[] {1e3, 1e4, 1e6, 1e9, 1e12}) {
      double dome = 1 + 1 / (12 * radius * radius);
      double sag = 1 / (12 * radius);
      double walls = 1 + 4 * (radius + 0.5 - 2 * sag);
      assertCell(measure(3, grid(3, 3), radius), 4, radius + 0.5 - sag, dome, walls, 1e-11);
      CellShapes slanted = measure(3, turned(3, grid(3, 3)), radius);
      assertCell(slanted, 4, radius + 0.5 - sag, dome, walls, 1e-11 + 1e-14 * radius);
      assertCell(slanted, 13, 1, 0, 6, ROUNDING);
      double[] layer = grid(2, 3);
      assertCell(
          measure(3, layer, radius),
          4,
          2 * (radius - sag),
          2 * dome,
          8 * (radius - 2 * sag),
          1e-11);
      assertCell(
          measure(2, layer, radius),
          1,
          radius + 0.5 - sag / 2,
          2 * radius * Math.asin(0.5 / radius),
          2 + 2 * (radius - 1.5 * sag),
          1e-14 * radius);
    }
  }

  @Test
  void centersTooCloseToSquareTheirDistanceMakeOneBall() {
    for (double gap : new double[] {1e-60, 1e-160, 1e-200, Double.MIN_VALUE}) {
      double[] centers = {0, 0, 0, gap, 0, 0, 0, gap, 0};
      assertEquals(PI, Arrays.stream(measure(2, centers, 1).volume()).sum(), ROUNDING);
      assertEquals(ball(1), Arrays.stream(measure(3, centers, 1).volume()).sum(), ROUNDING);
    }
  }

  @Test
  void aRadiusFarSmallerThanTheSpacing() {
    for (double radius : new double[] {1e-3, 1e-12, 1e-40}) {
      CellShapes shapes = measure(3, grid(3, 3), radius);
      assertCell(shapes, 13, ball(radius), 4 * PI * radius * radius, 0, ROUNDING);
      assertEquals(0, shapes.contacts().cardinality());
    }
  }

  @Test
  void theRhombicDodecahedronOfAFaceCenteredLattice() {
    double[] grid = grid(3, 7);
    double[] lattice =
        IntStream.range(0, grid.length)
            .filter(i -> i / 3 % 2 == 1)
            .mapToDouble(i -> grid[i])
            .toArray();
    CellShapes shapes = measure(3, turned(3, lattice), 1.5);
    assertCell(shapes, lattice.length / 6, 2, 0, 6 * Math.sqrt(2), ROUNDING);
    assertEquals(12, shapes.neighbors()[lattice.length / 6]);
  }

  /** The hub has more neighbors than a cell is cut by. Without it, all are on one circle. */
  @Test
  void aRingOfManyAroundAHub() {
    int count = 300;
    double[] centers = new double[3 * count + 3];
    for (int i = 0; i < count; i++) {
      centers[3 * i] = Math.cos(2 * PI * i / count);
      centers[3 * i + 1] = Math.sin(2 * PI * i / count);
    }
    double perimeter = count * Math.tan(PI / count);
    assertCell(measure(2, centers, 2), count, perimeter / 4, 0, perimeter, 1e-11);
    assertEquals(count, measure(3, centers, 2).neighbors()[count]);
    for (int dimension = 2; dimension <= 3; dimension++) {
      int[] neighbors = measure(dimension, Arrays.copyOf(centers, 3 * count), 2).neighbors();
      assertEquals(List.of(2), Arrays.stream(neighbors).distinct().boxed().toList());
    }
  }

  @Test
  void aPlaneMayLieAlongAnyTwoAxes() {
    double[] flat = Clouds.random(2, 30, 1);
    for (int turns = 1; turns <= 2; turns++) {
      int by = turns;
      double[] upright = new double[flat.length];
      Arrays.setAll(upright, i -> (i + by) % 3 == 2 ? 5 : flat[i / 3 * 3 + (i + by) % 3]);
      assertArrayEquals(measure(2, flat, 0.2).volume(), measure(2, upright, 0.2).volume());
    }
  }
}

package medusa.delaunay;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import medusa.space.Lattice;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 6);

  private static DelaunayTriangulation of(PointCloud cloud) {
    return DelaunayTriangulation.of(cloud, Sharing.NONE, Progress.NONE);
  }

  private static PointCloud weighted(PointCloud cloud, Random random) {
    double most = Math.pow(cloud.size(), -1.0 / cloud.dimension());
    double[] radii = random.doubles(cloud.size(), 0, most).toArray();
    return new PointCloud(cloud.dimension(), cloud.centers(), radii, cloud.lattice());
  }

  private static void assertTilesTheTorus(DelaunayTriangulation mesh, Lattice lattice) {
    assertEquals(0, mesh.count(0) - mesh.count(1) + mesh.count(2) - mesh.count(3));
    int d = mesh.dimension();
    double[] s = mesh.sides(d);
    double total = 0;
    for (int i = 0; i < s.length; i += d * d) {
      total +=
          d == 2
              ? Math.abs(s[i] * s[i + 3] - s[i + 1] * s[i + 2]) / 2
              : Math.abs(
                      s[i] * (s[i + 4] * s[i + 8] - s[i + 5] * s[i + 7])
                          + s[i + 1] * (s[i + 5] * s[i + 6] - s[i + 3] * s[i + 8])
                          + s[i + 2] * (s[i + 3] * s[i + 7] - s[i + 4] * s[i + 6]))
                  / 6;
    }
    assertEquals(lattice.measure(), total, 1e-9 * total);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7, 30, 150, 500, 3000})
  void cellsTileTheTorus(int size) {
    for (int round = 0; round < ROUNDS; round++) {
      Random random = new Random(31L * size + round);
      int dimension = 2 + round % 2;
      Lattice lattice = Lattices.random(random, dimension, dimension);
      PointCloud cloud = Lattices.uniform(random, dimension, lattice, size);
      assertTilesTheTorus(of(round % 3 == 2 ? weighted(cloud, random) : cloud), lattice);
    }
  }

  /** Each edge as its two points and its length, in an order that depends on nothing else. */
  private static List<String> edges(
      DelaunayTriangulation mesh, IntUnaryOperator names, IntPredicate from) {
    int[] ends = mesh.simplices(1);
    double[] sides = mesh.sides(1);
    int d = mesh.dimension();
    List<String> edges = new ArrayList<>();
    for (int end = 0; end < ends.length; end++) {
      double square = Arrays.stream(sides, end / 2 * d, end / 2 * d + d).map(x -> x * x).sum();
      if (from.test(ends[end])) {
        edges.add(
            names.applyAsInt(ends[end])
                + " "
                + names.applyAsInt(ends[end ^ 1])
                + " "
                + Math.round(1e6 * square));
      }
    }
    return edges.stream().sorted().toList();
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "2, 2", "3, 1", "3, 2", "3, 3"})
  void edgesAreThoseAmidManyCopiesInOpenSpace(int dimension, int rank) {
    for (int round = 0; round < ROUNDS; round++) {
      Random random = new Random(round);
      int size = List.of(5, 12, 40, rank == 3 ? 60 : 400).get(round % 4);
      PointCloud plain =
          coarse(
              Lattices.uniform(random, dimension, Lattices.random(random, dimension, rank), size));
      PointCloud cloud = round % 3 == 1 ? weighted(plain, random) : plain;
      DelaunayTriangulation open = of(Lattices.supercell(cloud, 5).in(Lattice.NONE));
      int middle = (int) Math.pow(5, rank) / 2;
      assertEquals(neighbors(open, size, middle), neighbors(of(cloud), size, 0), "round " + round);
    }
  }

  /** With so few digits that the copies are exact, and those on the hull in line. */
  private static PointCloud coarse(PointCloud cloud) {
    double[][] edges = new double[cloud.lattice().rank()][];
    Arrays.setAll(edges, i -> coarse(cloud.lattice().edge(i)));
    return new PointCloud(
        cloud.dimension(), coarse(cloud.centers()), null, Lattice.of(new double[3], edges));
  }

  private static double[] coarse(double[] values) {
    return Arrays.stream(values).map(value -> Math.rint(value * 0x1p30) / 0x1p30).toArray();
  }

  /** Of the points of one copy. */
  private static List<String> neighbors(DelaunayTriangulation mesh, int size, int copy) {
    return edges(mesh, point -> point % size, point -> point / size == copy);
  }

  @Test
  void aDenseSetIsFoldedAndADropletIsNot() {
    Random random = new Random(1);
    Lattice cube = Lattices.cube(3, 1);
    PointCloud dense = Lattices.uniform(random, 3, cube, 2000);
    assertTrue(SiteTriangulation.of(dense, Progress.NONE).isFolded());
    PointCloud droplet = new PointCloud(3, random.doubles(6000, -0.1, 0.1).toArray(), null, cube);
    assertFalse(SiteTriangulation.of(droplet, Progress.NONE).isFolded());
    assertTilesTheTorus(of(droplet), cube);
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 1", "2, 12, 0.1", "3, 1, 1", "3, 2, 0.7", "3, 10, 1", "3, 8, 0.1"})
  void gridsTileTheTorusWithTheirFarFacesTwice(int dimension, int side, double step) {
    int size = (int) Math.pow(side + 1, dimension);
    double[] centers = new double[3 * size];
    Arrays.setAll(centers, i -> i / 3 / (int) Math.pow(side + 1, i % 3) % (side + 1) * step);
    Lattice cube = Lattices.cube(dimension, side * step);
    DelaunayTriangulation mesh = of(new PointCloud(dimension, centers, null, cube));
    assertEquals(Math.pow(side, dimension), mesh.count(0));
    assertTilesTheTorus(mesh, cube);
  }

  @Test
  void flatSetsInSlabsAndChannelsKeepTheirSpan() {
    DelaunayTriangulation ring =
        DelaunayTriangulation.periodic(
            3, new double[] {0, 0, 0, 1, 0, 0}, null, new double[] {3, 0, 0});
    assertArrayEquals(new int[] {2, 2, 0, 0}, IntStream.range(0, 4).map(ring::count).toArray());
    DelaunayTriangulation sheet =
        DelaunayTriangulation.periodic(
            3, new double[] {0, 0, 5}, null, new double[] {1, 0, 0, 0, 1, 0});
    assertArrayEquals(new int[] {1, 3, 2, 0}, IntStream.range(0, 4).map(sheet::count).toArray());
    assertArrayEquals(new int[0], sheet.locate(new double[] {0.2, 0.3, 6}));
    assertArrayEquals(new int[] {0, 0, 0}, sheet.locate(new double[] {7.2, 0.3, 5}));
  }

  @ParameterizedTest
  @CsvSource({"2, 2, 4", "2, 2, 150", "3, 3, 6", "3, 3, 1500", "3, 2, 40"})
  void insertionsAndRemovalsEndAsAFreshStart(int dimension, int rank, int size) {
    for (boolean withRadii : List.of(false, true)) {
      Random random = new Random(size);
      Lattice lattice = Lattices.random(random, dimension, rank);
      PointCloud plain = Lattices.uniform(random, dimension, lattice, size);
      PointCloud all = withRadii ? weighted(plain, random) : plain;
      int changed = Math.min(40, size / 2);
      DelaunayTriangulation mesh = of(part(all, 0, size - changed));
      for (int step = 0; step < changed; step++) {
        int point = size - changed + step;
        double[] center = Arrays.copyOfRange(all.centers(), 3 * point, 3 * point + dimension);
        assertEquals(point, mesh.insert(center, withRadii ? all.radii()[point] : 0));
        mesh.remove(step);
      }
      assertEquals(
          edges(of(part(all, changed, size)), point -> point + changed, point -> true),
          edges(mesh, point -> point, point -> true));
    }
  }

  private static PointCloud part(PointCloud cloud, int from, int to) {
    return new PointCloud(
        cloud.dimension(),
        Arrays.copyOfRange(cloud.centers(), 3 * from, 3 * to),
        cloud.isWeighted() ? Arrays.copyOfRange(cloud.radii(), from, to) : null,
        cloud.lattice());
  }

  @Test
  void removalsGoOnUntilNothingIsLeft() {
    Lattice square = Lattices.cube(2, 1);
    DelaunayTriangulation mesh = of(Lattices.uniform(new Random(1), 2, square, 200));
    for (int point = 0; point < 200; point++) {
      assertTilesTheTorus(mesh, square);
      mesh.remove(point);
    }
    assertEquals(0, mesh.count(1));
    mesh.insert(new double[] {0.5, 0.5});
    assertEquals(2, mesh.count(2));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 9, 1500})
  void theMiddleOfACellIsLocatedInIt(int size) {
    Random random = new Random(size);
    PointCloud cloud = Lattices.uniform(random, 3, Lattices.random(random, 3, 3), size);
    DelaunayTriangulation mesh = of(cloud);
    int[] cells = mesh.simplices(3);
    double[] sides = mesh.sides(3);
    for (int cell = 0; cell < cells.length / 4; cell++) {
      double[] middle = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        int at = 9 * cell + axis;
        middle[axis] =
            cloud.centers()[3 * cells[4 * cell] + axis]
                + (sides[at] + sides[at + 3] + sides[at + 6]) / 4;
      }
      assertArrayEquals(Arrays.copyOfRange(cells, 4 * cell, 4 * cell + 4), mesh.locate(middle));
    }
  }

  @Test
  void malformedLatticesAreRefused() {
    for (double[] lattice :
        List.of(
            new double[] {1, 0, 2, 0},
            new double[] {1, 0, 0},
            new double[] {0, 0},
            new double[] {1, Double.NaN},
            new double[] {1, 0, Math.PI, 0})) {
      assertThrows(
          BadInputException.class,
          () -> DelaunayTriangulation.periodic(2, new double[2], null, lattice));
    }
  }
}

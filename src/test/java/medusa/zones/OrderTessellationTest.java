package medusa.zones;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.delaunay.PointCloud;
import medusa.multicover.TooLargeException;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.voronoi.CellShapes;
import medusa.voronoi.Mesh;
import medusa.voronoi.RestrictedVoronoi;
import medusa.work.Progress;
import medusa.zones.OrderTessellation.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderTessellationTest {
  static final double WHOLE = Double.POSITIVE_INFINITY;

  static List<OrderTessellation> of(PointCloud cloud, int order, double radius, Walls walls) {
    return OrderTessellation.upTo(cloud, new Scope(order, radius, walls, 0, 1), 1, Progress.NONE);
  }

  static Walls box(int dimension, double low, double high) {
    Walls walls = Walls.box(new Vector3(low, low, low), new Vector3(high, high, high));
    return dimension == 2 ? walls.openAlong(2) : walls;
  }

  static double[] uniform(Random random, int dimension, int size) {
    return IntStream.range(0, 3 * size)
        .mapToDouble(i -> i % 3 < dimension ? random.nextDouble() : 0)
        .toArray();
  }

  private static double[] grid(int dimension, int side) {
    return IntStream.range(0, 3 * (int) Math.pow(side, dimension))
        .mapToDouble(i -> i / 3 / (int) Math.pow(side, i % 3) % side)
        .toArray();
  }

  private static double[] turned(int dimension, double[] places) {
    Vector3 axis = dimension == 2 ? new Vector3(0, 0, 1) : new Vector3(1, 2, 3).unit();
    return IntStream.range(0, places.length / 3)
        .mapToObj(i -> Vector3.of(places, i).turned(axis, 0.7).toArray())
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double zoneVolume(OrderTessellation order) {
    return order.zones().stream().mapToDouble(zone -> zone.size().volume()).sum();
  }

  /** The first zone is the Wigner-Seitz cell, and the second has a piece on each of its faces. */
  @ParameterizedTest
  @CsvSource({
    "square, 1 0 0 0 1 0, 4",
    "hexagonal, 1 0 0 0.5 0.8660254037844386 0, 6",
    "hexagonal to ten digits, 1 0 0 0.5 0.8660254038 0, 6",
    "simple cubic, 1 0 0 0 1 0 0 0 1, 6",
    "FCC, 0 1 1 1 0 1 1 1 0, 12",
    "BCC, -1 1 1 1 -1 1 1 1 -1, 14"
  })
  void eachZoneOfALatticeHasTheVolumeOfItsUnitCell(String name, String basis, int faces) {
    double[] edges = Arrays.stream(basis.split(" ")).mapToDouble(Double::parseDouble).toArray();
    int dimension = edges.length / 3;
    List<Integer> pieces = null;
    for (double[] own : List.of(edges, turned(dimension, edges))) {
      Lattice lattice = Lattice.ofEdges(new double[3], own);
      PointCloud one = new PointCloud(dimension, new double[] {0.3, 0.1, 0}, null, lattice);
      List<OrderTessellation> orders = of(one, Integer.getInteger("rounds", 6), WHOLE, Walls.NONE);
      for (OrderTessellation order : orders) {
        assertEquals(lattice.measure(), zoneVolume(order), 1e-8, name);
        assertEquals(lattice.measure(), order.volume(), 1e-8, name);
      }
      assertEquals(faces, orders.get(0).cells().get(0).faces());
      assertEquals(faces, orders.get(1).zones().get(0).pieces());
      assertEquals(faces / 2, orders.get(1).cells().size());
      if (dimension == 2) {
        assertEquals(faces == 4 ? 8 : 6, orders.get(2).zones().get(0).pieces());
      }
      List<Integer> found = orders.stream().map(order -> order.zones().get(0).pieces()).toList();
      assertEquals(pieces == null ? found : pieces, found);
      pieces = found;
    }
  }

  @Test
  void theSecondZoneOfTheCubicLatticeIsARhombicDodecahedronWithoutItsCube() {
    Lattice cubic = Lattice.ofEdges(new double[3], new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1});
    OrderTessellation second =
        of(new PointCloud(3, new double[3], null, cubic), 2, WHOLE, Walls.NONE).get(1);
    assertEquals(6 + 6 * Math.sqrt(2), second.zones().get(0).size().surface(), 1e-12);
    for (OrderCell octahedron : second.cells()) {
      assertEquals(8, octahedron.faces());
      assertEquals(2 * Math.sqrt(2), octahedron.size().surface(), 1e-12);
    }
  }

  @Test
  void twoBallsShareALens() {
    PointCloud two = new PointCloud(3, new double[] {0, 0, 0, 1, 0, 0}, null);
    OrderCell lens = of(two, 2, 1, Walls.NONE).get(1).cells().get(0);
    assertEquals(5 * Math.PI / 12, lens.size().volume(), 1e-12);
    assertEquals(2 * Math.PI, lens.size().surface(), 1e-12);
    assertEquals(0, lens.faces());
    assertArrayEquals(new double[] {0.5, 0, 0}, lens.centroid().toArray(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void tiesOnGridsLeaveNoCellsAndNoFaces(int dimension) {
    int side = dimension == 2 ? 5 : 3;
    int edges = dimension * (side - 1) * (int) Math.pow(side, dimension - 1);
    double[] grid = grid(dimension, side);
    List<OrderTessellation> walled =
        of(new PointCloud(dimension, grid, null), 4, WHOLE, box(dimension, -0.5, side - 0.5));
    walled.forEach(order -> assertEquals(Math.pow(side, dimension), order.volume(), 1e-12));
    assertEquals(edges, walled.get(1).cells().size());
    assertEquals(2 * edges, walled.get(0).cells().stream().mapToInt(OrderCell::faces).sum());

    List<OrderTessellation> open = of(new PointCloud(dimension, grid, null), 4, WHOLE, Walls.NONE);
    List<OrderTessellation> askew =
        of(new PointCloud(dimension, turned(dimension, grid), null), 4, WHOLE, Walls.NONE);
    assertEquals(Math.pow(side - 2, dimension), open.get(0).volume(), 1e-12);
    assertEquals(edges, open.get(1).cells().size());
    for (int k = 0; k < 4; k++) {
      assertIterableEquals(described(open.get(k)), described(askew.get(k)));
    }
  }

  private static List<String> described(OrderTessellation order) {
    return Stream.concat(
            order.cells().stream()
                .map(
                    c ->
                        Arrays.toString(c.members()) + c.faces() + " " + (float) c.size().volume()),
            order.zones().stream().map(zone -> zone.pieces() + " " + (float) zone.size().volume()))
        .toList();
  }

  @Test
  void ofParticlesAtOnePlaceTheFirstIsTheNearer() {
    PointCloud twins = new PointCloud(2, new double[] {1, 1, 0, 1, 1, 0, 3, 1, 0}, null);
    double[][] volumes = {{8, 0, 8}, {8, 8, 0}, {0, 8, 8}};
    List<OrderTessellation> orders = of(twins, 5, WHOLE, box(2, 0, 4));
    assertEquals(3, orders.size());
    for (int k = 0; k < 3; k++) {
      assertArrayEquals(
          volumes[k],
          orders.get(k).zones().stream().mapToDouble(zone -> zone.size().volume()).toArray(),
          1e-12);
    }
  }

  /**
   * Lee (1982): with u(i) unbounded cells at order i, order k has (2k-1)n - (k²-1) - Σ u(i < k).
   */
  @Test
  void inThePlaneTheCellsAreAsManyAsLeeFound() {
    int size = 14;
    long unbounded = 0;
    PointCloud cloud = new PointCloud(2, uniform(new Random(3), 2, size), null);
    for (OrderTessellation order : of(cloud, size, WHOLE, Walls.NONE)) {
      int k = order.order();
      assertEquals((2 * k - 1) * size - (k * k - 1) - unbounded, order.cells().size());
      unbounded += order.unbounded();
    }
    assertEquals(size * (size - 1) + 1, unbounded);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, WHOLE})
  void orderOneHasTheOrdinaryCells(double radius) {
    Random random = new Random(5);
    Lattice skew = Lattice.ofEdges(new double[3], new double[] {1, 0, 0, .3, 1, 0, .2, .4, 1});
    PointCloud cloud =
        new PointCloud(3, uniform(random, 3, 20), random.doubles(20, 0, 0.2).toArray(), skew);
    CellShapes shapes = RestrictedVoronoi.measure(cloud, radius, 1, Progress.NONE);
    List<OrderCell> cells = of(cloud, 1, radius, Walls.NONE).get(0).cells();
    assertEquals(Arrays.stream(shapes.volume()).filter(volume -> volume > 0).count(), cells.size());
    for (OrderCell cell : cells) {
      assertEquals(shapes.volume()[cell.members()[0]], cell.size().volume(), 1e-10);
      assertEquals(shapes.surface()[cell.members()[0]], cell.size().surface(), 1e-10);
      assertEquals(shapes.neighbors()[cell.members()[0]], cell.faces());
    }
  }

  @Test
  void meshesHaveTheMeasuresOfTheirCellsOnAnyNumberOfThreads() {
    PointCloud cloud = new PointCloud(3, uniform(new Random(2), 3, 25), null);
    Scope scope = new Scope(3, WHOLE, box(3, 0, 1), 25, 1);
    OrderTessellation third = OrderTessellation.upTo(cloud, scope, 3, Progress.NONE).get(2);
    for (OrderCell cell : third.cells()) {
      assertMeasures(cell.size(), List.of(cell.mesh()));
    }
    third.zones().forEach(zone -> assertMeasures(zone.size(), zone.meshes()));
    assertEquals(
        of(cloud, 3, WHOLE, box(3, 0, 1)).get(2).zones().stream().map(BrillouinZone::size).toList(),
        third.zones().stream().map(BrillouinZone::size).toList());
  }

  private static void assertMeasures(RegionSize size, List<Mesh> meshes) {
    double volume = 0;
    double surface = 0;
    for (Mesh mesh : meshes) {
      for (int at = 0; at < mesh.triangles().length; at += 3) {
        Vector3 a = Vector3.of(mesh.vertices(), mesh.triangles()[at]);
        Vector3 b = Vector3.of(mesh.vertices(), mesh.triangles()[at + 1]);
        Vector3 c = Vector3.of(mesh.vertices(), mesh.triangles()[at + 2]);
        volume += a.dot(b.cross(c)) / 6;
        surface += b.minus(a).cross(c.minus(a)).length() / 2;
      }
    }
    assertEquals(size.volume(), volume, 1e-12);
    assertEquals(size.surface(), surface, 1e-12);
  }

  @Test
  void theCellsOfAllFramesCountForTheMemory() {
    PointCloud cloud = new PointCloud(3, uniform(new Random(2), 3, 25), null);
    Scope endless = new Scope(2, WHOLE, Walls.NONE, 0, 1e9);
    TooLargeException refusal =
        assertThrows(
            TooLargeException.class,
            () -> OrderTessellation.upTo(cloud, endless, 1, Progress.NONE));
    assertTrue(refusal.needed() > 1e9 * 25 * 100);
  }
}

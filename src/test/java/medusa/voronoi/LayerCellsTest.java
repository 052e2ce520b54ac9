package medusa.voronoi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.Layers;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Cells within a layer, against the restricted Voronoi cells of a plane and the area of a sphere.
 */
class LayerCellsTest {
  private final Random random = new Random(3);

  private static Balls balls(List<Vector3> centers, int flatAxis, double radius) {
    List<String> names = Collections.nCopies(centers.size(), "");
    return new Balls(0, flatAxis, radius, Layers.coordinates(centers), names, names);
  }

  private static Map<List<Integer>, Double> contacts(CellShapes shapes) {
    int[] ends = shapes.edgeEnds();
    return shapes.contacts().stream()
        .boxed()
        .collect(
            Collectors.toMap(
                edge -> Stream.of(ends[2 * edge], ends[2 * edge + 1]).sorted().toList(),
                edge -> shapes.contactArea()[edge]));
  }

  private static void assertAlike(CellShapes expected, CellShapes found) {
    assertArrayEquals(expected.volume(), found.volume(), 1e-7);
    assertArrayEquals(expected.freeSurface(), found.freeSurface(), 1e-7);
    assertArrayEquals(expected.surface(), found.surface(), 1e-7);
    assertArrayEquals(expected.neighbors(), found.neighbors());
    Map<List<Integer>, Double> lengths = contacts(found);
    assertEquals(contacts(expected).keySet(), lengths.keySet());
    contacts(expected).forEach((pair, length) -> assertEquals(length, lengths.get(pair), 1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 5.5, 8})
  void aTiltedPlaneHasTheCellsOfTheFlatOne(double radius) {
    List<Vector3> flat = new ArrayList<>(Layers.noisy(random, Layers.sheet(150), 2.5, 0));
    flat.add(flat.get(7));
    assertAlike(
        RestrictedVoronoi.measure(balls(flat, 2, radius), Progress.NONE),
        LayerCells.measure(balls(Layers.tilted(flat), Balls.IN_SPACE, radius)));
  }

  @Test
  void weightsGivePowerCellsAndHideSome() {
    List<Vector3> flat = Layers.noisy(random, Layers.sheet(150), 2.5, 0);
    double[] radii = random.doubles(150, 1, 9).toArray();
    CellShapes expected =
        RestrictedVoronoi.measure(balls(flat, 2, 1).weighted(radii, 2), Progress.NONE);
    assertTrue(Arrays.stream(expected.volume()).anyMatch(area -> area == 0));
    assertAlike(
        expected,
        LayerCells.measure(balls(Layers.tilted(flat), Balls.IN_SPACE, 1).weighted(radii, 2)));
  }

  @Test
  void theCornersOfASquareGridAreNoContacts() {
    List<Vector3> grid =
        IntStream.range(0, 64)
            .mapToObj(cell -> new Vector3(10 * (cell % 8), 10 * (cell / 8), 0))
            .toList();
    assertAlike(
        RestrictedVoronoi.measure(balls(grid, 2, 8), Progress.NONE),
        LayerCells.measure(balls(Layers.tilted(grid), Balls.IN_SPACE, 8)));
  }

  @Test
  void noiseAcrossTheLayerKeepsNearlyAllContacts() {
    List<Vector3> flat = Layers.noisy(random, Layers.sheet(400), 1, 0);
    CellShapes expected = RestrictedVoronoi.measure(balls(flat, 2, 8), Progress.NONE);
    CellShapes found =
        LayerCells.measure(balls(Layers.noisy(random, flat, 0, 2), Balls.IN_SPACE, 8));
    long kept = contacts(found).keySet().stream().filter(contacts(expected)::containsKey).count();
    assertTrue(kept > 0.99 * Math.max(contacts(expected).size(), contacts(found).size()));
    assertEquals(
        1, Arrays.stream(found.volume()).sum() / Arrays.stream(expected.volume()).sum(), 0.01);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 500})
  void aSphereIsTiledWithoutAFreeEdge(int cells) {
    CellShapes shapes = LayerCells.measure(balls(Layers.cyst(cells), Balls.IN_SPACE, 30));
    double sphere = 4 * Math.PI * Math.pow(Layers.cystRadius(cells), 2);
    assertEquals(1, Arrays.stream(shapes.volume()).sum() / sphere, 0.03);
    assertEquals(0, Arrays.stream(shapes.freeSurface()).sum());
    // By Euler's formula, a triangulated sphere has so many edges.
    assertEquals(1, shapes.contacts().cardinality() / (3.0 * cells - 6), 0.03);
  }

  @Test
  void aLayerFillsAPeriodicSlab() {
    List<Vector3> grid =
        IntStream.range(0, 64)
            .mapToObj(cell -> new Vector3(10 * (cell % 8), 10 * (cell / 8), 0))
            .toList();
    Lattice slab = Lattice.of(new double[3], new double[] {80, 0, 0}, new double[] {0, 80, 0});
    Balls balls = balls(Layers.noisy(random, grid, 1, 0.5), Balls.IN_SPACE, 12).in(slab);
    CellShapes shapes = LayerCells.measure(balls);
    assertEquals(6400, Arrays.stream(shapes.volume()).sum(), 30);
    IntFunction<double[]> ways = new VoronoiFrame(balls, shapes).displacements();
    assertTrue(
        shapes.contacts().stream().allMatch(edge -> Vector3.of(ways.apply(edge), 0).length() < 20));
  }

  @Test
  void fewCellsAreMeasuredToo() {
    assertEquals(0, LayerCells.measure(balls(List.of(), Balls.IN_SPACE, 5)).volume().length);
    for (int cells = 1; cells <= 3; cells++) {
      List<Vector3> row =
          IntStream.range(0, cells).mapToObj(cell -> new Vector3(8 * cell, 0, 0)).toList();
      assertAlike(
          RestrictedVoronoi.measure(balls(row, 2, 5), Progress.NONE),
          LayerCells.measure(balls(Layers.tilted(row), Balls.IN_SPACE, 5)));
    }
  }
}

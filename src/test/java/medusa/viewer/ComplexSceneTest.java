package medusa.viewer;

import static medusa.viewer.Frames.cell;
import static medusa.viewer.Frames.loose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import medusa.spacetime.Snapshot;
import medusa.spacetime.Snapshot.Cell;
import medusa.viewer.Scene.Layer;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComplexSceneTest {
  @ParameterizedTest
  @CsvSource({"1, 512, 0.97", "300, 128, 0.9", "1000, 32, 0.7", "4000, 8, 0.31"})
  void spheresAreClosedAndFaceOutwardAtEveryLevelOfDetail(
      int others, int triangles, double fullness) {
    Cell[] cells = new Cell[others + 1];
    Arrays.fill(cells, cell("b", 0, 0, 0));
    cells[0] = cell("a", 10, -20, 30);
    List<Point> sphere = mesh(new ComplexScene(List.of(loose(0, cells))), 0, "Cells: a");
    assertEquals(3 * triangles, sphere.size());
    assertClosed(sphere);
    sphere.forEach(p -> assertEquals(2, p.minus(new Point(10, -20, 30)).length(), 1e-5));
    assertEquals(fullness, volume(sphere) / (4 * Math.PI * 8 / 3), 0.03);
  }

  @Test
  void eachTimePointShowsItsOwnFrame() {
    Scene scene =
        new ComplexScene(
            List.of(loose(5, cell("a", 1, 2, 3)), loose(6), loose(9, cell("b", -4, 5, 6))));
    assertEquals(3, scene.timePoints());
    assertEquals("Frame 9", scene.caption(2));
    assertEquals(0, mean(mesh(scene, 0, "Cells: a")).minus(new Point(1, 2, 3)).length(), 1e-5);
    assertEquals(0, mean(mesh(scene, 2, "Cells: b")).minus(new Point(-4, 5, 6)).length(), 1e-5);
    assertEquals(List.of(), mesh(scene, 2, "Cells: a"));
    scene.meshes(1).values().forEach(mesh -> assertEquals(0, mesh.length));
    assertEquals(new Box(new Point(-6, 0, 1), new Point(3, 7, 8)), scene.bounds());
  }

  /** An octahedron of outer cells around a single inner one, in eight tetrahedra. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aShellHasAClosedOutwardSurfaceAndMixedEdgesWithin(int seed) {
    Scene scene = new ComplexScene(List.of(octahedron("inner", seed)));
    List<Point> shell = mesh(scene, 0, "Surface: outer");
    assertEquals(8 * 3, shell.size());
    assertEquals(12 * 2, mesh(scene, 0, "Edges: outer").size());
    assertEquals(6 * 2, mesh(scene, 0, "Edges between types").size());
    assertEquals(List.of(), mesh(scene, 0, "Surface between types"));

    List<Point> solid =
        mesh(new ComplexScene(List.of(octahedron("outer", seed))), 0, "Surface: outer");
    assertClosed(solid);
    assertEquals(4 / 3.0 * 1000, volume(solid), 1e-6);
  }

  @Test
  void aTypeShowsItsSurfaceWhereAnotherCoversIt() {
    List<Cell> cells =
        List.of(
            cell("a", 0, 0, 0),
            cell("a", 6, 0, 0),
            cell("a", 0, 6, 0),
            cell("a", 0, 0, 6),
            cell("b", 0, 0, -6));
    Snapshot frame = closure(cells, List.of(new int[] {0, 1, 2, 3}, new int[] {0, 1, 2, 4}));
    Scene scene = new ComplexScene(List.of(frame));
    assertClosed(mesh(scene, 0, "Surface: a"));
    assertEquals(36, volume(mesh(scene, 0, "Surface: a")), 1e-9);
    assertEquals(3 * 3, mesh(scene, 0, "Surface between types").size());
  }

  @Test
  void aFlatComplexShowsAllItsTrianglesAndSpheresSmallerThanItsEdges() {
    List<Cell> cells =
        List.of(cell("", 0, 0, 0), cell("", 5, 0, 0), cell("", 0, 5, 0), cell("", 5, 5, 0));
    Scene scene =
        new ComplexScene(
            List.of(closure(cells, List.of(new int[] {0, 1, 2}, new int[] {1, 2, 3}))));
    assertEquals(List.of("Cells", "Edges", "Surface"), names(scene));
    assertEquals(2 * 3, mesh(scene, 0, "Surface").size());
    assertTrue(scene.bounds().size().z() < 2.5);
  }

  @Test
  void typesPastThePaletteShareOneColorAndNamesStayUnique() {
    Cell[] cells =
        IntStream.range(0, 40)
            .mapToObj(i -> cell(i == 0 ? "" : "t" + i, i, 0, 0))
            .toArray(Cell[]::new);
    Scene scene = new ComplexScene(List.of(loose(0, cells)));
    assertEquals(8 * 3 + 2, new HashSet<>(names(scene)).size());
    assertEquals(scene.layers().size(), scene.meshes(0).size());
    assertEquals(9, new HashSet<>(scene.legend().values()).size());
    assertEquals(
        33 * mesh(scene, 0, "Cells: t1").size(), mesh(scene, 0, "Cells of other types").size());
  }

  @Test
  void tooManyCellsOrNoneAreRefused() {
    Cell[] cells = new Cell[ComplexScene.MAX_CELLS + 1];
    Arrays.fill(cells, cell("a", 0, 0, 0));
    String message =
        assertThrows(BadInputException.class, () -> new ComplexScene(List.of(loose(0, cells))))
            .getMessage();
    assertTrue(message.contains("up to 50,000 cells in a frame"), message);
    assertThrows(BadInputException.class, () -> new ComplexScene(List.of(loose(0))));
  }

  private static Snapshot octahedron(String centerType, int seed) {
    List<Cell> cells = new ArrayList<>(List.of(cell(centerType, 0, 0, 0)));
    for (int side : new int[] {-10, 10}) {
      cells.addAll(
          List.of(cell("outer", side, 0, 0), cell("outer", 0, side, 0), cell("outer", 0, 0, side)));
    }
    List<Cell> shuffled = new ArrayList<>(cells);
    Collections.shuffle(shuffled, new Random(seed));
    List<int[]> tetrahedra = new ArrayList<>();
    for (int octant = 0; octant < 8; octant++) {
      tetrahedra.add(
          IntStream.of(0, 1 + 3 * (octant & 1), 2 + 3 * (octant >> 1 & 1), 3 + 3 * (octant >> 2))
              .map(i -> shuffled.indexOf(cells.get(i)))
              .sorted()
              .toArray());
    }
    return closure(shuffled, tetrahedra);
  }

  /** The complex of these simplices and their faces, at a huge radius. */
  private static Snapshot closure(List<Cell> cells, List<int[]> simplices) {
    Set<int[]> faces = new TreeSet<>(Arrays::compare);
    for (int[] simplex : simplices) {
      for (int subset = 1; subset < 1 << simplex.length; subset++) {
        int chosen = subset;
        faces.add(
            IntStream.range(0, 4)
                .filter(i -> (chosen >> i & 1) == 1)
                .map(i -> simplex[i])
                .toArray());
      }
    }
    int[][] byDimension = new int[3][];
    Arrays.setAll(
        byDimension,
        i -> faces.stream().filter(f -> f.length == i + 2).flatMapToInt(IntStream::of).toArray());
    return new Snapshot(0, 1000, cells, byDimension);
  }

  private static List<String> names(Scene scene) {
    return scene.layers().stream().map(Layer::name).toList();
  }

  private static List<Point> mesh(Scene scene, int timePoint, String name) {
    float[] xyz = scene.meshes(timePoint).get(scene.layers().get(names(scene).indexOf(name)));
    return IntStream.range(0, xyz.length / 3)
        .mapToObj(i -> new Point(xyz[3 * i] + 0.0, xyz[3 * i + 1] + 0.0, xyz[3 * i + 2] + 0.0))
        .toList();
  }

  private static Point mean(List<Point> points) {
    return points.stream().reduce(Point::plus).orElseThrow().times(1.0 / points.size());
  }

  /** Each edge is passed once in either direction. */
  private static void assertClosed(List<Point> triangles) {
    Set<List<Point>> edges = new HashSet<>();
    for (int i = 0; i < triangles.size(); i++) {
      assertTrue(edges.add(List.of(triangles.get(i), triangles.get(i % 3 == 2 ? i - 2 : i + 1))));
    }
    edges.forEach(edge -> assertTrue(edges.contains(List.of(edge.get(1), edge.get(0)))));
  }

  /** By the divergence theorem: positive if the triangles face outward. */
  private static double volume(List<Point> triangles) {
    double volume = 0;
    for (int i = 0; i < triangles.size(); i += 3) {
      Point a = triangles.get(i);
      Point b = triangles.get(i + 1);
      Point c = triangles.get(i + 2);
      double area = ((b.x() - a.x()) * (c.y() - a.y()) - (c.x() - a.x()) * (b.y() - a.y())) / 2;
      volume += area * (a.z() + b.z() + c.z()) / 3;
    }
    return volume;
  }
}

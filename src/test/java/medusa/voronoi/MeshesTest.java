package medusa.voronoi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import medusa.delaunay.Lattices;
import medusa.delaunay.PointCloud;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import org.junit.jupiter.api.Test;

class MeshesTest {
  /** The share of a ball's volume that the fine and the coarse sphere lack, and a disk's. */
  private static final double FINE_LOSS = 0.009;

  private static final double COARSE_LOSS = 0.034;
  private static final double FLAT_LOSS = 0.0017;

  @Test
  void oneBall() {
    double ball = 4 * Math.PI / 3;
    VoronoiFrame frame = Clouds.frame(3, new double[] {1, 2, 3}, 1);
    assertEquals(ball * (1 - FINE_LOSS), size(frame, new CellMeshes(frame, true).of(0)), 0.003);
    assertEquals(ball * (1 - COARSE_LOSS), size(frame, new CellMeshes(frame, false).of(0)), 0.003);
  }

  @Test
  void randomCells() {
    for (int dimension = 2; dimension <= 3; dimension++) {
      for (double radius : new double[] {0.1, 0.25, 3}) {
        assertMeshes(Clouds.frame(dimension, Clouds.random(dimension, 60, 5), radius));
      }
    }
  }

  @Test
  void gridsWhoseCornersAreTiesAndWhoseBallsJustTouch() {
    for (int dimension = 2; dimension <= 3; dimension++) {
      double[] grid = Clouds.grid(dimension, 3);
      for (double[] centers : List.of(grid, Clouds.turned(dimension, grid))) {
        for (double radius : new double[] {0.5, Math.sqrt(0.5), 1, 1e3}) {
          assertMeshes(
              Clouds.frame(dimension, Clouds.moved(dimension, centers, 0.1, 7), 0.1 * radius));
        }
      }
    }
    Mesh cube =
        new CellMeshes(Clouds.frame(3, Clouds.turned(3, Clouds.grid(3, 3)), 1), true).of(13);
    assertEquals(List.of(24, 36), List.of(cube.vertices().length, cube.triangles().length));
  }

  @Test
  void ofCellsAtOnePlaceOnlyTheFirstHasAMesh() {
    VoronoiFrame frame = Clouds.frame(3, new double[] {0, 0, 0, 1, 0, 0, 1, 0, 0}, 1);
    assertMeshes(frame);
    assertEquals(0, new CellMeshes(frame, true).of(2).triangles().length);
  }

  @Test
  void powerCellsWhoseCentersMayLieOutside() {
    for (int dimension = 2; dimension <= 3; dimension++) {
      double[] radii = new SplittableRandom(6).doubles(40, 0.02, 0.3).toArray();
      for (double radius : new double[] {0, 0.2, 3}) {
        assertMeshes(Clouds.frame(dimension, Clouds.random(dimension, 40, 7), radii, radius));
      }
    }
  }

  @Test
  void periodicCellsAreWholeAndAroundTheirCentersInTheBox() {
    Random random = new Random(8);
    for (int trial = 0; trial < 18; trial++) {
      int dimension = 2 + trial % 2;
      Lattice lattice = Lattices.random(random, dimension, trial < 12 ? dimension : 1);
      PointCloud cloud = Lattices.uniform(random, dimension, lattice, 1 + trial % 3 * 4);
      VoronoiFrame frame = Clouds.frame(cloud, trial < 6 ? Double.POSITIVE_INFINITY : 0.6);
      assertMeshes(frame);
      BoundingBox mesh = BoundingBox.of(new CellMeshes(frame, false).of(0).vertices());
      double[] center = lattice.wrapIntoBox(cloud.centers());
      for (int axis = 0; axis < dimension; axis++) {
        assertTrue(mesh.low()[axis] < center[axis] && center[axis] < mesh.high()[axis]);
      }
    }
  }

  private static void assertMeshes(VoronoiFrame frame) {
    CellMeshes meshes = new CellMeshes(frame, true);
    boolean flat = frame.balls().dimension() == 2;
    for (int cell = 0; cell < frame.balls().size(); cell++) {
      Mesh mesh = meshes.of(cell);
      if (!flat) {
        assertClosed(mesh);
      }
      double volume = frame.shapes().volume()[cell];
      double lacking = volume - size(frame, mesh);
      // A free surface is nowhere deeper than twice its mean.
      double cone =
          frame.shapes().freeSurface()[cell] * frame.balls().geometry().ball(cell) / (flat ? 2 : 3);
      assertTrue(lacking >= -1e-9 * volume, "larger than the cell by " + -lacking);
      assertTrue(lacking <= 1e-9 * volume + 2 * (flat ? FLAT_LOSS : FINE_LOSS) * cone);
    }
  }

  /** Also for a reader that joins vertices by their places: each edge is run once each way. */
  private static void assertClosed(Mesh mesh) {
    int[] corners = mesh.triangles();
    Set<List<List<Double>>> edges = new HashSet<>();
    for (int i = 0; i < corners.length; i++) {
      int next = corners[i - i % 3 + (i + 1) % 3];
      assertTrue(edges.add(List.of(place(mesh, corners[i]), place(mesh, next))));
    }
    edges.forEach(edge -> assertTrue(edges.contains(List.of(edge.get(1), edge.get(0)))));
    int euler = mesh.vertices().length / 3 - edges.size() / 2 + corners.length / 3;
    assertEquals(corners.length == 0 ? 0 : 2, euler);
  }

  private static List<Double> place(Mesh mesh, int vertex) {
    return Arrays.stream(mesh.vertices(), 3 * vertex, 3 * vertex + 3).boxed().toList();
  }

  /** The sum of the pyramids or triangles, each of which must face away from the middle, or up. */
  private static double size(VoronoiFrame frame, Mesh mesh) {
    boolean flat = frame.balls().dimension() == 2;
    double[] middle = new double[3];
    for (int i = 0; i < mesh.vertices().length; i++) {
      middle[i % 3] += 3 * mesh.vertices()[i] / mesh.vertices().length;
    }
    double sum = 0;
    for (int at = 0; at < mesh.triangles().length; at += 3) {
      double[][] p = new double[3][3];
      for (int i = 0; i < 9; i++) {
        double coordinate = mesh.vertices()[3 * mesh.triangles()[at + i / 3] + i % 3];
        p[i / 3][i % 3] = flat && i % 3 == 2 ? 1 : coordinate - middle[i % 3];
      }
      double determinant = 0;
      for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3;
        int k = (i + 2) % 3;
        determinant += p[0][i] * (p[1][j] * p[2][k] - p[1][k] * p[2][j]);
      }
      assertTrue(determinant > 0, "faces inward");
      sum += determinant / (flat ? 2 : 6);
    }
    return sum;
  }
}

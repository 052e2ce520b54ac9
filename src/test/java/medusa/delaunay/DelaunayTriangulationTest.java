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
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import medusa.delaunay.BruteSpheres.Ball;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DelaunayTriangulationTest {
  @ParameterizedTest
  @EnumSource
  void hasTheSimplicesWithEmptySpheres(Clouds kind) {
    Random random = new Random(kind.ordinal());
    for (int trial = 0; trial < 20; trial++) {
      int dimension = 2 + trial % 2;
      int size = 1 + trial / 2;
      PointCloud cloud =
          trial % 4 < 2
              ? kind.make(random, dimension, size)
              : kind.weighted(random, dimension, size);
      List<Ball> balls = new BruteSpheres(cloud).all();
      int widest = balls.stream().mapToInt(ball -> Integer.bitCount(ball.on())).max().orElseThrow();
      Set<Integer> expected = new TreeSet<>();
      for (Ball ball : balls) {
        if (Integer.bitCount(ball.on()) == widest && ball.inside() == 0) {
          IntStream.rangeClosed(1, ball.on())
              .filter(f -> (f & ~ball.on()) == 0)
              .forEach(expected::add);
        }
      }
      DelaunayTriangulation made = DelaunayTriangulation.of(cloud, Sharing.NONE, Progress.NONE);
      List<Integer> found = faces(made).stream().map(BruteSpheres::subset).sorted().toList();
      assertEquals(List.copyOf(expected), found, "trial " + trial);
    }
  }

  private static List<int[]> faces(DelaunayTriangulation triangulation) {
    List<int[]> faces = new ArrayList<>();
    for (int size = 1; size <= 4; size++) {
      int[] points = triangulation.simplices(size - 1);
      assertEquals(points.length / size, triangulation.count(size - 1));
      for (int at = 0; at < points.length; at += size) {
        faces.add(Arrays.copyOfRange(points, at, at + size));
      }
    }
    return faces;
  }

  @ParameterizedTest
  @EnumSource
  void forgetsWhatWasInsertedAndRemoved(Clouds kind) {
    Random random = new Random(kind.ordinal());
    for (int trial = 0; trial < 4; trial++) {
      int dimension = 2 + trial % 2;
      PointCloud cloud = kind.weighted(random, dimension, 40);
      double[] radii = trial < 2 ? new double[40] : cloud.radii();
      DelaunayTriangulation changing = DelaunayTriangulation.of(dimension, new double[0]);
      List<Integer> present = new ArrayList<>();
      int next = 0;
      while (next < 40 || !present.isEmpty()) {
        if (next < 40 && (present.isEmpty() || random.nextInt(3) > 0)) {
          present.add(changing.insert(coordinates(cloud, List.of(next)), radii[next++]));
        } else {
          changing.remove(present.remove(random.nextInt(present.size())));
        }
        double[] own = present.stream().mapToDouble(point -> radii[point]).toArray();
        List<int[]> afresh =
            faces(DelaunayTriangulation.of(dimension, coordinates(cloud, present), own));
        afresh.forEach(face -> Arrays.setAll(face, i -> present.get(face[i])));
        assertEquals(sorted(afresh), sorted(faces(changing)));
      }
    }
  }

  private static double[] coordinates(PointCloud cloud, List<Integer> points) {
    return points.stream()
        .flatMapToDouble(p -> Arrays.stream(cloud.centers(), 3 * p, 3 * p + cloud.dimension()))
        .toArray();
  }

  private static List<String> sorted(List<int[]> faces) {
    return faces.stream().map(Arrays::toString).sorted().toList();
  }

  @Test
  void fillsAGridWithoutAFlatCell() {
    double[] grid = new double[3 * 1000];
    Arrays.setAll(grid, i -> i / 3 / (int) Math.pow(10, i % 3) % 10);
    DelaunayTriangulation made = DelaunayTriangulation.of(3, grid);
    int[] cells = made.simplices(3);
    double sixVolumes = 0;
    for (int at = 0; at < cells.length; at += 4) {
      double[][] e = new double[3][3];
      for (int i = 0; i < 9; i++) {
        e[i / 3][i % 3] = grid[3 * cells[at + 1 + i / 3] + i % 3] - grid[3 * cells[at] + i % 3];
      }
      double own = 0;
      for (int i = 0; i < 3; i++) {
        own +=
            e[0][i]
                * (e[1][(i + 1) % 3] * e[2][(i + 2) % 3] - e[1][(i + 2) % 3] * e[2][(i + 1) % 3]);
      }
      assertTrue(Math.abs(own) >= 1);
      sixVolumes += Math.abs(own);
    }
    assertEquals(6 * 9 * 9 * 9, sixVolumes);
    assertEquals(1, made.count(0) - made.count(1) + made.count(2) - made.count(3));
  }

  @Test
  void locatesTheSmallestSimplex() {
    DelaunayTriangulation flat =
        DelaunayTriangulation.of(3, new double[] {0, 0, 0, 4, 0, 4, 0, 4, 0, 0, 0, 0});
    assertArrayEquals(new int[] {0, 1, 2}, flat.locate(new double[] {1, 1, 1}));
    assertArrayEquals(new int[] {1, 2}, flat.locate(new double[] {2, 2, 2}));
    assertArrayEquals(new int[] {0}, flat.locate(new double[] {0, 0, 0}));
    assertArrayEquals(new int[0], flat.locate(new double[] {1, 1, Math.nextUp(1.0)}));
    assertFalse(flat.isVertex(3));
    assertEquals(4, flat.insert(new double[] {0, 0, 9}));
    assertArrayEquals(new int[] {0, 1, 2, 4}, flat.locate(new double[] {1, 1, Math.nextUp(1.0)}));
    flat.remove(0);
    assertArrayEquals(new int[] {3}, flat.locate(new double[] {0, 0, 0}));
  }

  @Test
  void keepsNeighborsTogetherBesideAFarPoint() {
    double[] centers = new double[3 * 500];
    Arrays.setAll(centers, i -> i % 3 > 0 ? 0 : i == 0 ? 1e30 : i / 3 * 137 % 500);
    double[] along =
        Arrays.stream(SpatialOrder.sort(centers)).mapToDouble(p -> centers[3 * p]).toArray();
    assertArrayEquals(Arrays.stream(along).sorted().toArray(), along);
  }

  @Test
  void refusesWhatIsNoPoint() {
    DelaunayTriangulation made = DelaunayTriangulation.of(2, new double[] {0, 0, 1, 1});
    made.remove(1);
    for (Runnable bad :
        List.<Runnable>of(
            () -> DelaunayTriangulation.of(4, new double[4]),
            () -> DelaunayTriangulation.of(3, new double[4]),
            () -> DelaunayTriangulation.of(2, new double[2], new double[] {-1}),
            () -> made.insert(new double[] {0, Double.NaN}),
            () -> made.insert(new double[4]),
            () -> made.locate(new double[] {0, 1e51}),
            () -> made.remove(1),
            () -> made.isVertex(2),
            () -> made.count(4))) {
      assertThrows(BadInputException.class, bad::run);
    }
    assertEquals(2, made.insert(new double[] {2, 2}));
  }
}

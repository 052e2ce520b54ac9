package medusa.delaunay;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.space.Lattice;
import medusa.work.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small blocks, so that a few thousand points meet all that a million do. */
class BlockInsertionTest {
  private static final int SIDE = 17;

  private static PointCloud cloud(int dimension, int rank, String kind) {
    Random random = new Random(dimension + 10 * rank);
    int size = 4000;
    double step = dimension == 2 ? 0.25 : 1;
    double[] centers = new double[3 * size];
    for (int i = 0; i < centers.length; i++) {
      double place = i % 3 < dimension ? SIDE * random.nextDouble() : 0;
      centers[i] = kind.equals("grid") ? step * Math.floor(place / step) : place;
    }
    double[] radii = kind.equals("weighted") ? random.doubles(size, 0, step).toArray() : null;
    double[] edges = Arrays.copyOf(new double[] {SIDE, 0, 0, 2, SIDE, 0, 0, 3, SIDE}, 3 * rank);
    return new PointCloud(dimension, centers, radii, Lattice.ofEdges(new double[3], edges));
  }

  private static List<String> sorted(DelaunayTriangulation made, int dimension) {
    int[] points = made.simplices(dimension);
    return IntStream.range(0, points.length / (dimension + 1))
        .map(simplex -> simplex * (dimension + 1))
        .mapToObj(at -> Arrays.toString(Arrays.copyOfRange(points, at, at + dimension + 1)))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "3,0,uniform",
    "3,0,grid",
    "3,0,weighted",
    "3,3,uniform",
    "3,3,grid",
    "3,3,weighted",
    "3,2,uniform",
    "2,0,grid",
    "2,2,weighted",
    "2,1,uniform"
  })
  void blocksGiveTheSimplicesOfInsertionInOrder(int dimension, int rank, String kind) {
    PointCloud cloud = cloud(dimension, rank, kind);
    DelaunayTriangulation plain = DelaunayTriangulation.of(cloud, Sharing.NONE, Progress.NONE);
    DelaunayTriangulation one = DelaunayTriangulation.of(cloud, new Sharing(1, 150), Progress.NONE);
    DelaunayTriangulation many =
        DelaunayTriangulation.of(cloud, new Sharing(8, 150), Progress.NONE);
    assertArrayEquals(one.simplices(dimension), many.simplices(dimension));
    assertFalse(Arrays.equals(plain.simplices(dimension), many.simplices(dimension)), "no blocks");
    Random random = new Random(1);
    for (int change = 0; change < (rank % dimension == 0 ? 40 : 1); change++) {
      double[] place = random.doubles(dimension, 0, SIDE).toArray();
      for (DelaunayTriangulation made : List.of(plain, many)) {
        made.remove(97 * change);
        made.insert(place);
      }
    }
    assertArrayEquals(plain.simplices(0), many.simplices(0));
    assertEquals(sorted(plain, dimension), sorted(many, dimension));
  }

  @ParameterizedTest
  @CsvSource({"3,0,grid", "3,3,weighted", "3,1,uniform", "2,0,uniform"})
  void facesAreListedAsTheWalkAroundThemVisitsThem(int dimension, int rank, String kind) {
    SiteTriangulation whole = SiteTriangulation.of(cloud(dimension, rank, kind), Progress.NONE);
    for (int size = 2; size <= dimension + 1; size++) {
      TIntArrayList visited = new TIntArrayList();
      whole.forEachFace(size, (face, count, link, linkSize) -> visited.add(face, 0, count));
      assertArrayEquals(visited.toArray(), whole.faces(size));
      assertEquals(visited.size() / size, whole.countFaces(size));
    }
  }
}

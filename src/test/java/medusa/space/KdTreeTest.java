package medusa.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import medusa.delaunay.Lattices;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KdTreeTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 4, 1000})
  void findsWhatLookingAtEveryPointFinds(int gridSize) {
    Random random = new Random(gridSize);
    for (int trial = 0; trial < 300; trial++) {
      int count = random.nextInt(300);
      double[] points = random.ints(3L * count, 0, gridSize).asDoubleStream().toArray();
      double[] place = random.ints(3, -1, gridSize + 1).asDoubleStream().toArray();
      int most = 1 + random.nextInt(12);
      double reach = random.nextInt(2 * gridSize);
      double[] squares = new double[count];
      for (int i = 0; i < points.length; i++) {
        squares[i / 3] += Math.pow(points[i] - place[i % 3], 2);
      }
      KdTree.Search search =
          new KdTree(Lattice.NONE, points, IntStream.range(0, count).toArray()).search(most);
      int found = search.around(place, 0, reach);
      assertArrayEquals(
          Arrays.stream(squares).filter(s -> s <= reach * reach).sorted().limit(most).toArray(),
          IntStream.range(0, found).mapToDouble(k -> squares[search.point(k)]).toArray());
      assertEquals(found, IntStream.range(0, found).map(search::point).distinct().count());
    }
  }

  @ParameterizedTest
  @CsvSource({"2,1", "2,2", "3,1", "3,2", "3,3"})
  void findsEachPointOnceAsItsNearestCopy(int dimension, int rank) {
    Random random = new Random(10L * dimension + rank);
    for (int trial = 0; trial < 200; trial++) {
      double[] edges = Lattices.random(random, dimension, rank).edges();
      double thin = trial % 3 == 0 ? 0.05 : 1;
      Arrays.setAll(edges, i -> i < 3 ? thin * edges[i] : edges[i]);
      Lattice lattice = Lattice.ofEdges(new double[3], edges);
      int count = random.nextInt(1 << trial % 8);
      double[] points = Lattices.uniform(random, dimension, lattice, count + 1).centers();
      int most = 1 + random.nextInt(15);
      double reach = random.nextBoolean() ? random.nextDouble() : Double.POSITIVE_INFINITY;
      IntToDoubleFunction square =
          i -> Math.pow(Basis.length(lattice.displacement(points, 3 * count, points, 3 * i)), 2);
      KdTree.Search search =
          new KdTree(lattice, points, IntStream.range(0, count).toArray()).search(most);
      int found = search.around(points, count, reach);
      double[] expected =
          IntStream.range(0, count)
              .mapToDouble(square)
              .filter(s -> s <= reach * reach)
              .sorted()
              .limit(most)
              .toArray();
      assertArrayEquals(
          expected, IntStream.range(0, found).mapToDouble(search::square).toArray(), 1e-12);
      assertArrayEquals(
          expected,
          IntStream.range(0, found).map(search::point).mapToDouble(square).toArray(),
          1e-12);
    }
  }
}

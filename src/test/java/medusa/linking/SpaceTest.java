package medusa.linking;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpaceTest {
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
      Space.Search search = new Space(points, IntStream.range(0, count).toArray()).search(most);
      int found = search.around(place, 0, reach);
      assertArrayEquals(
          Arrays.stream(squares).filter(s -> s <= reach * reach).sorted().limit(most).toArray(),
          IntStream.range(0, found).mapToDouble(k -> squares[search.point(k)]).toArray());
      assertEquals(found, IntStream.range(0, found).map(search::point).distinct().count());
    }
  }
}

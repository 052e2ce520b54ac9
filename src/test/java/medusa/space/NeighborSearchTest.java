package medusa.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.delaunay.Lattices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NeighborSearchTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void findsEveryCopyInReach(int rank) {
    Random random = new Random(rank);
    for (int trial = 0; trial < 20; trial++) {
      Lattice lattice = Lattices.random(random, 3, rank);
      double[] points = random.doubles(3L * random.nextInt(50), -1, 1).toArray();
      double reach = random.nextDouble(0.2, 1.5);
      Vector3 place = BruteCopies.randomPlace(random);
      List<double[]> expected = new ArrayList<>();
      for (int point = 0; point < points.length / 3; point++) {
        for (Vector3 copy : BruteCopies.of(lattice, Vector3.of(points, point), 8)) {
          if (copy.minus(place).length() <= reach) {
            expected.add(new double[] {point, copy.minus(place).length()});
          }
        }
      }
      expected.sort(Comparator.comparingDouble(found -> found[1]));
      NeighborSearch search = new NeighborSearch(points, lattice, reach);
      int[] owners = expected.stream().mapToInt(found -> (int) found[0]).toArray();
      assertArrayEquals(
          Arrays.stream(owners).sorted().toArray(),
          Arrays.stream(search.near(place.toArray())).sorted().toArray());
      NeighborSearch.Nearest nearest = search.nearest(place.toArray(), 5);
      assertArrayEquals(Arrays.stream(owners).limit(5).toArray(), nearest.points());
      assertArrayEquals(
          expected.stream().limit(5).mapToDouble(found -> found[1]).toArray(),
          nearest.distances(),
          1e-12);
    }
  }

  @Test
  void visitsCubeByCubeAndTheLatestPointFirstAsItGrows() {
    Random random = new Random(5);
    NeighborSearch search = new NeighborSearch(Lattice.NONE, 1);
    List<Vector3> points = new ArrayList<>();
    Comparator<Integer> order =
        Comparator.<Integer>comparingDouble(i -> Math.floor(points.get(i).x()))
            .thenComparingDouble(i -> Math.floor(points.get(i).y()))
            .thenComparingDouble(i -> Math.floor(points.get(i).z()))
            .thenComparing(Comparator.reverseOrder());
    while (points.size() < 600) {
      Vector3 place = BruteCopies.randomPlace(random).times(3);
      assertEquals(
          IntStream.range(0, points.size())
              .filter(i -> points.get(i).minus(place).length() <= 1)
              .boxed()
              .sorted(order)
              .toList(),
          Arrays.stream(search.near(place.toArray())).boxed().toList());
      points.add(place);
      search.add(place.toArray());
    }
  }

  @Test
  void takesAPointAtTheReachAndNoneThatOnlySharesAKey() {
    double[] points = {0, 0, 1, 0, 0, 1 << 21, 0, 0, Math.nextUp(1.0)};
    assertArrayEquals(
        new int[] {0}, new NeighborSearch(points, Lattice.NONE, 1).near(new double[3]));
  }
}

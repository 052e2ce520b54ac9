package medusa.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import medusa.delaunay.Lattices;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicOffsetsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 5000, PeriodicOffsets.MOST_POINTS})
  void aCopyKeepsItsPointAndItsSteps(int points) {
    PeriodicOffsets offsets = PeriodicOffsets.of(Lattices.cube(3, 1), points);
    Random random = new Random(points);
    for (int trial = 0; trial < 1000; trial++) {
      int point = random.nextInt(points);
      int[] steps = random.ints(3, -3, 4).toArray();
      int copy = point + IntStream.range(0, 3).map(edge -> offsets.shift(edge, steps[edge])).sum();
      assertEquals(point, offsets.point(copy));
      assertArrayEquals(
          steps, IntStream.range(0, 3).map(edge -> offsets.offset(copy, edge)).toArray());
    }
  }
}

package medusa.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WindingsTest {
  private static long steps(double... steps) {
    return Windings.pack(steps);
  }

  @Test
  void countsIndependentDirectionsAndUndoesThem() {
    Windings windings = new Windings(3);
    windings.join(0, 1, steps(1, -2, 0));
    windings.join(1, 2, steps(0, 2, 0));
    windings.join(2, 0, steps(-1, 0, 0));
    assertEquals(0, windings.rank());
    assertEquals(3, windings.size(windings.root(1)));
    windings.join(2, 0, steps(0, 1, 0));
    int mark = windings.mark();
    windings.join(1, 1, steps(-2, -2, 0));
    assertEquals(1, windings.rank());
    assertArrayEquals(new double[] {1, 1, 0}, windings.direction(0));
    windings.join(1, 1, steps(1, -1, 0));
    windings.join(0, 0, steps(5, 3, 0));
    assertEquals(2, windings.rank());
    windings.join(0, 0, steps(0, 0, -1));
    assertEquals(3, windings.rank());
    windings.undo(mark);
    assertEquals(1, windings.rank());
    windings.undo(0);
    assertArrayEquals(new int[] {0, 1, 2}, IntStream.range(0, 3).map(windings::root).toArray());
  }

  @Test
  void aGraphThatOnlyItsWrappingCutsComesTogetherAgain() {
    Random random = new Random(2);
    double[] wraps = random.ints(3 * 40, -50, 50).asDoubleStream().toArray();
    Windings windings = new Windings(40);
    for (int edge = 0; edge < 300; edge++) {
      int one = random.nextInt(40);
      int other = random.nextInt(40);
      windings.join(
          one, other, steps(Vector3.of(wraps, other).minus(Vector3.of(wraps, one)).toArray()));
    }
    assertEquals(0, windings.rank());
    for (int vertex = 0; vertex < 40; vertex++) {
      assertEquals(
          Vector3.of(wraps, windings.root(0)),
          Vector3.of(wraps, vertex).minus(Vector3.of(windings.steps(vertex), 0)));
    }
  }
}

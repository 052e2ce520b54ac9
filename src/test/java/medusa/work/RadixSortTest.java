package medusa.work;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sorts of this package against the JDK's stable one. */
class RadixSortTest {
  private static final double[] ODD = {
    0.0, -0.0, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.MIN_VALUE
  };

  private final Random random = new Random(1);

  private static int[] order(int count, Comparator<Integer> comparator) {
    return IntStream.range(0, count).boxed().sorted(comparator).mapToInt(i -> i).toArray();
  }

  private double value() {
    return switch (random.nextInt(4)) {
      case 0 -> ODD[random.nextInt(ODD.length)];
      case 1 -> 1 + random.nextInt(300) * Math.ulp(1.0);
      default -> Math.scalb(random.nextGaussian(), random.nextInt(40));
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 24, 25, 300, 20_000})
  void ordersDoublesAndKeepsTheOrderOfTies(int count) {
    double[] values = DoubleStream.generate(this::value).limit(count).toArray();
    int[] expected = order(count, Comparator.comparingDouble(i -> values[i]));
    assertArrayEquals(expected, RadixSort.order(values));
    for (int rank = 0; rank < count; rank += 1 + count / 50) {
      assertEquals(values[expected[rank]], Quantile.ofRank(values, rank));
    }
  }

  @Test
  void sortsLongsOfBothSignsAndAllSizes() {
    long[] keys = random.longs(5000).map(key -> key >> random.nextInt(64)).toArray();
    long[] expected = Arrays.stream(keys).sorted().toArray();
    RadixSort.sort(keys);
    assertArrayEquals(expected, keys);
  }

  @Test
  void ordersPairsByCounting() {
    int[] firsts = random.ints(2000, 0, 30).toArray();
    int[] seconds = random.ints(2000, 0, 30).toArray();
    assertArrayEquals(
        order(2000, Comparator.comparingInt(i -> 30 * firsts[i] + seconds[i])),
        CountingSort.order(firsts, seconds, 30));
  }
}

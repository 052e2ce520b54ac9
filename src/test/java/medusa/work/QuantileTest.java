package medusa.work;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QuantileTest {
  @Test
  void mediansOfAnEvenCountAreTheMiddleTwo() {
    double[] values = {7, -1, 4, 2};
    assertEquals(2, Quantile.lowerMedian(values));
    assertEquals(4, Quantile.upperMedian(values));
    assertArrayEquals(new double[] {7, -1, 4, 2}, values);
  }

  @Test
  void noValuesGiveWhatIsDocumented() {
    assertEquals(Double.NaN, Quantile.lowerMedian(new double[0]));
    assertEquals(Double.NaN, Quantile.upper(new double[0], 1));
    assertEquals(0, Quantile.select(new double[] {5}, 0, 0.5));
  }

  @Test
  void ranksAreRoundedDownOrUp() {
    double[] values = {9, 3, 0, 6, 1, 8, 2, 5, 7, 4};
    double[] shares = {0, 0.25, 0.5, 0.75, 0.95, 1};
    assertArrayEquals(
        new double[] {0, 2, 4, 6, 8, 9},
        Arrays.stream(shares).map(share -> Quantile.lower(values, share)).toArray());
    assertArrayEquals(
        new double[] {0, 2, 5, 7, 9, 9},
        Arrays.stream(shares).map(share -> Quantile.upper(values, share)).toArray());
  }

  @Test
  void selectionFindsWhatSortingFinds() {
    Random random = new Random(6);
    for (int count = 1; count < 300; count++) {
      double[] values = random.ints(count + 3, -9, count).asDoubleStream().toArray();
      double[] given = values.clone();
      double[] sorted = Arrays.stream(values, 0, count).sorted().toArray();
      int rank = random.nextInt(count);
      assertEquals(sorted[rank], Quantile.select(values, count, rank / Math.max(1.0, count - 1)));
      assertArrayEquals(sorted, Arrays.stream(values, 0, count).sorted().toArray());
      assertTrue(Arrays.equals(given, count, count + 3, values, count, count + 3));
    }
  }

  @Test
  void aRankIsThatOfSortingAlsoAmongTiesZerosAndNaNs() {
    Random random = new Random(7);
    double[] odd = {0.0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, 1, Math.nextUp(1.0), -1};
    for (int count : new int[] {1, 256, 257, 5000}) {
      for (double share : new double[] {0, 0.5, 1}) {
        double[] values = new double[count];
        Arrays.setAll(
            values,
            i -> random.nextDouble() < share ? odd[random.nextInt(7)] : random.nextGaussian());
        double[] sorted = Arrays.stream(values).sorted().toArray();
        for (int rank = count - 1; rank >= 0; rank -= 1 + count / 100) {
          assertEquals(sorted[rank], Quantile.ofRank(values, rank));
        }
      }
    }
  }
}

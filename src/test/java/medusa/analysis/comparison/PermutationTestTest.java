package medusa.analysis.comparison;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PermutationTestTest {
  private static PermutationTest test(double[] first, double... second) {
    return PermutationTest.of(first, second, 1);
  }

  private static double[] range(int from, int to) {
    return IntStream.range(from, to).asDoubleStream().toArray();
  }

  @Test
  void groupsApartGiveTheLeastP() {
    PermutationTest three = test(range(0, 3), range(10, 13));
    assertEquals(
        new PermutationTest(
            10, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0.1, 20, true, 0.1),
        three);
    assertEquals(2.0 / 70, test(range(0, 4), range(10, 14)).p());
    PermutationTest uneven = test(range(10, 15), range(0, 2));
    assertEquals(1.0 / 21, uneven.p());
    assertEquals(1.0 / 21, uneven.leastP());
    assertEquals(-11.5, uneven.difference());
  }

  /** From scipy.stats.permutation_test, on the absolute difference and with all resamples. */
  @Test
  void agreesWithScipy() {
    double[] first = {.12, .31, .25, .08, .4};
    assertEquals(0.03787878787878788, test(first, .35, .52, .29, .61, .44, .38, .3).p(), 1e-15);
    assertEquals(
        0.2777777777777778, test(new double[] {.1, .2, .3, .3}, .3, .4, .2, .6, .3).p(), 1e-15);
    double[] many = {3, 9, 1, 14, 7, 11, 5, 2, 8, 12};
    PermutationTest drawn = test(many, 10, 16, 6, 13, 19, 4, 15, 17, 9, 11);
    assertFalse(drawn.exact());
    assertEquals(0.03901361796098638, drawn.p(), 0.003); // 3.5 standard errors.
  }

  @Test
  void equalValuesAreNoEvidence() {
    assertEquals(1, test(new double[] {.1, .1, .1, .1}, .1, .1, .1, .1, .1).p());
  }

  @Test
  void intervalHoldsExactlyTheShiftsThatAreNotRejected() {
    Random random = new Random(4);
    for (int trial = 0; trial < 60; trial++) {
      double[] first = DoubleStream.generate(random::nextGaussian).limit(4 + trial % 4).toArray();
      double[] second = DoubleStream.generate(random::nextGaussian).limit(4 + trial % 3).toArray();
      PermutationTest test = test(first, second);
      for (double shift :
          new double[] {
            test.low() - 1e-6, test.low() + 1e-6, test.high() - 1e-6, test.high() + 1e-6
          }) {
        double p = test(first, Arrays.stream(second).map(value -> value - shift).toArray()).p();
        assertEquals(shift > test.low() && shift < test.high(), p > 0.05, "trial " + trial);
      }
    }
  }

  @Test
  void oneInTwentyIsSignificantWithoutAnEffect() {
    Random random = new Random(9);
    int significant = 0;
    for (int trial = 0; trial < 4000; trial++) {
      double[] skewed =
          DoubleStream.generate(() -> Math.exp(random.nextGaussian())).limit(10).toArray();
      double p = test(Arrays.copyOf(skewed, 3), Arrays.copyOfRange(skewed, 3, 10)).p();
      significant += p <= 0.05 ? 1 : 0;
    }
    assertEquals(200, significant, 42); // 6 of 120 relabelings, and 3 standard errors.
  }

  @Test
  void drawsFollowTheSeedAndNotTheOrder() {
    double[] first = range(0, 12);
    double[] second = range(2, 14);
    double[] reversed = Arrays.stream(first).map(value -> 11 - value).toArray();
    assertEquals(test(first, second), test(reversed, second));
    assertEquals(test(first, second).p(), test(second, first).p());
    assertNotEquals(test(first, second).p(), PermutationTest.of(first, second, 2).p());
    assertTrue(test(range(0, 40), range(100, 140)).p() > 0, "the observed labels count");
  }

  @Test
  void holmStepsDownAndNeverFalls() {
    assertArrayEquals(
        new double[] {0.12, 0.05, 1, 0.12, 1},
        HolmAdjustment.adjust(new double[] {0.03, 0.01, 0.7, 0.035, 0.6}),
        1e-15);
  }
}

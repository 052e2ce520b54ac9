package medusa.analysis.comparison;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

class PermutationTestTest {
  private static PermutationTest test(double[] first, double... second) {
    return PermutationTest.of(pair(first, second), 1);
  }

  private static List<Observation> pair(double[] first, double[] second) {
    return Stream.concat(
            DoubleStream.of(first).mapToObj(value -> new Observation(0, value, "")),
            DoubleStream.of(second).mapToObj(value -> new Observation(1, value, "")))
        .toList();
  }

  private static double[] range(int from, int to) {
    return IntStream.range(from, to).asDoubleStream().toArray();
  }

  @Test
  void groupsApartGiveTheLeastP() {
    PermutationTest three = test(range(0, 3), range(10, 13));
    assertEquals(10, three.slope(), 1e-12);
    assertEquals(
        new PermutationTest(
            three.slope(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0.1, 20, true, 0.1),
        three);
    assertEquals(2.0 / 70, test(range(0, 4), range(10, 14)).p());
    PermutationTest uneven = test(range(10, 15), range(0, 2));
    assertEquals(1.0 / 21, uneven.p());
    assertEquals(1.0 / 21, uneven.leastP());
    assertEquals(-11.5, uneven.slope(), 1e-12);
  }

  /**
   * From scipy.stats.permutation_test, on the absolute value of Welch's t and with all resamples.
   */
  @Test
  void agreesWithScipy() {
    double[] first = {.12, .31, .25, .08, .4};
    assertEquals(31.0 / 792, test(first, .35, .52, .29, .61, .44, .38, .3).p(), 1e-15);
    assertEquals(22.0 / 126, test(new double[] {.1, .2, .3, .3}, .3, .4, .2, .6, .3).p(), 1e-15);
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
    assertNotEquals(test(first, second).p(), PermutationTest.of(pair(first, second), 2).p());
    assertTrue(test(range(0, 40), range(100, 140)).p() > 0, "the observed labels count");
  }

  @Test
  void holmStepsDownAndNeverFalls() {
    assertArrayEquals(
        new double[] {0.12, 0.05, 1, 0.12, 1},
        HolmAdjustment.adjust(new double[] {0.03, 0.01, 0.7, 0.035, 0.6}),
        1e-15);
  }

  /**
   * The sandwich t of the first column, by the textbook's matrices, with one more for each block.
   */
  private static double[] slopeAndT(double[] positions, double[] values, int[] blocks) {
    RealMatrix x = MatrixUtils.createRealMatrix(values.length, 2 + blocks[blocks.length - 1]);
    x.setColumn(0, positions);
    IntStream.range(0, blocks.length).forEach(i -> x.setEntry(i, 1 + blocks[i], 1));
    RealMatrix solver = MatrixUtils.inverse(x.transpose().multiply(x)).multiply(x.transpose());
    RealMatrix hat = x.multiply(solver);
    RealVector y = MatrixUtils.createRealVector(values);
    RealVector residuals = y.subtract(hat.operate(y));
    double variance = 0;
    for (int i = 0; i < values.length; i++) {
      variance +=
          Math.pow(solver.getEntry(0, i) * residuals.getEntry(i), 2) / (1 - hat.getEntry(i, i));
    }
    double slope = solver.operate(y).getEntry(0);
    return new double[] {slope, Math.abs(slope) / Math.sqrt(variance)};
  }

  private static void arrange(double[] positions, int[] blocks, int from, List<double[]> all) {
    if (from == positions.length) {
      all.add(positions);
    }
    for (int i = from; i < positions.length && blocks[i] == blocks[from]; i++) {
      double[] swapped = positions.clone();
      swapped[from] = positions[i];
      swapped[i] = positions[from];
      arrange(swapped, blocks, from + 1, all);
    }
  }

  @Test
  void agreesWithEveryPermutationOfARegression() {
    Random random = new Random(2);
    int[][] designs = {{0, 0, 0, 0, 0, 0}, {0, 0, 0, 0, 1, 1, 1}, {0, 0, 1, 1, 2, 2, 2, 3, 3}};
    for (int trial = 0; trial < 18; trial++) {
      int[] blocks = designs[trial % 3];
      double[] positions = new double[blocks.length];
      Arrays.setAll(positions, i -> i % 2 + 2 * random.nextInt(2));
      double[] values =
          IntStream.range(0, blocks.length)
              .mapToDouble(i -> 0.4 * positions[i] + 5 * blocks[i] + random.nextGaussian())
              .toArray();
      List<double[]> all = new ArrayList<>();
      arrange(positions, blocks, 0, all);
      double[] observed = slopeAndT(positions, values, blocks);
      long extreme =
          all.stream()
              .filter(each -> slopeAndT(each, values, blocks)[1] >= observed[1] - 1e-9)
              .count();
      PermutationTest test =
          PermutationTest.of(
              IntStream.range(0, blocks.length)
                  .mapToObj(i -> new Observation(positions[i], values[i], "b" + blocks[i]))
                  .toList(),
              1);
      assertEquals(observed[0], test.slope(), 1e-12);
      assertEquals((double) extreme / all.size(), test.p(), 1e-12, "trial " + trial);
      assertEquals(all.stream().map(Arrays::toString).distinct().count(), test.relabelings());
    }
  }

  @Test
  void blockOfOneConditionCountsOnce() {
    double[] means = {1, 2, 4, 3, 6, 7, 5, 9};
    List<Observation> observations = new ArrayList<>();
    for (int block = 0; block < means.length; block++) {
      for (int i = -block; i <= block; i++) {
        observations.add(new Observation(block / 4, means[block] + i, "litter " + block));
      }
    }
    assertEquals(test(Arrays.copyOf(means, 4), 6, 7, 5, 9), PermutationTest.of(observations, 1));
  }

  private static int rejections(
      int trials, double truth, Function<Random, List<Observation>> study) {
    Random random = new Random(5);
    int rejected = 0;
    for (int trial = 0; trial < trials; trial++) {
      PermutationTest test = PermutationTest.of(study.apply(random), trial);
      assertEquals(test.p() > 0.05, test.low() <= 0 && test.high() >= 0);
      rejected += truth < test.low() || truth > test.high() ? 1 : 0;
    }
    return rejected;
  }

  /** The bare difference of the means is significant in about a quarter of these. */
  @Test
  void unequalSpreadAloneIsRarelySignificant() {
    int rejected =
        rejections(
            400,
            0,
            random ->
                pair(
                    DoubleStream.generate(() -> 4 * random.nextGaussian()).limit(4).toArray(),
                    DoubleStream.generate(random::nextGaussian).limit(10).toArray()));
    assertTrue(rejected < 48, rejected + " of 400");
  }

  /** Three litters hold two stages, and five hold one. Litters differ more than littermates. */
  private static List<Observation> litters(Random random, double slope) {
    int[][] stages = {{0, 1}, {1, 2}, {0, 2}, {0, 0, 0}, {0}, {1, 1}, {2, 2, 2, 2}, {2}};
    List<Observation> observations = new ArrayList<>();
    for (int litter = 0; litter < stages.length; litter++) {
      double own = 2 * random.nextGaussian();
      for (int stage : stages[litter]) {
        observations.add(
            new Observation(stage, slope * stage + own + random.nextGaussian(), "L" + litter));
      }
    }
    return observations;
  }

  @Test
  void littersOfBothKindsKeepTheLevelAndShowATrueTrend() {
    // Three standard errors.
    assertEquals(100, rejections(2000, 0, random -> litters(random, 0)), 30);
    assertEquals(100, rejections(2000, 3, random -> litters(random, 3)), 30);
    assertTrue(rejections(200, 0, random -> litters(random, 3)) > 150);
  }
}

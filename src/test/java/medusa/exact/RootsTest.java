package medusa.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.LongFunction;
import medusa.exact.RoundedRoots.Outcome;
import org.junit.jupiter.api.Test;

/** Polynomials are products of factors k / SCALE - t, so that their roots are known. */
class RootsTest {
  private static final long SCALE = 3L << 48;

  @Test
  void exactRootsAreAllFoundInOrderHoweverClose() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      long[] numerators = cluster(random, 1 + trial % 8, 6 + trial % 42);
      IntegerPolynomial polynomial =
          product(numerators, k -> IntegerPolynomial.between(k, k - SCALE));
      List<ExactRoot> roots = ExactRoot.between(polynomial, 0, 1);
      assertEquals(numerators.length, roots.size());
      for (int i = 0; i < roots.size(); i++) {
        ExactRoot root = roots.get(i);
        assertEquals(i % 2 == 0, root.isFalling());
        assertTrue(i == 0 || roots.get(i - 1).isBefore(root) && !root.isBefore(roots.get(i - 1)));
        root.sharpen();
        assertEncloses(root.lower(), root.upper(), numerators[i], 1e-15);
      }
    }
  }

  @Test
  void rootsThatNoDoubleTellsApartAreOrdered() {
    BigInteger big = BigInteger.TEN.pow(60);
    IntegerPolynomial half = square(big, big.shiftLeft(1));
    IntegerPolynomial nearHalf = square(big.add(BigInteger.ONE), big.shiftLeft(1));
    assertTrue(onlyRoot(half).isBefore(onlyRoot(nearHalf)));
    assertFalse(onlyRoot(nearHalf).isBefore(onlyRoot(half)));
    assertTrue(onlyRoot(half).makesPositive(nearHalf));
    assertFalse(onlyRoot(nearHalf).makesPositive(half));
    assertThrows(TieException.class, () -> onlyRoot(half).isBefore(onlyRoot(half)));
  }

  @Test
  void wideRootsAreRightOrUnsure() {
    Random random = new Random(2);
    WideRoots roots = new WideRoots();
    int unsure = 0;
    for (int trial = 0; trial < 3000; trial++) {
      int spread = 6 + trial % 43;
      long[] numerators = cluster(random, 2 + trial % 7, spread);
      Function<TimeInterval, WidePolynomial> polynomial =
          s -> {
            // Large terms that cancel, as they do in a determinant.
            WidePolynomial large = product(numerators, k -> WidePolynomial.between(k, SCALE, s));
            return product(numerators, k -> WidePolynomial.between(k, k - SCALE, s))
                .plus(large)
                .minus(large);
          };
      WidePolynomial whole = polynomial.apply(new TimeInterval(0.001, 1));
      for (int first = 0; first < 2; first++) {
        if (numerators[0] > 0.002 * SCALE) {
          Outcome quick =
              roots.findFalling(s -> whole.restricted(0.001, s), 1 - 2 * first, 0.001, 1);
          assertNotEquals(Outcome.NONE, quick);
          assertTrue(quick == Outcome.FOUND || (48 - spread) * numerators.length > 30);
          assertEncloses(
              roots.lower(), quick == Outcome.FOUND ? roots.upper() : 1, numerators[first], 1);
        }
        Outcome outcome = roots.findFalling(polynomial, 1 - 2 * first, 0, 1);
        assertNotEquals(Outcome.NONE, outcome);
        if (outcome == Outcome.FOUND) {
          assertEncloses(roots.lower(), roots.upper(), numerators[first], 1);
        } else {
          unsure++;
          assertTrue((48 - spread) * numerators.length > 40, "these roots are far enough apart");
        }
      }
    }
    assertTrue(unsure > 0, "some roots must be too close for 100 bits");
  }

  @Test
  void roundedRootsHeedTheError() {
    RoundedRoots roots = new RoundedRoots();
    // (1 - 2s)^2 + 0.001 has no root, unless its coefficients may be off by more than 0.001.
    double[] terms = new double[3];
    assertEquals(1, RoundedRoots.mayFall(new double[] {1.001, -1.998, 1.001}, 2, 1, 1e-4, terms));
    assertEquals(0, RoundedRoots.mayFall(new double[] {1, -3}, 1, -1, 0.1, new double[2]));
    assertEquals(Outcome.NONE, roots.findFalling(terms, 2, 1, 1e-4));
    assertEquals(Outcome.UNSURE, roots.findFalling(terms, 2, 1, 1e-2));
    // 1 - 4s falls at 0.25, give or take 0.025.
    assertEquals(Outcome.FOUND, roots.findFalling(new double[] {1, -3}, 1, 1, 0.1));
    assertTrue(roots.lower() <= 0.225 && roots.upper() >= 0.275);
    assertEquals(Outcome.NONE, roots.findFalling(new double[] {1, -3}, 1, -1, 0.1));
  }

  private static void assertEncloses(double lower, double upper, long numerator, double width) {
    double root = (double) numerator / SCALE;
    assertTrue(lower <= root && root <= upper && upper - lower <= width, lower + " to " + upper);
  }

  /** a - b t^2 */
  private static IntegerPolynomial square(BigInteger a, BigInteger b) {
    return IntegerPolynomial.of(a, BigInteger.ZERO, b.negate());
  }

  private static ExactRoot onlyRoot(IntegerPolynomial polynomial) {
    return ExactRoot.between(polynomial, 0, 1).get(0);
  }

  /** No multiples of 3, so that no root is a binary fraction. */
  private static long[] cluster(Random random, int count, int spreadBits) {
    long start = random.nextLong((1L << 48) - (1L << spreadBits) + 1);
    return random
        .longs(start, start + (1L << spreadBits))
        .distinct()
        .limit(count)
        .map(k -> 3 * k + 1)
        .sorted()
        .toArray();
  }

  private static <P extends Polynomial<P>> P product(long[] numerators, LongFunction<P> factor) {
    return Arrays.stream(numerators).mapToObj(factor).reduce(P::times).orElseThrow();
  }
}

package medusa.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PredicatesTest {
  private static final double SPACING = 0x1p44 + 12_345;

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void agreeWithTextbookArithmeticOnShiftedGrids(int dimension) {
    Random random = new Random(dimension);
    for (int trial = 0; trial < 4000; trial++) {
      // From shifts that doubles resolve easily to some far below their precision.
      Points points = shiftedGrid(random, dimension, 20 + trial % 30);
      for (int i = 0; i < points.count() && trial % 2 == 1; i++) {
        points.setRadius(i, SPACING * random.nextInt(3));
      }
      SiteTests tests = new SiteTests(points);
      SmallestSphere smallest = new SmallestSphere(points);
      int[] all = IntStream.range(0, dimension + 2).toArray();
      List<BigInteger[]> places =
          Arrays.stream(all).mapToObj(i -> Rationals.place(points, points, i, 0)).toList();
      boolean positive = Rationals.orientation(places, dimension) > 0;
      assertEquals(positive, !tests.isBeyond(all, 0, 0));
      for (int size = 1; size <= dimension + 1; size++) {
        Circumsphere sphere = new Circumsphere(places.subList(0, size));
        assertEquals(
            sphere.isWithin(Rationals.length(2 * SPACING, 2 * SPACING, 0)),
            smallest.through(all, size).isWithin(SPACING));
        assertEquals(sphere.holds(places.get(size)), smallest.contains(size));
      }
      int[] oriented = all.clone();
      oriented[positive ? 0 : 1] = 0;
      oriented[positive ? 1 : 0] = 1;
      assertEquals(smallest.contains(dimension + 1), tests.isInSphere(oriented, dimension + 1));
    }
  }

  @Test
  void aTieInTimeIsAnErrorAndNoGuess() {
    assertThrows(
        TieException.class, () -> ExactRoot.between(IntegerPolynomial.between(0, 1), 0, 1));
  }

  @Test
  void ofPointsAtOnePlaceTheFirstHidesTheOthers() {
    SmallestSphere sphere = new SmallestSphere(new Points(2, 2));
    assertFalse(sphere.through(new int[] {0}, 1).contains(1));
    assertTrue(sphere.through(new int[] {1}, 1).contains(0));
  }

  private static Points shiftedGrid(Random random, int dimension, int shiftBits) {
    Points points = new Points(dimension, dimension + 2);
    for (int i = 0; i < points.count(); i++) {
      for (int axis = 0; axis < dimension; axis++) {
        double shift = Rationals.shift(random, shiftBits);
        points.set(i, axis, SPACING * random.nextInt(3), shift);
      }
    }
    return points;
  }
}

package medusa.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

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
      Predicates predicates = new Predicates(points);
      int[] all = IntStream.range(0, dimension + 2).toArray();
      List<BigInteger[]> places =
          Arrays.stream(all).mapToObj(i -> Rationals.place(points, points, i, 0)).toList();
      boolean positive = Rationals.orientation(places, dimension) > 0;
      assertEquals(positive, predicates.isPositive(all));
      for (int size = 2; size <= dimension + 1; size++) {
        Circumsphere sphere = new Circumsphere(places.subList(0, size));
        assertEquals(
            sphere.isWithin(Rationals.length(2 * SPACING, 2 * SPACING, 0)),
            predicates.isShort(all, size, 2 * SPACING));
        assertEquals(
            sphere.holds(places.get(size)),
            size <= dimension
                ? predicates.attaches(all, size)
                : predicates.isInSphere(all, all[dimension + 1]) == positive);
      }
    }
  }

  @Test
  void aTieIsAnErrorAndNoGuess() {
    Points points = new Points(2, 3);
    points.set(1, 0, 1, 0);
    points.set(2, 0, 2, 0);
    assertThrows(TieException.class, () -> new Predicates(points).isPositive(new int[] {0, 1, 2}));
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

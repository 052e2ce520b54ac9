package medusa.kinetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.exact.Circumsphere;
import medusa.exact.Points;
import medusa.exact.Rationals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A certificate that is farther from zero than its error must have the true sign. */
class CertificatesTest {
  private static final double SPACING = 0x1p44 + 54_321;
  private static final int[] VERTICES = {0, 1, 2, 3, 4};

  private int certain;
  private int doubtful;

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theErrorBoundsHoldOnGridsInMotion(int dimension) {
    Random random = new Random(dimension);
    for (int trial = 0; trial < 4000; trial++) {
      LinearMotion motion = stretchingGrid(random, dimension, 20 + trial % 30);
      for (int i = 0; i < dimension + 2 && trial % 2 == 1; i++) {
        double radius = SPACING * random.nextInt(3);
        motion.start().setRadius(i, radius);
        motion.end().setRadius(i, trial % 4 == 1 ? 3 * radius : SPACING * random.nextInt(7));
      }
      int now = 2 * random.nextInt(Rationals.TICKS / 2);
      int halfway = (now + Rationals.TICKS) / 2;
      List<BigInteger[]> places =
          IntStream.range(0, dimension + 2)
              .mapToObj(i -> Rationals.place(motion.start(), motion.end(), i, halfway))
              .toList();
      BigInteger diameter = Rationals.length(motion.startDiameter(), motion.endDiameter(), halfway);
      Certificates certificates = new Certificates(motion);
      certificates.startAt((double) now / Rationals.TICKS);
      certificates.loadSimplex(VERTICES);
      for (int size = 2; size <= dimension; size++) {
        certificates.faceRadius(VERTICES, size);
        check(certificates, new Circumsphere(places.subList(0, size)).isWithin(diameter));
      }
      Circumsphere sphere = new Circumsphere(places.subList(0, dimension + 1));
      certificates.simplexRadius();
      check(certificates, sphere.isWithin(diameter));
      certificates.flip(dimension + 1);
      boolean positive = Rationals.orientation(places, dimension) > 0;
      check(certificates, sphere.holds(places.get(dimension + 1)) != positive);
      certificates.orientation();
      check(certificates, positive);
    }
    assertTrue(certain > 3 * doubtful && doubtful > 100, certain + " and " + doubtful);
  }

  private void check(Certificates certificates, boolean isPositive) {
    double halfway = 0;
    for (int k = 0; k <= certificates.degree; k++) {
      halfway += Math.scalb(certificates.terms[k], -certificates.degree);
    }
    if (Math.abs(halfway) > certificates.error) {
      certain++;
      assertEquals(isPositive, halfway > 0);
    } else {
      doubtful++;
    }
  }

  /** The grid and the balls grow alike, so that ties last. */
  private static LinearMotion stretchingGrid(Random random, int dimension, int shiftBits) {
    Points start = new Points(dimension, dimension + 2);
    Points end = new Points(dimension, dimension + 2);
    for (int i = 0; i < start.count(); i++) {
      for (int axis = 0; axis < dimension; axis++) {
        double shift = Rationals.shift(random, shiftBits);
        double whole = SPACING * random.nextInt(3);
        start.set(i, axis, whole, shift);
        end.set(i, axis, 3 * whole + 7e12, shift);
      }
    }
    return LinearMotion.of(start, end, 2 * SPACING, 6 * SPACING);
  }
}

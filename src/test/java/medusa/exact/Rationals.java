package medusa.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Textbook integer arithmetic for the tests, which shares no formula with the predicates. */
public final class Rationals {
  /** Times are multiples of one over this. */
  public static final int TICKS = 1 << 20;

  private Rationals() {}

  /**
   * A moving point relative to point 0, scaled by {@link #TICKS}, and after its coordinates its
   * weight.
   */
  public static BigInteger[] place(Points start, Points end, int point, int tick) {
    BigInteger[] place = new BigInteger[4];
    place[3] = length(start.radius(point), end.radius(point), tick).pow(2);
    for (int axis = 0; axis < 3; axis++) {
      place[axis] =
          blend(start.exactDifference(0, point, axis), end.exactDifference(0, point, axis), tick);
    }
    return place;
  }

  /** A changing length in the unit of {@link #place}. */
  public static BigInteger length(double start, double end, int tick) {
    return blend(Points.exact(start), Points.exact(end), tick);
  }

  private static BigInteger blend(BigInteger start, BigInteger end, int tick) {
    return start
        .multiply(BigInteger.valueOf(TICKS - tick))
        .add(end.multiply(BigInteger.valueOf(tick)));
  }

  /** The dot product of a - origin and b - origin. */
  public static BigInteger dot(BigInteger[] origin, BigInteger[] a, BigInteger[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      sum = sum.add(a[axis].subtract(origin[axis]).multiply(b[axis].subtract(origin[axis])));
    }
    return sum;
  }

  /** A random shift that has this many bits. */
  public static double shift(Random random, int bits) {
    return Math.scalb((double) (random.nextLong() >> 64 - bits), -Points.FRACTION_BITS);
  }

  /** For places of which the first is the origin. */
  public static int orientation(List<BigInteger[]> places, int dimension) {
    BigInteger[][] rows = new BigInteger[dimension][];
    Arrays.setAll(rows, i -> Arrays.copyOf(places.get(i + 1), dimension));
    return Rationals.determinant(rows).signum();
  }

  /** By Laplace expansion. */
  public static BigInteger determinant(BigInteger[][] rows) {
    return minor(rows, 0, (1 << rows.length) - 1);
  }

  private static BigInteger minor(BigInteger[][] rows, int row, int columns) {
    BigInteger sum = columns == 0 ? BigInteger.ONE : BigInteger.ZERO;
    boolean plus = true;
    for (int column = 0; column < rows.length; column++) {
      if ((columns >> column & 1) != 0) {
        BigInteger term = rows[row][column].multiply(minor(rows, row + 1, columns - (1 << column)));
        sum = plus ? sum.add(term) : sum.subtract(term);
        plus = !plus;
      }
    }
    return sum;
  }
}

package medusa.hyperbolic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/**
 * A point of the Poincaré disk, with exact signs. The point z is any positive multiple of the
 * vector (x, y, t, w) = (2z, 1 + |z|², 1 − |z|²). Translations are linear in x, y and t, and keep
 * w, so no sign needs a division. Intervals decide where they can.
 */
final class DiskPoint {
  private static final int T = 2;
  private static final int W = 3;

  private final RoundedNumber[] vector;
  private final RoundedNumber x;
  private final RoundedNumber y;
  private final Supplier<OctagonNumber[]> exact;

  /**
   * A point's copy in the octagon.
   *
   * @param word the translation that takes it back
   */
  record Reduced(DiskPoint point, String word) {}

  private DiskPoint(RoundedNumber[] vector, Supplier<OctagonNumber[]> exact) {
    this.vector = vector;
    this.exact = exact;
    RoundedNumber scale = vector[T].plus(vector[W]);
    x = vector[0].over(scale);
    y = vector[1].over(scale);
  }

  /** It may lie outside the disk. */
  static DiskPoint of(double x, double y) {
    RoundedNumber square = square(RoundedNumber.of(x), RoundedNumber.of(y));
    return new DiskPoint(
        new RoundedNumber[] {
          RoundedNumber.of(2 * x),
          RoundedNumber.of(2 * y),
          RoundedNumber.ONE.plus(square),
          RoundedNumber.ONE.minus(square)
        },
        () -> wholeVector(x, y));
  }

  private static DiskPoint of(OctagonNumber[] exact) {
    int shift = exact[W].bits();
    return new DiskPoint(
        Arrays.stream(exact).map(number -> number.rounded(shift)).toArray(RoundedNumber[]::new),
        () -> exact);
  }

  private static OctagonNumber[] wholeVector(double x, double y) {
    int shift = Math.max(0, -Math.min(lastPlace(x), lastPlace(y)));
    BigInteger wholeX = whole(x, shift);
    BigInteger wholeY = whole(y, shift);
    BigInteger square = wholeX.pow(2).add(wholeY.pow(2));
    BigInteger one = BigInteger.ONE.shiftLeft(2 * shift);
    return new OctagonNumber[] {
      OctagonNumber.of(wholeX.shiftLeft(shift + 1)),
      OctagonNumber.of(wholeY.shiftLeft(shift + 1)),
      OctagonNumber.of(one.add(square)),
      OctagonNumber.of(one.subtract(square))
    };
  }

  private static int lastPlace(double value) {
    return value == 0 ? 0 : Math.max(Double.MIN_EXPONENT, Math.getExponent(value)) - 52;
  }

  private static BigInteger whole(double value, int shift) {
    return BigInteger.valueOf((long) (value / Math.ulp(value))).shiftLeft(lastPlace(value) + shift);
  }

  private static RoundedNumber square(RoundedNumber x, RoundedNumber y) {
    return x.times(x).plus(y.times(y));
  }

  /** Rounded. */
  Complex place() {
    return new Complex(x.value(), y.value());
  }

  boolean isInDisk() {
    int sign = vector[W].sign();
    return (sign != 0 ? sign : exact.get()[W].sign()) > 0;
  }

  DiskPoint moved(OctagonTranslation by) {
    if (by == OctagonTranslation.IDENTITY) {
      return this;
    }
    return new DiskPoint(
        new RoundedNumber[] {by.row(0, vector), by.row(1, vector), by.row(T, vector), vector[W]},
        () -> {
          OctagonNumber[] own = exact.get();
          return new OctagonNumber[] {by.row(0, own), by.row(1, own), by.row(T, own), own[W]};
        });
  }

  /** The octagon holds the points that no generator brings nearer to the center. */
  Reduced reduced() {
    StringBuilder word = new StringBuilder();
    DiskPoint point = this;
    int side = 0;
    while (side < 8) {
      OctagonTranslation back = OctagonTranslation.GENERATORS.get((side + 4) % 8);
      if (point.comesNearer(back)) {
        point = of(point.moved(back).exact.get());
        word.append(OctagonTranslation.LETTERS.charAt(side));
        side = 0;
      } else {
        side++;
      }
    }
    return new Reduced(point, word.toString());
  }

  private boolean comesNearer(OctagonTranslation by) {
    int sign = by.row(T, vector).minus(vector[T]).sign();
    if (sign == 0) {
      OctagonNumber[] own = exact.get();
      sign = by.row(T, own).minus(own[T]).sign();
    }
    return sign < 0;
  }

  /** Positive if c lies left of the geodesic from a to b. */
  static int orientation(DiskPoint a, DiskPoint b, DiskPoint c) {
    // As if the geodesic were straight, less a term for its bend. Both shrink with the triangle.
    RoundedNumber[] u = b.from(a);
    RoundedNumber[] v = c.from(a);
    RoundedNumber[] own = {a.x, a.y};
    RoundedNumber straight = cross(u, v).times(RoundedNumber.ONE.minus(square(a.x, a.y)));
    RoundedNumber bend = u[2].times(cross(own, v)).minus(v[2].times(cross(own, u)));
    int sign = straight.minus(bend).sign();
    return sign != 0 ? sign : volume(a.exact.get(), b.exact.get(), c.exact.get()).sign();
  }

  /**
   * Whether the last of four points lies in the circle of the others, which run counterclockwise.
   * In a tie, each point's w grows a little, by far the most for the lowest rank. Copies share
   * their rank, so the rule is the same for all copies of the four. A tie that remains gives false.
   */
  static boolean inCircle(DiskPoint[] points, int[] ranks) {
    RoundedNumber[] a = points[0].from(points[3]);
    RoundedNumber[] b = points[1].from(points[3]);
    RoundedNumber[] c = points[2].from(points[3]);
    int sign =
        a[2].times(cross(b, c)).plus(b[2].times(cross(c, a))).plus(c[2].times(cross(a, b))).sign();
    return (sign != 0 ? sign : exactlyInCircle(points, ranks)) > 0;
  }

  private static int exactlyInCircle(DiskPoint[] points, int[] ranks) {
    OctagonNumber[][] rows =
        Arrays.stream(points).map(point -> point.exact.get()).toArray(OctagonNumber[][]::new);
    OctagonNumber[] terms = {
      volume(rows[2], rows[1], rows[3]).times(rows[0][W]),
      volume(rows[0], rows[2], rows[3]).times(rows[1][W]),
      volume(rows[1], rows[0], rows[3]).times(rows[2][W]),
      volume(rows[0], rows[1], rows[2]).times(rows[3][W])
    };
    int sign = Arrays.stream(terms).reduce(OctagonNumber.ZERO, OctagonNumber::plus).sign();
    int[] order = Arrays.stream(ranks).sorted().toArray();
    for (int i = 0; i < 4 && sign == 0; i++) {
      OctagonNumber change = OctagonNumber.ZERO;
      for (int row = 0; row < 4; row++) {
        change = ranks[row] == order[i] ? change.plus(terms[row]) : change;
      }
      sign = change.sign();
    }
    return sign;
  }

  /** The difference in the disk, and its square. */
  private RoundedNumber[] from(DiskPoint origin) {
    RoundedNumber dx = x.minus(origin.x);
    RoundedNumber dy = y.minus(origin.y);
    return new RoundedNumber[] {dx, dy, square(dx, dy)};
  }

  private static RoundedNumber cross(RoundedNumber[] a, RoundedNumber[] b) {
    return a[0].times(b[1]).minus(a[1].times(b[0]));
  }

  private static OctagonNumber cross(OctagonNumber[] a, OctagonNumber[] b) {
    return a[0].times(b[1]).minus(a[1].times(b[0]));
  }

  private static OctagonNumber volume(OctagonNumber[] a, OctagonNumber[] b, OctagonNumber[] c) {
    return a[T].times(cross(b, c)).plus(b[T].times(cross(c, a))).plus(c[T].times(cross(a, b)));
  }
}

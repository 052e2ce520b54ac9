package medusa.exact;

import java.util.Arrays;
import medusa.work.Internal;

/**
 * A polynomial on a {@link TimeInterval}, whose coefficients are pairs of doubles (Dekker 1971),
 * good to about 100 bits. That resolves ties that the perturbations break only to second order, far
 * faster than integers do.
 */
@Internal
public final class WidePolynomial implements Polynomial<WidePolynomial> {
  /** An operation errs by less than 2^-102 of its terms, and no term passes through 128. */
  private static final double ROUNDING = 0x1p-95;

  /** Splits a double into two halves whose products are exact. */
  private static final double SPLITTER = 0x1p27 + 1;

  // The high and the low part of each coefficient, from the constant one up.
  private final double[] parts;
  // The sum of the absolute values of all terms that went into the coefficients.
  private final double magnitude;

  private WidePolynomial(double[] parts, double magnitude) {
    this.parts = parts;
    this.magnitude = magnitude;
  }

  /** The line with these values at the times 0 and 1. */
  public static WidePolynomial between(double start, double end, TimeInterval interval) {
    double[] slope = {end, 0};
    add(slope, 0, -start, 0);
    return line(start, slope[0], interval).plus(line(0, slope[1], interval));
  }

  /**
   * A coordinate of the vector between two points that move from the first set to the second. Each
   * point's own step must be below 2^52, so that the slope is exact.
   */
  public static WidePolynomial between(
      Points start, Points end, int from, int to, int axis, TimeInterval interval) {
    double slope =
        (end.whole(to, axis) - start.whole(to, axis))
            - (end.whole(from, axis) - start.whole(from, axis));
    double whole = start.whole(to, axis) - start.whole(from, axis);
    double lost = lostInSum(start.whole(to, axis), -start.whole(from, axis), whole);
    double[] rest = {lost, 0};
    add(rest, 0, start.perturbation(to, axis) - start.perturbation(from, axis), 0);
    return line(whole, slope, interval).plus(new WidePolynomial(rest, Math.abs(rest[0])));
  }

  /**
   * Where points collide, the large terms cancel here without error, and the magnitude is small.
   */
  private static WidePolynomial line(double value, double slope, TimeInterval interval) {
    double[] parts = new double[4];
    addProduct(parts, 0, slope, 0, interval.start(), 0);
    double lost = parts[1];
    parts[1] = 0;
    add(parts, 0, value, 0);
    double magnitude = Math.abs(parts[0]) + Math.abs(lost);
    add(parts, 0, lost, 0);
    addProduct(parts, 2, slope, 0, interval.width(), 0);
    return new WidePolynomial(parts, magnitude + Math.abs(parts[2]));
  }

  int degree() {
    return parts.length / 2 - 1;
  }

  @Override
  public WidePolynomial plus(WidePolynomial other) {
    return plus(other, 1);
  }

  @Override
  public WidePolynomial minus(WidePolynomial other) {
    return plus(other, -1);
  }

  private WidePolynomial plus(WidePolynomial other, double sign) {
    double[] sum = new double[Math.max(parts.length, other.parts.length)];
    System.arraycopy(parts, 0, sum, 0, parts.length);
    for (int at = 0; at < other.parts.length; at += 2) {
      add(sum, at, sign * other.parts[at], sign * other.parts[at + 1]);
    }
    return new WidePolynomial(sum, magnitude + other.magnitude);
  }

  @Override
  public WidePolynomial times(WidePolynomial other) {
    double[] product = new double[parts.length + other.parts.length - 2];
    for (int i = 0; i < parts.length; i += 2) {
      for (int j = 0; j < other.parts.length; j += 2) {
        addProduct(product, i + j, parts[i], parts[i + 1], other.parts[j], other.parts[j + 1]);
      }
    }
    for (int at = 0; at < product.length; at += 2) {
      normalize(product, at, product[at], product[at + 1]);
    }
    return new WidePolynomial(product, magnitude * other.magnitude);
  }

  /**
   * Takes a polynomial that was built on an interval of width 1 to a part of that interval. This is
   * much quicker than building it anew, but keeps the error of the whole.
   *
   * @param start that of the interval that it was built on
   */
  public WidePolynomial restricted(double start, TimeInterval part) {
    WidePolynomial since = line(-start, 1, part);
    WidePolynomial sum = coefficient(degree());
    for (int k = degree() - 1; k >= 0; k--) {
      sum = sum.times(since).plus(coefficient(k));
    }
    return new WidePolynomial(sum.parts, sum.magnitude + magnitude);
  }

  private WidePolynomial coefficient(int power) {
    return new WidePolynomial(
        Arrays.copyOfRange(parts, 2 * power, 2 * power + 2), Math.abs(parts[2 * power]));
  }

  /** The sign throughout the interval, or 0 if it is not certainly one. */
  public int sign() {
    double[] bernstein = new double[degree() + 1];
    double error = toBernstein(bernstein);
    int sign = bernstein[0] > 0 ? 1 : -1;
    for (double coefficient : bernstein) {
      sign = sign * coefficient > error ? sign : 0;
    }
    return sign;
  }

  /** Writes the Bernstein coefficients on the interval, and returns a bound on their error. */
  double toBernstein(double[] bernstein) {
    int n = degree();
    double size = 0;
    for (int k = 0; k <= n; k++) {
      size += Math.abs(parts[2 * k]);
      bernstein[k] = parts[2 * k] / RoundedRoots.binomial(n, k);
    }
    for (int i = 1; i <= n; i++) {
      for (int k = n; k >= i; k--) {
        bernstein[k] += bernstein[k - 1];
      }
    }
    // The conversion in plain doubles takes fewer than 32 roundings, and 2^-48 is 32 units of
    // roundoff.
    return 0x1p-48 * size + ROUNDING * magnitude;
  }

  private static void add(double[] sum, int at, double high, double low) {
    double rough = sum[at] + high;
    normalize(sum, at, rough, lostInSum(sum[at], high, rough) + (sum[at + 1] + low));
  }

  /** Stores a sum as a pair whose low part is within the rounding of the high one. */
  private static void normalize(double[] pairs, int at, double rough, double rest) {
    pairs[at] = rough + rest;
    pairs[at + 1] = lostInSum(rough, rest, rough + rest);
  }

  /** Knuth's two-sum: the exact rounding error of {@code sum = a + b}. */
  private static double lostInSum(double a, double b, double sum) {
    double virtual = sum - a;
    return (a - (sum - virtual)) + (b - virtual);
  }

  // It leaves the sum to be normalized.
  // Math.fma would be shorter, but is a thousand times slower on processors that lack it.
  private static void addProduct(
      double[] sum, int at, double a, double aLow, double b, double bLow) {
    double product = a * b;
    double a1 = SPLITTER * a - (SPLITTER * a - a);
    double b1 = SPLITTER * b - (SPLITTER * b - b);
    double lost = a1 * b1 - product + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
    double rough = sum[at] + product;
    sum[at + 1] += lostInSum(sum[at], product, rough) + (lost + (a * bLow + aLow * b));
    sum[at] = rough;
  }
}

package medusa.exact;

import java.math.BigInteger;
import medusa.work.Internal;

/**
 * Points in fixed-point coordinates that are wider than a double. A coordinate is a whole number
 * plus a small perturbation, so that a difference is rounded only at its own size, however far from
 * the origin the points lie. In the plane, the third coordinate is 0.
 */
@Internal
public final class Points {
  /** A perturbation is a multiple of 2 to the minus this, and below 2^24, so two differ exactly. */
  public static final int FRACTION_BITS = 28;

  private static final int STRIDE = 6;

  private final int dimension;
  private final PointPeriodicity period;
  private final double[] parts;

  public Points(int dimension, int count) {
    this(dimension, count, PointPeriodicity.OPEN);
  }

  public Points(int dimension, int count, PointPeriodicity period) {
    this.period = period;
    this.dimension = dimension;
    this.parts = new double[STRIDE * count];
  }

  public int dimension() {
    return dimension;
  }

  public PointPeriodicity period() {
    return period;
  }

  public int count() {
    return parts.length / STRIDE;
  }

  /** Sets a coordinate to the sum of a whole number and a perturbation. */
  public void set(int point, int axis, double whole, double perturbation) {
    parts[STRIDE * point + axis] = whole;
    parts[STRIDE * point + 3 + axis] = perturbation;
  }

  public double whole(int point, int axis) {
    return period.isOpen()
        ? parts[STRIDE * point + axis]
        : parts[STRIDE * period.offsets().point(point) + axis] + period.translation(point, axis);
  }

  public double perturbation(int point, int axis) {
    return parts[STRIDE * period.offsets().point(point) + 3 + axis];
  }

  /** A coordinate of the vector between two points, with at most two roundings. */
  public double difference(int from, int to, int axis) {
    return (whole(to, axis) - whole(from, axis))
        + (perturbation(to, axis) - perturbation(from, axis));
  }

  /** The same coordinate without rounding, in the unit of {@link #exact}. */
  BigInteger exactDifference(int from, int to, int axis) {
    long perturbation =
        (long) Math.scalb(perturbation(to, axis) - perturbation(from, axis), FRACTION_BITS);
    return exact(whole(to, axis))
        .subtract(exact(whole(from, axis)))
        .add(BigInteger.valueOf(perturbation));
  }

  /** A whole length as a multiple of the smallest perturbation. */
  static BigInteger exact(double whole) {
    return scaled(whole, FRACTION_BITS);
  }

  /** A double times a power of two that makes it whole. */
  static BigInteger scaled(double value, int bits) {
    int exponent = Math.getExponent(value) - 52;
    return BigInteger.valueOf((long) Math.scalb(value, -exponent)).shiftLeft(exponent + bits);
  }
}

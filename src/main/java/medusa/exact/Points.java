package medusa.exact;

import java.math.BigInteger;
import medusa.work.Internal;

/**
 * Points in fixed-point coordinates that are wider than a double. A coordinate is a whole number
 * plus a small perturbation, so that a difference is rounded only at its own size, however far from
 * the origin the points lie. In the plane, the third coordinate is 0. A point may have a whole
 * radius, whose square is its weight.
 */
@Internal
public final class Points extends WeightedPoints {
  /** A perturbation is a multiple of 2 to the minus this, and below 2^24, so two differ exactly. */
  public static final int FRACTION_BITS = 28;

  private static final int STRIDE = 6;

  private final int dimension;
  private final PointPeriodicity period;
  private final double[] parts;

  /** Null until a point gets one. */
  private double[] radii;

  public Points(int dimension, int count) {
    this(dimension, count, PointPeriodicity.OPEN);
  }

  public Points(int dimension, int count, PointPeriodicity period) {
    this.period = period;
    this.dimension = dimension;
    this.parts = new double[STRIDE * count];
  }

  @Override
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

  /** Below 2^52, so that sums and differences of two radii are exact. */
  public void setRadius(int point, double whole) {
    if (radii == null) {
      radii = new double[count()];
    }
    radii[point] = whole;
  }

  public boolean hasRadii() {
    return radii != null;
  }

  public double radius(int point) {
    return radii == null ? 0 : radii[period.offsets().point(point)];
  }

  /** On a torus, the sentinels have weights too. */
  @Override
  public boolean isWeighted() {
    return radii != null || !period.isOpen();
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

  @Override
  public void vector(int from, int to, double[] vector, int at) {
    if (period.isOpen()) {
      int f = STRIDE * from;
      int t = STRIDE * to;
      vector[at] = (parts[t] - parts[f]) + (parts[t + 3] - parts[f + 3]);
      vector[at + 1] = (parts[t + 1] - parts[f + 1]) + (parts[t + 4] - parts[f + 4]);
      vector[at + 2] = (parts[t + 2] - parts[f + 2]) + (parts[t + 5] - parts[f + 5]);
      return;
    }
    vector[at] = difference(from, to, 0);
    vector[at + 1] = difference(from, to, 1);
    vector[at + 2] = difference(from, to, 2);
  }

  @Override
  void vectors(int from, int a, int b, int c, int d, double[] vectors) {
    vector(from, a, vectors, 0);
    vector(from, b, vectors, 3);
    vector(from, c, vectors, 6);
    vector(from, d, vectors, 9);
  }

  @Override
  public double coordinate(int point, int axis) {
    return whole(point, axis) + perturbation(point, axis);
  }

  @Override
  double weight(int point) {
    return period.isLifted(point)
        ? -period.height() * period.height()
        : radius(point) * radius(point);
  }

  /** A sentinel has no radius, so the two terms never cancel. */
  @Override
  double excess(int base, int point) {
    if (!isWeighted()) {
      return 0;
    }
    return (radius(point) - radius(base)) * (radius(point) + radius(base))
        - period.rise(base, point) * period.height() * period.height();
  }

  @Override
  boolean isInfinitelyLight(int point) {
    return false;
  }

  /** The perturbations leave no tie but by a rare chance. */
  @Override
  public long tieOrder(int point) {
    return ((long) period.offsets().point(point) << Integer.SIZE) + period.offsets().shift(point);
  }

  @Override
  PolynomialVector<Dyadic> exactVector(int from, int to) {
    return new PolynomialVector<>(dyadic(from, to, 0), dyadic(from, to, 1), dyadic(from, to, 2));
  }

  private Dyadic dyadic(int from, int to, int axis) {
    return Dyadic.of(whole(to, axis))
        .minus(Dyadic.of(whole(from, axis)))
        .plus(Dyadic.of(perturbation(to, axis) - perturbation(from, axis)));
  }

  @Override
  Dyadic exactWeight(int point) {
    return period.isLifted(point)
        ? Dyadic.of(period.height()).times(Dyadic.of(-period.height()))
        : Dyadic.of(radius(point)).times(Dyadic.of(radius(point)));
  }

  /** A {@link #difference} without rounding, in the unit of {@link #exact}. */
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

  /** That of the perturbations is too fine to be of use. */
  @Override
  double grain() {
    return 0;
  }
}

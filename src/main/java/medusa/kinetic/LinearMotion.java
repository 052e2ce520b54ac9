package medusa.kinetic;

import medusa.exact.IntegerPolynomial;
import medusa.exact.PointPeriodicity;
import medusa.exact.Points;
import medusa.exact.TimeInterval;
import medusa.exact.WidePolynomial;

/**
 * Points that move in straight lines while time goes from 0 to 1, with their own radii and the
 * common diameter of their balls, which are linear too.
 */
record LinearMotion(
    Points start, Points end, double startDiameter, double endDiameter, double[] paths) {
  static final int STRIDE = 9;

  /**
   * The paths hold each point's whole start, whole end and perturbation side by side, for the
   * cache.
   */
  static LinearMotion of(Points start, Points end, double startDiameter, double endDiameter) {
    double[] paths = new double[STRIDE * start.count()];
    for (int point = 0; point < start.count(); point++) {
      for (int axis = 0; axis < 3; axis++) {
        paths[STRIDE * point + axis] = start.whole(point, axis);
        paths[STRIDE * point + 3 + axis] = end.whole(point, axis);
        paths[STRIDE * point + 6 + axis] = start.perturbation(point, axis);
      }
    }
    return new LinearMotion(start, end, startDiameter, endDiameter, paths);
  }

  PointPeriodicity period() {
    return start.period();
  }

  int dimension() {
    return start.dimension();
  }

  boolean hasRadii() {
    return start.hasRadii();
  }

  /** In pairs of doubles, on an interval of time. */
  MovingForms<WidePolynomial> wide(TimeInterval interval) {
    return new MovingForms<>(
        this,
        (from, to, axis) -> WidePolynomial.between(start, end, from, to, axis, interval),
        (atStart, atEnd) -> WidePolynomial.between(atStart, atEnd, interval));
  }

  /** In integers. */
  MovingForms<IntegerPolynomial> exact() {
    return new MovingForms<>(
        this,
        (from, to, axis) -> IntegerPolynomial.between(start, end, from, to, axis),
        IntegerPolynomial::between);
  }
}

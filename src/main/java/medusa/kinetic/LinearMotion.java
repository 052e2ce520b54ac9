package medusa.kinetic;

import java.util.List;
import medusa.exact.Forms;
import medusa.exact.IntegerPolynomial;
import medusa.exact.PointPeriodicity;
import medusa.exact.Points;
import medusa.exact.Polynomial;
import medusa.exact.PolynomialVector;
import medusa.exact.TimeInterval;
import medusa.exact.WidePolynomial;

/** Points that move in straight lines while time goes from 0 to 1, and their balls' diameter. */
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

  WidePolynomial wideCertificate(CertificateEvent event, TimeInterval interval) {
    return certificate(
        event,
        wide(event.vertices(), event.size, interval),
        (from, to) -> WidePolynomial.between(from, to, interval));
  }

  IntegerPolynomial exactCertificate(CertificateEvent event) {
    return certificate(event, exact(event.vertices(), event.size), IntegerPolynomial::between);
  }

  /** Makes the line with two values at the times 0 and 1. */
  private interface Line<P> {
    P between(double start, double end);
  }

  private <P extends Polynomial<P>> P certificate(
      CertificateEvent event, List<PolynomialVector<P>> vectors, Line<P> line) {
    return event.kind == CertificateEvent.Kind.FLIP
        ? Forms.outsideSphere(
            vectors, event.vertices(), period(), length -> line.between(length, length))
        : Forms.shortness(vectors, line.between(startDiameter, endDiameter));
  }

  List<PolynomialVector<WidePolynomial>> wide(int[] points, int size, TimeInterval interval) {
    return PolynomialVector.spanning(
        points,
        size,
        (from, to, axis) -> WidePolynomial.between(start, end, from, to, axis, interval));
  }

  List<PolynomialVector<IntegerPolynomial>> exact(int[] points, int size) {
    return PolynomialVector.spanning(
        points, size, (from, to, axis) -> IntegerPolynomial.between(start, end, from, to, axis));
  }
}

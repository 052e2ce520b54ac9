package medusa.kinetic;

import java.util.ArrayList;
import java.util.List;
import medusa.exact.Forms;
import medusa.exact.LiftedVector;
import medusa.exact.Points;
import medusa.exact.Polynomial;
import medusa.exact.PolynomialVector;

/**
 * The {@link Forms} of moving points, as polynomials in time.
 *
 * @param <P> the kind of polynomial, which sets the precision
 */
record MovingForms<P extends Polynomial<P>>(
    LinearMotion motion, PolynomialVector.Coordinates<P> coordinates, Line<P> line) {
  /** Makes the line with two whole values at the times 0 and 1. */
  interface Line<P> {
    P between(double start, double end);
  }

  /** Positive while what the event watches holds. */
  P certificate(CertificateEvent event) {
    int[] points = event.vertices();
    return switch (event.kind) {
      case FLIP, UNHIDE -> Forms.outsideSphere(lifted(points, event.size));
      case EXIT -> orientation(points);
      case SIMPLEX, FACET, EDGE -> shortness(points, event.size);
    };
  }

  P orientation(int[] points) {
    return Forms.orientation(
        PolynomialVector.spanning(points, motion.dimension() + 1, coordinates));
  }

  /** Positive if the last of so many points is outside the smallest sphere of the others. */
  P outsideSmallestSphere(int[] points, int size) {
    return Forms.outsideSmallestSphere(lifted(points, size));
  }

  private P shortness(int[] points, int size) {
    List<LiftedVector<P>> vectors = lifted(points, size);
    P diameter = line.between(motion.startDiameter(), motion.endDiameter());
    P limit = diameter.times(diameter);
    if (!motion.hasRadii()) {
      return size == 2 ? Forms.touching(vectors.get(0), limit) : Forms.shortness(vectors, limit);
    }
    P own = line.between(2 * motion.start().radius(points[0]), 2 * motion.end().radius(points[0]));
    return Forms.shortness(vectors, limit.plus(own.times(own)));
  }

  private List<LiftedVector<P>> lifted(int[] points, int size) {
    List<LiftedVector<P>> lifted = new ArrayList<>(size - 1);
    for (PolynomialVector<P> vector : PolynomialVector.spanning(points, size, coordinates)) {
      lifted.add(weighed(LiftedVector.of(vector), points[0], points[lifted.size() + 1]));
    }
    return lifted;
  }

  /** The excess is a product, so that equal radii cancel without error. */
  private LiftedVector<P> weighed(LiftedVector<P> plain, int from, int to) {
    LiftedVector<P> vector = plain;
    if (motion.hasRadii()) {
      Points start = motion.start();
      Points end = motion.end();
      vector =
          vector.heavier(
              line.between(start.radius(to) - start.radius(from), end.radius(to) - end.radius(from))
                  .times(
                      line.between(
                          start.radius(to) + start.radius(from),
                          end.radius(to) + end.radius(from))));
    }
    double height = motion.period().height();
    double sunk = -motion.period().rise(from, to) * height;
    return sunk == 0
        ? vector
        : vector.heavier(line.between(height, height).times(line.between(sunk, sunk)));
  }
}

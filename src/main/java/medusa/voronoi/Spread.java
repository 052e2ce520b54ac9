package medusa.voronoi;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import medusa.space.Vector3;

/** The covariance of some points in space, by its rows. Its scale is of no account. */
record Spread(Vector3 x, Vector3 y, Vector3 z) {
  private static final Spread NONE = new Spread(Vector3.ZERO, Vector3.ZERO, Vector3.ZERO);

  /** Each squaring also squares the ratios of the eigenvalues. */
  private static final int SQUARINGS = 6;

  /** Added to each eigenvalue, so that points in a row have a thinnest direction too. */
  private static final double BLUR = 1e-6;

  /** With a trace of 1, unless all are at one place. */
  static Spread of(List<Vector3> points) {
    Vector3 mean = Vector3.mean(points);
    Spread sum = NONE;
    for (Vector3 point : points) {
      Vector3 from = point.minus(mean);
      sum = sum.plus(new Spread(from.times(from.x()), from.times(from.y()), from.times(from.z())));
    }
    return sum.normalized();
  }

  Spread plus(Spread other) {
    return new Spread(x.plus(other.x), y.plus(other.y), z.plus(other.z));
  }

  private double trace() {
    return x.x() + y.y() + z.z();
  }

  private Spread normalized() {
    double factor = 1 / trace();
    return Double.isFinite(factor)
        ? new Spread(x.times(factor), y.times(factor), z.times(factor))
        : NONE;
  }

  /** The inverse, up to a factor. */
  private Spread adjugate() {
    return new Spread(y.cross(z), z.cross(x), x.cross(y));
  }

  private Vector3 times(Vector3 vector) {
    return new Vector3(x.dot(vector), y.dot(vector), z.dot(vector));
  }

  /** The sum of the products of two eigenvalues: 0 for points in a row, and 1/4 for a disk. */
  double breadth() {
    return normalized().adjugate().trace();
  }

  /**
   * The direction of the least variance, which is all that is left in a high power of the inverse.
   */
  Vector3 thinnest() {
    Spread blur =
        new Spread(new Vector3(BLUR, 0, 0), new Vector3(0, BLUR, 0), new Vector3(0, 0, BLUR));
    Spread power = normalized().plus(blur).adjugate().normalized();
    for (int i = 0; i < SQUARINGS; i++) {
      power =
          new Spread(power.times(power.x), power.times(power.y), power.times(power.z)).normalized();
    }
    return Stream.of(power.x, power.y, power.z)
        .max(Comparator.comparingDouble(Vector3::length))
        .orElseThrow()
        .unit();
  }

  /** Of length 1, to a direction of length 1. */
  static Vector3 perpendicular(Vector3 direction) {
    return direction
        .cross(Math.abs(direction.x()) < 0.5 ? new Vector3(1, 0, 0) : new Vector3(0, 1, 0))
        .unit();
  }
}

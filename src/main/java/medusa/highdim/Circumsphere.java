package medusa.highdim;

import java.math.BigInteger;
import java.util.Arrays;
import medusa.highdim.RoundedGram.Weights;

/**
 * The smallest sphere through affinely independent points. Its answers are exact: whole numbers
 * decide what doubles leave in doubt.
 *
 * <p>Ties are broken as in {@link medusa.exact.Sites}. Each point's lift is raised by an
 * infinitesimal that is far larger than those of all earlier points, so no further point lies on a
 * sphere, and the first of some duplicates hides the others.
 */
final class Circumsphere {
  /** The bounds are over a hundred times the true errors, so this leaves a radius ten digits. */
  private static final double RADIUS_BOUND = 1e-8;

  private final Coordinates points;
  private final int[] corners;
  // From the first corner, and a bound on its distance from the true one.
  private double[] center;
  private double error;
  private double radius;

  /** The bits of the corners that are inner, and the radius. */
  record Step(int inner, double radius) {}

  Circumsphere(Coordinates points, int[] corners) {
    this.points = points;
    this.corners = corners;
  }

  private Weights locate() {
    RoundedGram gram = new RoundedGram(points, corners);
    Weights weights = gram.ofCenter();
    center = gram.vector(weights);
    radius = Math.sqrt(RoundedGram.dot(center, center, center.length));
    error = weights.displacement();
    if (!gram.isReliable()) {
      locateExactly();
    }
    return weights;
  }

  private void locateExactly() {
    center = new ExactGram(points, corners).center();
    radius = Arrays.stream(center).reduce(0, Math::hypot);
    error = RoundedGram.roundoff(center.length) * radius + Double.MIN_NORMAL;
  }

  /** The point must be no corner. */
  boolean encloses(int point) {
    if (center == null) {
      locate();
    }
    double[] from = points.of(corners[0]);
    double[] to = points.of(point);
    double power = 0;
    double length = 0;
    for (int axis = 0; axis < center.length; axis++) {
      double step = to[axis] - from[axis];
      power += step * (step - 2 * center[axis]);
      length += Math.abs(step);
    }
    double doubt =
        length * (2 * error + RoundedGram.roundoff(center.length) * (length + 2 * radius));
    return Math.abs(power) > doubt + Double.MIN_NORMAL
        ? power < 0
        : new ExactGram(points, corners).encloses(point);
  }

  /**
   * A corner is inner if the sphere through the others leaves it outside. The radius is rounded,
   * but always to the true side of the limit.
   */
  Step step(double limit) {
    Weights weights = locate();
    int inner = 0;
    for (int i = 0; i < corners.length; i++) {
      int sign = weights.sign(i);
      if (sign == RoundedGram.UNSURE
          ? !new Circumsphere(points, TupleSet.without(corners, i)).encloses(corners[i])
          : sign > 0) {
        inner |= 1 << i;
      }
    }
    if (error > RADIUS_BOUND * radius) {
      locateExactly();
    }
    if (Math.abs(radius - limit) <= 2 * error && Double.isFinite(limit)) {
      boolean within = new ExactGram(points, corners).hasRadiusUpTo(limit);
      return new Step(
          inner, within ? Math.min(radius, limit) : Math.max(radius, Math.nextUp(limit)));
    }
    return new Step(inner, radius);
  }

  /** The signs of the barycentric coordinates of a point in the corners' affine hull. */
  int[] sides(int point) {
    Weights weights = new RoundedGram(points, corners).of(points.vector(corners[0], point));
    int[] signs = new int[corners.length];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = weights.sign(i);
      if (signs[i] == RoundedGram.UNSURE) {
        return Arrays.stream(new ExactGram(points, corners).weights(point))
            .mapToInt(BigInteger::signum)
            .toArray();
      }
    }
    return signs;
  }
}

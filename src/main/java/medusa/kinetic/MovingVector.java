package medusa.kinetic;

import medusa.exact.PointPeriodicity;
import medusa.exact.Points;
import medusa.kinetic.BernsteinArithmetic.Linear;
import medusa.kinetic.BernsteinArithmetic.Quadratic;

/** The vector between two moving points, from now until the end of the frame interval. */
final class MovingVector {
  final Linear x = new Linear();
  final Linear y = new Linear();
  final Linear z = new Linear();
  final Quadratic square = new Quadratic();

  /** Its greatest length in the whole interval. Its error is at most five roundings of that. */
  double reach;

  /** The square, less the excess of the second point's weight. */
  final Quadratic lift;

  /** A bound on the sum of the lift's terms, in the whole interval. */
  double liftBound;

  private final Linear radiusDifference = new Linear();
  private final Linear radiusSum = new Linear();

  private final LinearMotion motion;
  private final double[] paths;
  private final boolean isOpen;
  private final boolean boxChanges;

  MovingVector(LinearMotion motion) {
    this.motion = motion;
    paths = motion.paths();
    isOpen = motion.period().isOpen();
    boxChanges = motion.end().period() != motion.period();
    // Without weights, the lift is the square, and the busiest loop need not copy it.
    lift = motion.start().isWeighted() ? new Quadratic() : square;
  }

  void set(int from, int to, double now) {
    if (isOpen) {
      setBetween(LinearMotion.STRIDE * from, LinearMotion.STRIDE * to, 0, 0, 0, now);
    } else if (boxChanges) {
      setInChangingBox(from, to, now);
    } else {
      setAcrossBox(from, to, now);
    }
    if (lift != square) {
      setLift(from, to, now);
    }
  }

  /**
   * Each end has translations of its own. A method apart, so that a fixed box does not pay for it.
   */
  private void setInChangingBox(int from, int to, double now) {
    double atStart = 0;
    for (int axis = 0; axis < 3; axis++) {
      double start = motion.start().difference(from, to, axis);
      (axis == 0 ? x : axis == 1 ? y : z).set(start, motion.end().difference(from, to, axis), now);
      atStart += start * start;
    }
    dot(this, square);
    liftBound = Math.max(atStart, square.end);
    reach = Math.sqrt(liftBound);
  }

  private void setAcrossBox(int from, int to, double now) {
    PointPeriodicity period = motion.period();
    int across = period.offsets().shift(to) - period.offsets().shift(from);
    setBetween(
        LinearMotion.STRIDE * period.offsets().point(from),
        LinearMotion.STRIDE * period.offsets().point(to),
        period.translation(across, 0),
        period.translation(across, 1),
        period.translation(across, 2),
        now);
  }

  /** Takes the places of the two points among the paths, and the translation of the second. */
  private void setBetween(
      int f, int t, double acrossX, double acrossY, double acrossZ, double now) {
    double perturbationX = paths[t + 6] - paths[f + 6];
    double perturbationY = paths[t + 7] - paths[f + 7];
    double perturbationZ = paths[t + 8] - paths[f + 8];
    double x0 = paths[t] - paths[f] + acrossX + perturbationX;
    double y0 = paths[t + 1] - paths[f + 1] + acrossY + perturbationY;
    double z0 = paths[t + 2] - paths[f + 2] + acrossZ + perturbationZ;
    double x1 = paths[t + 3] - paths[f + 3] + acrossX + perturbationX;
    double y1 = paths[t + 4] - paths[f + 4] + acrossY + perturbationY;
    double z1 = paths[t + 5] - paths[f + 5] + acrossZ + perturbationZ;
    x.set(x0, x1, now);
    y.set(y0, y1, now);
    z.set(z0, z1, now);
    dot(this, square);
    liftBound = Math.max(x0 * x0 + y0 * y0 + z0 * z0, square.end);
    reach = Math.sqrt(liftBound);
  }

  private void setLift(int from, int to, double now) {
    PointPeriodicity period = motion.period();
    // A sentinel's weight is minus the square of its height.
    double sunk = period.rise(from, to) * period.height() * period.height();
    lift.now = square.now + sunk;
    lift.mixed = square.mixed + 2 * sunk;
    lift.end = square.end + sunk;
    liftBound += Math.abs(sunk);
    if (motion.hasRadii()) {
      subtractExcess(motion.start(), motion.end(), from, to, now);
    }
  }

  /** The difference of two squared radii, as the product of two exact lines. */
  private void subtractExcess(Points start, Points end, int from, int to, double now) {
    double differenceAtStart = start.radius(to) - start.radius(from);
    double sumAtStart = start.radius(to) + start.radius(from);
    Linear difference = radiusDifference;
    Linear sum = radiusSum;
    difference.set(differenceAtStart, end.radius(to) - end.radius(from), now);
    sum.set(sumAtStart, end.radius(to) + end.radius(from), now);
    lift.now -= difference.now * sum.now;
    lift.mixed -= difference.now * sum.end + difference.end * sum.now;
    lift.end -= difference.end * sum.end;
    liftBound +=
        Math.max(Math.abs(differenceAtStart), Math.abs(difference.end))
            * Math.max(sumAtStart, sum.end);
  }

  void dot(MovingVector other, Quadratic product) {
    product.now = x.now * other.x.now + y.now * other.y.now + z.now * other.z.now;
    product.end = x.end * other.x.end + y.end * other.y.end + z.end * other.z.end;
    product.mixed =
        (x.now * other.x.end + y.now * other.y.end + z.now * other.z.end)
            + (x.end * other.x.now + y.end * other.y.now + z.end * other.z.now);
  }
}

package medusa.kinetic;

import medusa.exact.PointPeriodicity;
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

  void set(LinearMotion motion, int from, int to, double now) {
    double[] paths = motion.paths();
    PointPeriodicity period = motion.period();
    int f = LinearMotion.STRIDE * period.offsets().point(from);
    int t = LinearMotion.STRIDE * period.offsets().point(to);
    double acrossX = 0;
    double acrossY = 0;
    double acrossZ = 0;
    int across = period.offsets().shift(to) - period.offsets().shift(from);
    if (across != 0) {
      acrossX = period.translation(across, 0);
      acrossY = period.translation(across, 1);
      acrossZ = period.translation(across, 2);
    }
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
    reach = Math.sqrt(Math.max(x0 * x0 + y0 * y0 + z0 * z0, square.end));
  }

  /** As {@link #set}, with the square and the reach that the height of a sentinel adds to. */
  void setLifted(LinearMotion motion, int from, int to, double now) {
    set(motion, from, to, now);
    int rise = motion.period().rise(from, to);
    if (rise != 0) {
      double height = motion.period().height();
      double lift = rise * height * height;
      square.now += lift;
      square.mixed += 2 * lift;
      square.end += lift;
      reach += height;
    }
  }

  void dot(MovingVector other, Quadratic product) {
    product.now = x.now * other.x.now + y.now * other.y.now + z.now * other.z.now;
    product.end = x.end * other.x.end + y.end * other.y.end + z.end * other.z.end;
    product.mixed =
        (x.now * other.x.end + y.now * other.y.end + z.now * other.z.end)
            + (x.end * other.x.now + y.end * other.y.now + z.end * other.z.now);
  }
}

package medusa.kinetic;

import medusa.kinetic.Terms.Linear;
import medusa.kinetic.Terms.Quadratic;

/** The vector between two moving points, from now until the end of the frame interval. */
final class Chord {
  final Linear x = new Linear();
  final Linear y = new Linear();
  final Linear z = new Linear();
  final Quadratic square = new Quadratic();

  /** Its greatest length in the whole interval. Its error is at most five roundings of that. */
  double reach;

  void set(Motion motion, int from, int to, double now) {
    double[] paths = motion.paths();
    int f = Motion.STRIDE * from;
    int t = Motion.STRIDE * to;
    double shiftX = paths[t + 6] - paths[f + 6];
    double shiftY = paths[t + 7] - paths[f + 7];
    double shiftZ = paths[t + 8] - paths[f + 8];
    double x0 = paths[t] - paths[f] + shiftX;
    double y0 = paths[t + 1] - paths[f + 1] + shiftY;
    double z0 = paths[t + 2] - paths[f + 2] + shiftZ;
    double x1 = paths[t + 3] - paths[f + 3] + shiftX;
    double y1 = paths[t + 4] - paths[f + 4] + shiftY;
    double z1 = paths[t + 5] - paths[f + 5] + shiftZ;
    x.set(x0, x1, now);
    y.set(y0, y1, now);
    z.set(z0, z1, now);
    dot(this, square);
    reach = Math.sqrt(Math.max(x0 * x0 + y0 * y0 + z0 * z0, square.end));
  }

  void dot(Chord other, Quadratic product) {
    product.now = x.now * other.x.now + y.now * other.y.now + z.now * other.z.now;
    product.end = x.end * other.x.end + y.end * other.y.end + z.end * other.z.end;
    product.mixed =
        (x.now * other.x.end + y.now * other.y.end + z.now * other.z.end)
            + (x.end * other.x.now + y.end * other.y.now + z.end * other.z.now);
  }
}

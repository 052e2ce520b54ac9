package medusa.kinetic;

import medusa.exact.Points;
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
    Points start = motion.start();
    Points end = motion.end();
    double x0 = start.difference(from, to, 0);
    double y0 = start.difference(from, to, 1);
    double z0 = start.difference(from, to, 2);
    x.set(x0, end.difference(from, to, 0), now);
    y.set(y0, end.difference(from, to, 1), now);
    z.set(z0, end.difference(from, to, 2), now);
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

package medusa.tracking.linking;

import medusa.space.Lattice;

/**
 * The mean of points along a reduced edge of a lattice, taken as a circle.
 *
 * @param fraction of the edge, from -0.5 to 0.5
 * @param strength from 0 for points that are spread evenly, to 1 for points at one place
 */
record CircularMean(double fraction, double strength) {
  /** Sums of whole numbers do not depend on the order of the points. */
  private static final double UNIT = 0x1p38;

  static CircularMean of(double[] points, Lattice lattice, int edge) {
    long x = 0;
    long y = 0;
    double[] place = new double[3];
    for (int at = 0; at < points.length; at += 3) {
      System.arraycopy(points, at, place, 0, 3);
      double fraction = lattice.fraction(place, edge);
      double angle = 2 * Math.PI * (fraction - Math.rint(fraction));
      x += Math.round(UNIT * StrictMath.cos(angle));
      y += Math.round(UNIT * StrictMath.sin(angle));
    }
    return new CircularMean(
        StrictMath.atan2(y, x) / (2 * Math.PI),
        StrictMath.hypot(x, y) / UNIT / (points.length / 3));
  }
}

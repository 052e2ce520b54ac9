package medusa.sphere;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import medusa.space.Vector3;

/**
 * A side of a Voronoi cell, with the sector that it spans from the cell's site. Measures are sums
 * over the two ends, so they hold for sides of half a turn and for cells beyond a hemisphere.
 *
 * @param back the reach of its start, counted backward from the bisector's middle
 * @param forth the reach of its end
 * @param turns see {@link Circumcap#turns}
 */
record CellSide(int neighbor, Bisector bisector, double back, double forth, int turns) {
  /** The reach up to which the bisector lies within a cap about the site. */
  private double reachWithin(double angle) {
    double distance = bisector.distance();
    if (angle >= Math.PI - distance) {
      return Circumcap.FARTHEST;
    }
    return angle <= distance
        ? 0
        : Math.sqrt(Math.tan((angle + distance) / 2) * Math.tan((angle - distance) / 2));
  }

  /** Adds up an odd function of the reach along the part that lies within a cap. */
  private double sum(double angle, DoubleUnaryOperator measure) {
    double most = reachWithin(angle);
    return measure.applyAsDouble(Math.max(-most, Math.min(most, back)))
        + measure.applyAsDouble(Math.max(-most, Math.min(most, forth)))
        + (turns == 0 ? 0 : 2 * turns * measure.applyAsDouble(most));
  }

  double length(double angle) {
    return sum(angle, reach -> 2 * Math.atan(reach));
  }

  /** The place after a share of the length that lies within a cap. */
  Vector3 at(double angle, double share) {
    double within = 2 * Math.atan(reachWithin(angle));
    double place =
        Math.max(-within, Math.min(within, -2 * Math.atan(back))) + share * length(angle);
    // A side may leave a cap that is larger than a hemisphere, and come back.
    return bisector.at(turns > 0 && place > within ? place + 2 * (Math.PI - within) : place);
  }

  /** The angle at the site over which the cap's rim comes before this side. */
  double rimAngle(double angle) {
    return angle >= Math.PI ? 0 : sum(Math.PI, this::azimuth) - sum(angle, this::azimuth);
  }

  double area(double angle) {
    return sum(angle, reach -> Circumcap.wedge(bisector.distance(), reach))
        + rimAngle(angle) * height(angle);
  }

  /** A cap's area per radian about its center. */
  static double height(double angle) {
    return 2 * Math.sin(angle / 2) * Math.sin(angle / 2);
  }

  /** The angle at the site between the neighbor and a reach. */
  double azimuth(double reach) {
    return Math.atan2(2 * reach, Math.sin(bisector.distance()) * (1 - reach * reach));
  }

  /** Adds the sector's outer border within a cap, without its last point. */
  void trace(Vector3 site, double angle, double step, List<Vector3> outline) {
    double within = 2 * Math.atan(reachWithin(angle));
    double start = -2 * Math.atan(back);
    double end = 2 * Math.atan(forth) + 2 * Math.PI * turns;
    double turn = 2 * Math.PI;
    double[] crossings = {-within, within, turn - within, turn + within, end};
    Vector3 onRim =
        site.times(Math.cos(angle)).plus(bisector.left().cross(site).times(Math.sin(angle)));
    for (int i = 0; i < crossings.length; i++) {
      double stop = Math.min(end, crossings[i]);
      if (stop > start) {
        if (i % 2 == 1) {
          sample(start, stop, step, bisector::at, outline);
        } else {
          sample(bearing(start), bearing(stop), step, by -> onRim.turned(site, by), outline);
        }
        start = stop;
      }
    }
  }

  /** The azimuth of a place on the bisector, which goes on growing past half a turn. */
  private double bearing(double place) {
    return place + Math.IEEEremainder(azimuth(Math.tan(place / 2)) - place, 2 * Math.PI);
  }

  static void sample(
      double from, double to, double step, DoubleFunction<Vector3> curve, List<Vector3> outline) {
    int count = (int) Math.ceil((to - from) / step);
    for (int i = 0; i < count; i++) {
      outline.add(curve.apply(from + (to - from) * i / count));
    }
  }
}

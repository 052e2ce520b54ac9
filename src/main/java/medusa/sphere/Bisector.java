package medusa.sphere;

import medusa.space.Vector3;

/**
 * The great circle between two sites. Places on it are angles from its middle, toward the left of
 * the way from the first site to the second.
 *
 * @param middle the point halfway between the sites
 * @param across the unit vector along their chord
 * @param distance from the middle to either site
 */
record Bisector(Vector3 middle, Vector3 across, double distance) {
  /** Shorter differences of rounded unit vectors have fewer than ten digits. */
  static final double SHORT = 1e-5;

  static Bisector of(Directions sites, int from, int to) {
    Vector3 chord = sites.place(to).minus(sites.place(from));
    Vector3 sum = sites.place(to).plus(sites.place(from));
    if (chord.length() < SHORT) {
      chord = sites.exact(to).minus(sites.exact(from)).rounded();
    } else if (sum.length() < SHORT) {
      sum = sites.exact(to).minus(sites.exact(from).opposite()).rounded();
    }
    Vector3 middle = sum.length() > 0 ? sum.unit() : perpendicular(chord.unit());
    return new Bisector(middle, chord.unit(), Math.atan2(chord.length(), sum.length()));
  }

  static Vector3 perpendicular(Vector3 unit) {
    return unit.cross(Vector3.ZERO.with(Math.abs(unit.x()) < 0.5 ? 0 : 1, 1)).unit();
  }

  Vector3 left() {
    return middle.cross(across);
  }

  Vector3 at(double angle) {
    return middle.times(Math.cos(angle)).plus(left().times(Math.sin(angle)));
  }
}

package medusa.sphere;

import medusa.space.Vector3;

/** Exact signs on the sites of the sphere, which doubles give where their error allows. */
final class CapTests {
  // A difference of coordinates is off by 2.3e-15 at most. The rest covers the products' rounding.
  private static final double ERROR = 8e-15;
  private static final double SQUARED_ERROR = 1e-27;

  private CapTests() {}

  /**
   * 1 if d lies in the cap around which a, b and c run counterclockwise, and -1 if outside. Only
   * the four ends of two axes give 0.
   */
  static int inCap(Directions sites, int a, int b, int c, int d) {
    int sign = roundedInCap(sites.coordinates(), a, b, c, d);
    if (sign != 0) {
      return sign;
    }
    ExactVector from = sites.exact(a);
    ExactVector normal = sites.exact(b).minus(from).cross(sites.exact(c).minus(from));
    return normal.signOfDot(sites.exact(d).minus(from));
  }

  /** The same from coordinates alone, or 0 if they do not tell. */
  static int roundedInCap(double[] xyz, int a, int b, int c, int d) {
    double ax = xyz[3 * d] - xyz[3 * a];
    double ay = xyz[3 * d + 1] - xyz[3 * a + 1];
    double az = xyz[3 * d + 2] - xyz[3 * a + 2];
    double bx = xyz[3 * d] - xyz[3 * b];
    double by = xyz[3 * d + 1] - xyz[3 * b + 1];
    double bz = xyz[3 * d + 2] - xyz[3 * b + 2];
    double cx = xyz[3 * d] - xyz[3 * c];
    double cy = xyz[3 * d + 1] - xyz[3 * c + 1];
    double cz = xyz[3 * d + 2] - xyz[3 * c + 2];
    double volume = ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx);
    double toA = Math.abs(ax) + Math.abs(ay) + Math.abs(az);
    double toB = Math.abs(bx) + Math.abs(by) + Math.abs(bz);
    double toC = Math.abs(cx) + Math.abs(cy) + Math.abs(cz);
    double error = ERROR * (toA * toB + toB * toC + toC * toA) + SQUARED_ERROR;
    return volume > error ? 1 : volume < -error ? -1 : 0;
  }

  /** 1 if c lies in the smallest cap that holds a and b. Only the two ends of an axis give 0. */
  static int inSmallestCap(Directions sites, int a, int b, int c) {
    Vector3 toA = sites.place(a).minus(sites.place(c));
    Vector3 toB = sites.place(b).minus(sites.place(c));
    double dot = toA.dot(toB);
    if (Math.abs(dot) > ERROR * (toA.length() + toB.length()) + SQUARED_ERROR) {
      return dot < 0 ? 1 : -1;
    }
    ExactVector from = sites.exact(c);
    return -sites.exact(a).minus(from).signOfDot(sites.exact(b).minus(from));
  }
}

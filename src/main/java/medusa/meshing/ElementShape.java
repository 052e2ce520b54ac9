package medusa.meshing;

import medusa.space.Vector3;

/**
 * Rounded measures of a triangle or tetrahedron, which is given by its sides: the vectors from its
 * first node to the others, one after another.
 */
final class ElementShape {
  private ElementShape() {}

  static double square(double x, double y, double z) {
    return x * x + y * y + z * z;
  }

  private static double square(double[] s, int at) {
    return square(s[at], s[at + 1], s[at + 2]);
  }

  private static double gap(double[] s, int a, int b) {
    return square(s[a] - s[b], s[a + 1] - s[b + 1], s[a + 2] - s[b + 2]);
  }

  /** Six times the signed volume. */
  static double determinant(double[] s) {
    return s[0] * (s[4] * s[8] - s[5] * s[7])
        + s[1] * (s[5] * s[6] - s[3] * s[8])
        + s[2] * (s[3] * s[7] - s[4] * s[6]);
  }

  /** The squared length of the cross product of two sides. */
  private static double spanned(double[] s, int a, int b) {
    return square(
        s[a + 1] * s[b + 2] - s[a + 2] * s[b + 1],
        s[a + 2] * s[b] - s[a] * s[b + 2],
        s[a] * s[b + 1] - s[a + 1] * s[b]);
  }

  /** The sine of a triangle's least angle. */
  static double angleSine(double[] s) {
    double a = square(s, 0);
    double b = square(s, 3);
    double c = gap(s, 0, 3);
    return Math.sqrt(spanned(s, 0, 3) / Math.max(a * b, c * Math.max(a, b)));
  }

  static double circleRadius(double[] s) {
    return Math.sqrt(square(s, 0) * square(s, 3) * gap(s, 0, 3) / spanned(s, 0, 3)) / 2;
  }

  /** From the first node. */
  static Vector3 circleCenter(double[] s) {
    Vector3 a = Vector3.of(s, 0);
    Vector3 b = Vector3.of(s, 1);
    Vector3 normal = a.cross(b);
    return b.times(a.dot(a)).minus(a.times(b.dot(b))).cross(normal).times(0.5 / normal.dot(normal));
  }

  /** From the first node. */
  static Vector3 sphereCenter(double[] s) {
    double a = square(s, 0);
    double b = square(s, 3);
    double c = square(s, 6);
    double half = 0.5 / determinant(s);
    return new Vector3(
        half * (a * minor(s, 3, 6, 1, 2) + b * minor(s, 6, 0, 1, 2) + c * minor(s, 0, 3, 1, 2)),
        half * (a * minor(s, 3, 6, 2, 0) + b * minor(s, 6, 0, 2, 0) + c * minor(s, 0, 3, 2, 0)),
        half * (a * minor(s, 3, 6, 0, 1) + b * minor(s, 6, 0, 0, 1) + c * minor(s, 0, 3, 0, 1)));
  }

  private static double minor(double[] s, int a, int b, int first, int second) {
    return s[a + first] * s[b + second] - s[a + second] * s[b + first];
  }

  static double shortestEdge(double[] s) {
    double own = Math.min(square(s, 0), Math.min(square(s, 3), square(s, 6)));
    return Math.sqrt(Math.min(Math.min(own, gap(s, 0, 3)), Math.min(gap(s, 0, 6), gap(s, 3, 6))));
  }

  static double longestEdge(double[] s) {
    double own = Math.max(square(s, 0), Math.max(square(s, 3), square(s, 6)));
    return Math.sqrt(Math.max(Math.max(own, gap(s, 0, 3)), Math.max(gap(s, 0, 6), gap(s, 3, 6))));
  }

  /**
   * The least sine of a tetrahedron's dihedral angles, with the sign of its volume. It is small for
   * an angle near 180 degrees too.
   */
  static double dihedralSine(double[] s) {
    double ux = s[3] - s[0];
    double uy = s[4] - s[1];
    double uz = s[5] - s[2];
    double vx = s[6] - s[0];
    double vy = s[7] - s[1];
    double vz = s[8] - s[2];
    double face0 = square(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
    double face1 = spanned(s, 3, 6);
    double face2 = spanned(s, 0, 6);
    double face3 = spanned(s, 0, 3);
    // Each edge's squared length, times the two faces that do not meet there.
    double least = Math.min(square(s, 0) * face0 * face1, square(s, 3) * face0 * face2);
    least = Math.min(least, Math.min(square(s, 6) * face0 * face3, gap(s, 0, 3) * face1 * face2));
    least = Math.min(least, Math.min(gap(s, 0, 6) * face1 * face3, gap(s, 3, 6) * face2 * face3));
    return least > 0 ? determinant(s) * Math.sqrt(least / (face0 * face1 * face2 * face3)) : 0;
  }

  /** In degrees. */
  static double leastDihedral(double[] s) {
    Vector3 a = Vector3.of(s, 0);
    Vector3 b = Vector3.of(s, 1);
    Vector3 c = Vector3.of(s, 2);
    Vector3[] inward = {
      c.minus(a).cross(b.minus(a)).unit(), b.cross(c).unit(), c.cross(a).unit(), a.cross(b).unit()
    };
    double cosine = -1;
    for (int i = 1; i < 4; i++) {
      for (int j = 0; j < i; j++) {
        cosine = Math.max(cosine, -inward[i].dot(inward[j]));
      }
    }
    return Math.toDegrees(Math.acos(Math.min(1, cosine)));
  }
}

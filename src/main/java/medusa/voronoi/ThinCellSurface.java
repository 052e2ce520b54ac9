package medusa.voronoi;

/**
 * The free surface of a cell that is a thin column under a far larger ball. As the whole sphere
 * less what the faces cover, it would keep few digits. Here it is summed along its own rim, as
 * spherical triangles with a corner close by (Van Oosterom and Strackee 1983).
 */
final class ThinCellSurface {

  /** The cosine of the greatest angle between the column's axis and a point of the rim. */
  private static final double NARROW = 0.9;

  private double[] axis;
  private double solidAngle;
  private boolean narrow = true;

  /** Adds the arcs of a face, which go the other way around the dome. */
  void add(FacePolygon face) {
    narrow &= face.arcAngle() < Math.PI / 2;
    if (narrow && face.open) {
      double cosine = face.height / face.radius;
      face.forEachArc(
          (from, to, angle) -> {
            double bulge = 2 * Math.atan(cosine * Math.tan(angle / 2)) - cosine * angle;
            solidAngle -= triangle(from, to) + bulge;
          });
    }
  }

  /** A column may have a dome at each end, so the triangle's third corner is the nearer pole. */
  private double triangle(double[] a, double[] b) {
    axis = axis == null ? a : axis;
    double sign = Math.signum(dot(axis, a));
    double[] pole = {sign * axis[0], sign * axis[1], sign * axis[2]};
    narrow &= dot(pole, a) > NARROW && dot(pole, b) > NARROW;
    double triple = 0;
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      int k = (i + 2) % 3;
      triple +=
          pole[i] * ((a[j] - pole[j]) * (b[k] - pole[k]) - (a[k] - pole[k]) * (b[j] - pole[j]));
    }
    return 2 * Math.atan2(triple, 1 + dot(pole, a) + dot(pole, b) + dot(a, b));
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  /** The solid angle, or the given estimate if the cell is no column. */
  double solidAngleOr(double estimate) {
    return narrow ? solidAngle : estimate;
  }
}

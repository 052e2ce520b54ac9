package medusa.viewer;

/**
 * From where a box is seen.
 *
 * @param back the direction from the box to the eye
 * @param up at a right angle to that
 */
record Camera(Box box, Point back, Point up) {
  private static final double HALF_ANGLE = Math.PI / 8;

  /** From the low end of an axis. Along z, that is how the image is seen. */
  static Camera along(int axis, Box box) {
    return new Camera(
        box, Point.ZERO.with(axis, -1), axis == 1 ? new Point(0, 0, 1) : new Point(0, -1, 0));
  }

  /** At a cut across an axis, a little from the side and from above, so that depth shows. */
  static Camera facing(View view, int flatAxis, Box box) {
    int cut = view.cut().axis();
    if (view.slabOrNull() == null) {
      return inSpace(cut, flatAxis, box);
    }
    int time = view.slabOrNull().axis();
    Point back = Point.ZERO.with(cut != time ? cut : time == 0 ? 1 : 0, -1);
    return new Camera(box, back, Point.ZERO.with(time, -1)).tilted(20, 32);
  }

  static Camera inSpace(int cutAxis, int flatAxis, Box box) {
    return flatAxis >= 0 ? along(flatAxis, box) : along(cutAxis, box).tilted(18, 16);
  }

  private Camera tilted(double yawDegrees, double pitchDegrees) {
    Camera aside = new Camera(box, back.turned(up, Math.toRadians(yawDegrees)), up);
    double pitch = -Math.toRadians(pitchDegrees);
    Point right = aside.right();
    return new Camera(box, aside.back.turned(right, pitch), up.turned(right, pitch));
  }

  Point right() {
    return up.cross(back);
  }

  /** How far from the box's center the eye must be to see these points in a picture's shape. */
  double distance(Iterable<Point> points, double widthPerHeight) {
    double distance = 0;
    Point center = box.center();
    Point right = right();
    for (Point point : points) {
      Point out = point.minus(center);
      double aside = Math.max(Math.abs(out.dot(right)), Math.abs(out.dot(up)) * widthPerHeight);
      distance = Math.max(distance, out.dot(back) + aside / Math.tan(HALF_ANGLE));
    }
    return distance;
  }
}

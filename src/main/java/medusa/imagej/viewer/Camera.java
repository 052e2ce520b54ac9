package medusa.imagej.viewer;

import medusa.space.BoundingBox;
import medusa.space.Vector3;

/**
 * From where a box is seen.
 *
 * @param back the direction from the box to the eye
 * @param up at a right angle to that
 */
record Camera(BoundingBox box, Vector3 back, Vector3 up) {
  private static final double HALF_ANGLE = Math.PI / 8;

  /** Looks from the low end of an axis. Along z, that is how the image is seen. */
  static Camera along(int axis, BoundingBox box) {
    return new Camera(
        box, Vector3.ZERO.with(axis, -1), axis == 1 ? new Vector3(0, 0, 1) : new Vector3(0, -1, 0));
  }

  /** Looks at the cut, a little from the side and from above, so that depth shows. */
  static Camera facing(ViewState view, int flatAxis, BoundingBox box) {
    int cut = view.cut().axis();
    if (view.slabOrNull() == null) {
      return inSpace(cut, flatAxis, box);
    }
    int time = view.slabOrNull().axis();
    Vector3 back = Vector3.ZERO.with(cut != time ? cut : time == 0 ? 1 : 0, -1);
    return new Camera(box, back, Vector3.ZERO.with(time, -1)).tilted(20, 32);
  }

  static Camera inSpace(int cutAxis, int flatAxis, BoundingBox box) {
    return flatAxis >= 0 ? along(flatAxis, box) : along(cutAxis, box).tilted(18, 16);
  }

  private Camera tilted(double yawDegrees, double pitchDegrees) {
    Camera aside = new Camera(box, back.turned(up, Math.toRadians(yawDegrees)), up);
    double pitch = -Math.toRadians(pitchDegrees);
    Vector3 right = aside.right();
    return new Camera(box, aside.back.turned(right, pitch), up.turned(right, pitch));
  }

  Vector3 right() {
    return up.cross(back);
  }

  /** How far from the box's center the eye must be to see these points in a picture's shape. */
  double distance(Iterable<Vector3> points, double widthPerHeight) {
    double distance = 0;
    Vector3 center = box.center();
    Vector3 right = right();
    for (Vector3 point : points) {
      Vector3 out = point.minus(center);
      double aside = Math.max(Math.abs(out.dot(right)), Math.abs(out.dot(up)) * widthPerHeight);
      distance = Math.max(distance, out.dot(back) + aside / Math.tan(HALF_ANGLE));
    }
    return distance;
  }
}

package medusa.imagej.viewer;

import java.util.Comparator;
import java.util.stream.Stream;
import medusa.space.BoundingBox;
import medusa.space.Vector3;

/**
 * From where a box is seen.
 *
 * @param back the direction from the box to the eye
 * @param up at a right angle to that
 */
record Camera(BoundingBox box, Vector3 back, Vector3 up) {
  static final double HALF_ANGLE = Math.PI / 8;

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

  /** Takes the degrees to the right, upward and about the line of sight, from the image's view. */
  static Camera at(double[] angles, BoundingBox box) {
    Camera level = along(2, box).tilted(angles[0], angles[1]);
    double roll = angles.length > 2 ? Math.toRadians(angles[2]) : 0;
    return new Camera(box, level.back, level.up.turned(level.back, roll));
  }

  /** The inverse of {@link #at}. */
  double[] angles() {
    double yaw = Math.toDegrees(Math.atan2(back.x(), -back.z()));
    double pitch = Math.toDegrees(Math.atan2(-back.y(), Math.hypot(back.x(), back.z())));
    Vector3 level = along(2, box).tilted(yaw, pitch).up;
    double roll = Math.atan2(level.cross(up).dot(back), level.dot(up));
    return new double[] {yaw, pitch, Math.toDegrees(roll)};
  }

  /** Goes around the axis that is most nearly upright, as if the specimen were on a turntable. */
  Camera around(double turns) {
    int axis =
        Stream.of(0, 1, 2).max(Comparator.comparing(i -> Math.abs(up.along(i)))).orElseThrow();
    Vector3 upright = Vector3.ZERO.with(axis, Math.signum(up.along(axis)));
    double angle = 2 * Math.PI * turns;
    return new Camera(box, back.turned(upright, angle), up.turned(upright, angle));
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

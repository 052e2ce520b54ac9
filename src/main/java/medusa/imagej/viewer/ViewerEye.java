package medusa.imagej.viewer;

import java.awt.Dimension;
import java.awt.Point;
import medusa.space.Vector3;

/**
 * The viewer's eye, as the user has left it.
 *
 * @param center what it looks at, from that distance
 * @param canvas the size of the viewer's picture, whose width spans the camera's angle
 */
record ViewerEye(Vector3 center, Vector3 back, Vector3 up, double distance, Dimension canvas) {
  Vector3 place() {
    return center.plus(back.times(distance));
  }

  /** The length that a pixel stands for at the center. */
  double pixelSize() {
    return 2 * distance * Math.tan(Camera.HALF_ANGLE) / Math.max(1, canvas.width);
  }

  /** The direction from the eye through a pixel. */
  Vector3 ray(Point pixel) {
    Vector3 across = up.cross(back).times(pixel.x + 0.5 - canvas.width / 2.0);
    Vector3 upward = up.times(canvas.height / 2.0 - pixel.y - 0.5);
    return across.plus(upward).times(pixelSize()).minus(back.times(distance)).unit();
  }
}

package medusa.imagej.viewer;

import java.awt.geom.Rectangle2D;
import medusa.space.Vector3;

/**
 * A parallel projection onto a picture, so that one scale bar is true at every depth.
 *
 * @param center the point that is drawn at the pixel (x, y), and has depth 0
 * @param scale pixels for each unit of length
 */
record Projection(
    Vector3 center, Vector3 right, Vector3 up, Vector3 back, double scale, double x, double y) {
  static Projection of(Camera camera, Vector3 center, double scale, Rectangle2D area) {
    return new Projection(
        center,
        camera.right(),
        camera.up(),
        camera.back(),
        scale,
        area.getCenterX(),
        area.getCenterY());
  }

  /** Column, row and depth, all in pixels. Depth grows away from the eye. */
  Vector3 toPicture(Vector3 point) {
    Vector3 seen = turned(point.minus(center)).times(scale);
    return new Vector3(x + seen.x(), y - seen.y(), -seen.z());
  }

  Vector3 toSpace(double column, double row, double depth) {
    return center.plus(
        right.times(column - x).plus(up.times(y - row)).minus(back.times(depth)).times(1 / scale));
  }

  /** A direction's parts to the right, upward and toward the eye. */
  Vector3 turned(Vector3 direction) {
    return new Vector3(direction.dot(right), direction.dot(up), direction.dot(back));
  }
}

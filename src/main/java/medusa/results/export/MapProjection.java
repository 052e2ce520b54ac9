package medusa.results.export;

import medusa.space.Vector3;

/**
 * A flat map of the unit sphere that keeps areas: Hammer's of all of it, or Lambert's of a cap.
 *
 * @param middle the direction in the middle of the map
 * @param reach the angle of the cap, or pi for Hammer's map
 */
record MapProjection(Vector3 middle, Vector3 right, Vector3 up, double reach) {
  private static final Vector3 X = new Vector3(1, 0, 0);

  /** As in an image, y runs downward. */
  private static final Vector3 UP = new Vector3(0, -1, 0);

  /** One end of each axis. */
  static final MapProjection OF_AXES = new MapProjection(new Vector3(0, 0, 1), X, UP, Math.PI / 2);

  /** From outside, with the side of the first slices in the middle. */
  static final MapProjection WHOLE = new MapProjection(new Vector3(0, 0, -1), X, UP, Math.PI);

  /** A cap, from outside. */
  static MapProjection around(Vector3 middle, double reach) {
    Vector3 right = (Math.abs(middle.y()) < 0.9 ? UP : new Vector3(0, 0, -1)).cross(middle).unit();
    return new MapProjection(middle, right, middle.cross(right), reach);
  }

  boolean isWhole() {
    return reach == Math.PI;
  }

  /** In radii of the sphere. */
  double halfHeight() {
    return isWhole() ? Math.sqrt(2) : 2 * Math.sin(reach / 2);
  }

  double halfWidth() {
    return (isWhole() ? 2 : 1) * halfHeight();
  }

  /** The direction at a place of the map, or null outside it. */
  Vector3 at(double x, double y) {
    double across = isWhole() ? x / 2 : x;
    double square = across * across + y * y;
    if (square > halfHeight() * halfHeight()) {
      return null;
    }
    double factor = Math.sqrt(1 - square / 4);
    double side = factor * across;
    double front = 1 - square / 2;
    if (isWhole()) {
      // Hammer's map is Lambert's of a hemisphere, with all longitudes doubled.
      double parallel = Math.max(Double.MIN_NORMAL, Math.sqrt(side * side + front * front));
      double doubled = 2 * side * front / parallel;
      front = (front * front - side * side) / parallel;
      side = doubled;
    }
    return middle.times(front).plus(right.times(side)).plus(up.times(factor * y));
  }
}

package medusa.viewer;

import gnu.trove.list.array.TFloatArrayList;
import medusa.spacetime.Snapshot.Cell;

/** A place or a direction, for drawing only. */
record Point(double x, double y, double z) {
  static Point of(Cell cell) {
    return new Point(cell.x(), cell.y(), cell.z());
  }

  Point plus(Point other) {
    return new Point(x + other.x, y + other.y, z + other.z);
  }

  Point minus(Point other) {
    return new Point(x - other.x, y - other.y, z - other.z);
  }

  Point times(double factor) {
    return new Point(x * factor, y * factor, z * factor);
  }

  Point cross(Point other) {
    return new Point(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double dot(Point other) {
    return x * other.x + y * other.y + z * other.z;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  void addTo(TFloatArrayList mesh) {
    mesh.add((float) x);
    mesh.add((float) y);
    mesh.add((float) z);
  }
}

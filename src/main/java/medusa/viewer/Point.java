package medusa.viewer;

import gnu.trove.list.array.TFloatArrayList;
import java.util.List;
import medusa.space.Lattice;
import medusa.spacetime.Snapshot.Cell;

/** A place or a direction, for drawing only. */
record Point(double x, double y, double z) {
  static final Point ZERO = new Point(0, 0, 0);

  /** One of many points that have three coordinates each. */
  static Point of(double[] coordinates, int number) {
    int at = 3 * number;
    return new Point(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
  }

  /** Not finite if there are none. */
  static Point mean(List<Point> points) {
    return points.stream().reduce(ZERO, Point::plus).times(1.0 / points.size());
  }

  double along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  Point with(int axis, double value) {
    return new Point(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
  }

  double[] toArray() {
    return new double[] {x, y, z};
  }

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

  /** Zero stays zero. */
  Point unit() {
    double length = length();
    return length > 0 ? times(1 / length) : this;
  }

  /** Counterclockwise about a direction of length 1. */
  Point turned(Point axis, double angle) {
    Point along = axis.times(dot(axis));
    return along
        .plus(minus(along).times(Math.cos(angle)))
        .plus(axis.cross(this).times(Math.sin(angle)));
  }

  /** The copy of this place that is nearest to another. */
  Point near(Point other, Lattice lattice) {
    return lattice.isPeriodic() ? of(lattice.copyNear(toArray(), other.toArray()), 0) : this;
  }

  Point inBox(Lattice lattice) {
    return lattice.isPeriodic() ? of(lattice.wrapIntoBox(toArray()), 0) : this;
  }

  void addTo(TFloatArrayList mesh) {
    mesh.add((float) x);
    mesh.add((float) y);
    mesh.add((float) z);
  }
}

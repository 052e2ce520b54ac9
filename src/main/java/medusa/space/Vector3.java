package medusa.space;

import gnu.trove.list.array.TFloatArrayList;
import java.util.List;
import medusa.work.Internal;

/** A place or a direction, in rounded arithmetic. No geometric decision rests on it. */
@Internal
public record Vector3(double x, double y, double z) {
  public static final Vector3 ZERO = new Vector3(0, 0, 0);

  /** One of many points that have three coordinates each. */
  public static Vector3 of(double[] coordinates, int number) {
    int at = 3 * number;
    return new Vector3(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
  }

  /** Not finite if there are none. */
  public static Vector3 mean(List<Vector3> points) {
    return points.stream().reduce(ZERO, Vector3::plus).times(1.0 / points.size());
  }

  public double along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public Vector3 with(int axis, double value) {
    return new Vector3(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
  }

  public double[] toArray() {
    return new double[] {x, y, z};
  }

  public Vector3 plus(Vector3 other) {
    return new Vector3(x + other.x, y + other.y, z + other.z);
  }

  public Vector3 minus(Vector3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  public Vector3 times(double factor) {
    return new Vector3(x * factor, y * factor, z * factor);
  }

  /** Each coordinate times its own factor. */
  public Vector3 scaled(double[] factors) {
    return new Vector3(x * factors[0], y * factors[1], z * factors[2]);
  }

  public Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  /** The length, computed slowly but without overflow or underflow, for numbers from a file. */
  public double hypot() {
    return Math.hypot(Math.hypot(x, y), z);
  }

  /** Zero stays zero. */
  public Vector3 unit() {
    double length = length();
    return length > 0 ? times(1 / length) : this;
  }

  /** Counterclockwise about a direction of length 1. */
  public Vector3 turned(Vector3 axis, double angle) {
    Vector3 along = axis.times(dot(axis));
    return along
        .plus(minus(along).times(Math.cos(angle)))
        .plus(axis.cross(this).times(Math.sin(angle)));
  }

  /** The copy of this place that is nearest to another. */
  public Vector3 near(Vector3 other, Lattice lattice) {
    return lattice.isPeriodic() ? of(lattice.copyNear(toArray(), other.toArray()), 0) : this;
  }

  public Vector3 inBox(Lattice lattice) {
    return lattice.isPeriodic() ? of(lattice.wrapIntoBox(toArray()), 0) : this;
  }

  public void addTo(TFloatArrayList mesh) {
    mesh.add((float) x);
    mesh.add((float) y);
    mesh.add((float) z);
  }
}

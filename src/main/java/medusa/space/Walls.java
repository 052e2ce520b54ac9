package medusa.space;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.work.Internal;

/**
 * A container: the faces of a box along the axes, or a cylinder along one axis with its lids. A
 * face that is missing lies at infinity. In the plane, there are none across the flat axis, and a
 * circle is a cylinder along it.
 *
 * <p>Walls are numbered: twice the axis for a lower face, one more for an upper one, and then the
 * {@link #CYLINDER}.
 *
 * @param axis the cylinder's, or -1 if there is none
 * @param center a point on the cylinder's axis
 */
@Internal
public record Walls(Vector3 low, Vector3 high, int axis, Vector3 center, double radius) {
  public static final int CYLINDER = 6;
  public static final int COUNT = 7;

  private static final double FAR = Double.POSITIVE_INFINITY;

  /** Open space. */
  public static final Walls NONE = box(new Vector3(-FAR, -FAR, -FAR), new Vector3(FAR, FAR, FAR));

  public static Walls box(Vector3 low, Vector3 high) {
    return new Walls(low, high, -1, Vector3.ZERO, FAR);
  }

  /** Without lids, which {@link #between} adds. */
  public static Walls cylinder(int axis, Vector3 center, double radius) {
    return new Walls(NONE.low, NONE.high, axis, center.with(axis, 0), radius);
  }

  /** The same with other faces across one axis. */
  public Walls between(int across, double from, double to) {
    return new Walls(low.with(across, from), high.with(across, to), axis, center, radius);
  }

  /** The same without the faces across one axis. */
  public Walls openAlong(int across) {
    return between(across, -FAR, FAR);
  }

  public boolean exist() {
    return IntStream.range(0, COUNT).anyMatch(this::has);
  }

  public boolean has(int wall) {
    return wall == CYLINDER ? axis >= 0 : Double.isFinite(level(wall));
  }

  /** The coordinate of a flat wall. */
  public double level(int wall) {
    return (wall % 2 == 0 ? low : high).along(wall / 2);
  }

  /** The unit vector that points out through a flat wall. */
  public static Vector3 normal(int wall) {
    return Vector3.ZERO.with(wall / 2, wall % 2 == 0 ? -1 : 1);
  }

  /** As in tables: x_low to z_high, and cylinder. */
  public static String name(int wall) {
    return wall == CYLINDER
        ? "cylinder"
        : "xyz".charAt(wall / 2) + (wall % 2 == 0 ? "_low" : "_high");
  }

  /** From one wall. It is negative beyond it, and infinite if the wall is missing. */
  public double distance(Vector3 place, int wall) {
    if (wall == CYLINDER) {
      return axis < 0 ? FAR : radius - fromAxis(place).length();
    }
    double along = place.along(wall / 2);
    return wall % 2 == 0 ? along - level(wall) : level(wall) - along;
  }

  /** From the nearest wall, and negative outside. */
  public double distance(Vector3 place) {
    return distance(place, nearest(place));
  }

  /** The nearest wall or, from outside, the one that is left farthest behind. */
  public int nearest(Vector3 place) {
    int nearest = 0;
    for (int wall = 1; wall < COUNT; wall++) {
      nearest = distance(place, wall) < distance(place, nearest) ? wall : nearest;
    }
    return nearest;
  }

  /** A place on a wall is inside. */
  public boolean contains(Vector3 place) {
    return distance(place) >= 0;
  }

  /** The shortest vector from the cylinder's axis to a place. */
  public Vector3 fromAxis(Vector3 place) {
    return place.minus(center).with(axis, 0);
  }

  /** The nearest place that is not outside, up to rounding. */
  public Vector3 nearestInside(Vector3 place) {
    Vector3 inside = place;
    for (int wall = 0; wall < CYLINDER; wall++) {
      inside = distance(place, wall) < 0 ? inside.with(wall / 2, level(wall)) : inside;
    }
    double gap = distance(place, CYLINDER);
    return gap < 0 ? inside.plus(fromAxis(place).unit().times(gap)) : inside;
  }

  public Walls moved(Vector3 step) {
    return new Walls(low.plus(step), high.plus(step), axis, center.plus(step), radius);
  }

  /** What lies at least so far from all walls. It may be empty. */
  public Walls shrunk(double depth) {
    Vector3 step = new Vector3(depth, depth, depth);
    return new Walls(low.plus(step), high.minus(step), axis, center, Math.max(0, radius - depth));
  }

  /** The box around the container, which is infinite where that is open. */
  public BoundingBox bounds() {
    BoundingBox bounds = BoundingBox.between(low, high);
    for (int across = 0; across < 3; across++) {
      if (isRound(across)) {
        bounds.low()[across] = center.along(across) - radius;
        bounds.high()[across] = center.along(across) + radius;
      }
    }
    return bounds;
  }

  /** Whether the cylinder bounds this axis. */
  public boolean isRound(int across) {
    return axis >= 0 && across != axis;
  }

  /** Whether walls stand at both ends of an axis. */
  public boolean closes(int across) {
    return isRound(across) || has(2 * across) && has(2 * across + 1);
  }

  /**
   * Whether each direction is closed or repeats. Here and in {@link #volume}, the lattice runs
   * along the walls.
   *
   * @param flatAxis the axis that the plane lacks, or {@link BoundingBox#IN_SPACE}
   */
  public boolean enclose(Lattice lattice, int flatAxis) {
    return IntStream.range(0, 3).filter(this::closes).count() + lattice.rank()
        == (flatAxis == BoundingBox.IN_SPACE ? 3 : 2);
  }

  /** In the plane an area, and infinite unless the walls {@link #enclose} the space. */
  public double volume(Lattice lattice, int flatAxis) {
    if (!enclose(lattice, flatAxis)) {
      return FAR;
    }
    double volume = lattice.isPeriodic() ? lattice.measure() : 1;
    for (int across = 0; across < 3; across++) {
      if (closes(across) && !isRound(across)) {
        volume *= Math.max(0, high.along(across) - low.along(across));
      }
    }
    return axis < 0 ? volume : volume * Math.PI * radius * radius;
  }

  /** The least and the greatest x inside, on a line along x. If it misses, they are reversed. */
  public double[] spanAlongX(double y, double z) {
    Vector3 middle = nearestInside(new Vector3(center.x(), y, z));
    if (middle.y() != y || middle.z() != z) {
      return new double[] {FAR, -FAR};
    }
    if (!isRound(0)) {
      return new double[] {low.x(), high.x()};
    }
    double off = fromAxis(middle).length();
    double half = Math.sqrt(Math.max(0, (radius - off) * (radius + off)));
    return new double[] {center.x() - half, center.x() + half};
  }

  /** The same walls, with their coordinates taken from these axes. */
  public Walls turned(int... axes) {
    return new Walls(
        turned(low, axes),
        turned(high, axes),
        Arrays.stream(axes).boxed().toList().indexOf(axis),
        turned(center, axes),
        radius);
  }

  private static Vector3 turned(Vector3 place, int[] axes) {
    return new Vector3(place.along(axes[0]), place.along(axes[1]), place.along(axes[2]));
  }
}

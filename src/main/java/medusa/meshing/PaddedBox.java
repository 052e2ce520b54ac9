package medusa.meshing;

import medusa.space.Vector3;

/**
 * The torus in which a mesh is made. An axis with walls gets a margin of void, and repeats too.
 * Lengths are scaled so that nodes can have whole coordinates, whose differences are exact.
 *
 * <p>Dummy points keep every empty ball narrower than half a period. So an edge always joins the
 * nearest copies of its nodes, and needs no offset.
 */
final class PaddedBox {
  /** The least number of dummy points along a period. */
  private static final int DUMMIES = 8;

  /**
   * The most distance over a periodic box's length. It keeps a unit cell's area within 1 percent.
   */
  private static final double PERIODIC_DISTANCE = 0.003;

  private static final int BITS = 40;
  private static final int TUBE_BIT = 1 << MeshSpace.TUBE;

  final MeshSpace space;
  final double scale;

  /** How far apart the first nodes are: the size, unless the box is small beside it. */
  final double spacing;

  /** That of the criteria, or less where the box is small beside the size. */
  final double distance;

  /** Of the dummy points, at most. It is at least twice the spacing. */
  final double dummySpacing;

  final double[] sides = new double[3];
  final double[] periods = new double[3];
  final double[] starts = new double[3];

  private final int walls;
  private final Vector3 tubeCenter;
  private final double tubeRadius;

  PaddedBox(MeshSpace space, MeshCriteria criteria) {
    this.space = space;
    double longest = Math.max(space.side(0), Math.max(space.side(1), space.side(2)));
    scale = Math.scalb(1.0, BITS - Math.getExponent(longest));
    MeshSpace.Tube tube = space.tube();
    tubeCenter = tube == null ? null : scaled(Vector3.of(tube.center(), 0));
    tubeRadius = tube == null ? Double.POSITIVE_INFINITY : tube.radius() * scale;
    double step = Math.min(criteria.size() * scale, tubeRadius / 2);
    double widest = Double.POSITIVE_INFINITY;
    int present = tube == null ? 0 : TUBE_BIT;
    for (int axis = 0; axis < 3; axis++) {
      sides[axis] = Math.rint(space.side(axis) * scale);
      if (space.periodic()[axis]) {
        widest = Math.min(widest, sides[axis] / DUMMIES);
      } else {
        step = Math.min(step, sides[axis] / 2);
        present |= 3 << 2 * axis;
      }
    }
    walls = present;
    spacing = Math.min(step, widest / 2);
    double most = walls == 0 ? PERIODIC_DISTANCE * longest * scale : Double.POSITIVE_INFINITY;
    distance = Math.min(most, criteria.distance() * spacing / criteria.size());
    dummySpacing = Math.min(widest, Math.max(2 * spacing, longest * scale / 12));
    for (int axis = 0; axis < 3; axis++) {
      double padded = Math.max(DUMMIES * dummySpacing, sides[axis] + 3 * dummySpacing);
      periods[axis] = space.periodic()[axis] ? sides[axis] : Math.ceil(padded);
      starts[axis] = Math.rint((sides[axis] - periods[axis]) / 2);
    }
  }

  /** A place of the domain in the coordinates of the torus. */
  Vector3 scaled(Vector3 place) {
    return place.minus(Vector3.of(space.low(), 0)).times(scale);
  }

  /** The way back, to the nearest place in the box. */
  double unscaled(double value, int axis) {
    double own = wrapped(value, axis);
    if (own >= sides[axis]) {
      return space.high()[axis];
    }
    return own <= 0 ? space.low()[axis] : space.low()[axis] + own / scale;
  }

  /** Takes a coordinate that is less than a period away. */
  double wrapped(double value, int axis) {
    if (value < starts[axis]) {
      return value + periods[axis];
    }
    return value >= starts[axis] + periods[axis] ? value - periods[axis] : value;
  }

  Vector3 wrapped(Vector3 place) {
    return new Vector3(wrapped(place.x(), 0), wrapped(place.y(), 1), wrapped(place.z(), 2));
  }

  /** Where a node for the place lies. */
  Vector3 rounded(Vector3 place) {
    return wrapped(new Vector3(Math.rint(place.x()), Math.rint(place.y()), Math.rint(place.z())));
  }

  /** The difference between the nearest copies. */
  double shortest(double difference, int axis) {
    double period = periods[axis];
    return 2 * Math.abs(difference) <= period
        ? difference
        : difference - period * Math.rint(difference / period);
  }

  Vector3 between(Vector3 from, Vector3 to) {
    return new Vector3(
        shortest(to.x() - from.x(), 0),
        shortest(to.y() - from.y(), 1),
        shortest(to.z() - from.z(), 2));
  }

  /** The bits of the walls that the place is beyond, or nearer to than the reach. */
  int wallsNear(Vector3 place, double reach) {
    if (walls == 0) {
      return 0;
    }
    int near = 0;
    for (int axis = 0; axis < 3; axis++) {
      double own = wrapped(place.along(axis), axis);
      near |= (own < reach ? 1 << 2 * axis : 0) | (own > sides[axis] - reach ? 2 << 2 * axis : 0);
    }
    if (tubeCenter != null && radial(wrapped(place)).length() > tubeRadius - reach) {
      near |= TUBE_BIT;
    }
    return near & walls;
  }

  private Vector3 radial(Vector3 place) {
    return place.minus(tubeCenter).with(space.tube().axis(), 0);
  }

  /** The nearest place on all the walls among the patches, or null if they do not meet. */
  Vector3 onWalls(Vector3 place, int patches) {
    if ((patches & SurfacePoint.WALLS) == 0) {
      return place;
    }
    Vector3 on = place;
    for (int axis = 0; axis < 3; axis++) {
      int own = patches >> 2 * axis & 3;
      if (own == 3) {
        return null;
      }
      if (!space.periodic()[axis]) {
        on = on.with(axis, own == 0 ? wrapped(on.along(axis), axis) : (own - 1) * sides[axis]);
      }
    }
    return (patches & TUBE_BIT) == 0 ? on : onTube(on, patches);
  }

  /** Moves only along the axes that no flat wall holds. */
  private Vector3 onTube(Vector3 place, int patches) {
    Vector3 radial = radial(place);
    Vector3 free = radial;
    for (int axis = 0; axis < 3; axis++) {
      free = (patches >> 2 * axis & 3) == 0 ? free : free.with(axis, 0);
    }
    Vector3 held = radial.minus(free);
    double factor = Math.sqrt((tubeRadius * tubeRadius - held.dot(held)) / free.dot(free));
    return Double.isFinite(factor) ? place.plus(free.times(factor - 1)) : null;
  }
}

package medusa.meshing;

import static medusa.meshing.SurfacePoint.INTERFACE;

import java.util.ArrayList;
import java.util.List;
import medusa.space.Vector3;

/** Finds places on a domain's surface, on its walls, and on the creases where these meet. */
final class SurfaceFinder {
  /** To the faces and corners of a cube. */
  static final List<Vector3> DIRECTIONS = directions();

  final PaddedBox box;

  /** How near a node is to the surface. */
  final double precision;

  private final MeshDomain domain;

  SurfaceFinder(MeshDomain domain, PaddedBox box) {
    this.domain = domain;
    this.box = box;
    precision = Math.max(4, box.spacing * 1e-6);
  }

  private static List<Vector3> directions() {
    List<Vector3> all = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      all.add(Vector3.ZERO.with(i / 2, 1 - 2 * (i % 2)));
    }
    for (int i = 0; i < 8; i++) {
      all.add(new Vector3(1 - 2 * (i & 1), 1 - (i & 2), 1 - (i & 4) / 2).unit());
    }
    return List.copyOf(all);
  }

  /** The domain's seeds that lie within the walls. */
  List<Vector3> seeds() {
    double[] given = domain.seeds();
    List<Vector3> seeds = new ArrayList<>();
    for (int i = 0; i < given.length / 3; i++) {
      Vector3 seed = box.scaled(Vector3.of(given, i));
      // One on a wall would lie in the cells on both sides of it.
      for (int axis = 0; axis < 3; axis++) {
        double own = seed.along(axis);
        if (own >= 0 && own <= box.sides[axis]) {
          seed = seed.with(axis, Math.max(precision, Math.min(box.sides[axis] - precision, own)));
        }
      }
      if (box.wallsNear(seed, 0) == 0) {
        seeds.add(box.rounded(seed));
      }
    }
    return seeds;
  }

  /** Beyond the walls is the void. */
  int region(Vector3 place) {
    return box.wallsNear(place, 0) == 0 ? regionWithin(place) : MeshDomain.VOID;
  }

  private int regionWithin(Vector3 place) {
    return domain.region(
        box.unscaled(place.x(), 0), box.unscaled(place.y(), 1), box.unscaled(place.z(), 2));
  }

  /** The same as the next, for ends in any order, and to the precision of a node. */
  SurfacePoint crossing(Vector3 one, Vector3 other) {
    int region = region(one);
    return region == MeshDomain.VOID
        ? crossing(other, region(other), one, precision)
        : crossing(one, region, other, precision);
  }

  /** Where a segment leaves the region of its start, which is not the void. */
  SurfacePoint crossing(Vector3 start, int region, Vector3 end, double tolerance) {
    Vector3 way = end.minus(start);
    double low = 0;
    double width = 1;
    for (double length = way.length(); length > tolerance; length /= 2) {
      width /= 2;
      low += region(start.plus(way.times(low + width))) == region ? width : 0;
    }
    Vector3 inside = start.plus(way.times(low));
    int wall = Integer.lowestOneBit(box.wallsNear(start.plus(way.times(low + width)), 0));
    Vector3 onWall = wall == 0 ? null : box.onWalls(inside, wall);
    return onWall == null ? new SurfacePoint(inside, INTERFACE) : new SurfacePoint(onWall, wall);
  }

  /** A place near the given one on all the patches, or null if none is found within the reach. */
  SurfacePoint project(Vector3 place, int patches, double reach) {
    Vector3 on = box.onWalls(place, patches);
    if (on == null || box.between(place, on).length() > reach) {
      return null;
    }
    if ((patches & INTERFACE) != 0) {
      on = nearestInterface(on, patches, reach);
    } else if (regionWithin(on) == MeshDomain.VOID) {
      return null;
    }
    return on == null || (box.wallsNear(on, 0) & ~patches) != 0
        ? null
        : new SurfacePoint(on, patches);
  }

  /** Looks around in growing circles along the walls, and bisects toward the other region. */
  private Vector3 nearestInterface(Vector3 place, int patches, double reach) {
    int region = regionWithin(place);
    for (double radius = reach / 4; radius <= reach && radius > 0; radius *= 2) {
      Vector3 sum = Vector3.ZERO;
      Vector3 found = null;
      for (Vector3 direction : DIRECTIONS) {
        if (differs(place.plus(direction.times(radius)), patches, region)) {
          found = direction;
          sum = sum.plus(direction);
        }
      }
      if (found != null) {
        boolean across =
            sum.length() > 0.1 && differs(place.plus(sum.unit().times(radius)), patches, region);
        Vector3 direction = across ? sum.unit() : found;
        double low = 0;
        for (double width = radius / 2; 2 * width > precision; width /= 2) {
          low += differs(place.plus(direction.times(low + width)), patches, region) ? 0 : width;
        }
        return box.onWalls(place.plus(direction.times(low)), patches);
      }
    }
    return null;
  }

  private boolean differs(Vector3 place, int patches, int region) {
    Vector3 on = box.onWalls(place, patches);
    return on != null && regionWithin(on) != region;
  }

  /**
   * The places near a point where its patches meet some of the others or of the walls nearby.
   * Corners come before edges.
   */
  List<SurfacePoint> creases(SurfacePoint point, int others, double reach) {
    int further = (others | box.wallsNear(point.place(), reach)) & ~point.patches();
    if (further == 0) {
      return List.of();
    }
    List<SurfacePoint> found = new ArrayList<>();
    for (int count = 2; count > 0; count--) {
      for (int subset = further; subset > 0; subset = subset - 1 & further) {
        SurfacePoint crease =
            Integer.bitCount(subset) == count
                ? project(point.place(), point.patches() | subset, reach)
                : null;
        if (crease != null) {
          found.add(crease);
        }
      }
    }
    return found;
  }
}

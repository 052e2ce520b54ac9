package medusa.meshing;

import gnu.trove.list.array.TIntArrayList;
import java.util.List;
import java.util.SplittableRandom;
import medusa.space.Vector3;
import medusa.work.Progress;

/**
 * Delaunay refinement. A cell has the region of its circumcenter, so the Voronoi edge of a triangle
 * of the surface crosses the true surface, at the center of an empty ball. A bad triangle gets a
 * node there, and a bad cell one at its circumcenter.
 *
 * <p>It ends, since no rule brings nodes ever closer. An angle below 30 degrees makes the ball
 * wider than the shortest side, and every other rule has a least radius.
 */
final class Refinement {
  /** The least radii, in spacings, at which each flaw is still refined. */
  private static final double FINEST_PINCH = 0.1;

  private static final double FINEST_CREASE = 0.15;
  private static final double FINEST_CELL = 0.2;
  private static final double FINEST_THIN = 0.1;
  private static final double FINEST_PIECE = 0.1;
  private static final double FINEST_STRAY = 0.01;

  /** The most circumradius of a cell, over its shortest edge. */
  private static final double RADIUS_EDGE = 2;

  /** In degrees. It leaves the repair some room. */
  private static final double SPARE_ANGLE = 2;

  private final TorusCells mesh;
  private final SurfaceFinder finder;
  private final PaddedBox box;
  private final MeshBudget budget;
  private final Progress progress;
  private final double size;
  private final double distance;
  private final double cellSize;
  private final double angleSine;
  private final double tolerance;

  private final Cavity cavity;
  private final Pinches pinches;
  private final WorkQueue facetsOf = new WorkQueue();
  private final WorkQueue nodes = new WorkQueue();
  private final WorkQueue cells = new WorkQueue();
  private final Stamps outside = new Stamps();
  private final TIntArrayList star = new TIntArrayList();
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] sides = new double[9];
  private boolean inVolume;

  Refinement(
      TorusCells mesh,
      SurfaceFinder finder,
      MeshCriteria criteria,
      MeshBudget budget,
      Progress progress) {
    this.mesh = mesh;
    this.finder = finder;
    this.budget = budget;
    this.progress = progress;
    box = mesh.box;
    size = criteria.size() * box.scale;
    distance = box.distance;
    cellSize = criteria.cellSize() * box.scale;
    angleSine = Math.sin(Math.toRadians(Math.min(30, criteria.angle() + SPARE_ANGLE)));
    tolerance = Math.max(finder.precision, Math.min(distance, box.spacing / 10) / 16);
    cavity = new Cavity(mesh);
    pinches = new Pinches(mesh);
    for (int cell = 0; cell < mesh.cellLimit(); cell++) {
      admit(cell);
    }
  }

  /** Then gives nodes to each piece whose seed still lies in another region. */
  void refineSurface(List<Vector3> seeds) {
    drain();
    for (double apart = 0.8; apart > 0.3; apart /= 2) {
      int cell = 0;
      for (Vector3 seed : seeds) {
        progress.checkCanceled();
        cell = mesh.locate(seed, cell, random);
        if (mesh.region(cell) != finder.region(seed)) {
          surround(seed, cell, apart);
        }
      }
      drain();
    }
  }

  void refineVolume() {
    inVolume = true;
    for (int cell = 0; cell < mesh.cellLimit(); cell++) {
      if (mesh.region(cell) > MeshDomain.VOID) {
        cells.add(cell);
      }
    }
    drain();
  }

  private void drain() {
    for (int step = 0; facetsOf.size() + cells.size() + nodes.size() > 0; step++) {
      if (step % 4096 == 0) {
        progress.checkCanceled();
        progress.report(
            inVolume ? "Meshing the volume" : "Meshing the surface",
            budget.share(mesh.nodeCount()));
        budget.checkNodes(mesh.nodeCount());
      }
      if (facetsOf.size() > 0) {
        checkFacets(facetsOf.take());
      } else if (cells.size() > 0) {
        checkCell(cells.take());
      } else {
        checkNode(nodes.take());
      }
    }
  }

  private void admit(int cell) {
    mesh.setRegion(cell, finder.region(center(cell)));
    facetsOf.add(cell);
    if (inVolume && mesh.region(cell) != MeshDomain.VOID) {
      cells.add(cell);
    }
    for (int i = 0; i < 4; i++) {
      nodes.add(mesh.corner(4 * cell + i));
    }
  }

  /** A cell so flat that rounding loses its circumcenter gets its centroid instead. */
  private Vector3 center(int cell) {
    Vector3 center = ElementShape.sphereCenter(mesh.cellSides(cell, sides));
    if (!(center.length() < 2 * box.dummySpacing)) {
      center = Vector3.of(sides, 0).plus(Vector3.of(sides, 1)).plus(Vector3.of(sides, 2));
      center = center.times(0.25);
    }
    return mesh.place(mesh.corner(4 * cell)).plus(center);
  }

  /** The center of a triangle's ball. */
  private SurfacePoint ballCenter(int facet, double within) {
    int inner = mesh.isOutward(facet) ? facet : mesh.mirror(facet);
    Vector3 start = center(inner >> 2);
    Vector3 end = start.plus(box.between(start, center(mesh.mirror(inner) >> 2)));
    return finder.crossing(start, mesh.region(inner >> 2), end, within);
  }

  private double radius(int facet, Vector3 center) {
    return box.between(mesh.place(mesh.facetNode(facet, 0)), center).length();
  }

  /** A facet is left to the cell beyond if that still waits. */
  private void checkFacets(int cell) {
    for (int facet = 4 * cell; facet < 4 * cell + 4 && mesh.isUsed(cell); facet++) {
      if (facetsOf.has(mesh.mirror(facet) >> 2)) {
        continue;
      }
      if (!mesh.isSurface(facet)) {
        checkThin(facet);
      } else if (isBad(facet)) {
        split(facet, ballCenter(facet, finder.precision));
      }
    }
  }

  /**
   * A Voronoi edge crosses a thin wall or gap twice, so its ends do not tell. It is probed near a
   * facet whose nodes are all on the surface.
   */
  private void checkThin(int facet) {
    if (mesh.hasStray(facet)) {
      return;
    }
    Vector3 middle = ElementShape.circleCenter(mesh.facetSides(facet, sides));
    if (!(middle.length() > FINEST_THIN * box.spacing && middle.length() < 3 * box.spacing)) {
      return;
    }
    middle = middle.plus(mesh.place(mesh.facetNode(facet, 0)));
    Vector3 normal = Vector3.of(sides, 0).cross(Vector3.of(sides, 1)).unit();
    Vector3 start = center(facet >> 2);
    double from = box.between(middle, start).dot(normal);
    double to = box.between(middle, center(mesh.mirror(facet) >> 2)).dot(normal);
    double step = FINEST_THIN * box.spacing;
    double last = Math.min(to, box.spacing);
    for (double at = Math.max(from, -box.spacing) + step / 2; at < last; at += step) {
      Vector3 probe = middle.plus(normal.times(at));
      if (finder.region(probe) != mesh.region(facet >> 2)) {
        split(facet, finder.crossing(probe, middle.plus(normal.times(from))));
        return;
      }
    }
  }

  private boolean isBad(int facet) {
    if (ElementShape.angleSine(mesh.facetSides(facet, sides)) < angleSine) {
      return true;
    }
    Vector3 circleCenter = ElementShape.circleCenter(sides);
    Vector3 center =
        box.between(mesh.place(mesh.facetNode(facet, 0)), ballCenter(facet, tolerance).place());
    double radius = center.length();
    return radius + tolerance > size
        || center.minus(circleCenter).length() > Math.max(distance, 2 * tolerance)
        || mesh.hasStray(facet) && radius > FINEST_STRAY * box.spacing
        || mesh.sharedPatches(facet) == 0 && radius > 2 * FINEST_CREASE * box.spacing;
  }

  /** A node near a crease would blunt it, so it goes onto the crease if there is room. */
  private boolean split(int facet, SurfacePoint center) {
    double radius = radius(facet, center.place());
    double reach = (mesh.sharedPatches(facet) == 0 ? 1 : 0.6) * radius;
    double room = Math.max(FINEST_CREASE * box.spacing, 0.4 * radius);
    for (SurfacePoint crease : finder.creases(center, mesh.touchedPatches(facet), reach)) {
      if (insertAt(facet, crease, room)) {
        return true;
      }
    }
    return insertAt(facet, center, Math.max(0.95 * radius, 100 * finder.precision));
  }

  private boolean insertAt(int facet, SurfacePoint point, double room) {
    return insert(facet >> 2, point, room) || insert(mesh.mirror(facet) >> 2, point, room);
  }

  /** Fails if the cell's sphere does not hold the point, or a node is nearer than the room. */
  private boolean insert(int cell, SurfacePoint point, double room) {
    Vector3 place = box.rounded(point.place());
    if (!dig(cell, place)) {
      return false;
    }
    for (int at = 0; at < 4 * cavity.cells.size(); at++) {
      int node = mesh.corner(4 * cavity.cells.getQuick(at >> 2) + (at & 3));
      Vector3 way = box.between(place, mesh.place(node));
      if (way.dot(way) < room * room) {
        return false;
      }
    }
    fill(new SurfacePoint(place, point.patches()));
    return true;
  }

  /** Gathers the cells whose spheres hold the place, if this one's does. */
  private boolean dig(int cell, Vector3 place) {
    if (!mesh.isInSphere(cell, place)) {
      return false;
    }
    cavity.clear();
    outside.clear();
    cavity.add(cell);
    for (int at = 0; at < cavity.cells.size(); at++) {
      for (int facet = 4 * cavity.cells.getQuick(at), end = facet + 4; facet < end; facet++) {
        int next = mesh.mirror(facet) >> 2;
        if (cavity.has(next)) {
          continue;
        }
        if (!outside.has(next) && mesh.isInSphere(next, place)) {
          cavity.add(next);
        } else {
          outside.add(next);
          cavity.border.add(facet);
        }
      }
    }
    return true;
  }

  private void fill(SurfacePoint point) {
    cavity.fill(mesh.addNode(point));
    cavity.confirm();
    for (int at = 0; at < cavity.made.size(); at++) {
      admit(cavity.made.getQuick(at));
    }
  }

  /** Where the surface is no manifold, the largest triangle is split. */
  private void checkNode(int node) {
    if (pinches.at(node) == 0) {
      return;
    }
    mesh.star(node, star);
    int largest = -1;
    double most = FINEST_PINCH * box.spacing;
    for (int at = 0; at < 4 * star.size(); at++) {
      int facet = 4 * star.getQuick(at >> 2) + (at & 3);
      if (mesh.corner(facet) != node && mesh.isOutward(facet)) {
        double radius = radius(facet, ballCenter(facet, tolerance).place());
        largest = radius > most ? facet : largest;
        most = Math.max(most, radius);
      }
    }
    if (largest >= 0) {
      split(largest, ballCenter(largest, finder.precision));
    }
  }

  /** A circumcenter in the ball of a triangle would spoil the surface, so that is split instead. */
  private void checkCell(int cell) {
    if (mesh.region(cell) <= MeshDomain.VOID) {
      return;
    }
    double radius = ElementShape.sphereCenter(mesh.cellSides(cell, sides)).length();
    double allowed =
        Math.max(FINEST_CELL * box.spacing, RADIUS_EDGE * ElementShape.shortestEdge(sides));
    if (!(radius > Math.min(cellSize, allowed) && radius < 2 * box.dummySpacing)) {
      return;
    }
    Vector3 place = box.rounded(center(cell));
    if (!dig(cell, place)) {
      return;
    }
    for (int at = 0; at < 4 * cavity.cells.size(); at++) {
      int facet = 4 * cavity.cells.getQuick(at >> 2) + (at & 3);
      if (mesh.isSurface(facet) && isInBall(facet, place)) {
        if (split(facet, ballCenter(facet, finder.precision))) {
          cells.add(cell);
        }
        return;
      }
    }
    fill(new SurfacePoint(place, 0));
  }

  private boolean isInBall(int facet, Vector3 place) {
    Vector3 center = ballCenter(facet, tolerance).place();
    return box.between(center, place).length() < radius(facet, center);
  }

  /** Puts nodes where rays from a seed leave its piece, this share of their lengths apart. */
  private void surround(Vector3 seed, int start, double apart) {
    int region = finder.region(seed);
    double finest = FINEST_PIECE * box.spacing;
    int cell = start;
    for (Vector3 direction : SurfaceFinder.DIRECTIONS) {
      // Askew, since the nodes of a round piece would else be full of ties.
      Vector3 askew = direction.plus(Moves.direction(random).times(0.1));
      for (double length = finest; length < 2 * box.spacing; length *= 1.4) {
        Vector3 end = seed.plus(askew.times(length));
        if (finder.region(end) != region) {
          SurfacePoint point = finder.crossing(seed, end);
          cell = mesh.locate(box.rounded(point.place()), cell, random);
          insert(cell, point, Math.max(finest, apart * length / 1.2));
          break;
        }
      }
    }
  }
}

package medusa.meshing;

import medusa.space.Vector3;

/**
 * What a cell or a triangle costs in the repair. One that fails a criterion costs at least {@link
 * #FAILED}, and one that only comes close costs less, which shows the way.
 */
final class Flaws {
  static final double FAILED = 1;

  private static final double STRAY = 4;
  private static final double OVERSIZED = 3;

  /** Keeps rounding from undoing what was met. */
  private static final double MARGIN = 1.001;

  /** By these factors, a sine must exceed the least to cost nothing. */
  private static final double GOOD_CELL = 1.8;

  private static final double GOOD_TRIANGLE = 1.2;

  private final TorusCells mesh;
  private final SurfaceFinder finder;
  private final boolean volume;
  private final double size;
  private final double distance;
  private final double longestEdge;
  private final double angleSine;
  private final double dihedralSine;
  private final double[] sides = new double[9];

  /** The weight of all that is no criterion. */
  double care = 1;

  /** For each piece too many at a node. */
  double pinch = 3;

  Flaws(TorusCells mesh, SurfaceFinder finder, MeshCriteria criteria) {
    this.mesh = mesh;
    this.finder = finder;
    volume = criteria.volume();
    size = criteria.size() * mesh.box.scale;
    distance = mesh.box.distance;
    longestEdge = 2 * criteria.cellSize() * mesh.box.scale;
    angleSine = MARGIN * Math.sin(Math.toRadians(criteria.angle()));
    dihedralSine = MARGIN * Math.sin(Math.toRadians(criteria.dihedral()));
  }

  private boolean counts(int cell) {
    return volume && mesh.region(cell) != MeshDomain.VOID;
  }

  double ofCell(int cell) {
    return counts(cell) ? ofSolid(mesh.cellSides(cell, sides)) : 0;
  }

  /** Infinite if the cone is flat, inside out, or reaches halfway around the torus. */
  double ofCone(int facet, int apex) {
    mesh.coneSides(facet, apex, sides);
    for (int at = 0; at < 9; at++) {
      double widest = Math.max(Math.abs(sides[at]), Math.abs(sides[at] - sides[(at + 3) % 9]));
      if (2 * widest >= mesh.box.periods[at % 3]) {
        return Double.POSITIVE_INFINITY;
      }
    }
    if (mesh.side(facet, mesh.place(apex)) <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    return counts(facet >> 2) ? ofSolid(sides) : 0;
  }

  private double ofSolid(double[] own) {
    double ratio = ElementShape.dihedralSine(own) / dihedralSine;
    return ofRatio(ratio, GOOD_CELL, 4)
        + (ElementShape.longestEdge(own) > longestEdge ? OVERSIZED : 0);
  }

  private double ofRatio(double ratio, double good, double slope) {
    if (!(ratio < good)) {
      return 0;
    }
    double lack = Math.min(1, (good - ratio) / (good - 1));
    return 0.3 * care * lack * lack + (ratio < 1 ? FAILED + slope * (1 - ratio) : 0);
  }

  /** For a facet of the surface, from either side. */
  double ofTriangle(int either) {
    int facet = mesh.isOutward(either) ? either : mesh.mirror(either);
    mesh.facetSides(facet, sides);
    double radius = ElementShape.circleRadius(sides);
    double cost = ofRatio(ElementShape.angleSine(sides) / angleSine, GOOD_TRIANGLE, 6);
    cost += (radius > size ? OVERSIZED : 0) + (mesh.hasStray(facet) ? STRAY : 0);
    Vector3 a = Vector3.of(sides, 0);
    Vector3 b = Vector3.of(sides, 1);
    Vector3 normal = a.cross(b);
    double weight = care * (0.2 + normal.length() / (mesh.box.spacing * mesh.box.spacing));
    // The true surface should pass between two probes on either side of the middle.
    Vector3 middle = mesh.place(mesh.facetNode(facet, 0)).plus(a.plus(b).times(1.0 / 3));
    Vector3 probe = normal.unit().times(Math.min(1.5 * distance, Math.min(radius, size) / 2));
    int region = mesh.region(facet >> 2);
    boolean off =
        finder.region(middle.minus(probe)) != region || finder.region(middle.plus(probe)) == region;
    return cost + (off ? weight : 0) + (mesh.sharedPatches(facet) == 0 ? weight : 0);
  }

  /** Whether the cell, or a triangle of which it is the inner side, fails a criterion. */
  boolean fails(int cell) {
    if (mesh.region(cell) <= MeshDomain.VOID) {
      return false;
    }
    for (int facet = 4 * cell; facet < 4 * cell + 4; facet++) {
      if (mesh.isOutward(facet)
          && (mesh.hasStray(facet)
              || ElementShape.angleSine(mesh.facetSides(facet, sides)) < angleSine
              || ElementShape.circleRadius(sides) > size)) {
        return true;
      }
    }
    return ofCell(cell) >= FAILED;
  }

  boolean hasBevel(int cell) {
    for (int facet = 4 * cell; facet < 4 * cell + 4 && mesh.isUsed(cell); facet++) {
      if (mesh.isOutward(facet) && mesh.sharedPatches(facet) == 0) {
        return true;
      }
    }
    return false;
  }
}

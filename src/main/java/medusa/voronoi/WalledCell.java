package medusa.voronoi;

import java.util.Arrays;
import java.util.List;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.voronoi.Polyhedron.Face;

/**
 * One cell within walls: a convex polyhedron, cut by the cylinder and the cell's ball if there are
 * any. In the plane, the polyhedron is a prism. Its faces are tagged with the numbers of the walls,
 * and after those with the neighbors'.
 *
 * <p>It works around the cell's center, with the cylinder's axis or the flat one as z.
 */
final class WalledCell {
  /** A corner this near to a plane, as a share of the extent, counts as on it. */
  static final double ROUNDING = 0x1p-48;

  /** What is smaller than this share of a cell's surface is a line or a point, up to rounding. */
  private static final double SPECK = 0x1p-38;

  /** Planes that only keep the polyhedron small stay this factor clear of what they surround. */
  static final double CLEAR = 1 + 0x1p-10;

  private final int dimension;
  private final int[] axes;
  private final Walls walls;
  private final Vector3 center;
  private final double extent;
  private final List<Face> faces;
  private final double[] areas;
  private final double[] sums = new double[BoundarySums.COUNT];
  private double volume;
  private double freeSurface;
  private double speck;

  /**
   * Builds the polyhedron, and measures nothing yet.
   *
   * @param extent a distance from the center beyond which nothing counts
   * @param neighborhood loaded with the cell, or null if it is alone
   */
  WalledCell(
      Walls given, int flatAxis, Vector3 place, double extent, CellNeighborhood neighborhood) {
    dimension = flatAxis == BoundingBox.IN_SPACE ? 3 : 2;
    int up = dimension == 2 ? flatAxis : given.has(Walls.CYLINDER) ? given.axis() : 2;
    axes = new int[] {(up + 1) % 3, (up + 2) % 3, up};
    walls = given.turned(axes);
    center = new Vector3(place.along(axes[0]), place.along(axes[1]), place.along(up));
    this.extent = extent;
    areas = new double[Walls.COUNT + (neighborhood == null ? 0 : neighborhood.size())];
    Polyhedron body = UnitBallMesh.CUBE.scaled(CLEAR * extent);
    Planes planes = new Planes(body, areas.length);
    for (int wall = 0; wall < Walls.CYLINDER; wall++) {
      planes.cut(2 * axes[wall / 2] + wall % 2, Walls.normal(wall), walls.distance(center, wall));
    }
    if (walls.has(Walls.CYLINDER) && walls.fromAxis(center).length() > 0) {
      Vector3 off = walls.fromAxis(center);
      planes.cut(Walls.CYLINDER, off.unit(), CLEAR * walls.radius() - off.length());
    }
    for (int k = 0; k < areas.length - Walls.COUNT; k++) {
      Vector3 to =
          new Vector3(
              neighborhood.to(k, axes[0]), neighborhood.to(k, axes[1]), neighborhood.to(k, up));
      planes.cut(Walls.COUNT + k, to.times(1 / neighborhood.distance(k)), neighborhood.height(k));
    }
    faces = body.faces(planes::face);
    if (dimension == 2) {
      faces.removeIf(face -> face.normal().z() != 0);
    }
  }

  /**
   * For a polyhedron that is cut already. All is in the working axes, and faces around the center.
   */
  WalledCell(
      int dimension, Walls walls, Vector3 center, double extent, List<Face> faces, int tags) {
    this.dimension = dimension;
    this.walls = walls;
    this.center = center;
    this.extent = extent;
    this.faces = faces;
    axes = new int[] {0, 1, 2};
    areas = new double[tags];
  }

  /** The planes that have cut, by their tags. */
  private final class Planes {
    private final Polyhedron body;
    private final Vector3[] normals;
    private final double[] heights;

    Planes(Polyhedron body, int count) {
      this.body = body;
      normals = new Vector3[count];
      heights = new double[count];
    }

    void cut(int tag, Vector3 normal, double height) {
      if (height < 2 * extent) {
        normals[tag] = normal;
        heights[tag] = height;
        body.cut(normal.toArray(), height, ROUNDING * extent, tag);
      }
    }

    /** The cube's own faces have negative tags, and are in the order of the walls. */
    Face face(int tag, Vector3[] corners) {
      return tag >= 0
          ? new Face(tag, normals[tag], heights[tag], corners)
          : new Face(tag, Walls.normal(~tag), CLEAR * extent, corners);
    }
  }

  /** False only if the walls leave the cell as it is. */
  boolean mayMeetWall() {
    return faces.isEmpty()
        || faces.stream()
            .anyMatch(face -> face.tag() >= 0 && face.tag() < Walls.COUNT || leavesCylinder(face));
  }

  private boolean leavesCylinder(Face face) {
    for (int i = 0; i < face.corners().length && walls.has(Walls.CYLINDER); i++) {
      if (walls.distance(center.plus(face.corners()[i]), Walls.CYLINDER) < 0) {
        return true;
      }
    }
    return false;
  }

  /** Measures the part in a ball, which for the whole cell is infinite. */
  WalledCell measure(double ball) {
    BoundarySums boundary = new BoundarySums(dimension, ball);
    CylinderCut cylinder = null;
    for (Face face : faces) {
      double before = sums[BoundarySums.AREA];
      if (leavesCylinder(face)) {
        cylinder = cylinder == null ? cylinder(boundary) : cylinder;
        cylinder.addFace(face, sums);
      } else if (dimension == 2) {
        addSide(face, boundary);
      } else {
        boundary.addPolygon(face, sums);
      }
      if (face.tag() >= 0) {
        areas[face.tag()] += sums[BoundarySums.AREA] - before;
      }
    }
    if (cylinder != null) {
      double before = sums[BoundarySums.AREA];
      cylinder.addWall(faces, sums);
      areas[Walls.CYLINDER] = sums[BoundarySums.AREA] - before;
    }
    addUp(ball);
    return this;
  }

  private CylinderCut cylinder(BoundarySums boundary) {
    double size = 0;
    for (Face face : faces) {
      for (Vector3 corner : face.corners()) {
        size = Math.max(size, (dimension == 2 ? corner.with(2, 0) : corner).length());
      }
    }
    return new CylinderCut(walls.fromAxis(center).times(-1), walls.radius(), boundary, size);
  }

  private void addSide(Face face, BoundarySums boundary) {
    Vector3 along = new Vector3(-face.normal().y(), face.normal().x(), 0);
    double from = Double.POSITIVE_INFINITY;
    double to = Double.NEGATIVE_INFINITY;
    for (Vector3 corner : face.corners()) {
      from = Math.min(from, corner.dot(along));
      to = Math.max(to, corner.dot(along));
    }
    Vector3 foot = face.normal().times(face.height());
    boundary.addLine(new BoundarySums.Line(foot, along, face.height()), from, to, 1, sums);
  }

  private void addUp(double ball) {
    double sphere = Double.isInfinite(ball) ? 0 : dimension == 2 ? ball : ball * ball;
    double free = sphere * sums[BoundarySums.SHADOW];
    double surface = sums[BoundarySums.AREA] + free;
    speck = SPECK * Math.max(surface, sphere);
    freeSurface = free > speck ? free : 0;
    volume = (sums[BoundarySums.PYRAMIDS] + (sphere == 0 ? 0 : ball * free)) / dimension;
    // A cell that only touches the container from outside leaves a polygon without thickness.
    if (!(surface > speck && volume > ROUNDING * extent * surface)) {
      volume = 0;
      freeSurface = 0;
      Arrays.fill(areas, 0);
    }
  }

  double volume() {
    return volume;
  }

  double freeSurface() {
    return freeSurface;
  }

  /** The largest area that counts as none. */
  double speck() {
    return speck;
  }

  /** Of the face with a tag, or 0 if that is no more than a line. */
  double area(int tag) {
    return areas[tag] > speck ? areas[tag] : 0;
  }

  /** By tag, with those that {@link #area} takes for lines. */
  double[] areas() {
    return areas;
  }

  /** From the center to the centroid of a whole cell, in the axes of the input. */
  double[] toCentroid() {
    double[] step = new double[3];
    for (int axis = 0; axis < dimension && volume > 0; axis++) {
      step[axes[axis]] = sums[BoundarySums.FIRST_MOMENTS + axis] / (dimension + 1) / volume;
    }
    return step;
  }

  /** The integral over a whole cell of the squared distance to its center. */
  double secondMoment() {
    return sums[BoundarySums.SECOND_MOMENT] / (dimension + 2);
  }
}

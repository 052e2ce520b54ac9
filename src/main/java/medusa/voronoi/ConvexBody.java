package medusa.voronoi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.voronoi.Polyhedron.Face;
import medusa.work.Indices;
import medusa.work.Internal;

/**
 * What some half-spaces, its <i>sides</i>, have in common within walls and within a cube around an
 * origin. Sides and centers are given from that origin. In the plane, z is 0, and the body is kept
 * as a prism. For one thread.
 */
@Internal
public final class ConvexBody {
  private static final List<HalfSpace> DISK = polygon(CellMeshes.CIRCLE_CORNERS);
  private static final List<HalfSpace> ROUND_WALL = polygon(CellMeshes.WALL_SIDES);
  private static final List<HalfSpace> BALL = sidesOf(CellMeshes.COARSE_SPHERE);

  /** The tags of the cube's faces across z. */
  private static final int BOTTOM = ~4;

  private static final int TOP = ~5;

  private final int dimension;
  private final double extent;

  // The working axes have the cylinder's as z. The walls are in those, and around the origin.
  private final int up;
  private final Walls walls;
  private final Polyhedron body;

  /** By tag: the walls, and then the sides. */
  private final List<HalfSpace> planes;

  private List<Face> faces;

  /**
   * The part of a body that lies in a ball.
   *
   * @param centroid not finite if both the ball and a round wall cut the body
   * @param sides the area on each
   */
  @Internal
  public record Portion(
      double volume, double freeSurface, double wallSurface, Vector3 centroid, double[] sides) {
    public double surface() {
      return freeSurface + wallSurface + Arrays.stream(sides).sum();
    }
  }

  /** The extent is half the cube's side. */
  public ConvexBody(
      int dimension, Walls given, Vector3 origin, double extent, List<HalfSpace> sides) {
    this.dimension = dimension;
    this.extent = extent;
    up = given.has(Walls.CYLINDER) ? given.axis() : 2;
    walls = given.moved(origin.times(-1)).turned((up + 1) % 3, (up + 2) % 3, up);
    body = UnitBallMesh.CUBE.scaled(extent);
    planes = new ArrayList<>();
    BoundingBox around = walls.shrunk((1 - WalledCell.CLEAR) * roundness()).bounds();
    for (int wall = 0; wall < Walls.CYLINDER; wall++) {
      // A square around the cylinder keeps the polyhedron bounded.
      Walls flat = walls.isRound(wall / 2) ? Walls.box(around.min(), around.max()) : walls;
      cut(new HalfSpace(Walls.normal(wall), flat.distance(Vector3.ZERO, wall)));
    }
    planes.add(null);
    sides.forEach(side -> cut(new HalfSpace(turned(side.normal()), side.height())));
  }

  private ConvexBody(ConvexBody original) {
    dimension = original.dimension;
    extent = original.extent;
    up = original.up;
    walls = original.walls;
    body = new Polyhedron(original.body);
    planes = new ArrayList<>(original.planes);
  }

  private double roundness() {
    return walls.has(Walls.CYLINDER) ? walls.radius() : 0;
  }

  private Vector3 turned(Vector3 vector) {
    return new Vector3(vector.along((up + 1) % 3), vector.along((up + 2) % 3), vector.along(up));
  }

  private Vector3 turnedBack(Vector3 vector) {
    return turned(turned(vector));
  }

  private void cut(HalfSpace plane) {
    if (plane.height() < 2 * extent && !body.isEmpty()) {
      body.cut(
          plane.normal().toArray(), plane.height(), WalledCell.ROUNDING * extent, planes.size());
    }
    planes.add(plane);
  }

  /** A copy with further sides, which are numbered after its own. */
  public ConvexBody cutBy(List<HalfSpace> sides) {
    ConvexBody copy = new ConvexBody(this);
    sides.forEach(side -> copy.cut(new HalfSpace(turned(side.normal()), side.height())));
    return copy;
  }

  private List<Face> faces() {
    if (faces == null) {
      faces =
          body.faces(
              (tag, corners) ->
                  tag < 0
                      ? new Face(tag, Walls.normal(~tag), extent, corners)
                      : new Face(tag, planes.get(tag).normal(), planes.get(tag).height(), corners));
      faces.removeIf(face -> dimension == 2 && (face.tag() == TOP || face.tag() == BOTTOM));
    }
    return faces;
  }

  public boolean isEmpty() {
    return body.isEmpty();
  }

  /** Whether it would go on beyond the cube. */
  public boolean isCutOff() {
    return faces().stream().anyMatch(face -> face.tag() < 0);
  }

  /** How far it extends from the origin. */
  public double reach() {
    return reach(faces(), Vector3.ZERO);
  }

  private double reach(List<Face> some, Vector3 from) {
    double most = 0;
    for (Face face : some) {
      for (Vector3 corner : face.corners()) {
        Vector3 step = (dimension == 2 ? corner.with(2, from.z()) : corner).minus(from);
        most = Math.max(most, step.dot(step));
      }
    }
    return Math.sqrt(most);
  }

  /** Each comes once for each of its faces. */
  public List<Vector3> corners() {
    List<Vector3> corners = new ArrayList<>();
    for (Face face : faces()) {
      for (Vector3 corner : face.corners()) {
        corners.add(dimension == 2 ? corner.with(2, 0) : turnedBack(corner));
      }
    }
    return corners;
  }

  /** Its diameter, to within a factor of 2. */
  public double length() {
    return faces().isEmpty() ? 0 : length(faces());
  }

  private double length(List<Face> some) {
    return reach(some, some.get(0).corners()[0]);
  }

  /**
   * For each side, the {@link #reach} and the {@link #length} of its face. Both are 0 if it has
   * none.
   */
  public double[][] faceSizes() {
    double[][] sizes = new double[planes.size() - Walls.COUNT][2];
    for (Face face : faces()) {
      if (face.tag() >= Walls.COUNT) {
        double[] size = sizes[face.tag() - Walls.COUNT];
        size[0] = reach(List.of(face), Vector3.ZERO);
        size[1] = length(List.of(face));
      }
    }
    return sizes;
  }

  /** The radius may be infinite. */
  public Portion inBall(Vector3 given, double radius) {
    Vector3 center = turned(given);
    List<Face> around = new ArrayList<>();
    for (Face face : faces()) {
      Vector3[] corners = new Vector3[face.corners().length];
      Arrays.setAll(corners, i -> face.corners()[i].minus(center));
      around.add(
          new Face(face.tag(), face.normal(), face.height() - face.normal().dot(center), corners));
    }
    double ball = reach(around, Vector3.ZERO) <= radius ? Double.POSITIVE_INFINITY : radius;
    WalledCell cell =
        new WalledCell(dimension, walls, center, extent, around, planes.size()).measure(ball);
    double[] areas = cell.areas();
    Vector3 step =
        cell.volume() == 0 || Double.isInfinite(ball) || cell.freeSurface() == 0
            ? Vector3.of(cell.toCentroid(), 0)
            : BallMoment.of(dimension, around, ball)
                .times(areas[Walls.CYLINDER] > 0 ? Double.NaN : 1 / cell.volume());
    return new Portion(
        cell.volume(),
        cell.freeSurface(),
        IntStream.range(0, Walls.COUNT).mapToDouble(wall -> areas[wall]).sum(),
        given.plus(turnedBack(step)),
        Arrays.copyOfRange(areas, Walls.COUNT, areas.length));
  }

  /** A copy that is cut by a polyhedron inside a ball, for meshes. */
  public ConvexBody roughlyInBall(Vector3 center, double radius) {
    return cutBy(scaled(dimension == 2 ? DISK : BALL, center, radius));
  }

  /** With the origin at a place. In the plane, its vertices run around the outline. */
  public Mesh mesh(Vector3 origin) {
    ConvexBody shown = this;
    if (walls.has(Walls.CYLINDER) && walls.distance(Vector3.ZERO, Walls.CYLINDER) < reach()) {
      shown = new ConvexBody(this);
      scaled(ROUND_WALL, walls.center().with(2, 0), walls.radius()).forEach(shown::cut);
    }
    Mesh mesh = (dimension == 2 ? shown.outline() : shown.body).at(new double[3]);
    double[] vertices = mesh.vertices();
    for (int i = 0; i < vertices.length / 3; i++) {
      Vector3 corner = turnedBack(Vector3.of(vertices, i)).plus(origin);
      System.arraycopy(corner.toArray(), 0, vertices, 3 * i, 3);
    }
    return mesh;
  }

  private Polyhedron outline() {
    for (Face face : body.faces((tag, corners) -> new Face(tag, null, 0, corners))) {
      if (face.tag() == TOP) {
        double[] corners = new double[3 * face.corners().length];
        Arrays.setAll(corners, i -> i % 3 == 2 ? 0 : face.corners()[i / 3].along(i % 3));
        return new Polyhedron(corners, List.of(Indices.upTo(face.corners().length)));
      }
    }
    return new Polyhedron(new double[0], List.of());
  }

  private static List<HalfSpace> scaled(List<HalfSpace> unit, Vector3 center, double radius) {
    return unit.stream()
        .map(side -> new HalfSpace(side.normal(), radius * side.height()).moved(center))
        .toList();
  }

  private static List<HalfSpace> polygon(int sides) {
    return IntStream.range(0, sides)
        .mapToDouble(side -> 2 * Math.PI * (side + 0.5) / sides)
        .mapToObj(angle -> new Vector3(StrictMath.cos(angle), StrictMath.sin(angle), 0))
        .map(normal -> new HalfSpace(normal, StrictMath.cos(Math.PI / sides)))
        .toList();
  }

  private static List<HalfSpace> sidesOf(UnitBallMesh sphere) {
    List<HalfSpace> sides = new ArrayList<>();
    for (int[] face : sphere.faces()) {
      Vector3 a = Vector3.of(sphere.vertices(), face[0]);
      Vector3 b = Vector3.of(sphere.vertices(), face[1]);
      Vector3 normal = b.minus(a).cross(Vector3.of(sphere.vertices(), face[2]).minus(a)).unit();
      sides.add(new HalfSpace(normal, normal.dot(a)));
    }
    return sides;
  }
}

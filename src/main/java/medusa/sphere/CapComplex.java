package medusa.sphere;

import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.work.Internal;

/**
 * The simplices of a triangulation, each with the radius of its smallest empty cap. Those up to an
 * angle are its alpha complex. Of axes, each is listed once, and two edges may join the same
 * points.
 */
@Internal
public final class CapComplex {
  private final SphereTriangulation hull;
  private final Directions directions;
  private final int[] edges;
  private final int[] triangles;

  public CapComplex(SphereTriangulation hull) {
    this.hull = hull;
    directions = hull.directions();
    edges = IntStream.range(0, hull.halfEdgeCount()).filter(this::listsEdge).toArray();
    triangles = IntStream.range(0, hull.halfEdgeCount() / 3).filter(this::listsTriangle).toArray();
  }

  private boolean listsEdge(int edge) {
    int from = directions.point(hull.origin(edge));
    int to = directions.point(hull.target(edge));
    // Only the square of two axes has a loop, which is its diagonal.
    return from == to ? edge == 2 : from < to && hull.origin(edge) == directions.site(from);
  }

  private boolean listsTriangle(int triangle) {
    if (hull.vertexCount() == 2) {
      return triangle < 2;
    }
    int edge = 3 * triangle;
    int least = Math.min(hull.origin(edge), Math.min(hull.origin(edge + 1), hull.origin(edge + 2)));
    return least == directions.site(directions.point(least));
  }

  public int edgeCount() {
    return hull.edgeCount();
  }

  public int triangleCount() {
    return triangles.length;
  }

  private int edgeSite(int edge, int end) {
    if (edges.length == 0) {
      return hull.sites()[end];
    }
    return end == 0 ? hull.origin(edges[edge]) : hull.target(edges[edge]);
  }

  public int edgePoint(int edge, int end) {
    return directions.point(edgeSite(edge, end));
  }

  /** Of axes, the signs of the two ends fit together. */
  public Vector3 edgeEnd(int edge, int end) {
    return directions.place(edgeSite(edge, end));
  }

  public double edgeLength(int edge) {
    return 2 * Bisector.of(directions, edgeSite(edge, 0), edgeSite(edge, 1)).distance();
  }

  public double edgeRadius(int edge) {
    if (edges.length == 0) {
      return edgeLength(edge) / 2;
    }
    int left = edges[edge];
    int right = hull.twin(left);
    double least = Math.min(hull.cap(left / 3).radius(), hull.cap(right / 3).radius());
    return isAttached(left) || isAttached(right) ? least : Math.min(least, edgeLength(edge) / 2);
  }

  private boolean isAttached(int edge) {
    int apex = hull.origin(HullBuilder.previous(edge));
    return CapTests.inSmallestCap(directions, hull.origin(edge), hull.target(edge), apex) > 0;
  }

  private int triangleSite(int triangle, int corner) {
    return hull.origin(3 * triangles[triangle] + corner % 3);
  }

  public int trianglePoint(int triangle, int corner) {
    return directions.point(triangleSite(triangle, corner));
  }

  /** The corners run counterclockwise about the center. */
  public Vector3 triangleCorner(int triangle, int corner) {
    return directions.place(triangleSite(triangle, corner));
  }

  public Vector3 triangleCenter(int triangle) {
    return hull.cap(triangles[triangle]).center();
  }

  /** One above pi / 2 means that the points lie within a hemisphere. */
  public double triangleRadius(int triangle) {
    return hull.cap(triangles[triangle]).radius();
  }

  /** The area within the shortest arcs between the corners. */
  public double triangleArea(int triangle) {
    double[] reaches = hull.cap(triangles[triangle]).reaches();
    double area = 0;
    for (int i = 0; i < 3; i++) {
      Bisector side =
          Bisector.of(directions, triangleSite(triangle, i), triangleSite(triangle, i + 1));
      area += 2 * Circumcap.wedge(side.distance(), reaches[i]);
    }
    return Math.abs(Math.IEEEremainder(area, 4 * Math.PI));
  }
}

package medusa.spacetime.solid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.space.Vector3;
import medusa.spacetime.Snapshot;
import medusa.spacetime.Snapshot.Cell;
import medusa.voronoi.Mesh;

/** Checks of triangles, each given as three points in a row. */
public final class Surfaces {
  private Surfaces() {}

  public static List<Vector3> of(Mesh mesh) {
    return Arrays.stream(mesh.triangles()).mapToObj(at -> Vector3.of(mesh.vertices(), at)).toList();
  }

  /** Each edge is passed as often in one direction as in the other. */
  public static void assertClosed(List<Vector3> triangles) {
    assertFalse(triangles.isEmpty());
    Map<List<Vector3>, Integer> passes = new HashMap<>();
    for (int i = 0; i < triangles.size(); i++) {
      Vector3 next = triangles.get(i % 3 == 2 ? i - 2 : i + 1);
      passes.merge(List.of(triangles.get(i), next), 1, Integer::sum);
    }
    passes.forEach(
        (edge, count) -> assertEquals(count, passes.get(List.of(edge.get(1), edge.get(0)))));
  }

  /** By the divergence theorem: positive if the triangles face outward. */
  public static double volume(List<Vector3> triangles) {
    double volume = 0;
    for (int i = 0; i < triangles.size(); i += 3) {
      volume += triangles.get(i).dot(triangles.get(i + 1).cross(triangles.get(i + 2))) / 6;
    }
    return volume;
  }

  /** By solid angles: 1 inside a closed surface that faces outward, and 0 outside. */
  public static double winding(List<Vector3> triangles, Vector3 around) {
    double angle = 0;
    for (int i = 0; i < triangles.size(); i += 3) {
      Vector3 a = triangles.get(i).minus(around).unit();
      Vector3 b = triangles.get(i + 1).minus(around).unit();
      Vector3 c = triangles.get(i + 2).minus(around).unit();
      angle += 2 * Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
    }
    return angle / (4 * Math.PI);
  }

  /** The area of the section at a place on an axis, from the segments in which it cuts them. */
  public static double section(List<Vector3> triangles, int axis, double place) {
    double area = 0;
    for (int i = 0; i < triangles.size(); i += 3) {
      Vector3[] ends = {Vector3.ZERO, Vector3.ZERO};
      for (int corner = 0; corner < 3; corner++) {
        Vector3 from = triangles.get(i + corner);
        Vector3 to = triangles.get(i + (corner + 1) % 3);
        if (from.along(axis) < place != to.along(axis) < place) {
          double share = (place - from.along(axis)) / (to.along(axis) - from.along(axis));
          ends[from.along(axis) < place ? 1 : 0] = from.plus(to.minus(from).times(share));
        }
      }
      area += ends[0].cross(ends[1]).along(axis) / 2;
    }
    return area;
  }

  public static void assertNear(Vector3 expected, Vector3 actual) {
    assertEquals(0, expected.minus(actual).length(), 1e-4, actual + " is not " + expected);
  }

  /** The area of a type's triangles, in a complex that is triangulated afresh. */
  public static double area(Snapshot complex, String type) {
    int[] triangles = complex.simplices(2);
    double area = 0;
    for (int at = 0; at < triangles.length; at += 3) {
      List<Cell> cells =
          Arrays.stream(triangles, at, at + 3).mapToObj(complex.cells()::get).toList();
      List<String> types = cells.stream().map(Cell::type).distinct().toList();
      if (type.equals(types.size() == 1 ? types.get(0) : MedusaSolid.MIXED)) {
        Vector3 first = cells.get(0).center();
        area +=
            cells.get(1).center().minus(first).cross(cells.get(2).center().minus(first)).length()
                / 2;
      }
    }
    return area;
  }
}

package medusa.imagej.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.space.Vector3;

/** Reads and checks the triangles of a drawn mesh. */
final class DrawnSurfaces {
  private DrawnSurfaces() {}

  static List<Vector3> of(ColoredMesh shapes) {
    return IntStream.range(0, shapes.vertices()).mapToObj(at -> place(shapes, at)).toList();
  }

  /** The vertices of one color. */
  static List<Vector3> of(ColoredMesh shapes, Color color) {
    float[] colors = shapes.colors();
    float[] wanted = color.getRGBColorComponents(null);
    return IntStream.range(0, shapes.vertices())
        .filter(at -> Arrays.equals(colors, 3 * at, 3 * at + 3, wanted, 0, 3))
        .mapToObj(at -> place(shapes, at))
        .toList();
  }

  /** Without negative zeros, which equal no positive ones in a record. */
  private static Vector3 place(ColoredMesh shapes, int vertex) {
    return shapes.place(vertex).plus(Vector3.ZERO);
  }

  /** Each triangle is lit from the side that it faces, but for a share of their area. */
  static void assertShadedOutward(ColoredMesh shapes, double share) {
    float[] normals = shapes.normals();
    double all = 0;
    double wrong = 0;
    for (int at = 0; at < shapes.vertices(); at += 3) {
      Vector3 first = shapes.place(at);
      Vector3 face = shapes.place(at + 1).minus(first).cross(shapes.place(at + 2).minus(first));
      Vector3 normal = new Vector3(normals[3 * at], normals[3 * at + 1], normals[3 * at + 2]);
      all += face.length();
      wrong += face.dot(normal) > 0 ? 0 : face.length();
    }
    assertEquals(0, wrong / all, share);
  }
}

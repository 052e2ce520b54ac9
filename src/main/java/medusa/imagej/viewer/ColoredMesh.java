package medusa.imagej.viewer;

import gnu.trove.list.array.TFloatArrayList;
import java.awt.Color;
import java.util.stream.IntStream;
import medusa.space.Vector3;

/**
 * The colored lines or triangles of one part, vertex by vertex. Triangles run counterclockwise as
 * seen from outside.
 */
final class ColoredMesh {
  private final TFloatArrayList places = new TFloatArrayList();
  private final TFloatArrayList normals = new TFloatArrayList();
  private final TFloatArrayList colors = new TFloatArrayList();

  void vertex(Vector3 place, Vector3 normal, Color color) {
    place.addTo(places);
    normal.addTo(normals);
    colors.add(color.getRed() / 255f);
    colors.add(color.getGreen() / 255f);
    colors.add(color.getBlue() / 255f);
  }

  void line(Vector3 from, Vector3 to, Color color) {
    vertex(from, Vector3.ZERO, color);
    vertex(to, Vector3.ZERO, color);
  }

  void triangle(Vector3 a, Vector3 b, Vector3 c, Color color) {
    Vector3 normal = b.minus(a).cross(c.minus(a)).unit();
    vertex(a, normal, color);
    vertex(b, normal, color);
    vertex(c, normal, color);
  }

  /** A closed prism with so many sides, shaded as if it were round. */
  void rod(Vector3 from, Vector3 to, double radius, int sides, Color color) {
    Vector3 along = to.minus(from).unit();
    if (along.length() == 0) {
      return;
    }
    Vector3 across = along.cross(Vector3.ZERO.with(Math.abs(along.x()) < 0.5 ? 0 : 1, 1)).unit();
    Vector3[] out =
        IntStream.range(0, sides)
            .mapToObj(side -> across.turned(along, 2 * Math.PI * side / sides))
            .toArray(Vector3[]::new);
    for (int side = 0; side < sides; side++) {
      Vector3 one = out[side];
      Vector3 next = out[(side + 1) % sides];
      rim(from, one, radius, color).rim(from, next, radius, color).rim(to, next, radius, color);
      rim(from, one, radius, color).rim(to, next, radius, color).rim(to, one, radius, color);
      if (side > 0 && side < sides - 1) {
        rim(to, out[0], radius, color).rim(to, one, radius, color).rim(to, next, radius, color);
        rim(from, one, radius, color)
            .rim(from, out[0], radius, color)
            .rim(from, next, radius, color);
      }
    }
  }

  /**
   * Adds a vertex of a sphere or a rod, at a radius from its middle and with the outward direction
   * as its normal.
   */
  ColoredMesh rim(Vector3 middle, Vector3 outward, double radius, Color color) {
    vertex(middle.plus(outward.times(radius)), outward, color);
    return this;
  }

  int vertices() {
    return places.size() / 3;
  }

  Vector3 place(int vertex) {
    return new Vector3(
        places.get(3 * vertex), places.get(3 * vertex + 1), places.get(3 * vertex + 2));
  }

  float[] places() {
    return places.toArray();
  }

  float[] normals() {
    return normals.toArray();
  }

  float[] colors() {
    return colors.toArray();
  }
}

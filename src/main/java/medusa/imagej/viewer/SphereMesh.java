package medusa.imagej.viewer;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import medusa.space.Vector3;

/** A closed mesh of a sphere: an octahedron whose faces are split in four, up to three times. */
final class SphereMesh {
  /** The most spheres that get one, two and three splits. More would make stepping sluggish. */
  private static final int[] MOST_COPIES = {10_000, 2500, 300};

  private final List<Vector3> corners = new ArrayList<>();

  SphereMesh(int copies) {
    int splits = 0;
    while (splits < MOST_COPIES.length && copies <= MOST_COPIES[splits]) {
      splits++;
    }
    for (int x = -1; x <= 1; x += 2) {
      for (int y = -1; y <= 1; y += 2) {
        split(new Vector3(x, 0, 0), new Vector3(0, y, 0), new Vector3(0, 0, x * y), splits);
        split(new Vector3(0, y, 0), new Vector3(x, 0, 0), new Vector3(0, 0, -x * y), splits);
      }
    }
  }

  private void split(Vector3 a, Vector3 b, Vector3 c, int times) {
    if (times == 0) {
      corners.addAll(List.of(a, b, c));
      return;
    }
    Vector3 ab = between(a, b);
    Vector3 bc = between(b, c);
    Vector3 ca = between(c, a);
    split(a, ab, ca, times - 1);
    split(b, bc, ab, times - 1);
    split(c, ca, bc, times - 1);
    split(ab, bc, ca, times - 1);
  }

  private static Vector3 between(Vector3 a, Vector3 b) {
    return a.plus(b).unit();
  }

  void addTo(ColoredMesh shapes, Vector3 center, double radius, Color color) {
    for (Vector3 corner : corners) {
      shapes.rim(center, corner, radius, color);
    }
  }
}

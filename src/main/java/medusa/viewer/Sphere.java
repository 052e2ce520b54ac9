package medusa.viewer;

import gnu.trove.list.array.TFloatArrayList;
import java.util.ArrayList;
import java.util.List;

/** A closed mesh of a sphere: an octahedron whose faces are split in four, up to three times. */
final class Sphere {
  /** More triangles than this make a step in time sluggish. */
  private static final int TRIANGLE_BUDGET = 40_000;

  private static final int MAX_SPLITS = 3;

  private final List<Point> corners = new ArrayList<>();

  /** The finest sphere of which this many copies stay within the budget, else the coarsest. */
  Sphere(int copies) {
    int splits = MAX_SPLITS;
    while (splits > 0 && (8L << 2 * splits) * copies > TRIANGLE_BUDGET) {
      splits--;
    }
    for (int x = -1; x <= 1; x += 2) {
      for (int y = -1; y <= 1; y += 2) {
        split(new Point(x, 0, 0), new Point(0, y, 0), new Point(0, 0, x * y), splits);
        split(new Point(0, y, 0), new Point(x, 0, 0), new Point(0, 0, -x * y), splits);
      }
    }
  }

  private void split(Point a, Point b, Point c, int times) {
    if (times == 0) {
      corners.addAll(List.of(a, b, c));
      return;
    }
    Point ab = between(a, b);
    Point bc = between(b, c);
    Point ca = between(c, a);
    split(a, ab, ca, times - 1);
    split(b, bc, ab, times - 1);
    split(c, ca, bc, times - 1);
    split(ab, bc, ca, times - 1);
  }

  private static Point between(Point a, Point b) {
    Point sum = a.plus(b);
    return sum.times(1 / sum.length());
  }

  void addTo(TFloatArrayList mesh, Point center, double radius) {
    for (Point corner : corners) {
      center.plus(corner.times(radius)).addTo(mesh);
    }
  }
}

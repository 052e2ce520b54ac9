package medusa.packing;

import gnu.trove.map.TLongIntMap;
import gnu.trove.map.hash.TLongIntHashMap;
import java.util.Arrays;
import medusa.delaunay.PointCloud;

/** Finds the points around a place, up to a fixed reach. Any thread may ask. */
final class Neighborhood {
  /** Is told of one point. */
  interface Visitor {
    void visit(int point, double squaredDistance);
  }

  private static final int NONE = -1;

  private final double[] centers;
  private final double reach;
  // The last point of each cube of a grid, and for each point the one before it.
  private final TLongIntMap lasts = new TLongIntHashMap(16, 0.5f, Long.MIN_VALUE, NONE);
  private final int[] earlier;

  Neighborhood(PointCloud cloud, double reach) {
    centers = cloud.centers();
    this.reach = reach;
    earlier = new int[centers.length / 3];
    for (int point = 0; point < earlier.length; point++) {
      int at = 3 * point;
      long key = key(cube(centers[at]), cube(centers[at + 1]), cube(centers[at + 2]));
      earlier[point] = lasts.put(key, point);
    }
  }

  private long cube(double coordinate) {
    return (long) Math.floor(coordinate / reach);
  }

  /** Cubes that are millions apart may share a key, which costs only time. */
  private static long key(long x, long y, long z) {
    return (x & 0x1FFFFF) << 42 | (y & 0x1FFFFF) << 21 | z & 0x1FFFFF;
  }

  void forEachNear(double[] place, Visitor visitor) {
    long x = cube(place[0]);
    long y = cube(place[1]);
    long z = cube(place[2]);
    for (int step = 0; step < 27; step++) {
      int point = lasts.get(key(x + step / 9 - 1, y + step / 3 % 3 - 1, z + step % 3 - 1));
      for (; point != NONE; point = earlier[point]) {
        double dx = centers[3 * point] - place[0];
        double dy = centers[3 * point + 1] - place[1];
        double dz = centers[3 * point + 2] - place[2];
        double square = dx * dx + dy * dy + dz * dz;
        if (square <= reach * reach) {
          visitor.visit(point, square);
        }
      }
    }
  }

  /** Some points in reach, the nearest first. */
  record Nearest(int[] points, double[] distances) {}

  /** This many, or as many as are in reach. */
  Nearest nearest(double[] place, int count) {
    int[] points = new int[count + 1];
    double[] squares = new double[count + 1];
    Arrays.fill(squares, Double.POSITIVE_INFINITY);
    forEachNear(
        place,
        (point, square) -> {
          int at = count;
          for (; at > 0 && squares[at - 1] > square; at--) {
            squares[at] = squares[at - 1];
            points[at] = points[at - 1];
          }
          squares[at] = square;
          points[at] = point;
        });
    int found = 0;
    for (; found < count && Double.isFinite(squares[found]); found++) {
      squares[found] = Math.sqrt(squares[found]);
    }
    return new Nearest(Arrays.copyOf(points, found), Arrays.copyOf(squares, found));
  }
}

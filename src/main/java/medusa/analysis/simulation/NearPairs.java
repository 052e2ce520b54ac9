package medusa.analysis.simulation;

import java.util.Arrays;

/** Finds the pairs of points within a distance of each other, in linear time, by binning. */
final class NearPairs {
  /** Takes the indices of two points. */
  @FunctionalInterface
  interface Visitor {
    void visit(int first, int second);
  }

  private static final int NONE = -1;

  private final double[] points;
  private final double distance;
  private final double[] low = new double[3];
  private final int[] bins = new int[3];
  private final int[] lastInBin;
  private final int[] previousInBin;

  private NearPairs(double[] points, double distance) {
    this.points = points;
    this.distance = distance;
    for (int axis = 0; axis < 3; axis++) {
      double high = points[axis];
      low[axis] = high;
      for (int i = axis; i < points.length; i += 3) {
        low[axis] = Math.min(low[axis], points[i]);
        high = Math.max(high, points[i]);
      }
      // An empty bin on either side spares the search a check of its bounds.
      bins[axis] = (int) ((high - low[axis]) / distance) + 3;
    }
    lastInBin = new int[bins[0] * bins[1] * bins[2]];
    Arrays.fill(lastInBin, NONE);
    previousInBin = new int[points.length / 3];
  }

  /**
   * Visits each pair once, in an order that depends only on the points (x, y, z, x, y, z, ...).
   *
   * @param own the first of a pair is among this many first points
   */
  static void forEach(double[] points, int own, double distance, Visitor visitor) {
    NearPairs pairs = new NearPairs(points, distance);
    for (int point = 0; point < points.length / 3; point++) {
      pairs.add(point, point < own, visitor);
    }
  }

  private void add(int point, boolean kept, Visitor visitor) {
    int bin = 0;
    for (int axis = 2; axis >= 0; axis--) {
      bin = bin * bins[axis] + (int) ((points[3 * point + axis] - low[axis]) / distance) + 1;
    }
    for (int z = -1; z <= 1; z++) {
      for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
          search(bin + x + bins[0] * (y + bins[1] * z), point, visitor);
        }
      }
    }
    if (kept) {
      previousInBin[point] = lastInBin[bin];
      lastInBin[bin] = point;
    }
  }

  private void search(int bin, int point, Visitor visitor) {
    for (int other = lastInBin[bin]; other != NONE; other = previousInBin[other]) {
      double x = points[3 * other] - points[3 * point];
      double y = points[3 * other + 1] - points[3 * point + 1];
      double z = points[3 * other + 2] - points[3 * point + 2];
      if (x * x + y * y + z * z < distance * distance) {
        visitor.visit(other, point);
      }
    }
  }
}

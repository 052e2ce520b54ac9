package medusa.voronoi;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.delaunay.SpatialOrder;
import medusa.space.BoundingBox;
import medusa.work.IndexSort;
import medusa.work.Indices;

/**
 * The distinct places of a frame's cells, in an order that depends on the places alone and keeps
 * neighbors close.
 *
 * @param cells for each place, the largest particle that is there, or the first of those
 */
record DistinctPlaces(BallGeometry geometry, int[] cells) {
  /**
   * Places are rounded to this many bits below the radius, or below their extent if that is
   * smaller.
   */
  private static final int BITS = 42;

  /** In radii. The squares of far smaller distances would be lost. */
  private static final double LEAST_EXTENT = 0x1p-200;

  /** A ball of radius 0 has no cell and takes nothing from others, so it gets no place. */
  static DistinctPlaces of(BallGeometry all) {
    double[] centers = all.centers();
    double radius = all.largestBall();
    double extent = Math.max(BoundingBox.of(centers).longest(), LEAST_EXTENT * radius);
    int scale = BITS - Math.getExponent(Math.min(radius, extent));
    double[] keys = new double[centers.length];
    Arrays.setAll(keys, i -> snap(centers[i], scale));
    int[] firsts = firstAtEachPlace(all, keys);
    DistinctPlaces places = new DistinctPlaces(all.select(firsts), firsts);
    return firsts.length == 0
        ? places
        : places.select(SpatialOrder.sort(places.geometry.centers()));
  }

  /** Sorted by x, y and z. Most places differ in x, so only the others need more than one sort. */
  private static int[] firstAtEachPlace(BallGeometry all, double[] keys) {
    int[] sorted =
        by(IntStream.range(0, all.size()).filter(cell -> all.ball(cell) > 0).toArray(), keys, 0);
    int count = 0;
    for (int start = 0, end = 1; start < sorted.length; start = end++) {
      while (end < sorted.length && keys[3 * sorted[end]] == keys[3 * sorted[start]]) {
        end++;
      }
      if (end == start + 1) {
        sorted[count++] = sorted[start];
        continue;
      }
      // Each sort keeps the order of its ties, so the largest at a place comes first.
      int[] tied =
          IndexSort.sort(Arrays.copyOfRange(sorted, start, end), cell -> -all.ownRadius(cell));
      tied = by(by(tied, keys, 2), keys, 1);
      for (int i = 0; i < tied.length; i++) {
        if (i == 0
            || !Arrays.equals(
                keys, 3 * tied[i - 1], 3 * tied[i - 1] + 3, keys, 3 * tied[i], 3 * tied[i] + 3)) {
          sorted[count++] = tied[i];
        }
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  private static int[] by(int[] cells, double[] keys, int axis) {
    return IndexSort.sort(cells, cell -> keys[3 * cell + axis]);
  }

  /** A coordinate that is large for the scale has no digits to lose, and would overflow. */
  private static double snap(double coordinate, int scale) {
    return Math.getExponent(coordinate) + scale > 52
        ? coordinate
        : Math.scalb(Math.rint(Math.scalb(coordinate, scale)), -scale) + 0.0;
  }

  DistinctPlaces select(int[] places) {
    return new DistinctPlaces(geometry.select(places), Indices.select(cells, places));
  }
}

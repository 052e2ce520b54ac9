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
    int[] sorted = IntStream.range(0, all.size()).filter(cell -> all.ball(cell) > 0).toArray();
    // By x, then y, then z, and then the largest first. Each sort keeps the order of its ties.
    sorted = all.isWeighted() ? IndexSort.sort(sorted, cell -> -all.ownRadius(cell)) : sorted;
    for (int axis = 2; axis >= 0; axis--) {
      int along = axis;
      sorted = IndexSort.sort(sorted, cell -> keys[3 * cell + along]);
    }
    int count = 0;
    for (int cell : sorted) {
      int last = count == 0 ? -1 : 3 * sorted[count - 1];
      if (last < 0 || !Arrays.equals(keys, last, last + 3, keys, 3 * cell, 3 * cell + 3)) {
        sorted[count++] = cell;
      }
    }
    int[] firsts = Arrays.copyOf(sorted, count);
    DistinctPlaces places = new DistinctPlaces(all.select(firsts), firsts);
    return firsts.length == 0
        ? places
        : places.select(SpatialOrder.sort(places.geometry.centers()));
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

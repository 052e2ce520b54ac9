package medusa.voronoi;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import medusa.delaunay.SpatialOrder;
import medusa.space.BoundingBox;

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
    Comparator<Integer> byPlace =
        (a, b) -> Arrays.compare(keys, 3 * a, 3 * a + 3, keys, 3 * b, 3 * b + 3);
    Integer[] sorted =
        IntStream.range(0, all.size())
            .filter(cell -> all.ball(cell) > 0)
            .boxed()
            .toArray(Integer[]::new);
    Arrays.sort(sorted, byPlace.thenComparingDouble(cell -> -all.ownRadius(cell)));
    int[] firsts =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || byPlace.compare(sorted[i - 1], sorted[i]) != 0)
            .map(i -> sorted[i])
            .toArray();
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
    return new DistinctPlaces(
        geometry.select(places), Arrays.stream(places).map(i -> cells[i]).toArray());
  }
}

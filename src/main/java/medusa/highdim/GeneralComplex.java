package medusa.highdim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * The Delaunay triangulation or the alpha complex of points in any dimension.
 *
 * @param counts of the simplices of each dimension, up to that of the space
 * @param simplices for each dimension up to the points' span, the points of one simplex after
 *     another. Empty unless they are listed.
 * @param seconds on the clock, for finding the simplices of all dimensions
 */
@Internal
public record GeneralComplex(long[] counts, List<int[]> simplices, double seconds) {
  /**
   * Throws a {@link medusa.multicover.TooLargeException} early, if it would not fit.
   *
   * @param radius that of the alpha complex, or NaN for the whole triangulation
   * @param memory the bytes that may be used
   */
  public static GeneralComplex of(
      Coordinates points, double radius, boolean listed, double memory, Progress progress) {
    GeneralTiling tiling = new GeneralTiling(points, 1, radius, memory, progress);
    long start = System.nanoTime();
    tiling.deepen();
    double seconds = (System.nanoTime() - start) / 1e9;
    long[] counts = new long[points.dimension() + 1];
    List<int[]> simplices = new ArrayList<>();
    for (int size = 1; size <= points.span() + 1; size++) {
      RhomboidSet all = tiling.of(0, size);
      int count = all.countUpTo(tiling.limit());
      counts[size - 1] = count;
      if (listed) {
        simplices.add(list(all, size, count, tiling.limit()));
      }
    }
    return new GeneralComplex(counts, simplices, seconds);
  }

  private static int[] list(RhomboidSet all, int size, int count, double limit) {
    int[] corners = new int[size * count];
    int at = 0;
    for (int simplex = 0; simplex < all.size(); simplex++) {
      for (int i = 0; i < size && all.radius(simplex) <= limit; i++) {
        corners[at++] = all.tuples().get(simplex, i);
      }
    }
    if (size == 1) {
      Arrays.sort(corners);
    }
    return corners;
  }
}

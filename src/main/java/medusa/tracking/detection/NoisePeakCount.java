package medusa.tracking.detection;

import java.util.Arrays;

/**
 * How many peaks of the {@link Laplacian} mere noise would give: the expected Euler characteristic
 * of a Gaussian random field above a level (Adler, The Geometry of Random Fields, 1981).
 */
final class NoisePeakCount {
  /** No peak of fewer standard deviations counts. */
  static final double LEAST = 3.5;

  /** The share of the lowest accepted peaks that may be noise. */
  private static final double FALSE_SHARE = 0.005;

  /** Only peaks up to this many times as high count as support for a low one. */
  private static final double ALIKE = 2;

  private NoisePeakCount() {}

  /** The least height, in standard deviations, down to which the peaks are hardly ever noise. */
  static double level(double[] heights, WorkingGrid grid) {
    double[] sorted = Arrays.stream(heights).filter(height -> height >= LEAST).sorted().toArray();
    int alike = 0;
    for (int i = 0; i < sorted.length; i++) {
      while (alike < sorted.length && sorted[alike] <= ALIKE * sorted[i]) {
        alike++;
      }
      if (!(expected(sorted[i], grid) > FALSE_SHARE * (alike - i))) {
        return sorted[i];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  static double expected(double level, WorkingGrid grid) {
    int dimension = grid.dimension();
    // The standard deviation of the response's slope, for a response of 1.
    double slope = Math.sqrt(0.5 + 2.0 / dimension) / Laplacian.SIGMA;
    double count = (dimension == 2 ? level : level * level - 1) * Math.exp(-level * level / 2);
    for (int axis = 0; axis < dimension; axis++) {
      // Half a diameter more, since the borders have peaks of their own.
      count *= (grid.end(axis) + 0.5) * slope / Math.sqrt(2 * Math.PI);
    }
    return count / Math.sqrt(2 * Math.PI);
  }
}

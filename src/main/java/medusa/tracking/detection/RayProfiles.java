package medusa.tracking.detection;

import java.util.Arrays;
import medusa.work.Quantile;

/** The gray values along rays from one place in all directions. For one thread. */
final class RayProfiles {
  /** In diameters. Rays are one diameter long. */
  private static final double STEP = 1.0 / 12;

  private static final int STEPS = 12;
  private static final int FEWEST_STEPS = 3;

  /**
   * Where a neighbor is so near that the gap fills in, the steepest fall is both weaker and farther
   * in. For two blurred edges, it moves by about this many blur widths times the lost share.
   */
  private static final double RETREAT = 0.8;

  /** A fall is capped at this multiple of the typical one, since steeper ones are outliers. */
  private static final double STEEPEST = 1.3;

  /** The slope of a blurred edge of contrast 1 and width 1. */
  private static final double EDGE_SLOPE = 1 / Math.sqrt(2 * Math.PI);

  private final FloatVolume image;
  private final WorkingGrid grid;
  private final double[][] directions;

  /** One step of each ray, in voxels. */
  private final double[][] strides;

  private final float[][] profiles;

  /** For each ray: its steps within the image, and the place and size of its steepest fall. */
  private final int[] lengths;

  private final double[] edges;
  private final double[] slopes;
  private final float[] falls = new float[STEPS];
  private final double[] sample;
  private double slope;
  private double inside;
  private double outside;

  RayProfiles(FloatVolume image) {
    this.image = image;
    grid = image.grid;
    double[][] half = RayDirections.of(grid.dimension());
    directions = new double[2 * half.length][];
    Arrays.setAll(
        directions, i -> Arrays.stream(half[i / 2]).map(c -> i % 2 == 0 ? c : -c).toArray());
    strides = new double[directions.length][3];
    for (int ray = 0; ray < directions.length; ray++) {
      double[] direction = directions[ray];
      Arrays.setAll(strides[ray], axis -> direction[axis] * STEP / grid.step(axis));
    }
    profiles = new float[directions.length][STEPS + 1];
    lengths = new int[directions.length];
    edges = new double[directions.length];
    slopes = new double[directions.length];
    sample = new double[directions.length];
  }

  int count() {
    return directions.length;
  }

  void cast(double[] from) {
    double[] start = {grid.index(0, from[0]), grid.index(1, from[1]), grid.index(2, from[2])};
    boolean cut = grid.cuts(0, from[0], 1) || grid.cuts(1, from[1], 1) || grid.cuts(2, from[2], 1);
    for (int ray = 0; ray < directions.length; ray++) {
      lengths[ray] = cut ? (int) Math.min(STEPS, grid.room(from, directions[ray]) / STEP) : STEPS;
      image.along(start, strides[ray], lengths[ray], profiles[ray]);
      findEdge(ray);
    }
    slope = freeSlope();
    inside = Quantile.select(sample, ring(2), 0.5);
    outside = gaps();
  }

  private void findEdge(int ray) {
    float[] profile = profiles[ray];
    int steepest = 0;
    for (int i = 0; i < lengths[ray]; i++) {
      falls[i] = profile[i] - profile[i + 1];
      steepest = falls[i] > falls[steepest] ? i : steepest;
    }
    slopes[ray] = 0;
    if (steepest > 0 && steepest < lengths[ray] - 1 && falls[steepest] > 0) {
      double shift = Sampling.summit(falls[steepest - 1], falls[steepest], falls[steepest + 1]);
      edges[ray] = (steepest + 0.5 + shift) * STEP;
      slopes[ray] = falls[steepest] / STEP;
    }
  }

  /** The standard deviation of the blur that gives an edge this slope. */
  static double width(double contrast, double slope) {
    return EDGE_SLOPE * Math.max(0, contrast) / slope;
  }

  /** Adds where the rays leave the particle, each weighted by how clearly it does. */
  void addSurface(SphereFit fit) {
    double width = width(inside - outside, slope);
    for (int ray = 0; ray < directions.length; ray++) {
      if (slopes[ray] > 0) {
        double clarity = slopes[ray] / slope;
        double distance = edges[ray] + RETREAT * width * (1 - Math.min(STEEPEST, clarity));
        fit.add(directions[ray], distance, Math.min(1, clarity));
      }
    }
  }

  /** The fall per diameter across a free part of the surface, or 0 if no ray found any. */
  double slope() {
    return slope;
  }

  private double freeSlope() {
    int count = 0;
    for (double each : slopes) {
      sample[count] = each;
      count += each > 0 ? 1 : 0;
    }
    return Quantile.select(sample, count, 0.75);
  }

  /** The gray value of the core. */
  double inside() {
    return inside;
  }

  /** The gray value in the gaps around. */
  double outside() {
    return outside;
  }

  private double gaps() {
    return Quantile.select(sample, lowests(), 0.2);
  }

  /** Puts the lowest value of each ray into the sample, and counts them. */
  private int lowests() {
    int count = 0;
    for (int ray = 0; ray < directions.length; ray++) {
      if (lengths[ray] >= FEWEST_STEPS) {
        float lowest = profiles[ray][0];
        for (int i = 1; i <= lengths[ray]; i++) {
          lowest = profiles[ray][i] < lowest ? profiles[ray][i] : lowest;
        }
        sample[count++] = lowest;
      }
    }
    return count;
  }

  /**
   * How much of its contrast the core keeps along the rays that stay brightest. A nucleus ends in
   * all directions, while a membrane or a fiber goes on.
   */
  double spill() {
    double highest = Quantile.select(sample, lowests(), 0.9);
    return inside > outside ? (highest - outside) / (inside - outside) : 1;
  }

  /** The mean absolute deviation of the gray values at this distance. */
  double roughness(double distance) {
    int count = ring((int) Math.max(1, Math.round(distance / STEP)));
    double mean = 0;
    for (int i = 0; i < count; i++) {
      mean += sample[i] / count;
    }
    double deviation = 0;
    for (int i = 0; i < count; i++) {
      deviation += Math.abs(sample[i] - mean) / count;
    }
    return deviation;
  }

  private int ring(int step) {
    int count = 0;
    for (int ray = 0; ray < directions.length; ray++) {
      if (lengths[ray] >= step) {
        sample[count++] = profiles[ray][step];
      }
    }
    return count;
  }
}

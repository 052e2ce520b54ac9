package medusa.tracking.detection;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Gaussian smoothing in place, with a mirror at each border. */
final class GaussianSmoothing {
  private static final double REACH = 3.5;

  private GaussianSmoothing() {}

  /** The standard deviation is in diameters. */
  static void apply(FloatVolume volume, double sigma, WorkerPool pool) {
    for (int axis = 0; axis < 3; axis++) {
      float[] kernel = kernel(volume.grid, axis, sigma);
      if (kernel.length > 1 && axis == 0) {
        pool.run(volume.rows(), (from, to) -> alongRows(volume, kernel, from, to));
      } else if (kernel.length > 1) {
        RowFilter.filter(
            volume, axis, pool, (line, at, result) -> across(kernel, line, at, result));
      }
    }
  }

  /** The standard deviation that is left of white noise of 1. */
  static double gain(WorkingGrid grid, double sigma) {
    double variance = 1;
    for (int axis = 0; axis < 3; axis++) {
      float[] kernel = kernel(grid, axis, sigma);
      variance *=
          IntStream.range(0, kernel.length)
              .mapToDouble(i -> (i == 0 ? 1 : 2) * kernel[i] * kernel[i])
              .sum();
    }
    return Math.sqrt(variance);
  }

  /** The weights from the middle outward. */
  static float[] kernel(WorkingGrid grid, int axis, double sigma) {
    int size = grid.size(axis);
    double voxels = Math.min(sigma / grid.step(axis), size);
    double[] weights = new double[size == 1 ? 1 : 1 + (int) (REACH * voxels)];
    Arrays.setAll(weights, i -> StrictMath.exp(-0.5 * i * i / (voxels * voxels)));
    double sum = 2 * Arrays.stream(weights).sum() - weights[0];
    float[] kernel = new float[weights.length];
    for (int i = 0; i < kernel.length; i++) {
      kernel[i] = (float) (weights[i] / sum);
    }
    return kernel;
  }

  private static void alongRows(FloatVolume volume, float[] kernel, int from, int to) {
    int width = volume.width;
    int reach = kernel.length - 1;
    float[] padded = new float[width + 2 * reach];
    float[] row = new float[width];
    float[] before = new float[width];
    float[] after = new float[width];
    for (int i = from; i < to; i++) {
      volume.read(i, row);
      System.arraycopy(row, 0, padded, reach, width);
      for (int x = 0; x < reach; x++) {
        padded[x] = row[FloatVolume.mirror(x - reach, width)];
        padded[reach + width + x] = row[FloatVolume.mirror(width + x, width)];
      }
      scale(row, kernel[0], row);
      for (int k = 1; k <= reach; k++) {
        System.arraycopy(padded, reach - k, before, 0, width);
        System.arraycopy(padded, reach + k, after, 0, width);
        add(before, after, kernel[k], row);
      }
      volume.write(i, row);
    }
  }

  private static void across(float[] kernel, float[][] line, int at, float[] result) {
    scale(line[at], kernel[0], result);
    for (int k = 1; k < kernel.length; k++) {
      float[] before = line[FloatVolume.mirror(at - k, line.length)];
      add(before, line[FloatVolume.mirror(at + k, line.length)], kernel[k], result);
    }
  }

  private static void scale(float[] row, float weight, float[] result) {
    for (int x = 0; x < result.length; x++) {
      result[x] = weight * row[x];
    }
  }

  private static void add(float[] before, float[] after, float weight, float[] result) {
    for (int x = 0; x < result.length; x++) {
      result[x] += weight * (before[x] + after[x]);
    }
  }
}

package medusa.tracking.detection;

import java.util.Arrays;

/**
 * How much brighter each place is than its surroundings, at the scale of a particle: the negative
 * Laplacian of a Gaussian, scaled so that a lone ball of the given diameter has about its contrast.
 */
final class Laplacian {
  /** In diameters. The response to a ball peaks at 0.29, but less separates neighbors better. */
  static final double SIGMA = 0.25;

  private final WorkingGrid grid;
  private final float[] weights = new float[3];
  private final float[][] kernels = new float[3][];

  /**
   * For each axis and index, the dot products of the Gaussian g and its second difference d: g·g,
   * g·d and d·d.
   */
  private final double[][][] products = new double[3][][];

  Laplacian(WorkingGrid grid) {
    this.grid = grid;
    for (int axis = 0; axis < 3; axis++) {
      int size = grid.size(axis);
      weights[axis] = size == 1 ? 0 : (float) Math.pow(SIGMA / grid.step(axis), 2);
      kernels[axis] = GaussianSmoothing.kernel(grid, axis, SIGMA);
      products[axis] = new double[size][];
      for (int index = 0; index < size; index++) {
        products[axis][index] = products(axis, index);
      }
    }
  }

  /** Replaces the gray values by the response. */
  void apply(FloatVolume volume, WorkerPool pool) {
    GaussianSmoothing.apply(volume, SIGMA, pool);
    int reach = volume.depth == 1 ? 1 : volume.height;
    int layers = volume.rows() / reach;
    // Each task overwrites its own rows, so those at its faces are saved for its neighbors first.
    float[][] saved = new float[volume.rows()][];
    pool.run(
        layers,
        (from, to) -> {
          for (int i = 0; i < 2 * reach; i++) {
            int row = i < reach ? from * reach + i : (to - 2) * reach + i;
            saved[row] = new float[volume.width];
            volume.read(row, saved[row]);
          }
        });
    pool.run(
        layers, (from, to) -> secondDifference(volume, saved, reach, from * reach, to * reach));
  }

  private void secondDifference(FloatVolume volume, float[][] saved, int reach, int from, int to) {
    int width = volume.width;
    // The rows within reach of the current one, as they were.
    float[][] window = new float[2 * reach + 1][width];
    float[] left = new float[width];
    float[] right = new float[width];
    float[] result = new float[width];
    int loaded = Math.max(0, from - reach);
    for (int i = from; i < to; i++) {
      for (; loaded <= Math.min(i + reach, volume.rows() - 1); loaded++) {
        if (loaded >= from && loaded < to) {
          volume.read(loaded, window[loaded % window.length]);
        } else {
          System.arraycopy(saved[loaded], 0, window[loaded % window.length], 0, width);
        }
      }
      float[] row = window[i % window.length];
      SixNeighborRow.shift(row, left, right);
      Arrays.fill(result, 0);
      addSecondDifference(left, row, right, weights[0], result);
      int y = i % volume.height;
      int z = i / volume.height;
      for (int dz = 0; dz < 2; dz++) {
        float[] before = window[volume.start(y - 1 + dz, z - dz) / width % window.length];
        float[] after = window[volume.start(y + 1 - dz, z + dz) / width % window.length];
        addSecondDifference(before, row, after, weights[1 + dz], result);
      }
      volume.write(i, result);
    }
  }

  private static void addSecondDifference(
      float[] before, float[] row, float[] after, float weight, float[] result) {
    for (int x = 0; x < result.length; x++) {
      result[x] += weight * (row[x] - before[x] + (row[x] - after[x]));
    }
  }

  /** The response's standard deviation for white noise of 1. The mirrors raise it at a border. */
  double gain(int x, int y, int z) {
    double[][] at = {products[0][x], products[1][y], products[2][z]};
    double variance = 0;
    for (int axis = 0; axis < 3; axis++) {
      double[] second = at[(axis + 1) % 3];
      double[] third = at[(axis + 2) % 3];
      variance += (at[axis][2] * second[0] + 2 * at[axis][1] * second[1]) * third[0];
    }
    return Math.sqrt(variance);
  }

  private double[] products(int axis, int index) {
    int size = grid.size(axis);
    float[] kernel = kernels[axis];
    int first = Math.max(0, index - kernel.length);
    double[] blur = new double[Math.min(size, index + kernel.length + 1) - first];
    double[] secondDifference = new double[blur.length];
    for (int k = 1 - kernel.length; k < kernel.length; k++) {
      double weight = kernel[Math.abs(k)];
      blur[FloatVolume.mirror(index + k, size) - first] += weight;
      secondDifference[FloatVolume.mirror(index + k, size) - first] += 2 * weights[axis] * weight;
      secondDifference[FloatVolume.mirror(index + k - 1, size) - first] -= weights[axis] * weight;
      secondDifference[FloatVolume.mirror(index + k + 1, size) - first] -= weights[axis] * weight;
    }
    double[] sums = new double[3];
    for (int i = 0; i < blur.length; i++) {
      sums[0] += blur[i] * blur[i];
      sums[1] += blur[i] * secondDifference[i];
      sums[2] += secondDifference[i] * secondDifference[i];
    }
    return sums;
  }
}

package medusa.detection;

import java.util.Arrays;

/**
 * How much brighter each place is than its surroundings, at the scale of a particle: the negative
 * Laplacian of a Gaussian, scaled so that a lone ball of the given diameter has about its contrast.
 */
final class Laplacian {
  /** In diameters. A ball answers most strongly to 0.29; less tells neighbors apart better. */
  static final double SIGMA = 0.25;

  private final Grid grid;
  private final float[] weights = new float[3];
  private final float[][] kernels = new float[3][];

  /** For each axis and index, the products blur·blur, blur·bend and bend·bend of the filters. */
  private final double[][][] products = new double[3][][];

  Laplacian(Grid grid) {
    this.grid = grid;
    for (int axis = 0; axis < 3; axis++) {
      int size = grid.size(axis);
      weights[axis] = size == 1 ? 0 : (float) Math.pow(SIGMA / grid.step(axis), 2);
      kernels[axis] = Blur.kernel(grid, axis, SIGMA);
      products[axis] = new double[size][];
      for (int index = 0; index < size; index++) {
        products[axis][index] = products(axis, index);
      }
    }
  }

  /** Replaces the gray values by the response. */
  void apply(Volume volume, Crew crew) {
    Blur.apply(volume, SIGMA, crew);
    // Each slab overwrites its own rows, so those at its faces are saved for its neighbors first.
    int reach = volume.depth == 1 ? 1 : volume.height;
    int layers = volume.rows.length / reach;
    float[][] saved = volume.rows.clone();
    crew.run(
        layers,
        (from, to) -> {
          for (int i = 0; i < reach; i++) {
            saved[from * reach + i] = volume.rows[from * reach + i].clone();
            saved[(to - 1) * reach + i] = volume.rows[(to - 1) * reach + i].clone();
          }
        });
    crew.run(layers, (from, to) -> bend(volume, saved, reach, from * reach, to * reach));
  }

  private void bend(Volume volume, float[][] saved, int reach, int from, int to) {
    float[][] past = new float[reach + 1][volume.width];
    float[] left = new float[volume.width];
    float[] right = new float[volume.width];
    float[][] around = new float[4][];
    for (int i = from; i < to; i++) {
      int y = i % volume.height;
      int z = i / volume.height;
      float[] result = volume.rows[i];
      float[] row = past[i % past.length];
      System.arraycopy(result, 0, row, 0, row.length);
      for (int side = 0; side < 4; side++) {
        int shift = 2 * (side % 2) - 1;
        int other =
            side < 2
                ? z * volume.height + Volume.clamp(y + shift, volume.height)
                : Volume.clamp(z + shift, volume.depth) * volume.height + y;
        around[side] = other >= from && other <= i ? past[other % past.length] : saved[other];
      }
      System.arraycopy(row, 0, left, 1, row.length - 1);
      System.arraycopy(row, 1, right, 0, row.length - 1);
      left[0] = row[0];
      right[row.length - 1] = row[row.length - 1];
      Arrays.fill(result, 0);
      addBend(left, row, right, weights[0], result);
      addBend(around[0], row, around[1], weights[1], result);
      addBend(around[2], row, around[3], weights[2], result);
    }
  }

  private static void addBend(
      float[] before, float[] row, float[] behind, float weight, float[] result) {
    for (int x = 0; x < result.length; x++) {
      result[x] += weight * (row[x] - before[x] + (row[x] - behind[x]));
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
    double[] bend = new double[blur.length];
    for (int k = 1 - kernel.length; k < kernel.length; k++) {
      double weight = kernel[Math.abs(k)];
      blur[Volume.mirror(index + k, size) - first] += weight;
      bend[Volume.mirror(index + k, size) - first] += 2 * weights[axis] * weight;
      bend[Volume.mirror(index + k - 1, size) - first] -= weights[axis] * weight;
      bend[Volume.mirror(index + k + 1, size) - first] -= weights[axis] * weight;
    }
    double[] sums = new double[3];
    for (int i = 0; i < blur.length; i++) {
      sums[0] += blur[i] * blur[i];
      sums[1] += blur[i] * bend[i];
      sums[2] += bend[i] * bend[i];
    }
    return sums;
  }
}

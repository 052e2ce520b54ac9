package medusa.meshing.voxels;

import java.util.Arrays;
import medusa.work.Progress;
import medusa.work.Sums;

/** Gaussian smoothing that goes on across the faces of a stack that repeats. */
final class StackBlur {
  private static final double REACH = 3.5;

  /**
   * With this weight, the kernel has no second moment in a plane, so curvature moves no surface.
   */
  private static final float ADDED_BACK = (float) (1 + Math.sqrt(2));

  private StackBlur() {}

  /** In voxels, how far {@link #smooth} spreads a value. */
  static int reach(double sigma) {
    return (int) Math.ceil(REACH * sigma);
  }

  /** In place. The standard deviation is in voxels, and may be 0. */
  static void smooth(float[] values, StackGrid grid, double sigma, Progress progress) {
    if (sigma == 0) {
      return;
    }
    double[] kernel = new double[2 * reach(sigma) + 1];
    Arrays.setAll(kernel, i -> StrictMath.exp(-0.5 * Math.pow((i - reach(sigma)) / sigma, 2)));
    double sum = Sums.of(kernel);
    Arrays.setAll(kernel, i -> kernel[i] / sum);
    for (int axis = 0; axis < 3; axis++) {
      along(axis, values, grid, kernel, progress);
    }
  }

  /**
   * As {@link #smooth}, but what that takes away is smoothed too and added back. A plain Gaussian
   * would shrink a ball of radius r by sigma squared over r.
   */
  static void smoothWithoutShrinking(
      float[] values, StackGrid grid, double sigma, Progress progress) {
    float[] rest = values.clone();
    smooth(values, grid, sigma, progress);
    for (int i = 0; i < rest.length; i++) {
      rest[i] -= values[i];
    }
    smooth(rest, grid, sigma, progress);
    for (int i = 0; i < rest.length; i++) {
      values[i] += ADDED_BACK * rest[i];
    }
  }

  private static void along(
      int axis, float[] values, StackGrid grid, double[] kernel, Progress progress) {
    int length = grid.size()[axis];
    int stride = grid.stride(axis);
    int[] offsets = new int[length + kernel.length - 1];
    Arrays.setAll(offsets, i -> stride * grid.folded(i - kernel.length / 2, axis));
    double[] line = new double[offsets.length];
    for (int block = 0; block < values.length; block += length * stride) {
      progress.checkCanceled();
      for (int start = block; start < block + stride; start++) {
        for (int i = 0; i < line.length; i++) {
          line[i] = values[start + offsets[i]];
        }
        for (int i = 0; i < length; i++) {
          double sum = 0;
          for (int k = 0; k < kernel.length; k++) {
            sum += kernel[k] * line[i + k];
          }
          values[start + i * stride] = (float) sum;
        }
      }
    }
  }
}

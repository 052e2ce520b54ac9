package medusa.meshing.voxels;

import medusa.work.Internal;
import medusa.work.Progress;

/** One solid, which is where the trilinear interpolation of gray values is beyond a threshold. */
@Internal
public final class GrayField implements RegionField {
  private final StackGrid grid;

  /** Positive in the solid. */
  private final float[] excess;

  private GrayField(StackGrid grid, float[] excess) {
    this.grid = grid;
    this.excess = excess;
  }

  /**
   * Takes over the values.
   *
   * @param sigma of the smoothing, in voxels
   */
  public static GrayField of(
      float[] values,
      StackGrid grid,
      double threshold,
      boolean dark,
      double sigma,
      Progress progress) {
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (dark ? threshold - values[i] : values[i] - threshold);
    }
    StackBlur.smooth(values, grid, sigma, progress);
    return new GrayField(grid, values);
  }

  /**
   * As {@link #of}, for values that only name classes. The surface lies halfway between the voxels
   * of the solid and the others, wherever the threshold lies between their values.
   */
  public static GrayField ofMask(
      float[] values,
      StackGrid grid,
      double threshold,
      boolean dark,
      double sigma,
      Progress progress) {
    for (int i = 0; i < values.length; i++) {
      values[i] = (dark ? values[i] < threshold : values[i] > threshold) ? 1 : -1;
    }
    StackBlur.smoothWithoutShrinking(values, grid, sigma, progress);
    return new GrayField(grid, values);
  }

  @Override
  public StackGrid grid() {
    return grid;
  }

  @Override
  public int regionAt(double x, double y, double z) {
    return valueAt(x, y, z) > 0 ? 1 : 0;
  }

  private double valueAt(double x, double y, double z) {
    double column = x / grid.voxel()[0];
    double row = y / grid.voxel()[1];
    double slice = z / grid.voxel()[2];
    int i = (int) Math.floor(column);
    int j = (int) Math.floor(row);
    int k = (int) Math.floor(slice);
    int left = grid.folded(i, 0);
    int right = grid.folded(i + 1, 0);
    int top = grid.folded(j, 1) * grid.stride(1);
    int bottom = grid.folded(j + 1, 1) * grid.stride(1);
    int front = grid.folded(k, 2) * grid.stride(2);
    int back = grid.folded(k + 1, 2) * grid.stride(2);
    double u = column - i;
    double near =
        mix(inRow(front + top, left, right, u), inRow(front + bottom, left, right, u), row - j);
    double far =
        mix(inRow(back + top, left, right, u), inRow(back + bottom, left, right, u), row - j);
    return mix(near, far, slice - k);
  }

  private double inRow(int start, int left, int right, double share) {
    return mix(excess[start + left], excess[start + right], share);
  }

  private static double mix(double from, double to, double share) {
    return from + share * (to - from);
  }

  @Override
  public int regionOf(int voxel) {
    return excess[voxel] > 0 ? 1 : 0;
  }

  @Override
  public void reassign(int voxel, int region) {
    excess[voxel] = Math.max(Float.MIN_NORMAL, Math.abs(excess[voxel])) * (region > 0 ? 1 : -1);
  }
}

package medusa.tracking.linking;

import java.util.List;
import java.util.function.IntFunction;
import medusa.work.Internal;

/**
 * The segmentation whose centroids are linked.
 *
 * @param voxel its size along x, y and z
 * @param frames gives the segmented channels of a frame. It is asked once for each, in order.
 */
@Internal
public record LabelMovie(double[] voxel, IntFunction<List<Channel>> frames) {
  /**
   * The cells of one channel in one frame.
   *
   * @param size the image's voxels along x, y and z
   * @param rows slice after slice: the end of each run along x, and its cell or -1
   * @param places the centroid of each cell, in calibrated units
   */
  @Internal
  public record Channel(int[] size, List<int[]> rows, List<double[]> places) {}
}

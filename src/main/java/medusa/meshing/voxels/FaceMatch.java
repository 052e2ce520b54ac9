package medusa.meshing.voxels;

import java.util.Arrays;
import java.util.function.DoubleToIntFunction;
import medusa.work.Internal;

/**
 * How well the opposite faces of a stack go together along an axis.
 *
 * @param across the share of the last plane's voxels whose region differs in the first plane
 * @param inside the greatest such share between neighboring planes within the stack
 * @param repeated whether the last plane is a copy of the first, and not by a mirror symmetry
 */
@Internal
public record FaceMatch(double across, double inside, boolean repeated) {
  /** Faces that match may differ this many times as much as any other neighboring planes. */
  private static final double LEEWAY = 1.5;

  /** The function gives the region of a value. */
  public static FaceMatch of(float[] values, StackGrid grid, int axis, DoubleToIntFunction region) {
    int planes = grid.size()[axis];
    int stride = grid.stride(axis);
    int last = (planes - 1) * stride;
    int[] changes = new int[planes];
    double seam = 0;
    double second = 0;
    double step = 0;
    for (int voxel = 0; voxel < values.length; voxel++) {
      int plane = grid.index(voxel, axis);
      int next = plane == planes - 1 ? voxel - last : voxel + stride;
      changes[plane] += region.applyAsInt(values[voxel]) == region.applyAsInt(values[next]) ? 0 : 1;
      if (plane == 0) {
        seam += Math.abs(values[voxel] - values[voxel + last]);
        second += Math.abs(values[next] - values[voxel + last - stride]);
        step += Math.abs(values[voxel] - values[next]);
      }
    }
    double each = (double) values.length / planes;
    return new FaceMatch(
        changes[planes - 1] / each,
        Arrays.stream(changes, 0, planes - 1).max().orElseThrow() / each,
        seam < 1e-3 * step && second > step / 2);
  }

  public boolean matches() {
    return across <= LEEWAY * inside;
  }
}

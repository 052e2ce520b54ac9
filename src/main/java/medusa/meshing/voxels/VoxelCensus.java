package medusa.meshing.voxels;

import java.util.BitSet;
import medusa.work.Internal;

/**
 * What a count of the voxels within the walls says of the regions, before there is a mesh.
 *
 * @param filled how many of the voxels lie in a region
 * @param area of the surface between different regions, to some percent unless it is flat
 */
@Internal
public record VoxelCensus(long filled, double area) {
  /** Over all directions, the steps of voxels have this many times the area of their surface. */
  private static final double STAIRS = 1.5;

  public static VoxelCensus of(RegionField field, BitSet within) {
    StackGrid grid = field.grid();
    long filled = 0;
    double area = 0;
    int[] around = new int[6];
    for (int voxel = within.nextSetBit(0); voxel >= 0; voxel = within.nextSetBit(voxel + 1)) {
      int own = field.regionOf(voxel);
      filled += own == 0 ? 0 : 1;
      grid.neighbors(voxel, around);
      for (int axis = 0; axis < 3; axis++) {
        int next = around[2 * axis + 1];
        if (next >= 0 && field.regionOf(next) != own && within.get(next)) {
          area += grid.voxelVolume() / grid.voxel()[axis];
        }
      }
    }
    return new VoxelCensus(filled, area / STAIRS);
  }
}

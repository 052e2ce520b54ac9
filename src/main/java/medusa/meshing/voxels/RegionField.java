package medusa.meshing.voxels;

import medusa.work.Internal;

/** Tells for any place which region of a stack it lies in. Region 0 is the void. */
@Internal
public interface RegionField {
  StackGrid grid();

  /** Beyond the stack, that of its copy or its mirror image. From any thread. */
  int regionAt(double x, double y, double z);

  /** At a voxel's center. */
  int regionOf(int voxel);

  /** Gives a voxel to another region. */
  void reassign(int voxel, int region);
}

package medusa.meshing.voxels;

import medusa.work.Internal;

/**
 * Where the voxels of a stack lie. The center of the first is the origin, as for detected
 * particles, so the stack reaches half a voxel below 0. Voxels are numbered row after row, and
 * slice after slice.
 *
 * @param wraps for each axis, whether the stack repeats. If not, its faces are mirrors.
 */
@Internal
public record StackGrid(int[] size, double[] voxel, boolean[] wraps) {
  public int count() {
    return size[0] * size[1] * size[2];
  }

  public double length(int axis) {
    return size[axis] * voxel[axis];
  }

  public double voxelVolume() {
    return voxel[0] * voxel[1] * voxel[2];
  }

  /** By how much the numbers of neighbors along an axis differ. */
  int stride(int axis) {
    return axis == 0 ? 1 : axis == 1 ? size[0] : size[0] * size[1];
  }

  int index(int number, int axis) {
    return number / stride(axis) % size[axis];
  }

  public double[] center(int number) {
    return new double[] {
      index(number, 0) * voxel[0], index(number, 1) * voxel[1], index(number, 2) * voxel[2]
    };
  }

  /** Gives the voxels below and above one along x, y and z, with -1 for those beyond a mirror. */
  void neighbors(int number, int[] six) {
    int rest = number;
    for (int axis = 0, stride = 1; axis < 3; stride *= size[axis++]) {
      int index = rest % size[axis];
      int around = (size[axis] - 1) * stride;
      six[2 * axis] = index > 0 ? number - stride : wraps[axis] ? number + around : -1;
      six[2 * axis + 1] =
          index < size[axis] - 1 ? number + stride : wraps[axis] ? number - around : -1;
      rest /= size[axis];
    }
  }

  /** The index within the stack of which this one is a copy or a mirror image. */
  int folded(int index, int axis) {
    int length = size[axis];
    if (index >= 0 && index < length) {
      return index;
    }
    int rest = Math.floorMod(index, wraps[axis] ? length : 2 * length);
    return rest < length ? rest : 2 * length - 1 - rest;
  }
}

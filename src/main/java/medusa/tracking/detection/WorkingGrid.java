package medusa.tracking.detection;

import java.util.Arrays;
import medusa.space.Vector3;

/**
 * Where the voxels of a working copy lie. Places are measured in diameters along each axis, from
 * the center of the image's first voxel, so a particle is a ball of radius 1/2.
 *
 * @param image the image's voxels along each axis
 * @param across how many of them a particle spans
 * @param bin how many of them make one voxel of the copy
 */
record WorkingGrid(int[] image, double[] across, int[] bin) {
  /** The coarsest grid on which a particle still spans at least this many voxels. */
  static WorkingGrid of(int[] image, double[] across, double least) {
    int[] bin = new int[3];
    // A thin stack keeps some slices, and with them its depth.
    Arrays.setAll(bin, a -> (int) Math.max(1, Math.min(across[a] / least, image[a] / 4)));
    return new WorkingGrid(image, across, bin);
  }

  int size(int axis) {
    return (image[axis] + bin[axis] - 1) / bin[axis];
  }

  boolean isUnbinned() {
    return bin[0] * bin[1] * bin[2] == 1;
  }

  int dimension() {
    return image[2] > 1 ? 3 : 2;
  }

  /** The distance between two voxels of the copy. */
  double step(int axis) {
    return bin[axis] / across[axis];
  }

  double place(int axis, double index) {
    return (index * bin[axis] + (bin[axis] - 1) / 2.0) / across[axis];
  }

  double[] place(double x, double y, double z) {
    return new double[] {place(0, x), place(1, y), place(2, z)};
  }

  double index(int axis, double place) {
    return (place * across[axis] - (bin[axis] - 1) / 2.0) / bin[axis];
  }

  /** The place of the image's last voxel. */
  double end(int axis) {
    return (image[axis] - 1) / across[axis];
  }

  /** Whether a ball reaches out of the image along this axis. */
  boolean cuts(int axis, double center, double radius) {
    double half = 0.5 / across[axis];
    return image[axis] > 1 && (center - radius < -half || center + radius > end(axis) + half);
  }

  /** The nearest place that lies in the image. */
  double[] within(double[] place) {
    double[] within = new double[3];
    Arrays.setAll(within, axis -> Math.max(0, Math.min(end(axis), place[axis])));
    return within;
  }

  /** How far a ray gets before it leaves the image. */
  double room(double[] from, double[] direction) {
    double room = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double half = 0.5 / across[axis];
      double face = direction[axis] > 0 ? end(axis) + half : -half;
      room = direction[axis] == 0 ? room : Math.min(room, (face - from[axis]) / direction[axis]);
    }
    return room;
  }

  /** Between two places. */
  static double distance(double[] one, double[] other) {
    return Vector3.of(one, 0).minus(Vector3.of(other, 0)).length();
  }
}

package medusa.tracking.detection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.space.BallVolume;
import medusa.work.UnionFind;

/** Numbered sets of voxels that grow run by run and can be joined, with exact sums for each. */
final class VoxelRegions {
  /** The voxels, the sums of their x, y and z, and the {@link #faces} that they touch. */
  private static final int SUMS = 5;

  private final WorkingGrid grid;
  private final int[] size;
  private final UnionFind regions = new UnionFind(0);
  private long[] sums = new long[SUMS * 16];

  VoxelRegions(WorkingGrid grid) {
    this.grid = grid;
    size = new int[] {grid.size(0), grid.size(1), grid.size(2)};
  }

  int count() {
    return regions.size();
  }

  int create() {
    if (SUMS * regions.size() == sums.length) {
      sums = Arrays.copyOf(sums, 2 * sums.length);
    }
    return regions.add();
  }

  /** Adds the voxels from start up to, but without, end. */
  void add(int region, int start, int end, int y, int z) {
    int at = SUMS * root(region);
    long length = end - start;
    sums[at] += length;
    sums[at + 1] += length * (start + end - 1L) / 2;
    sums[at + 2] += length * y;
    sums[at + 3] += length * z;
    sums[at + 4] |= facesAt(0, start, end - 1) | facesAt(1, y, y) | facesAt(2, z, z);
  }

  private int facesAt(int axis, int least, int most) {
    int sides = (least == 0 ? 1 : 0) | (most == size[axis] - 1 ? 2 : 0);
    return axis == 0 || size[axis] > 1 ? sides << 2 * axis : 0;
  }

  /**
   * The faces of the image that it touches: bit 2a for the lower one across axis a, and 2a + 1 for
   * the upper.
   */
  int faces(int root) {
    return (int) sums[SUMS * root + 4];
  }

  int root(int region) {
    return regions.root(region);
  }

  /** The root of the first stays a root. */
  void join(int region, int other) {
    int root = root(region);
    int joined = root(other);
    if (root != joined) {
      regions.attach(joined, root);
      for (int i = 0; i < 4; i++) {
        sums[SUMS * root + i] += sums[SUMS * joined + i];
      }
      sums[SUMS * root + 4] |= sums[SUMS * joined + 4];
    }
  }

  /**
   * Joins the pieces of one cell under the first. Along an axis that repeats, those on opposite
   * faces are first moved together, and the centroid is taken back into the image. Returns whether
   * any were.
   */
  boolean joinAcross(List<Integer> pieces, boolean[] wraps) {
    int touched = pieces.stream().mapToInt(this::faces).reduce(0, (one, other) -> one | other);
    int[] cut =
        IntStream.range(0, 3)
            .filter(axis -> pieces.size() > 1 && wraps[axis] && (touched >> 2 * axis & 3) == 3)
            .toArray();
    for (int axis : cut) {
      for (int piece : pieces) {
        // 1 for the lower face alone, and 2 for the upper.
        int sides = faces(piece) >> 2 * axis & 3;
        if (sides == 1 || sides != 2 && 2 * centroid(piece, axis) < size[axis]) {
          sums[SUMS * piece + 1 + axis] += voxels(piece) * size[axis];
        }
      }
    }
    int root = pieces.get(0);
    pieces.forEach(piece -> join(root, piece));
    for (int axis : cut) {
      sums[SUMS * root + 1 + axis] %= voxels(root) * size[axis];
    }
    return cut.length > 0;
  }

  /** In voxels, along x, y and z. */
  int[] size() {
    return size;
  }

  long voxels(int root) {
    return sums[SUMS * root];
  }

  /** The mean of its voxels' indices along an axis. */
  double centroid(int root, int axis) {
    return (double) sums[SUMS * root + 1 + axis] / voxels(root);
  }

  int dimension() {
    return grid.dimension();
  }

  /** At its centroid, and as large as it is. */
  MeasuredParticle particle(int root, double quality, int segment) {
    int at = SUMS * root;
    double voxels = sums[at];
    double extent = voxels * grid.step(0) * grid.step(1);
    return new MeasuredParticle(
        grid.place(sums[at + 1] / voxels, sums[at + 2] / voxels, sums[at + 3] / voxels),
        BallVolume.radius(grid.dimension() == 3 ? extent * grid.step(2) : extent, grid.dimension()),
        grid.dimension() == 2,
        sums[at + 4] > 0,
        quality,
        segment);
  }
}

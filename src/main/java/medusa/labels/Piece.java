package medusa.labels;

import java.util.Arrays;

/** Voxels of one label, or of the background, that hang together by their faces. */
final class Piece {
  /** The label and its channel, or 0 for the background. */
  final int key;

  long voxels;

  // Along each axis: the sum of the voxels' indices, the least index and the greatest.
  final long[] sums = new long[3];
  final int[] low = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
  final int[] high = new int[3];

  /**
   * Across each axis, the voxel faces that lie on an edge of the image where space does not repeat.
   */
  final long[] onEdge = new long[3];

  /** Whether it meets two other labels in a corner with no background between them. */
  boolean atJunction;

  Piece(int key) {
    this.key = key;
  }

  /** Adds the voxels from start to just before end. */
  void addRun(int start, int end, int y, int z) {
    long length = end - start;
    voxels += length;
    sums[0] += length * (start + end - 1L) / 2;
    sums[1] += length * y;
    sums[2] += length * z;
    span(0, start, end - 1);
    span(1, y, y);
    span(2, z, z);
  }

  void add(Piece other) {
    voxels += other.voxels;
    atJunction |= other.atJunction;
    for (int axis = 0; axis < 3; axis++) {
      sums[axis] += other.sums[axis];
      onEdge[axis] += other.onEdge[axis];
      span(axis, other.low[axis], other.high[axis]);
    }
  }

  private void span(int axis, int from, int to) {
    low[axis] = Math.min(low[axis], from);
    high[axis] = Math.max(high[axis], to);
  }

  boolean reachesEdge() {
    return Arrays.stream(onEdge).sum() > 0;
  }

  /** In voxels. */
  double centroid(int axis) {
    return (double) sums[axis] / voxels;
  }
}

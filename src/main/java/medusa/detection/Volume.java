package medusa.detection;

/**
 * A working copy of one frame. Each row is an array of its own, since the JIT compiler turns a loop
 * into vector instructions only where all arrays have the same index.
 */
final class Volume {
  final Grid grid;
  final int width;
  final int height;
  final int depth;

  /** Slice after slice. */
  final float[][] rows;

  /** The rows are left for the caller to make. */
  Volume(Grid grid) {
    this.grid = grid;
    width = grid.size(0);
    height = grid.size(1);
    depth = grid.size(2);
    rows = new float[Math.multiplyExact(height, depth)][];
  }

  /** The row, or the nearest one within the volume. */
  float[] row(int y, int z) {
    return rows[clamp(z, depth) * height + clamp(y, height)];
  }

  float at(int x, int y, int z) {
    return row(y, z)[clamp(x, width)];
  }

  /** Interpolates between voxels, and repeats the outermost ones. */
  float between(double x, double y, double z) {
    int left = (int) Math.floor(x);
    int top = (int) Math.floor(y);
    int front = (int) Math.floor(z);
    int x0 = clamp(left, width);
    int x1 = clamp(left + 1, width);
    float u = (float) (x - left);
    float v = (float) (y - top);
    float[] a = row(top, front);
    float[] b = row(top + 1, front);
    float[] c = row(top, front + 1);
    float[] d = row(top + 1, front + 1);
    float near = mix(mix(a[x0], a[x1], u), mix(b[x0], b[x1], u), v);
    float far = mix(mix(c[x0], c[x1], u), mix(d[x0], d[x1], u), v);
    return mix(near, far, (float) (z - front));
  }

  private static float mix(float from, float to, float share) {
    return from + share * (to - from);
  }

  /** A number for each voxel. */
  @FunctionalInterface
  interface Measure {
    double at(int x, int y, int z);
  }

  /** The measure at voxels that are spread evenly over the volume. */
  double[] sample(int count, Measure measure) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      int row = (int) ((long) i * rows.length / count);
      values[i] = measure.at((int) (Statistics.spread(i) * width), row % height, row / height);
    }
    return values;
  }

  static int clamp(int index, int size) {
    return Math.max(0, Math.min(size - 1, index));
  }

  /** The index that a mirror at each border shows at this one. */
  static int mirror(int index, int size) {
    int folded = Math.floorMod(index, 2 * size);
    return folded < size ? folded : 2 * size - 1 - folded;
  }
}

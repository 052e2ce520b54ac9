package medusa.detection;

import java.util.Locale;
import medusa.work.BadInputException;

/**
 * A working copy of one frame. Filters copy its rows into arrays of their own, since the JIT
 * compiler turns a loop into vector instructions only where all arrays have the same index.
 */
final class Volume {
  private static final int MOST_VOXELS = 2_000_000_000;

  final Grid grid;
  final int width;
  final int height;
  final int depth;

  /** Row after row, and slice after slice. */
  final float[] values;

  /** A number for each voxel. */
  @FunctionalInterface
  interface Measure {
    double at(int x, int y, int z);
  }

  Volume(Grid grid) {
    this.grid = grid;
    width = grid.size(0);
    height = grid.size(1);
    depth = grid.size(2);
    if ((double) width * height * depth > MOST_VOXELS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "For particles this small, a frame is limited to %,d voxels. Crop the stack.",
              MOST_VOXELS));
    }
    values = new float[width * height * depth];
  }

  int rows() {
    return height * depth;
  }

  /** Where the row starts, or the nearest one within the volume. */
  int start(int y, int z) {
    return (clamp(z, depth) * height + clamp(y, height)) * width;
  }

  void read(int row, float[] into) {
    System.arraycopy(values, row * width, into, 0, width);
  }

  void write(int row, float[] from) {
    System.arraycopy(from, 0, values, row * width, width);
  }

  float at(int x, int y, int z) {
    return values[start(y, z) + clamp(x, width)];
  }

  /** Interpolates between voxels, and repeats the outermost ones. */
  float between(double x, double y, double z) {
    return inside(within(x, width), within(y, height), within(z, depth));
  }

  private static float within(double index, int size) {
    return index < 0 ? 0 : index > size - 1 ? size - 1 : (float) index;
  }

  private float inside(float x, float y, float z) {
    int left = (int) x;
    int top = (int) y;
    int front = (int) z;
    int at = (front * height + top) * width + left;
    int right = left + 1 < width ? 1 : 0;
    int down = top + 1 < height ? width : 0;
    int back = front + 1 < depth ? width * height : 0;
    return mix(
        inSlice(at, right, down, x - left, y - top),
        inSlice(at + back, right, down, x - left, y - top),
        z - front);
  }

  private float inSlice(int at, int right, int down, float u, float v) {
    return mix(
        mix(values[at], values[at + right], u),
        mix(values[at + down], values[at + down + right], u),
        v);
  }

  private static float mix(float from, float to, float share) {
    return from + share * (to - from);
  }

  /** The measure at voxels that are spread evenly over the volume. */
  double[] sample(int count, Measure measure) {
    double[] sample = new double[count];
    for (int i = 0; i < count; i++) {
      int row = (int) ((long) i * rows() / count);
      sample[i] = measure.at((int) (Statistics.spread(i) * width), row % height, row / height);
    }
    return sample;
  }

  static int clamp(int index, int size) {
    return Math.max(0, Math.min(size - 1, index));
  }

  /** The index that a mirror at each border shows at this one. */
  static int mirror(int index, int size) {
    if (index >= 0 && index < size) {
      return index;
    }
    int folded = Math.floorMod(index, 2 * size);
    return folded < size ? folded : 2 * size - 1 - folded;
  }
}

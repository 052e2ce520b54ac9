package medusa.tracking.detection;

import java.util.Arrays;
import java.util.Locale;
import medusa.work.BadInputException;

/**
 * A working copy of one frame. Filters copy its rows into arrays of their own, since the JIT
 * compiler turns a loop into vector instructions only where all arrays have the same index.
 */
final class FloatVolume {
  private static final int MOST_VOXELS = 2_000_000_000;

  final WorkingGrid grid;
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

  FloatVolume(WorkingGrid grid) {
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

  FloatVolume copy() {
    FloatVolume copy = new FloatVolume(grid);
    System.arraycopy(values, 0, copy.values, 0, values.length);
    return copy;
  }

  /** A box of its voxels, as an image of its own. */
  FloatVolume part(int[] start, int[] size) {
    double[] across = {1 / grid.step(0), 1 / grid.step(1), 1 / grid.step(2)};
    FloatVolume part = new FloatVolume(new WorkingGrid(size, across, new int[] {1, 1, 1}));
    for (int row = 0; row < part.rows(); row++) {
      int from = start(start[1] + row % part.height, start[2] + row / part.height) + start[0];
      System.arraycopy(values, from, part.values, row * part.width, part.width);
    }
    return part;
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
    int left = (int) Math.floor(x);
    int top = (int) Math.floor(y);
    int front = (int) Math.floor(z);
    float u = (float) (x - left);
    float v = (float) (y - top);
    float near = mix(inRow(left, top, front, u), inRow(left, top + 1, front, u), v);
    float far = mix(inRow(left, top, front + 1, u), inRow(left, top + 1, front + 1, u), v);
    return mix(near, far, (float) (z - front));
  }

  private float inRow(int left, int y, int z, float share) {
    int start = start(y, z);
    return mix(values[start + clamp(left, width)], values[start + clamp(left + 1, width)], share);
  }

  /**
   * As {@link #between} from a place onward, at this many steps. Most of the time is spent here.
   */
  void along(double[] from, double[] step, int steps, float[] into) {
    if (!isInner(from[0], step[0] * steps, width)
        || !isInner(from[1], step[1] * steps, height)
        || depth > 1 && !isInner(from[2], step[2] * steps, depth)) {
      for (int i = 0; i <= steps; i++) {
        into[i] = between(from[0] + i * step[0], from[1] + i * step[1], from[2] + i * step[2]);
      }
      return;
    }
    int back = depth > 1 ? width * height : 0;
    for (int i = 0; i <= steps; i++) {
      double x = from[0] + i * step[0];
      double y = from[1] + i * step[1];
      double z = from[2] + i * step[2];
      int at = (int) z * back + (int) y * width + (int) x;
      float u = (float) (x - Math.floor(x));
      float v = (float) (y - Math.floor(y));
      float near = mix(inRow(at, u), inRow(at + width, u), v);
      float far = mix(inRow(at + back, u), inRow(at + back + width, u), v);
      into[i] = mix(near, far, (float) (z - Math.floor(z)));
    }
  }

  private static boolean isInner(double index, double direction, int size) {
    return Math.min(index, index + direction) >= 0 && Math.max(index, index + direction) < size - 1;
  }

  private float inRow(int at, float share) {
    return mix(values[at], values[at + 1], share);
  }

  private static float mix(float from, float to, float share) {
    return from + share * (to - from);
  }

  /** The measure at voxels that are spread evenly over the volume. */
  double[] sample(int count, Measure measure) {
    // A small volume has each voxel in the sample many times, and measures it once.
    double[] known = new double[values.length < count ? values.length : 0];
    Arrays.setAll(known, at -> measure.at(at % width, at / width % height, at / width / height));

    double[] sample = new double[count];
    for (int i = 0; i < count; ) {
      int row = (int) ((long) i * rows() / count);
      for (; (long) i * rows() < (row + 1L) * count; i++) {
        int x = (int) (Sampling.spread(i) * width);
        sample[i] =
            known.length > 0 ? known[row * width + x] : measure.at(x, row % height, row / height);
      }
    }
    return sample;
  }

  static int clamp(int index, int size) {
    return Math.max(0, Math.min(size - 1, index));
  }

  /** The index within the volume that this one reflects to, with a mirror at each border. */
  static int mirror(int index, int size) {
    if (index >= 0 && index < size) {
      return index;
    }
    int folded = Math.floorMod(index, 2 * size);
    return folded < size ? folded : 2 * size - 1 - folded;
  }
}

package medusa.imagej.viewer;

import ij.ImageStack;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import medusa.space.Vector3;

/**
 * The maximum intensity projection of an image onto one tile. Rays are cast half a voxel apart, and
 * each keeps its maximum so far at every step, so that a pixel can stop at whatever is opaque.
 */
final class VolumeRays {
  /** The length of a step, in voxels. */
  private static final double STEP = 0.7;

  private static final int MOST_STEPS = 2048;

  private final int[][] slices;
  private final int[] size;
  private final double spacing;
  private final int firstColumn;
  private final int firstRow;
  private final int columns;
  private final double front;
  private final double step;
  private final int steps;

  /** Null for a ray that misses the image. */
  private final int[][] maxima;

  VolumeRays(ImageVolume image, Projection projection, int left, int top) {
    ImageStack stack = image.canvas().getStack();
    size = new int[] {stack.getWidth(), stack.getHeight(), stack.size()};
    slices = new int[size[2]][];
    Arrays.setAll(slices, z -> (int[]) stack.getPixels(z + 1));
    Vector3 voxel = image.voxelSize();
    double[] perLength = {1 / voxel.x(), 1 / voxel.y(), 1 / voxel.z()};
    spacing =
        Math.max(1, projection.scale() * Math.min(voxel.x(), Math.min(voxel.y(), voxel.z())) / 2);
    firstColumn = (int) (left / spacing);
    firstRow = (int) (top / spacing);
    columns = (int) (RasterTile.SIDE / spacing) + 3;
    DoubleSummaryStatistics depths =
        image.bounds().corners().stream()
            .mapToDouble(corner -> projection.toPicture(corner).z())
            .summaryStatistics();
    Vector3 onward = projection.back().scaled(perLength).times(-1 / projection.scale());
    front = depths.getMin();
    step = Math.max(STEP / onward.length(), (depths.getMax() - front) / MOST_STEPS);
    steps = (int) ((depths.getMax() - front) / step) + 1;
    maxima = new int[columns * columns][];
    for (int ray = 0; ray < maxima.length; ray++) {
      Vector3 start =
          projection.toSpace(
              (firstColumn + ray % columns) * spacing + 0.5,
              (firstRow + ray / columns) * spacing + 0.5,
              front + step / 2);
      maxima[ray] = cast(start.minus(image.firstVoxel()).scaled(perLength), onward.times(step));
    }
  }

  /** The start and the stride are in voxels. */
  private int[] cast(Vector3 start, Vector3 stride) {
    double enters = 0;
    double leaves = steps - 1;
    for (int axis = 0; axis < 3; axis++) {
      double low = (-0.5 - start.along(axis)) / stride.along(axis);
      double high = (size[axis] - 0.5 - start.along(axis)) / stride.along(axis);
      enters = Math.max(enters, Math.min(low, high));
      leaves = Math.min(leaves, Math.max(low, high));
    }
    if (!(enters <= leaves)) {
      return null;
    }
    int[] running = new int[steps];
    int most = 0;
    for (int i = (int) Math.ceil(enters); i < steps; i++) {
      if (i <= leaves) {
        int rgb = at(start.plus(stride.times(i)));
        most =
            Math.max(most & 0xFF0000, rgb & 0xFF0000)
                | Math.max(most & 0xFF00, rgb & 0xFF00)
                | Math.max(most & 0xFF, rgb & 0xFF);
      }
      running[i] = most;
    }
    return running;
  }

  private int at(Vector3 place) {
    double x = place.x() < 0 ? 0 : place.x();
    double y = place.y() < 0 ? 0 : place.y();
    double z = place.z() < 0 ? 0 : place.z();
    return mix(
        within(slices[(int) z], x, y), within(slices[Math.min((int) z + 1, size[2] - 1)], x, y), z);
  }

  private int within(int[] slice, double x, double y) {
    int at = (int) y * size[0] + (int) x;
    int right = (int) x + 1 < size[0] ? 1 : 0;
    int below = (int) y + 1 < size[1] ? at + size[0] : at;
    return mix(mix(slice[at], slice[at + right], x), mix(slice[below], slice[below + right], x), y);
  }

  /** Goes from one color to the next by a number's fraction. Red and blue share a product. */
  private static int mix(int from, int to, double place) {
    int share = (int) (256 * (place - (int) place));
    int redAndBlue = (from & 0xFF00FF) * (256 - share) + (to & 0xFF00FF) * share + 0x800080;
    int green = (from & 0xFF00) * (256 - share) + (to & 0xFF00) * share + 0x8000;
    return redAndBlue >>> 8 & 0xFF00FF | green >>> 8 & 0xFF00;
  }

  /** The brightest color before a depth, at a pixel of the picture. */
  int brightest(int x, int y, float depth) {
    double taken = Math.min(steps - 1, (depth - front) / step - 0.5);
    if (taken < 0) {
      return 0;
    }
    double column = x / spacing;
    double row = y / spacing;
    int ray = ((int) row - firstRow) * columns + (int) column - firstColumn;
    return mix(
        mix(upTo(ray, taken), upTo(ray + 1, taken), column),
        mix(upTo(ray + columns, taken), upTo(ray + columns + 1, taken), column),
        row);
  }

  private int upTo(int ray, double taken) {
    int[] running = maxima[ray];
    return running == null
        ? 0
        : mix(running[(int) taken], running[Math.min(steps - 1, (int) taken + 1)], taken);
  }
}

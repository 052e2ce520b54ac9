package medusa.voronoi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.work.Internal;

/**
 * The grid of an image, along x, y and z.
 *
 * @param origin the center of the first voxel
 * @param size that of one voxel
 */
@Internal
public record Voxels(double[] origin, double[] size, int[] count) {
  private static final int PER_RADIUS = 8;

  /** With the smallest radius, at most this many voxels in a frame, and in all frames. */
  private static final double MOST_PER_FRAME = 1 << 24;

  private static final double MOST_IN_ALL = 1 << 28;

  /** Around one ball, the coarsest grid is 3 voxels wide. */
  private static final double FEWEST = 64;

  private static final int[] ROUND = {1, 2, 5};

  /** Around all balls, with cubes of a round size that resolve them, if that takes not too many. */
  public static Voxels around(List<Balls> frames) {
    Extent extent = Extent.of(frames.stream().map(Balls::centers).toList());
    double smallest = frames.stream().mapToDouble(Balls::typicalBall).min().orElseThrow();
    double largest = frames.stream().mapToDouble(Balls::largestBall).max().orElseThrow();
    double most = Math.max(FEWEST, Math.min(MOST_PER_FRAME, MOST_IN_ALL / frames.size()));
    int step = ROUND.length * ((int) Math.floor(Math.log10(smallest / PER_RADIUS)) - 1);
    while (round(step + 1) <= smallest / PER_RADIUS) {
      step++;
    }
    Voxels voxels;
    do {
      voxels = around(extent, largest, frames.get(0).flatAxis(), round(step++));
    } while (voxels.total() > most);
    return voxels;
  }

  /** The steps 0, 1, 2 and 3 are 1, 2, 5 and 10. */
  private static double round(int step) {
    return Double.parseDouble(
        ROUND[Math.floorMod(step, ROUND.length)] + "e" + Math.floorDiv(step, ROUND.length));
  }

  private static Voxels around(Extent extent, double radius, int flatAxis, double size) {
    double[] origin = extent.low().clone();
    int[] count = {1, 1, 1};
    for (int axis = 0; axis < 3; axis++) {
      if (axis != flatAxis) {
        double first = Math.floor((extent.low()[axis] - radius) / size);
        origin[axis] = first * size;
        count[axis] = (int) (Math.ceil((extent.high()[axis] + radius) / size) - first + 1);
      }
    }
    return new Voxels(origin, new double[] {size, size, size}, count);
  }

  public double total() {
    return Arrays.stream(count).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /** How many centers lie in a voxel. */
  public long countInside(Balls balls) {
    return IntStream.range(0, balls.size()).filter(cell -> holds(balls, cell)).count();
  }

  private boolean holds(Balls balls, int cell) {
    boolean inside = true;
    for (int axis = 0; axis < 3; axis++) {
      double index = index(axis, balls.centers()[3 * cell + axis]);
      inside &= axis == balls.flatAxis() || index >= -0.5 && index <= count[axis] - 0.5;
    }
    return inside;
  }

  double index(int axis, double place) {
    return (place - origin[axis]) / size[axis];
  }
}

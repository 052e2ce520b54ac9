package medusa.delaunay;

import java.util.Arrays;
import medusa.space.BoundingBox;
import medusa.work.Internal;
import medusa.work.RadixSort;

/** Orders points so that neighbors in the order are mostly neighbors in space. */
@Internal
public final class SpatialOrder {
  private static final int BITS_PER_AXIS = 13;

  private static final int CROWD = 32;
  private static final int COARSEST_ROUND = 9;

  private SpatialOrder() {}

  /** The indices of points along Morton's curve, given three coordinates each. */
  public static int[] sort(double[] coordinates) {
    BoundingBox box = BoundingBox.of(coordinates);
    double[] low = box.low();
    double side = Math.max(Double.MIN_NORMAL, box.longest());
    long[] keys = new long[coordinates.length / 3];
    for (int point = 0; point < keys.length; point++) {
      long key = 0;
      for (int axis = 0; axis < 3; axis++) {
        double share = (coordinates[3 * point + axis] - low[axis]) / side;
        key |= spread((int) (share * ((1 << BITS_PER_AXIS) - 1))) << axis;
      }
      keys[point] = key;
    }
    int[] order = RadixSort.sort(keys);
    int start = 0;
    for (int end = 1; end <= keys.length; end++) {
      if (end == keys.length || keys[end] != keys[start]) {
        if (end - start > CROWD && end - start < keys.length) {
          sortCrowd(coordinates, order, start, end);
        }
        start = end;
      }
    }
    return order;
  }

  /**
   * Sorts points that share one code at a finer scale. One far outlier would otherwise give all
   * others the same code.
   */
  private static void sortCrowd(double[] coordinates, int[] order, int start, int end) {
    int[] crowd = Arrays.copyOfRange(order, start, end);
    double[] own = new double[3 * crowd.length];
    Arrays.setAll(own, i -> coordinates[3 * crowd[i / 3] + i % 3]);
    for (int member : sort(own)) {
      order[start++] = crowd[member];
    }
  }

  /**
   * Puts two zeros between each two bits, by moving ever smaller groups apart, so that three such
   * numbers interleave to Morton's code.
   */
  private static long spread(int value) {
    long spread = (value | (long) value << 16) & 0xFF0000FFL;
    spread = (spread | spread << 8) & 0xF00F00F00FL;
    spread = (spread | spread << 4) & 0x30C30C30C30C3L;
    return (spread | spread << 2) & 0x249249249249L;
  }

  /**
   * An order of insertion for a range of sorted points: rounds that each take eight times as many
   * as the one before, which keeps the walks short and the conflict regions small.
   */
  public static int[] rounds(int from, int to) {
    int[] order = new int[to - from];
    int count = 0;
    for (int round = COARSEST_ROUND; round >= 0; round--) {
      int step = 1 << 3 * round;
      for (int i = step; i <= order.length; i += step) {
        if (i / step % 8 != 0) {
          order[count++] = from + i - 1;
        }
      }
    }
    return order;
  }
}

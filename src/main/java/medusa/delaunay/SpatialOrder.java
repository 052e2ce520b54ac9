package medusa.delaunay;

import java.util.Arrays;
import medusa.work.Internal;

/** Orders points so that neighbors in the order are mostly neighbors in space. */
@Internal
public final class SpatialOrder {
  private static final int BITS_PER_AXIS = 13;
  private static final int INDEX_BITS = 24;
  private static final int COARSEST_ROUND = 9;

  private SpatialOrder() {}

  /** The indices of fewer than 2^24 points along Morton's curve, given three coordinates each. */
  public static int[] sort(double[] coordinates) {
    double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    double side = Double.MIN_NORMAL;
    for (int i = 0; i < coordinates.length; i++) {
      low[i % 3] = Math.min(low[i % 3], coordinates[i]);
    }
    for (int i = 0; i < coordinates.length; i++) {
      side = Math.max(side, coordinates[i] - low[i % 3]);
    }
    long[] keys = new long[coordinates.length / 3];
    for (int point = 0; point < keys.length; point++) {
      long key = 0;
      for (int axis = 0; axis < 3; axis++) {
        double share = (coordinates[3 * point + axis] - low[axis]) / side;
        key |= spread((int) (share * ((1 << BITS_PER_AXIS) - 1))) << axis;
      }
      keys[point] = key << INDEX_BITS | point;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) keys[i] & (1 << INDEX_BITS) - 1);
    return order;
  }

  private static long spread(int value) {
    long spread = 0;
    for (int bit = 0; bit < BITS_PER_AXIS; bit++) {
      spread |= (long) (value >> bit & 1) << 3 * bit;
    }
    return spread;
  }

  /**
   * An order of insertion for a range of sorted points: rounds that each take eight times as many
   * as the one before, which keeps both the walks and the conflicts short.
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

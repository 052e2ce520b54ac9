package medusa.viewer;

import gnu.trove.map.hash.TLongIntHashMap;
import java.util.Arrays;

/** Finds the balls that others hide from all sides, so that a large crystal is drawn as a shell. */
final class Burial {
  /** The side of a cube of the grid, in diameters. It holds four or five close-packed balls. */
  private static final double SIDE = 1.5;

  /** A cube with fewer balls is seen through. */
  private static final int OPAQUE = 2;

  private static final int BITS = 21;

  private Burial() {}

  /** Those of the chosen balls whose cube is not walled in by 26 opaque ones. */
  static int[] exposed(double[] centers, int[] chosen, double diameter) {
    long[] cubes =
        Arrays.stream(chosen).mapToLong(ball -> cube(centers, ball, SIDE * diameter)).toArray();
    TLongIntHashMap counts = new TLongIntHashMap();
    Arrays.stream(cubes).forEach(cube -> counts.adjustOrPutValue(cube, 1, 1));
    int[] exposed = new int[chosen.length];
    int count = 0;
    for (int i = 0; i < chosen.length; i++) {
      if (!isWalledIn(cubes[i], counts)) {
        exposed[count++] = chosen[i];
      }
    }
    return Arrays.copyOf(exposed, count);
  }

  private static long cube(double[] centers, int ball, double side) {
    long cube = 0;
    for (int axis = 0; axis < 3; axis++) {
      cube += (long) Math.floor(centers[3 * ball + axis] / side) << BITS * axis;
    }
    return cube;
  }

  private static boolean isWalledIn(long cube, TLongIntHashMap counts) {
    for (long near = 0; near < 27; near++) {
      long step = near % 3 - 1 + (near / 3 % 3 - 1 << BITS) + (near / 9 - 1 << 2 * BITS);
      if (step != 0 && counts.get(cube + step) < OPAQUE) {
        return false;
      }
    }
    return true;
  }
}

package medusa.imagej.viewer;

import gnu.trove.map.hash.TLongIntHashMap;
import gnu.trove.set.hash.TLongHashSet;
import java.awt.Color;
import java.util.Arrays;
import medusa.space.Vector3;

/**
 * Which balls others hide from all sides, so that a large crystal is drawn as a shell around a dark
 * core. A ball is buried if its cube of a grid is walled in by 26 well-filled ones.
 */
final class OcclusionGrid {
  /** The side of a cube, in diameters. It holds four or five close-packed balls. */
  private static final double SIDE = 1.5;

  /** A cube with fewer balls is seen through. */
  private static final int OPAQUE = 2;

  private static final int BITS = 21;
  private static final Color SHADOW = new Color(0x202020);

  private final double[] centers;
  private final double side;
  private final TLongHashSet buried = new TLongHashSet();
  private final TLongHashSet covered = new TLongHashSet();

  /** Only the chosen balls hide others. */
  OcclusionGrid(double[] centers, int[] chosen, double diameter) {
    this.centers = centers;
    side = SIDE * diameter;
    TLongIntHashMap counts = new TLongIntHashMap();
    Arrays.stream(chosen).forEach(ball -> counts.adjustOrPutValue(cube(ball), 1, 1));
    Arrays.stream(counts.keys()).filter(cube -> isWalledIn(cube, counts)).forEach(buried::add);
  }

  boolean hides(int ball) {
    return buried.contains(cube(ball));
  }

  /**
   * Draws the outer faces of a buried ball's cube, once. Without them, the far side of the shell
   * would show through the gaps between the balls, as faults that are not there.
   */
  void cover(int ball, ColoredMesh shapes) {
    long cube = cube(ball);
    if (!covered.add(cube)) {
      return;
    }
    Vector3 middle = new Vector3(index(ball, 0) + 0.5, index(ball, 1) + 0.5, index(ball, 2) + 0.5);
    for (int axis = 0; axis < 3; axis++) {
      for (long sign = -1; sign <= 1; sign += 2) {
        if (!buried.contains(cube + (sign << BITS * axis))) {
          Vector3 face = middle.plus(Vector3.ZERO.with(axis, sign / 2.0)).times(side);
          Vector3 u = Vector3.ZERO.with((axis + 1) % 3, sign * side / 2);
          Vector3 v = Vector3.ZERO.with((axis + 2) % 3, side / 2);
          Vector3 low = face.minus(u).minus(v);
          Vector3 high = face.plus(u).plus(v);
          shapes.triangle(low, face.plus(u).minus(v), high, SHADOW);
          shapes.triangle(low, high, face.minus(u).plus(v), SHADOW);
        }
      }
    }
  }

  private long index(int ball, int axis) {
    return (long) Math.floor(centers[3 * ball + axis] / side);
  }

  private long cube(int ball) {
    return key(index(ball, 0), index(ball, 1), index(ball, 2));
  }

  /**
   * Packs a cube's three indices, with 21 bits each. The sum is linear, so that a neighbor's key is
   * the cube's key plus that of the step, also for negative indices.
   */
  private static long key(long x, long y, long z) {
    return x + (y << BITS) + (z << 2 * BITS);
  }

  private static boolean isWalledIn(long cube, TLongIntHashMap counts) {
    for (int near = 0; near < 27; near++) {
      long step = key(near % 3 - 1, near / 3 % 3 - 1, near / 9 - 1);
      if (step != 0 && counts.get(cube + step) < OPAQUE) {
        return false;
      }
    }
    return true;
  }
}

package medusa.analysis.simulation;

import java.util.Arrays;
import medusa.space.BoundingBox;

/**
 * Finds, for place after place, the earlier cells in reach. Each has a thousand, so the cells of a
 * cube lie side by side here, and not in the chains of a {@link medusa.space.NeighborSearch}.
 *
 * <p>The tracks that a seed gives depend on the order in which forces are summed: by cubes as wide
 * as the reach that start at the lowest corner, with x changing fastest, and in each cube the
 * latest cell first.
 */
final class EarlierCells {
  private final double reach;

  /** From the lowest corner. */
  private final double[] places;

  /** Along each axis, with an empty one at either end. */
  private final int[] sides = new int[3];

  /** For each place. */
  private final int[] cubes;

  // A cube is filled from its end, so its cells so far are those from its first up to its end.
  private final int[] firsts;
  private final int[] ends;
  private final int[] cells;
  private final double[] xs;
  private final double[] ys;
  private final double[] zs;
  private final double[] spares;

  private int next;

  /** The places have three coordinates each, and the first so many are those of cells. */
  EarlierCells(double[] given, int count, double reach) {
    this.reach = reach;
    double[] low = BoundingBox.of(given).low();
    places = new double[given.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = given[i] - low[i % 3];
      sides[i % 3] = Math.max(sides[i % 3], step(i) + 2);
    }
    cubes = new int[places.length / 3];
    Arrays.setAll(
        cubes, i -> (step(3 * i + 2) * sides[1] + step(3 * i + 1)) * sides[0] + step(3 * i));

    ends = new int[sides[0] * sides[1] * sides[2]];
    Arrays.stream(cubes, 0, count).forEach(cube -> ends[cube]++);
    for (int cube = 1; cube < ends.length; cube++) {
      ends[cube] += ends[cube - 1];
    }
    firsts = ends.clone();
    cells = new int[count];
    xs = new double[count];
    ys = new double[count];
    zs = new double[count];
    spares = new double[count];
  }

  private int step(int coordinate) {
    return (int) (places[coordinate] / reach) + 1;
  }

  /** Lists the cells for the next place, and returns how many there are. */
  int findNext(int[] found) {
    int count = 0;
    for (int z = -1; z <= 1; z++) {
      for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
          count = findInCube(cubes[next] + (z * sides[1] + y) * sides[0] + x, found, count);
        }
      }
    }

    if (next < cells.length) {
      int at = --firsts[cubes[next]];
      cells[at] = next;
      xs[at] = places[3 * next];
      ys[at] = places[3 * next + 1];
      zs[at] = places[3 * next + 2];
    }
    next++;
    return count;
  }

  /** In two loops, since the JIT compiler turns the first into vector instructions. */
  private int findInCube(int cube, int[] found, int before) {
    double x = places[3 * next];
    double y = places[3 * next + 1];
    double z = places[3 * next + 2];
    double limit = reach * reach;
    int first = firsts[cube];
    int end = ends[cube];
    for (int at = first; at < end; at++) {
      double dx = xs[at] - x;
      double dy = ys[at] - y;
      double dz = zs[at] - z;
      spares[at] = limit - (dz * dz + dy * dy + dx * dx);
    }

    int count = before;
    for (int at = first; at < end; at++) {
      found[count] = cells[at];
      // The sign bit stands in for a comparison, whose branch the processor could not predict.
      count += (int) (~Double.doubleToRawLongBits(spares[at]) >>> 63);
    }
    return count;
  }
}

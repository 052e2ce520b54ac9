package medusa.io.simulator;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.work.Quantile;

/**
 * Follows cells that have no ids from one time to the next. Chaste keeps the order of the cells
 * that stay, and puts a new one at the end or in the place of one that it has just removed. So this
 * is an alignment of two sequences, in which the squared steps are as small as can be.
 */
final class RowAlignment {
  private static final int SAMPLE = 50;

  /** How many more cells may go than the counts show, in the first try. */
  private static final int FIRST_SLACK = 16;

  private static final long MOST_STATES = 1_000_000_000;

  /** In usual steps. A longer step, which is also longer than the spacing, is another cell's. */
  private static final double FARTHEST = 5;

  private final double[] before;
  private final double[] after;
  private final double[] periods;
  private final int earlier;
  private final int later;

  /** The places have three coordinates for each cell. */
  RowAlignment(double[] before, double[] after, double[] periods) {
    this.before = before;
    this.after = after;
    this.periods = periods;
    earlier = before.length / 3;
    later = after.length / 3;
  }

  /**
   * For each later cell, the index of the earlier one or -1.
   *
   * @param patience by how many times a step may be longer, where cells are not known to go at all
   */
  int[] sources(double patience) {
    double spacing = squaredSpacing();
    int[] same = IntStream.range(0, later).map(cell -> cell < earlier ? cell : -1).toArray();
    if (earlier == 0
        || later == 0
        || later >= earlier && DoubleStream.of(steps(same)).allMatch(step -> 4 * step <= spacing)) {
      return same;
    }
    double usual = Quantile.lowerMedian(steps(align(spacing)));
    double limit = patience * patience * Math.max(spacing, FARTHEST * FARTHEST * usual);
    int[] sources = align(limit);
    Arrays.setAll(
        sources,
        cell -> sources[cell] >= 0 && step(sources[cell], cell) <= limit ? sources[cell] : -1);
    return sources;
  }

  private double[] steps(int[] sources) {
    double[] steps =
        IntStream.range(0, later)
            .filter(cell -> sources[cell] >= 0)
            .mapToDouble(cell -> step(sources[cell], cell))
            .toArray();
    return steps.length == 0 ? new double[1] : steps;
  }

  private double step(int from, int to) {
    return squaredDistance(before, from, after, to);
  }

  private double squaredDistance(double[] places, int cell, double[] others, int other) {
    Vector3 way =
        ChasteElements.shortest(Vector3.of(others, other).minus(Vector3.of(places, cell)), periods);
    return way.dot(way);
  }

  /** Chaste's unit of length is a cell's width, which stands in where there are no neighbors. */
  private double squaredSpacing() {
    return earlier < 2
        ? 1
        : Quantile.upperMedian(
            IntStream.iterate(0, cell -> cell < earlier, cell -> cell + 1 + earlier / SAMPLE)
                .mapToDouble(
                    cell ->
                        IntStream.range(0, earlier)
                            .filter(other -> other != cell)
                            .mapToDouble(other -> squaredDistance(before, cell, before, other))
                            .min()
                            .orElseThrow())
                .toArray());
  }

  /** A new cell costs the limit, and so does any longer step. */
  private int[] align(double limit) {
    int least = Math.max(0, earlier - later);
    int[] sources = new int[later];
    Arrays.fill(sources, -1);
    for (int slack = FIRST_SLACK; ; slack *= 4) {
      int most = Math.min(earlier, least + slack);
      if ((long) earlier * (most + 1) > MOST_STATES) {
        return sources;
      }
      sources = align(limit, least, most);
      long gone = earlier - IntStream.of(sources).filter(source -> source >= 0).count();
      if (most == earlier || gone <= least + slack / 2) {
        return sources;
      }
    }
  }

  private int[] align(double limit, int least, int most) {
    // After each earlier cell, the least cost for each number of cells that have gone.
    double[] costs = new double[most + 1];
    Arrays.fill(costs, 1, costs.length, Double.POSITIVE_INFINITY);
    BitSet goes = new BitSet();
    for (int cell = 0; cell < earlier; cell++) {
      for (int gone = Math.min(most, cell + 1); gone >= 0; gone--) {
        int place = cell - gone;
        double staying =
            place >= 0 && place < later
                ? costs[gone] + Math.min(limit, step(cell, place))
                : Double.POSITIVE_INFINITY;
        boolean going = gone > 0 && (place < 0 || place >= later || costs[gone - 1] < staying);
        costs[gone] = going ? costs[gone - 1] : staying;
        goes.set(cell * (most + 1) + gone, going);
      }
    }
    int gone = least;
    for (int more = least + 1; more <= most; more++) {
      gone = costs[more] + (more - gone) * limit < costs[gone] ? more : gone;
    }
    int[] sources = new int[later];
    Arrays.fill(sources, -1);
    for (int cell = earlier - 1; cell >= 0; cell--) {
      if (goes.get(cell * (most + 1) + gone)) {
        gone--;
      } else {
        sources[cell - gone] = cell;
      }
    }
    return sources;
  }
}

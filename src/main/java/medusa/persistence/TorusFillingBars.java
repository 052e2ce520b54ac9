package medusa.persistence;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The bars of the dimension of a torus, during which a complex fills it. Its top simplices are then
 * the one cycle, which the reduction would have to rewrite at each flip. They form a cycle if and
 * only if each facet lies in two of them, which a count tells. Both ends of such a bar are closed.
 */
final class TorusFillingBars {
  private final Lifetimes lifetimes;
  private final int top;
  private final boolean byGroup;
  // For the whole complex, or for each group.
  private final long[] freeSides;
  private final int[] topSimplices;
  private final double[] since;
  private final List<TDoubleArrayList> bars = new ArrayList<>();
  private final BitSet changed = new BitSet();
  // By dimension, how many simplices have yet to enter and to leave.
  private final int[] unborn = new int[4];
  private final int[] notLeft = new int[4];

  private TorusFillingBars(Lifetimes lifetimes, int rows, boolean byGroup) {
    this.byGroup = byGroup;
    this.lifetimes = lifetimes;
    top = lifetimes.torusDimension();
    freeSides = new long[rows];
    topSimplices = new int[rows];
    since = new double[rows];
    Arrays.fill(since, Double.NaN);
    IntStream.range(0, rows).forEach(row -> bars.add(new TDoubleArrayList()));
    Arrays.setAll(unborn, lifetimes::simplexCount);
    Arrays.setAll(notLeft, lifetimes::simplexCount);
  }

  /** Takes the homology of the whole complex, or that of each group. */
  static void addBars(List<Homology> rows, boolean byGroup) {
    Lifetimes lifetimes = rows.get(0).lifetimes();
    if (lifetimes.torusDimension() == 0) {
      return;
    }
    TorusFillingBars fillings = new TorusFillingBars(lifetimes, rows.size(), byGroup);
    int[] checkpoints = rows.get(0).checkpoints();
    int passed = 0;
    for (int moment = 0; moment < lifetimes.momentCount(); moment++) {
      fillings.play(fillings.top - 1, moment);
      fillings.play(fillings.top, moment);
      for (; passed < checkpoints.length && checkpoints[passed] <= moment; passed++) {
        for (int row = 0; row < rows.size(); row++) {
          rows.get(row).setBetti(fillings.top, passed, fillings.isFull(row) ? 1 : 0);
        }
      }
      // Within one time, the joins of an insertion overlap the complex.
      if (moment + 1 == lifetimes.momentCount()
          || lifetimes.time(moment + 1) > lifetimes.time(moment)) {
        fillings.look(lifetimes.time(moment));
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      rows.get(row).extend(fillings.barsOf(row));
    }
  }

  private void play(int dimension, int moment) {
    Lifetimes.Layer simplices = lifetimes.simplices(dimension);
    while (unborn[dimension] > 0 && simplices.births.get(unborn[dimension] - 1) == moment) {
      count(dimension, lifetimes.group(dimension, simplices.born.get(--unborn[dimension])), 1);
    }
    while (notLeft[dimension] > 0 && simplices.deaths.get(notLeft[dimension] - 1) == moment) {
      count(dimension, lifetimes.group(dimension, --notLeft[dimension]), -1);
    }
  }

  private void count(int dimension, int group, int change) {
    if (!byGroup || group != Lifetimes.NO_GROUP) {
      countIn(byGroup ? group : 0, dimension, change);
    }
  }

  private void countIn(int row, int dimension, int change) {
    freeSides[row] += dimension == top ? -(top + 1) * change : 2 * change;
    topSimplices[row] += dimension == top ? change : 0;
    changed.set(row);
  }

  private boolean isFull(int row) {
    return topSimplices[row] > 0 && freeSides[row] == 0;
  }

  private void look(double time) {
    for (int row = changed.nextSetBit(0); row >= 0; row = changed.nextSetBit(row + 1)) {
      boolean full = isFull(row);
      if (!full && time - since[row] > Homology.SHORTEST_BAR) {
        bars.get(row).add(new double[] {since[row], time});
      }
      since[row] = !full ? Double.NaN : Double.isNaN(since[row]) ? time : since[row];
    }
    changed.clear();
  }

  private Barcode.Bars barsOf(int row) {
    TDoubleArrayList times = bars.get(row);
    int count = times.size() / 2;
    Barcode.Bars part =
        new Barcode.Bars(top, new double[count], new double[count], new byte[count]);
    Arrays.setAll(part.births(), bar -> times.get(2 * bar));
    Arrays.setAll(part.deaths(), bar -> times.get(2 * bar + 1));
    Arrays.fill(part.ends(), (byte) Ends.CLOSED_CLOSED.ordinal());
    return part;
  }
}

package medusa.persistence;

import gnu.trove.list.array.TByteArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import medusa.work.Internal;
import medusa.work.RadixSort;

/** What the reduction finds for one complex: its bars, and its Betti numbers at chosen moments. */
@Internal
public final class Homology {
  /** Clusters, tunnels and cavities. */
  public static final int DIMENSIONS = 3;

  /** In frames. A barcode holds only longer bars. */
  public static final double SHORTEST_BAR = 1e-6;

  private final Lifetimes lifetimes;
  private final int[] checkpoints;
  // By dimension and checkpoint: first the changes of the Betti number, in the end its values.
  private final int[][] betti;
  private Collected[] collected = new Collected[DIMENSIONS];
  private Barcode barcode;

  private record Collected(TIntArrayList births, TIntArrayList deaths, TByteArrayList ends) {}

  Homology(Lifetimes lifetimes, int[] checkpoints) {
    this.lifetimes = lifetimes;
    this.checkpoints = checkpoints;
    betti = new int[DIMENSIONS][checkpoints.length + 1];
    Arrays.setAll(
        collected,
        d -> new Collected(new TIntArrayList(), new TIntArrayList(), new TByteArrayList()));
  }

  /**
   * Takes bars in the order of their deaths, with the number of checkpoints passed by then.
   *
   * @return the number of checkpoints before the bar
   */
  int addBar(int dimension, int birth, int death, Ends ends, int passed) {
    int first = passed;
    while (first > 0 && checkpoints[first - 1] >= birth) {
      first--;
    }
    betti[dimension][first]++;
    betti[dimension][passed]--;
    if (lifetimes.time(death) - lifetimes.time(birth) > SHORTEST_BAR) {
      collected[dimension].births().add(birth);
      collected[dimension].deaths().add(death);
      collected[dimension].ends().add((byte) ends.ordinal());
    }
    return first;
  }

  void finish() {
    Barcode.Bars[] parts = new Barcode.Bars[DIMENSIONS];
    for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
      parts[dimension] = sorted(dimension, collected[dimension]);
      for (int i = 1; i < checkpoints.length; i++) {
        betti[dimension][i] += betti[dimension][i - 1];
      }
    }
    barcode = new Barcode(parts);
    collected = null;
  }

  private Barcode.Bars sorted(int dimension, Collected bars) {
    int count = bars.births().size();
    long[] keys = new long[count];
    for (int i = 0; i < count; i++) {
      keys[i] = bars.births().getQuick(i);
    }
    int[] order = RadixSort.sort(keys);
    Barcode.Bars sorted =
        new Barcode.Bars(dimension, new double[count], new double[count], new byte[count]);
    for (int i = 0; i < count; i++) {
      int bar = order[i];
      sorted.births()[i] = lifetimes.time(bars.births().getQuick(bar));
      sorted.deaths()[i] = lifetimes.time(bars.deaths().getQuick(bar));
      sorted.ends()[i] = bars.ends().getQuick(bar);
    }
    return sorted;
  }

  /** For a dimension whose bars do not come from the reduction. */
  void setBetti(int dimension, int checkpoint, int value) {
    if (dimension < DIMENSIONS) {
      betti[dimension][checkpoint] = value;
    }
  }

  void extend(Barcode.Bars higher) {
    barcode = barcode.with(higher);
  }

  Lifetimes lifetimes() {
    return lifetimes;
  }

  int[] checkpoints() {
    return checkpoints;
  }

  public Barcode barcode() {
    return barcode;
  }

  /**
   * The Betti number at a checkpoint, which also counts the bars that are too short for the
   * barcode.
   */
  public int betti(int dimension, int checkpoint) {
    return betti[dimension][checkpoint];
  }
}

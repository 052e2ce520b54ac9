package medusa.analysis.features;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import medusa.persistence.ReductionCheckpoint.Cycle;

/**
 * Pairs the bars that live at one time with shapes. The cycles that the reduction holds for them
 * are a basis, but ragged, and often go around several things at once. A shape's class is a sum of
 * those cycles, and it takes the bar of highest rank in that sum that earlier shapes have left.
 */
final class BarMatcher {
  private final List<Cycle> cycles;
  // A vector has a bit for each bar, and above those the coordinates of a class.
  private final EchelonBasis echelon;

  /**
   * Starts with all bars free.
   *
   * @param size the number of coordinates
   * @param zeros spans the coordinates that stand for no class
   * @param classOf gives the coordinates of a cycle's cells
   */
  BarMatcher(List<Cycle> cycles, int size, List<BitSet> zeros, Function<int[], BitSet> classOf) {
    this.cycles = cycles;
    echelon = new EchelonBasis(cycles.size() + size);
    zeros.forEach(zero -> echelon.add(raised(zero)));
    for (int bar = 0; bar < cycles.size(); bar++) {
      BitSet row = raised(classOf.apply(cycles.get(bar).simplices()));
      row.set(bar);
      echelon.add(row);
    }
  }

  private BitSet raised(BitSet coordinates) {
    BitSet raised = new BitSet();
    coordinates.stream().forEach(bit -> raised.set(cycles.size() + bit));
    return raised;
  }

  /** The key of the bar for a class that is independent of those before. */
  int claim(BitSet coordinates) {
    int bar = echelon.add(raised(coordinates));
    if (bar == EchelonBasis.NONE || bar >= cycles.size()) {
      throw new IllegalStateException("A shape is no sum of the bars' cycles");
    }
    return cycles.get(bar).key();
  }
}

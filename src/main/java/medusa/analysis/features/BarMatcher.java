package medusa.analysis.features;

import java.util.List;
import java.util.function.UnaryOperator;
import medusa.persistence.ReductionCheckpoint.Cycle;

/**
 * Matches the bars that are alive in one frame with shapes: clusters, loops or shells. The cycles
 * that the matrix reduction holds for these bars are a basis of the homology, but are ragged, and
 * often go around several things at once. A shape's class is a sum of those cycles. The shape gets
 * the bar of highest rank in that sum that no earlier shape has taken.
 */
final class BarMatcher {
  private final List<Cycle> cycles;
  // A vector has a bit for each bar, and above those the coordinates of a class.
  private final EchelonBasis echelon;

  /**
   * Starts with all bars free. A class is a list of coordinates, in which two equal ones cancel.
   *
   * @param size the number of coordinates
   * @param zeros spans the coordinates that stand for no class
   * @param classOf gives the coordinates of a cycle's simplices
   */
  BarMatcher(List<Cycle> cycles, int size, List<int[]> zeros, UnaryOperator<int[]> classOf) {
    this.cycles = cycles;
    echelon = new EchelonBasis(cycles.size() + size);
    zeros.forEach(zero -> echelon.add(raised(zero, 0)));
    for (int bar = 0; bar < cycles.size(); bar++) {
      int[] row = raised(classOf.apply(cycles.get(bar).simplices()), 1);
      row[row.length - 1] = bar;
      echelon.add(row);
    }
  }

  private int[] raised(int[] coordinates, int spare) {
    int[] raised = new int[coordinates.length + spare];
    for (int i = 0; i < coordinates.length; i++) {
      raised[i] = cycles.size() + coordinates[i];
    }
    return raised;
  }

  /**
   * Takes a bar for a shape's class, which must be independent of the earlier ones, and returns its
   * key.
   */
  int claim(int... coordinates) {
    int bar = echelon.add(raised(coordinates, 0));
    if (bar == EchelonBasis.NONE || bar >= cycles.size()) {
      throw new IllegalStateException("A shape is no sum of the bars' cycles");
    }
    return cycles.get(bar).key();
  }
}

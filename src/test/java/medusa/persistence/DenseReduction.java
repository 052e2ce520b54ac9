package medusa.persistence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The textbook reduction of a matrix over Z/2, with no shortcut. */
final class DenseReduction {
  private DenseReduction() {}

  /** The lowest one of each reduced column, or -1 if it vanishes. */
  static int[] pivots(List<BitSet> columns) {
    Map<Integer, BitSet> byPivot = new HashMap<>();
    int[] pivots = new int[columns.size()];
    for (int i = 0; i < pivots.length; i++) {
      BitSet column = (BitSet) columns.get(i).clone();
      while (!column.isEmpty() && byPivot.containsKey(column.length() - 1)) {
        column.xor(byPivot.get(column.length() - 1));
      }
      pivots[i] = column.length() - 1;
      byPivot.put(pivots[i], column);
    }
    return pivots;
  }

  static int rank(List<BitSet> columns) {
    return (int) Arrays.stream(pivots(columns)).filter(pivot -> pivot >= 0).count();
  }
}

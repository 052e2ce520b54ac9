package medusa.persistence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import medusa.work.OrderedTasks;
import medusa.work.Progress;
import medusa.work.Ranges;

/** Hands over the boundaries of a complex in order, while several threads work them out. */
record BoundaryStream(CellComplex complex, int threads, Progress progress) {
  private static final int BLOCK = 1 << 12;
  private static final int BLOCKS_PER_REPORT = 64;

  /** Receives one boundary, on any of the threads, and may overwrite its facets. */
  @FunctionalInterface
  interface Visitor {
    void visit(int cell, int[] facets, int from, int to);
  }

  void forEach(int dimension, BitSet skipped, Visitor visitor) {
    forEach(dimension, IntUnaryOperator.identity(), skipped, visitor);
  }

  void forEachInAnyOrder(int dimension, Visitor visitor) {
    forEach(dimension, complex.quickOrder(dimension), new BitSet(), visitor);
  }

  private void forEach(int dimension, IntUnaryOperator order, BitSet skipped, Visitor visitor) {
    int size = complex.size(dimension);
    String stage = "Pairing cells of dimension " + dimension;
    OrderedTasks.run(
        Ranges.count(size, BLOCK),
        threads,
        progress,
        number -> {
          if (number % BLOCKS_PER_REPORT == 0) {
            progress.report(stage, (double) number * BLOCK / size);
          }
          return block(dimension, order, number * BLOCK, skipped);
        },
        block -> {
          for (int at = 0; at < block.length; at += 2 + block[at + 1]) {
            visitor.visit(block[at], block, at + 2, at + 2 + block[at + 1]);
          }
        });
  }

  /**
   * The boundaries of a run of cells. Each is the cell, the number of its facets, and the facets.
   */
  private int[] block(int dimension, IntUnaryOperator order, int first, BitSet skipped) {
    int count = Math.min(BLOCK, complex.size(dimension) - first);
    int[] block = new int[count * (2 + CellComplex.MOST_FACETS)];
    int at = 0;
    for (int turn = first; turn < first + count; turn++) {
      int cell = order.applyAsInt(turn);
      if (!skipped.get(cell)) {
        block[at] = cell;
        block[at + 1] = complex.boundary(dimension, cell, block, at + 2);
        at += 2 + block[at + 1];
      }
    }
    return Arrays.copyOf(block, at);
  }
}

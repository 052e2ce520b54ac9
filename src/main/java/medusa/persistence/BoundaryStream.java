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
  private static final String STAGE = "Pairing cells of dimension ";

  /** Receives one boundary, on any of the threads, and may overwrite its facets. */
  @FunctionalInterface
  interface Visitor {
    void visit(int cell, int[] facets, int from, int to);
  }

  void forEach(int dimension, BitSet skipped, Visitor visitor) {
    forEach(dimension, IntUnaryOperator.identity(), skipped, visitor);
  }

  /** For each edge, its first vertex above its second. */
  long[] edges() {
    long[] all = new long[complex.size(1)];
    IntUnaryOperator order = complex.quickOrder(1);
    progress.report(STAGE + 1, 0);
    Ranges.forEach(
        all.length,
        BLOCK,
        threads,
        progress,
        (from, to) -> {
          int[] edges = new int[to - from];
          for (int i = 0; i < edges.length; i++) {
            edges[i] = order.applyAsInt(from + i);
          }
          int[] ends = complex.endsOf(edges);
          for (int i = 0; i < edges.length; i++) {
            all[edges[i]] = (long) ends[2 * i] << 32 | ends[2 * i + 1];
          }
        });
    return all;
  }

  void forEachInAnyOrder(int dimension, Visitor visitor) {
    forEach(dimension, complex.quickOrder(dimension), new BitSet(), visitor);
  }

  private void forEach(int dimension, IntUnaryOperator order, BitSet skipped, Visitor visitor) {
    int size = complex.size(dimension);

    OrderedTasks.run(
        Ranges.count(size, BLOCK),
        threads,
        progress,
        number -> {
          if (number % BLOCKS_PER_REPORT == 0) {
            progress.report(STAGE + dimension, (double) number * BLOCK / size);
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
    int[] block = new int[count * (2 + complex.mostFacets())];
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

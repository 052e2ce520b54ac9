package medusa.voronoi;

import java.util.BitSet;
import java.util.function.IntPredicate;
import medusa.work.Progress;
import medusa.work.Ranges;

/**
 * Pairs of neighbors. In a periodic space, two cells may have several edges, and one cell may be
 * both ends.
 *
 * @param ends the two cells of each
 * @param shifts for each, which of the second cell's {@link CenterCopies} the first meets. Null in
 *     open space.
 */
record NeighborPairs(int[] ends, int[] shifts) {
  /** Each pair of cells is joined by the shortest vector. */
  static NeighborPairs toNearestCopies(BallGeometry geometry, int[] ends) {
    if (!geometry.lattice().isPeriodic()) {
      return new NeighborPairs(ends, null);
    }
    double[] centers = geometry.centers();
    int[] shifts = new int[ends.length / 2];
    for (int edge = 0; edge < shifts.length; edge++) {
      int from = ends[2 * edge];
      int to = ends[2 * edge + 1];
      if (2 * geometry.distance(from, to) >= geometry.lattice().shortest()) {
        double[] displacement = geometry.lattice().displacement(centers, 3 * from, centers, 3 * to);
        shifts[edge] = geometry.copies().shift(centers, from, to, displacement);
      }
    }
    return new NeighborPairs(ends, shifts);
  }

  int count() {
    return ends.length / 2;
  }

  int shift(int edge) {
    return shifts == null ? 0 : shifts[edge];
  }

  /** From the first cell to the second. */
  double[] displacement(BallGeometry geometry, int edge) {
    return geometry
        .copies()
        .displacement(geometry.centers(), ends[2 * edge], ends[2 * edge + 1], shift(edge));
  }

  double length(BallGeometry geometry, int edge) {
    if (shift(edge) == 0) {
      return geometry.distance(ends[2 * edge], ends[2 * edge + 1]);
    }
    double[] displacement = displacement(geometry, edge);
    return Math.sqrt(
        displacement[0] * displacement[0]
            + displacement[1] * displacement[1]
            + displacement[2] * displacement[2]);
  }

  /** The edges that pass a test. */
  BitSet where(IntPredicate test, int threads) {
    long[] words = new long[Ranges.count(count(), Long.SIZE)];
    Ranges.forEach(
        count(),
        Ranges.LONG,
        threads,
        Progress.NONE,
        (from, to) -> {
          for (int edge = from; edge < to; edge++) {
            words[edge / Long.SIZE] |= test.test(edge) ? 1L << edge : 0;
          }
        });
    return BitSet.valueOf(words);
  }

  NeighborPairs select(BitSet edges) {
    int count = edges.cardinality();
    if (count == count()) {
      return this;
    }
    NeighborPairs chosen =
        new NeighborPairs(new int[2 * count], shifts == null ? null : new int[count]);
    for (int i = 0, edge = -1; i < count; i++) {
      edge = edges.nextSetBit(edge + 1);
      chosen.ends[2 * i] = ends[2 * edge];
      chosen.ends[2 * i + 1] = ends[2 * edge + 1];
      if (shifts != null) {
        chosen.shifts[i] = shifts[edge];
      }
    }
    return chosen;
  }
}

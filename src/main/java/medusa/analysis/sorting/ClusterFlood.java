package medusa.analysis.sorting;

import java.util.BitSet;
import medusa.work.CountingSort;

/**
 * Counts the clusters of each type under all assignments of a batch at once. From each cell, it
 * floods the cluster in those assignments that have not reached the cell yet. Large clusters are
 * flooded in many of them with the same steps.
 */
final class ClusterFlood {
  // By the slots of the batch.
  final double[] clusters;
  final double[] cells;
  final double[] largest;

  private final TypeBatch batch;
  private final Neighbors neighbors;
  // By cell: the assignments that have not reached it, and those that have yet to go on from it.
  private final long[] unreached;
  private final long[] fresh;

  /** A ring of the cells that have fresh assignments. */
  private final int[] queue;

  /** By assignment, of the flood under way. */
  private final int[] sizes = new int[TypeBatch.MOST];

  /** The cells that each cell touches are those of its range in the grouping of the edges' ends. */
  record Neighbors(CountingSort ranges, int[] cells) {
    static Neighbors of(int[] ends, int count) {
      CountingSort ranges = new CountingSort(ends, count);
      int[] cells = new int[ends.length];
      for (int place = 0; place < cells.length; place++) {
        cells[place] = ends[ranges.item(place) ^ 1];
      }
      return new Neighbors(ranges, cells);
    }
  }

  /** Cells that are hidden or have no type are in no cluster. */
  ClusterFlood(Neighbors neighbors, BitSet hidden, int count, TypeBatch batch) {
    this.batch = batch;
    this.neighbors = neighbors;
    clusters = new double[batch.slotCount()];
    cells = new double[batch.slotCount()];
    largest = new double[batch.slotCount()];
    unreached = new long[count];
    fresh = new long[count];
    queue = new int[count + 1];
    for (int cell = 0; cell < count; cell++) {
      unreached[cell] = batch.isTyped(cell) && !hidden.get(cell) ? batch.all() : 0;
    }
    for (int cell = 0; cell < count; cell++) {
      long assignments = unreached[cell];
      if (assignments != 0) {
        flood(cell);
        tally(cell, assignments);
      }
    }
  }

  private void flood(int seed) {
    fresh[seed] = unreached[seed];
    unreached[seed] = 0;
    queue[0] = seed;
    for (int head = 0, tail = 1; head != tail; head = after(head)) {
      tail = spread(queue[head], tail);
    }
  }

  private int after(int place) {
    return place + 1 == queue.length ? 0 : place + 1;
  }

  /** Returns the new end of the queue. */
  private int spread(int cell, int end) {
    long own = fresh[cell];
    fresh[cell] = 0;
    for (long rest = own; rest != 0; rest &= rest - 1) {
      sizes[TypeBatch.first(rest)]++;
    }
    int tail = end;
    int last = neighbors.ranges.end(cell);
    for (int place = neighbors.ranges.start(cell); place < last; place++) {
      int other = neighbors.cells[place];
      long gained = own & unreached[other] & ~batch.differing(cell, other);
      if (gained != 0) {
        if (fresh[other] == 0) {
          queue[tail] = other;
          tail = after(tail);
        }
        fresh[other] |= gained;
        unreached[other] ^= gained;
      }
    }
    return tail;
  }

  private void tally(int seed, long assignments) {
    for (long rest = assignments; rest != 0; rest &= rest - 1) {
      int assignment = TypeBatch.first(rest);
      int slot = batch.slotOf(assignment, seed);
      clusters[slot]++;
      cells[slot] += sizes[assignment];
      largest[slot] = Math.max(largest[slot], sizes[assignment]);
      sizes[assignment] = 0;
    }
  }
}

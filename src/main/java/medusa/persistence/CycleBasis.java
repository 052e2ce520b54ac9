package medusa.persistence;

import java.util.Arrays;
import medusa.persistence.Lifetimes.Cells;

/**
 * A basis of the present cycles of one dimension, in which no two have the same pivot: the cell
 * that leaves first. Each has a rank, and may be added only to one of higher rank. A boundary's
 * rank is the number of its cell.
 */
final class CycleBasis {
  /** The rank of no cycle. */
  static final int NONE = -1;

  private final Cells cofaces;
  private final CycleBasis above;
  // By pivot. A column holds its cycle's length, the cycle, and then for a boundary the cells that
  // fill it. Most columns are null, which stands for the plain boundary of the cell.
  private final int[] ranks;
  private final int[][] columns;
  // The column that is on the move.
  private final Chain cycle;
  private final Chain filling;
  private final int[] single = new int[1];
  private int lastPivot;
  private int fillingSize;

  /** Takes the basis one dimension up, if there is one, and whether fillings are wanted. */
  CycleBasis(int cellCount, Cells cofaces, CycleBasis above, boolean fills) {
    this.cofaces = cofaces;
    this.above = above;
    ranks = new int[cellCount];
    Arrays.fill(ranks, NONE);
    columns = new int[cellCount][];
    cycle = new Chain(cellCount);
    filling = fills ? new Chain(cofaces.count()) : null;
  }

  /** The rank of the cycle that has this pivot, or {@link #NONE}. */
  int rankAt(int pivot) {
    return ranks[pivot];
  }

  /** Frees the cycle of a cell that leaves. */
  void drop(int pivot) {
    columns[pivot] = null;
  }

  /**
   * Adds the boundary of a cell that enters.
   *
   * @param living the cells above with lower numbers than this have not left
   * @return the rank of the cycle that has become redundant, or {@link #NONE} if there is none or
   *     the basis above already accounts for it
   */
  int addBoundary(int cell, int living) {
    if (isAccountedFor(cell, living)) {
      return NONE;
    }
    int pivot = cofaces.faces[cofaces.faceCount * (cell + 1) - 1];
    if (ranks[pivot] == NONE) {
      ranks[pivot] = cell;
      return NONE;
    }
    return settle(cell, null, pivot, living);
  }

  /** Adds a cycle that is independent of the basis, with a rank above all others. */
  void addCycle(int[] cells, int size, int rank) {
    int[] column = new int[1 + size];
    column[0] = size;
    System.arraycopy(cells, 0, column, 1, size);
    int pivot = 0;
    for (int i = 0; i < size; i++) {
      pivot = Math.max(pivot, cells[i]);
    }
    settle(rank, column, pivot, 0);
  }

  /** Where two columns meet at a pivot, the lower rank keeps it and the higher one moves on. */
  private int settle(int firstRank, int[] firstColumn, int firstPivot, int living) {
    int rank = firstRank;
    int[] column = firstColumn;
    int pivot = firstPivot;
    while (true) {
      int displacedRank = ranks[pivot];
      if (displacedRank == NONE || displacedRank > rank) {
        int[] displaced = columns[pivot];
        ranks[pivot] = rank;
        columns[pivot] = column;
        if (displacedRank == NONE || isAccountedFor(displacedRank, living)) {
          return NONE;
        }
        rank = displacedRank;
        column = displaced;
      }
      boolean fills = filling != null && rank < living;
      add(rank, column, fills);
      do {
        add(ranks[pivot], columns[pivot], fills);
        lastPivot = pivot;
        pivot = cycle.pivot(pivot);
      } while (pivot != Chain.NONE && ranks[pivot] != NONE && ranks[pivot] < rank);
      int size = cycle.drain();
      fillingSize = fills ? filling.drain() : 0;
      if (pivot == Chain.NONE) {
        return rank;
      }
      column = pack(size);
    }
  }

  /** Clearing: a cell that is the pivot of a cycle has a boundary that would reduce to nothing. */
  private boolean isAccountedFor(int rank, int living) {
    return rank < living && above != null && above.ranks[rank] != NONE;
  }

  private void add(int rank, int[] column, boolean fills) {
    if (column == null) {
      cycle.add(cofaces.faces, cofaces.faceCount * rank, cofaces.faceCount * (rank + 1));
      if (fills) {
        single[0] = rank;
        filling.add(single, 0, 1);
      }
    } else {
      cycle.add(column, 1, 1 + column[0]);
      if (fills) {
        filling.add(column, 1 + column[0], column.length);
      }
    }
  }

  private int[] pack(int size) {
    int[] column = new int[1 + size + fillingSize];
    column[0] = size;
    System.arraycopy(cycle.drained(), 0, column, 1, size);
    if (fillingSize > 0) {
      System.arraycopy(filling.drained(), 0, column, 1 + size, fillingSize);
    }
    return column;
  }

  /** A cell of the cycle that last became redundant. */
  int lastCell() {
    return lastPivot;
  }

  /** The filling of a boundary that has just become redundant is a new cycle: passes it up. */
  void passFillingUp(int rank) {
    above.addCycle(filling.drained(), fillingSize, rank);
  }
}

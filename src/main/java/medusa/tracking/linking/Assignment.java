package medusa.tracking.linking;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import medusa.work.Progress;

/**
 * The matching of rows to columns with the greatest total gain, among the pairs offered. Rows and
 * columns may stay unmatched.
 *
 * <p>Rows join one at a time, each along a shortest augmenting path (Jonker and Volgenant, 1987). A
 * search ends once it is cheaper to leave a row unmatched, so it stays near its row.
 */
final class Assignment {
  private final int[] rowStart;
  private final TIntArrayList pairColumn = new TIntArrayList();
  private final TDoubleArrayList pairGain = new TDoubleArrayList();
  private int lastRow;

  private final int[] columnOf;
  private final int[] rowOf;

  /** The dual solution: no pair gains more than its row's profit plus its column's price. */
  private final double[] profit;

  private final double[] price;

  private final double[] distance;
  private final int[] reachedFrom;
  private final TIntArrayList reached = new TIntArrayList();
  private final TIntArrayList settled = new TIntArrayList();
  private final MinHeap queue = new MinHeap();

  /** The best end of the search so far: a free column, or else a row that gives up its own. */
  private double shortest;

  private int endColumn;
  private int endRow;

  Assignment(int rows, int columns) {
    rowStart = new int[rows + 1];
    columnOf = new int[rows];
    profit = new double[rows];
    rowOf = new int[columns];
    price = new double[columns];
    distance = new double[columns];
    reachedFrom = new int[columns];
    Arrays.fill(columnOf, -1);
    Arrays.fill(rowOf, -1);
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
  }

  /** Offers a pair. Rows must come in ascending order. */
  void offer(int row, int column, double gain) {
    closeRowsBefore(row);
    if (gain > 0) {
      pairColumn.add(column);
      pairGain.add(gain);
    }
  }

  private void closeRowsBefore(int row) {
    while (lastRow < row) {
      rowStart[++lastRow] = pairColumn.size();
    }
  }

  /** The column of each row, or -1. */
  int[] solve(Progress progress) {
    closeRowsBefore(columnOf.length);
    // Rows join in bit-reversed order. In spatial order, a shortage of columns would be pushed
    // ahead of them, and searched through again for each row.
    int bits = 32 - Integer.numberOfLeadingZeros(columnOf.length);
    for (int i = 0; i < 1 << bits; i++) {
      int row = Integer.reverse(i) >>> (32 - bits);
      if (i % 1024 == 0) {
        progress.checkCanceled();
      }
      if (row < columnOf.length) {
        search(row);
        updateDuals(row);
        augment(row);
      }
    }
    return columnOf;
  }

  private void search(int start) {
    shortest = Double.POSITIVE_INFINITY;
    scan(start, 0);
    while (!queue.isEmpty() && queue.leastKey() < shortest) {
      double key = queue.leastKey();
      int column = queue.pop();
      if (key == distance[column]) {
        settled.add(column);
        scan(rowOf[column], key);
      }
    }
  }

  private void scan(int row, double soFar) {
    double base = soFar + profit[row];
    if (base < shortest) {
      shortest = base;
      endRow = row;
      endColumn = -1;
    }
    // Rounding must not make a step negative, or a settled column would be reached again.
    double least = reached.isEmpty() ? Double.NEGATIVE_INFINITY : soFar;
    for (int pair = rowStart[row]; pair < rowStart[row + 1]; pair++) {
      int column = pairColumn.getQuick(pair);
      double length = Math.max(least, base + price[column] - pairGain.getQuick(pair));
      if (length < distance[column] && length < shortest) {
        reached.add(column);
        distance[column] = length;
        reachedFrom[column] = row;
        if (rowOf[column] < 0) {
          shortest = length;
          endColumn = column;
        } else {
          queue.push(length, column);
        }
      }
    }
  }

  private void updateDuals(int start) {
    profit[start] = -shortest;
    for (int i = 0; i < settled.size(); i++) {
      int column = settled.getQuick(i);
      price[column] += shortest - distance[column];
      profit[rowOf[column]] -= shortest - distance[column];
    }
    for (int i = 0; i < reached.size(); i++) {
      distance[reached.getQuick(i)] = Double.POSITIVE_INFINITY;
    }
    reached.resetQuick();
    settled.resetQuick();
    queue.clear();
  }

  private void augment(int start) {
    int column = endColumn;
    if (column < 0) {
      column = columnOf[endRow];
      columnOf[endRow] = -1;
    }
    while (column >= 0) {
      int row = reachedFrom[column];
      int freed = row == start ? -1 : columnOf[row];
      columnOf[row] = column;
      rowOf[column] = row;
      column = freed;
    }
  }
}

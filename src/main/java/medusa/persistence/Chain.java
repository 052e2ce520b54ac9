package medusa.persistence;

import java.util.Arrays;

/** A sum of cells over Z/2, as their ascending numbers. */
final class Chain {
  /** A chain this many times longer than what is added is edited in place, not merged. */
  private static final int LOPSIDED = 6;

  private int[] cells;
  private int size;

  Chain(int cell) {
    cells = new int[] {cell, 0};
    size = 1;
  }

  Chain(int[] source, int from, int size) {
    cells = new int[2 * size];
    this.size = size;
    System.arraycopy(source, from, cells, 0, size);
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** The highest number: the cell that leaves first. */
  int pivot() {
    return cells[size - 1];
  }

  void add(Chain other) {
    if (size + other.size > cells.length) {
      cells = Arrays.copyOf(cells, 2 * (size + other.size));
    }
    if (size > LOPSIDED * other.size) {
      for (int i = other.size - 1; i >= 0; i--) {
        toggle(other.cells[i]);
      }
    } else {
      merge(other.cells, other.size);
    }
  }

  private void toggle(int cell) {
    int at = cell == pivot() ? size - 1 : Arrays.binarySearch(cells, 0, size, cell);
    if (at >= 0) {
      System.arraycopy(cells, at + 1, cells, at, --size - at);
    } else {
      System.arraycopy(cells, ~at, cells, ~at + 1, size++ - ~at);
      cells[~at] = cell;
    }
  }

  /** From the top down into the spare room, then closes the gap that cancellations leave. */
  private void merge(int[] others, int otherSize) {
    int[] mine = cells;
    int end = size + otherSize;
    int write = end - 1;
    int i = size - 1;
    int j = otherSize - 1;
    while (i >= 0 && j >= 0) {
      int a = mine[i];
      int b = others[j];
      mine[write] = Math.max(a, b);
      int aLess = (a - b) >>> 31;
      int bLess = (b - a) >>> 31;
      write -= aLess + bLess;
      i -= 1 - aLess;
      j -= 1 - bLess;
    }
    System.arraycopy(others, 0, mine, 0, j + 1);
    int rest = i + j + 2;
    System.arraycopy(mine, write + 1, mine, rest, end - write - 1);
    size = rest + end - write - 1;
  }
}

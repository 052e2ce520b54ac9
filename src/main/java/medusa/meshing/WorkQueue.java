package medusa.meshing;

import java.util.Arrays;

/** Cells or nodes that wait their turn, each at most once. */
final class WorkQueue {
  private int[] ring = new int[1 << 10];
  private boolean[] waits = new boolean[1 << 10];
  private int first;
  private int size;

  int size() {
    return size;
  }

  boolean has(int number) {
    return number < waits.length && waits[number];
  }

  void add(int number) {
    if (has(number)) {
      return;
    }
    if (number >= waits.length) {
      waits = Arrays.copyOf(waits, number + number / 2);
    }
    if (size == ring.length) {
      ring = Arrays.copyOf(ring, 2 * size);
      System.arraycopy(ring, 0, ring, size, first);
    }
    waits[number] = true;
    ring[first + size++ & ring.length - 1] = number;
  }

  int take() {
    int number = ring[first];
    first = first + 1 & ring.length - 1;
    size--;
    waits[number] = false;
    return number;
  }
}

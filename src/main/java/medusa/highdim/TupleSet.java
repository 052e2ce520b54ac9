package medusa.highdim;

import java.util.Arrays;

/** Tuples of one length, numbered in the order in which they were first added. */
final class TupleSet {
  static final int ABSENT = -1;

  private final int width;
  private int[] tuples;
  // Open addressing. A slot holds a tuple's number plus one, or 0.
  private int[] slots = new int[16];
  private int size;

  TupleSet(int width) {
    this.width = width;
    tuples = new int[8 * width];
  }

  int size() {
    return size;
  }

  int get(int tuple, int place) {
    return tuples[tuple * width + place];
  }

  int[] get(int tuple) {
    return Arrays.copyOfRange(tuples, tuple * width, (tuple + 1) * width);
  }

  /** The number of the tuple with which the array begins, or {@link #ABSENT}. */
  int find(int[] key) {
    return slots[slot(key, 0)] - 1;
  }

  /** The number of the tuple with which the array begins, be it new or not. */
  int add(int[] key) {
    int slot = slot(key, 0);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    if ((size + 1) * width > tuples.length) {
      tuples = Arrays.copyOf(tuples, Math.multiplyExact(size + size / 2, width));
    }
    System.arraycopy(key, 0, tuples, size * width, width);
    slots[slot] = ++size;
    if (2 * size > slots.length) {
      slots = new int[2 * slots.length];
      for (int tuple = 0; tuple < size; tuple++) {
        slots[slot(tuples, tuple * width)] = tuple + 1;
      }
    }
    return size - 1;
  }

  private int slot(int[] key, int from) {
    long hash = 0;
    for (int i = 0; i < width; i++) {
      // Fibonacci hashing: the top bits of the product depend on all bits of the key.
      hash = (hash + key[from + i]) * 0x9E3779B97F4A7C15L;
    }
    int mask = slots.length - 1;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && !holds(slots[slot] - 1, key, from)) {
      slot = slot + 1 & mask;
    }
    return slot;
  }

  private boolean holds(int tuple, int[] key, int from) {
    for (int i = 0; i < width; i++) {
      if (tuples[tuple * width + i] != key[from + i]) {
        return false;
      }
    }
    return true;
  }

  static int[] without(int[] tuple, int place) {
    int[] rest = Arrays.copyOf(tuple, tuple.length - 1);
    System.arraycopy(tuple, place + 1, rest, place, rest.length - place);
    return rest;
  }

  /** An ascending tuple with one more entry. */
  static int[] with(int[] ascending, int entry) {
    int[] more = Arrays.copyOf(ascending, ascending.length + 1);
    int at = ascending.length;
    for (; at > 0 && more[at - 1] > entry; at--) {
      more[at] = more[at - 1];
    }
    more[at] = entry;
    return more;
  }
}

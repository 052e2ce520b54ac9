package medusa.tracking.linking;

import java.util.Arrays;

/** A priority queue of numbers, least key first. Of equal keys, the older comes first. */
final class MinHeap {
  private double[] keys = new double[64];

  /** The serial number in the high half, and the value in the low half. */
  private long[] entries = new long[64];

  private int size;
  private long serial;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
    serial = 0;
  }

  double leastKey() {
    return keys[0];
  }

  void push(double key, int value) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      entries = Arrays.copyOf(entries, 2 * size);
    }
    int at = size++;
    while (at > 0 && key < keys[(at - 1) / 2]) {
      move((at - 1) / 2, at);
      at = (at - 1) / 2;
    }
    keys[at] = key;
    entries[at] = serial++ << 32 | value;
  }

  int pop() {
    int value = (int) entries[0];
    size--;
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && precedes(child + 1, child)) {
        child++;
      }
      if (!precedes(child, size)) {
        break;
      }
      move(child, at);
      at = child;
    }
    move(size, at);
    return value;
  }

  private boolean precedes(int a, int b) {
    return keys[a] < keys[b] || keys[a] == keys[b] && entries[a] < entries[b];
  }

  private void move(int from, int to) {
    keys[to] = keys[from];
    entries[to] = entries[from];
  }
}

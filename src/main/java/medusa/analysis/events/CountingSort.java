package medusa.analysis.events;

import java.util.function.IntUnaryOperator;

/** The numbers from 0 to a count, grouped by a key with a counting sort. */
final class CountingSort {
  private final int[] starts;
  private final int[] items;

  private CountingSort(int[] starts, int[] items) {
    this.starts = starts;
    this.items = items;
  }

  /** Keys are from 0 to below the bound. */
  static CountingSort of(int count, int bound, IntUnaryOperator key) {
    int[] starts = new int[bound + 1];
    for (int item = 0; item < count; item++) {
      starts[key.applyAsInt(item)]++;
    }
    for (int bucket = 0; bucket < bound; bucket++) {
      starts[bucket + 1] += starts[bucket];
    }
    int[] items = new int[count];
    for (int item = count - 1; item >= 0; item--) {
      items[--starts[key.applyAsInt(item)]] = item;
    }
    return new CountingSort(starts, items);
  }

  /** Where a key's items start. They are in ascending order. */
  int start(int key) {
    return starts[key];
  }

  int end(int key) {
    return starts[key + 1];
  }

  int item(int place) {
    return items[place];
  }
}

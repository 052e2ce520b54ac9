package medusa.persistence;

import java.util.Arrays;

/**
 * Cycles and their fillings, stored in one array. A freed slot is the next to be reused for its
 * size, while it is still in the cache.
 */
final class CycleStore {
  /** The place of no column. */
  static final int NONE = 0;

  private static final int HEADER = 2;

  // A column is the ends of its cycle and of its filling, and then those two.
  private int[] data;
  private int used = 1;
  private final int[] firstFree = new int[Integer.SIZE];

  CycleStore(int capacity) {
    data = new int[capacity];
  }

  /** Returns the new column's place. */
  int store(int[] cycle, int cycleSize, int[] filling, int fillingSize) {
    int place = allocate(cycleSize, fillingSize);
    System.arraycopy(cycle, 0, data, place + HEADER, cycleSize);
    System.arraycopy(filling, 0, data, data[place], fillingSize);
    return place;
  }

  /**
   * Copies a column from another store and renumbers it. The filling is dropped if {@code
   * fillingNumbers} is null.
   */
  int storeRenumbered(CycleStore source, int from, int[] cycleNumbers, int[] fillingNumbers) {
    int[] old = source.data;
    int cycleSize = old[from] - from - HEADER;
    int fillingSize = fillingNumbers == null ? 0 : old[from + 1] - old[from];
    int place = allocate(cycleSize, fillingSize);
    for (int i = HEADER; i < HEADER + cycleSize; i++) {
      data[place + i] = cycleNumbers[old[from + i]];
    }
    for (int i = HEADER + cycleSize; i < HEADER + cycleSize + fillingSize; i++) {
      data[place + i] = fillingNumbers[old[from + i]];
    }
    return place;
  }

  private int allocate(int cycleSize, int fillingSize) {
    int sizeClass = sizeClass(HEADER + cycleSize + fillingSize);
    int place = firstFree[sizeClass];
    if (place == NONE) {
      place = used;
      used = Math.addExact(used, 1 << sizeClass);
      if (used > data.length) {
        data = Arrays.copyOf(data, Math.addExact(used, used / 2));
      }
    } else {
      firstFree[sizeClass] = data[place];
    }
    data[place] = place + HEADER + cycleSize;
    data[place + 1] = data[place] + fillingSize;
    return place;
  }

  void free(int place) {
    if (place != NONE) {
      int sizeClass = sizeClass(data[place + 1] - place);
      data[place] = firstFree[sizeClass];
      firstFree[sizeClass] = place;
    }
  }

  private static int sizeClass(int length) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(length - 1);
  }

  int[] cycle(int place) {
    return Arrays.copyOfRange(data, place + HEADER, data[place]);
  }

  void addCycleTo(Chain chain, int place) {
    chain.add(data, place + HEADER, data[place]);
  }

  /** It holds the cycles and the fillings, and is valid until the next is stored. */
  int[] data() {
    return data;
  }

  static int cycleStart(int place) {
    return place + HEADER;
  }

  /** This is also where the filling starts. */
  int cycleEnd(int place) {
    return data[place];
  }

  int fillingEnd(int place) {
    return data[place + 1];
  }
}

package medusa.meshing;

import java.util.Arrays;

/** A set of small numbers that is emptied at once. */
final class Stamps {
  private int[] stamps = new int[1 << 10];
  private int current = 1;

  void clear() {
    if (++current == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      current = 1;
    }
  }

  boolean has(int number) {
    return number < stamps.length && stamps[number] == current;
  }

  /** Whether it was missing. */
  boolean add(int number) {
    if (number >= stamps.length) {
      stamps = Arrays.copyOf(stamps, number + number / 2);
    }
    boolean missing = stamps[number] != current;
    stamps[number] = current;
    return missing;
  }

  void remove(int number) {
    stamps[number] = 0;
  }
}

package medusa.analysis.sorting;

import java.util.Arrays;

/** Counts for each of the 64 bits of a long how often it is set, eight bits at a time. */
final class BitCounter {
  /** A long is eight counters of a byte, which must be emptied before they overflow. */
  private static final long LOWEST_BITS = 0x0101010101010101L;

  private static final int MOST_IN_BYTE = 255;
  private static final int MOST_IN_DIGITS = 15;

  private final long[] counts = new long[Long.SIZE];
  private final long[] bytes = new long[Byte.SIZE];
  private int room = MOST_IN_BYTE;
  private long ones;
  private long twos;
  private long fours;
  private long eights;
  private int inDigits;

  /**
   * Counts the bits once. They are first added up as binary numbers of four digits, each digit in a
   * long of its own, which takes fewer steps than the bytes.
   */
  void add(long bits) {
    long carry = ones & bits;
    ones ^= bits;
    long higher = twos & carry;
    twos ^= carry;
    eights ^= fours & higher;
    fours ^= higher;
    if (++inDigits == MOST_IN_DIGITS) {
      emptyDigits();
    }
  }

  private void emptyDigits() {
    add(ones, 1);
    add(twos, 2);
    add(fours, 4);
    add(eights, 8);
    ones = 0;
    twos = 0;
    fours = 0;
    eights = 0;
    inDigits = 0;
  }

  /** Counts the bits so many times. */
  void add(long bits, int times) {
    int left = times;
    while (left > room) {
      left -= room;
      addToBytes(bits, room);
      empty();
    }
    addToBytes(bits, left);
  }

  private void addToBytes(long bits, int times) {
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      bytes[bit] += (bits >>> bit & LOWEST_BITS) * times;
    }
    room -= times;
  }

  private void empty() {
    for (int bit = 0; bit < Long.SIZE; bit++) {
      counts[bit] += bytes[bit % Byte.SIZE] >>> bit / Byte.SIZE * Byte.SIZE & MOST_IN_BYTE;
    }
    Arrays.fill(bytes, 0);
    room = MOST_IN_BYTE;
  }

  long[] counts() {
    emptyDigits();
    empty();
    return counts;
  }
}

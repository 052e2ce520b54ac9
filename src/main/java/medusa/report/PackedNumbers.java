package medusa.report;

import java.util.Arrays;

/** Whole numbers as short text, which {@code unpack.js} reads. Small ones take one letter. */
final class PackedNumbers {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  /**
   * A set is cut into blocks of this many numbers, so that a block's bit mask and a sign fill six
   * letters of five bits.
   */
  private static final int SET_BLOCK = 29;

  private final StringBuilder text = new StringBuilder();

  /**
   * Each letter holds five bits, lowest first, and a sixth if more letters follow. Zigzag coding
   * moves the sign to the lowest bit, so that small negative numbers are short too.
   */
  PackedNumbers add(long number) {
    long rest = number << 1 ^ number >> 63;
    for (; rest >= 32; rest >>= 5) {
      text.append(DIGITS.charAt((int) (rest & 31) + 32));
    }
    text.append(DIGITS.charAt((int) rest));
    return this;
  }

  /**
   * For each block that holds a member: its distance from the previous such block, and its bit
   * mask.
   */
  static String ofSet(int[] members) {
    int[] sorted = members.clone();
    Arrays.sort(sorted);
    PackedNumbers packed = new PackedNumbers();
    int previous = 0;
    int at = 0;
    while (at < sorted.length) {
      int block = sorted[at] / SET_BLOCK;
      int mask = 0;
      for (; at < sorted.length && sorted[at] / SET_BLOCK == block; at++) {
        mask |= 1 << sorted[at] % SET_BLOCK;
      }
      packed.add(block - previous).add(mask);
      previous = block;
    }
    return packed.toString();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

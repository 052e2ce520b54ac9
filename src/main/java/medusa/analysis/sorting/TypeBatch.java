package medusa.analysis.sorting;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Up to 64 assignments of types to the cells of a frame. Each binary digit of a cell's type is one
 * long, with a bit for each assignment, so that one pass over the contacts serves them all.
 */
final class TypeBatch {
  static final int MOST = Long.SIZE;

  /** A long is eight counters of a byte, which must be emptied before they overflow. */
  private static final long LOWEST_BITS = 0x0101010101010101L;

  private static final int MOST_IN_BYTE = 255;

  private final int[][] types;
  private final int typeCount;
  private final int digits;
  private final long[] bits;

  /**
   * The types are by assignment and cell. Cells without one must be in no contact that is asked
   * about.
   */
  TypeBatch(int[][] types, int typeCount) {
    this.types = types;
    this.typeCount = typeCount;
    digits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, typeCount - 1));
    bits = new long[digits * types[0].length];
    for (int assignment = 0; assignment < types.length; assignment++) {
      int[] own = types[assignment];
      for (int digit = 0; digit < digits; digit++) {
        for (int cell = 0; cell < own.length; cell++) {
          bits[digits * cell + digit] |= (own[cell] >> digit & 1L) << assignment;
        }
      }
    }
  }

  int size() {
    return types.length;
  }

  int[] types(int assignment) {
    return types[assignment];
  }

  /** For each assignment, how many of these pairs of cells differ in type. */
  long[] differences(int[] pairs) {
    long[] counts = new long[MOST];
    long[] counters = new long[Byte.SIZE];
    for (int first = 0; first < pairs.length; first += 2 * MOST_IN_BYTE) {
      for (int i = first; i < Math.min(pairs.length, first + 2 * MOST_IN_BYTE); i += 2) {
        long differ = 0;
        for (int digit = 0; digit < digits; digit++) {
          differ |= bits[digits * pairs[i] + digit] ^ bits[digits * pairs[i + 1] + digit];
        }
        for (int bit = 0; bit < Byte.SIZE; bit++) {
          counters[bit] += differ >>> bit & LOWEST_BITS;
        }
      }
      for (int assignment = 0; assignment < MOST; assignment++) {
        counts[assignment] +=
            counters[assignment % Byte.SIZE] >>> assignment / Byte.SIZE * Byte.SIZE & MOST_IN_BYTE;
      }
      Arrays.fill(counters, 0);
    }
    return counts;
  }

  /**
   * By assignment and type, the sum of the cells' weights. Those of cells without a type must be 0.
   */
  long[][] weightsByType(int[] weights) {
    long[][] sums = new long[types.length][typeCount];
    long total = IntStream.of(weights).asLongStream().sum();
    for (int assignment = 0; assignment < types.length; assignment++) {
      int[] own = types[assignment];
      long[] byType = sums[assignment];
      if (typeCount == 2) {
        // The compiler turns this sum into vector instructions.
        int ofSecond = 0;
        for (int cell = 0; cell < own.length; cell++) {
          ofSecond += own[cell] * weights[cell];
        }
        byType[0] = total - ofSecond;
        byType[1] = ofSecond;
      }
      for (int cell = 0; cell < own.length && typeCount > 2; cell++) {
        byType[Math.max(0, own[cell])] += weights[cell];
      }
    }
    return sums;
  }
}

package medusa.analysis.features;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A subspace over Z/2, as vectors whose highest bits differ. A vector is given as a list of bits,
 * in which two equal ones cancel.
 */
final class EchelonBasis {
  /** The pivot of a vector that is in the subspace already. */
  static final int NONE = -1;

  // By pivot: each word that is not 0, after its index. Most vectors have only a few.
  private final long[][] rows;
  // The vector that is being reduced, which is 0 between calls.
  private final long[] words;
  private final long[] packed;

  EchelonBasis(int size) {
    rows = new long[size][];
    words = new long[(size >> 6) + 1];
    packed = new long[2 * words.length];
  }

  /** Reduces a vector and keeps it. Returns its highest bit then, or {@link #NONE}. */
  int add(int[] bits) {
    int highest = 0;
    for (int bit : bits) {
      words[bit >> 6] ^= 1L << bit;
      highest = Math.max(highest, bit);
    }
    for (int word = highest >> 6; word >= 0; word--) {
      while (words[word] != 0) {
        int pivot = 64 * word + 63 - Long.numberOfLeadingZeros(words[word]);
        long[] row = rows[pivot];
        if (row == null) {
          rows[pivot] = drain(word);
          return pivot;
        }
        for (int at = 0; at < row.length; at += 2) {
          words[(int) row[at]] ^= row[at + 1];
        }
      }
    }
    return NONE;
  }

  private long[] drain(int highestWord) {
    int length = 0;
    for (int word = 0; word <= highestWord; word++) {
      if (words[word] != 0) {
        packed[length++] = word;
        packed[length++] = words[word];
        words[word] = 0;
      }
    }
    return Arrays.copyOf(packed, length);
  }

  /**
   * A random hash code for each bit. The XOR of the codes of a vector is 0 if it is in the
   * subspace, and otherwise only by a chance of 2^-64.
   */
  long[] codes() {
    long[] codes = new long[rows.length];
    SplittableRandom random = new SplittableRandom(0);
    for (int bit = 0; bit < codes.length; bit++) {
      codes[bit] = rows[bit] == null ? random.nextLong() : code(rows[bit], codes);
    }
    return codes;
  }

  private static long code(long[] row, long[] codes) {
    long code = 0;
    for (int at = 0; at < row.length; at += 2) {
      for (long rest = row[at + 1]; rest != 0; rest &= rest - 1) {
        code ^= codes[64 * (int) row[at] + Long.numberOfTrailingZeros(rest)];
      }
    }
    return code;
  }
}

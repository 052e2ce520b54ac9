package medusa.analysis.features;

import java.util.BitSet;
import java.util.SplittableRandom;

/** A subspace over Z/2, as vectors whose highest bits differ. */
final class EchelonBasis {
  /** The pivot of a vector that is in the subspace already. */
  static final int NONE = -1;

  private final BitSet[] rows;

  EchelonBasis(int size) {
    rows = new BitSet[size];
  }

  /** Reduces the vector in place and keeps it. Returns its highest bit, or {@link #NONE}. */
  int add(BitSet vector) {
    int pivot = vector.length() - 1;
    while (pivot != NONE && rows[pivot] != null) {
      vector.xor(rows[pivot]);
      pivot = vector.length() - 1;
    }
    if (pivot != NONE) {
      rows[pivot] = vector;
    }
    return pivot;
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

  static long code(BitSet vector, long[] codes) {
    long code = 0;
    for (int bit = vector.nextSetBit(0); bit >= 0; bit = vector.nextSetBit(bit + 1)) {
      code ^= codes[bit];
    }
    return code;
  }
}

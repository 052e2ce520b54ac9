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

  /** Takes the vector over, and returns its highest bit once it is reduced. */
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

  /** A code for each bit, such that the codes of a vector cancel if it is in the subspace. */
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

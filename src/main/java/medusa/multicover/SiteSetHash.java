package medusa.multicover;

import medusa.space.PeriodicOffsets;

/**
 * Hashes sets of sites, so that adding or taking one site is quick, and that all translates of a
 * set can be given one key. A key is the sum of those of the sites, and a translation multiplies
 * it. Of a set's translates, the <i>normal</i> one has its mean offset from 0 to less than 1.
 */
final class SiteSetHash {
  private static final int SUM_BITS = 21;

  /** For each edge. Each is 3 or 5 modulo 8, and so has the longest period. */
  private static final long[] FACTORS = {
    0xD1342543DE82EF95L, 0xAF251AF3B0F025B5L, 0xB564EF22EC7AECE3L
  };

  private static final long[] INVERSES = {
    inverse(FACTORS[0]), inverse(FACTORS[1]), inverse(FACTORS[2])
  };

  private final PeriodicOffsets offsets;
  private final long seed;

  SiteSetHash(PeriodicOffsets offsets, long seed) {
    this.offsets = offsets;
    this.seed = seed;
  }

  /** The inverse modulo 2^64, by Newton's iteration, which doubles the number of correct bits. */
  private static long inverse(long odd) {
    long inverse = odd;
    for (int step = 0; step < 5; step++) {
      inverse *= 2 - odd * inverse;
    }
    return inverse;
  }

  /** The finalizer of SplitMix64 (Steele, Lea and Flood 2014). */
  static long mix(long value) {
    long mixed = value * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 30) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
    return mixed ^ mixed >>> 31;
  }

  long of(int site) {
    return shifted(mix((seed << 32) + offsets.point(site)) | 1, offsets.shift(site));
  }

  long shifted(long key, int shift) {
    long product = key;
    for (int edge = 0; shift != 0 && edge < offsets.rank(); edge++) {
      int offset = offsets.offset(shift, edge);
      for (int times = Math.abs(offset); times > 0; times--) {
        product *= offset > 0 ? FACTORS[edge] : INVERSES[edge];
      }
    }
    return product;
  }

  /** Those of a copy or a shift, packed so that they can be added up. */
  long packedOffsets(int site) {
    long packed = 0;
    for (int edge = 0; offsets.shift(site) != 0 && edge < offsets.rank(); edge++) {
      packed += (long) offsets.offset(site, edge) << edge * SUM_BITS;
    }
    return packed;
  }

  /** What takes a set to its normal translate, given its size and the sum of its offsets. */
  int normalShift(long packedOffsets, int size) {
    int shift = 0;
    long rest = packedOffsets;
    for (int edge = 0; rest != 0 && size > 0; edge++) {
      // Java takes a shift count modulo 64, so this sign-extends the lowest digit.
      long sum = rest << -SUM_BITS >> -SUM_BITS;
      rest = rest - sum >> SUM_BITS;
      shift -= offsets.shift(edge, (int) Math.floorDiv(sum, size));
    }
    return shift;
  }
}

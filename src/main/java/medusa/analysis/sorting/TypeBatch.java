package medusa.analysis.sorting;

import java.util.Arrays;
import medusa.work.Indices;

/**
 * Up to 64 assignments of types to the cells of a frame, all of which leave the same cells without
 * one. A set of assignments is a long. Each binary digit of a cell's type is such a set, so that
 * one pass over the contacts serves them all.
 *
 * <p>A row is 0 for no type, or 1 plus the index of a type. Sums have a {@link #slot} for each
 * assignment and row, and each is added up in the order of the cells or contacts.
 */
final class TypeBatch {
  static final int MOST = Long.SIZE;

  /** Up to here, one count of bits for each type is quicker than one sum for each assignment. */
  private static final int FEW_TYPES = 4;

  /** Each shift of this de Bruijn sequence has other leading six bits, which tell the shift. */
  private static final long DE_BRUIJN = 0x03F79D71B4CB0A89L;

  private static final int[] SHIFTS = new int[MOST];
  private static final short[] UNTYPED = new short[MOST];

  static {
    for (int shift = 0; shift < MOST; shift++) {
      SHIFTS[(int) (DE_BRUIJN << shift >>> 58)] = shift;
    }
  }

  private final int size;
  private final int typeCount;
  private final int digits;
  // By cell, and then by assignment or digit.
  private final short[][] rows;
  private final long[] bits;

  private TypeBatch(int size, int typeCount, int cells) {
    this.size = size;
    this.typeCount = typeCount;
    digits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, typeCount - 1));
    rows = new short[cells][];
    bits = new long[digits * cells];
  }

  /** The types are by assignment and cell. */
  TypeBatch(int[][] types, int typeCount) {
    this(types.length, typeCount, types[0].length);
    for (int cell = 0; cell < rows.length; cell++) {
      set(cell, types);
    }
  }

  /** One assignment. */
  static TypeBatch of(int[] types, int typeCount) {
    return new TypeBatch(new int[][] {Indices.upTo(typeCount)}, typeCount).select(types);
  }

  private void set(int cell, int[][] types) {
    short[] own = new short[size];
    for (int assignment = 0; assignment < size; assignment++) {
      own[assignment] = (short) (1 + types[assignment][cell]);
    }
    rows[cell] = own;
    for (int digit = 0; digit < digits; digit++) {
      long set = 0;
      for (int assignment = 0; assignment < size; assignment++) {
        set |= (own[assignment] - 1 >> digit & 1L) << assignment;
      }
      bits[digits * cell + digit] = set;
    }
  }

  /** For other cells, each of which has the types of one of these, or none at an index of -1. */
  TypeBatch select(int[] indices) {
    TypeBatch selected = new TypeBatch(size, typeCount, indices.length);
    for (int cell = 0; cell < indices.length; cell++) {
      int index = indices[cell];
      selected.rows[cell] = index < 0 ? UNTYPED : rows[index];
      for (int digit = 0; digit < digits && index >= 0; digit++) {
        selected.bits[digits * cell + digit] = bits[digits * index + digit];
      }
    }
    return selected;
  }

  /**
   * The first of a set of assignments. {@link Long#numberOfTrailingZeros} is slow until the
   * optimizing compiler gets to it, and that never runs for a small movie.
   */
  static int first(long assignments) {
    return SHIFTS[(int) ((assignments & -assignments) * DE_BRUIJN >>> 58)];
  }

  int size() {
    return size;
  }

  int typeCount() {
    return typeCount;
  }

  /** The set of all assignments. */
  long all() {
    return -1L >>> MOST - size;
  }

  boolean isTyped(int cell) {
    return rows[cell][0] > 0;
  }

  int slotCount() {
    return size * (1 + typeCount);
  }

  int slot(int assignment, int row) {
    return assignment * (1 + typeCount) + row;
  }

  /** That of the row which an assignment gives a cell. */
  int slotOf(int assignment, int cell) {
    return slot(assignment, rows[cell][assignment]);
  }

  /** One assignment's sums, by row. */
  double[] byRow(double[] sums, int assignment) {
    return Arrays.copyOfRange(sums, slot(assignment, 0), slot(assignment + 1, 0));
  }

  /** The assignments that give two cells different types. Both must have one. */
  long differing(int one, int other) {
    long differ = bits[digits * one] ^ bits[digits * other];
    for (int digit = 1; digit < digits; digit++) {
      differ |= bits[digits * one + digit] ^ bits[digits * other + digit];
    }
    return differ;
  }

  /** For each assignment, how many of these pairs of cells differ in type. */
  long[] differences(int[] pairs) {
    BitCounter counter = new BitCounter();
    for (int i = 0; i < pairs.length; i += 2) {
      counter.add(differing(pairs[i], pairs[i + 1]));
    }
    return counter.counts();
  }

  /** Adds a contact's value to the rows of both of its cells, in each of some assignments. */
  void addAtEnds(double[] sums, int one, int other, long assignments, double value) {
    short[] ofOne = rows[one];
    short[] ofOther = rows[other];
    for (long rest = assignments; rest != 0; rest &= rest - 1) {
      int assignment = first(rest);
      int start = slot(assignment, 0);
      sums[start + ofOne[assignment]] += value;
      sums[start + ofOther[assignment]] += value;
    }
  }

  /** The same for all assignments in which two cells differ. Both must have a type. */
  void addIfMixed(double[] sums, int one, int other, double value) {
    if (typeCount != 2) {
      addAtEnds(sums, one, other, differing(one, other), value);
      return;
    }
    // Such a contact has an end at either type, whichever cell has which.
    for (long rest = differing(one, other); rest != 0; rest &= rest - 1) {
      int slot = 3 * first(rest) + 1;
      sums[slot] += value;
      sums[slot + 1] = sums[slot];
    }
  }

  /** The sums of the cells' values. */
  double[] sums(double[] values) {
    double[] sums = new double[slotCount()];
    for (int cell = 0; cell < rows.length; cell++) {
      add(sums, rows[cell], values[cell]);
    }
    return sums;
  }

  private void add(double[] sums, short[] own, double value) {
    int stride = 1 + typeCount;
    for (int assignment = 0, start = 0; assignment < size; assignment++, start += stride) {
      sums[start + own[assignment]] += value;
    }
  }

  /** By assignment and type, the number of cells. */
  long[][] cellsByType() {
    int[] ones = new int[rows.length];
    for (int cell = 0; cell < ones.length; cell++) {
      ones[cell] = isTyped(cell) ? 1 : 0;
    }
    return weightsByType(ones);
  }

  /**
   * By assignment and type, the sum of the cells' weights. Those of cells without a type must be 0.
   */
  long[][] weightsByType(int[] weights) {
    if (typeCount == 0 || typeCount > FEW_TYPES) {
      double[] sums = sums(Arrays.stream(weights).asDoubleStream().toArray());
      return wholeByType(sums);
    }
    long[][] byType = new long[size][typeCount];
    long[] ofFirst = new long[size];
    Arrays.fill(ofFirst, total(weights));
    for (int type = 1; type < typeCount; type++) {
      long[] counts = weightsOf(type, weights);
      for (int assignment = 0; assignment < size; assignment++) {
        byType[assignment][type] = counts[assignment];
        ofFirst[assignment] -= counts[assignment];
      }
    }
    for (int assignment = 0; assignment < size; assignment++) {
      byType[assignment][0] = ofFirst[assignment];
    }
    return byType;
  }

  /** Sums of whole numbers, by assignment and type. */
  long[][] wholeByType(double[] sums) {
    long[][] byType = new long[size][typeCount];
    for (int assignment = 0; assignment < size; assignment++) {
      for (int type = 0; type < typeCount; type++) {
        byType[assignment][type] = (long) sums[slot(assignment, 1 + type)];
      }
    }
    return byType;
  }

  private static long total(int[] weights) {
    long total = 0;
    for (int weight : weights) {
      total += weight;
    }
    return total;
  }

  private long[] weightsOf(int type, int[] weights) {
    BitCounter counter = new BitCounter();
    for (int cell = 0; cell < weights.length; cell++) {
      long differ = 0;
      for (int digit = 0; digit < digits; digit++) {
        differ |= bits[digits * cell + digit] ^ -(type >> digit & 1L);
      }
      counter.add(~differ, weights[cell]);
    }
    return counter.counts();
  }
}

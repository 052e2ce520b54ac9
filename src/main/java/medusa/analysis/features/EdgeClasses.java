package medusa.analysis.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A vector for each edge, so that a loop's homology class is the sum over its edges, up to the
 * relations. Edges of a spanning forest get zero, a triangle gives its last edge the sum of the
 * others, and an edge that none reaches gets a coordinate of its own.
 */
final class EdgeClasses {
  private static final int[] ZERO = {};

  private final int[] sides;
  private final Cofaces trianglesAt;
  // Each lists the coordinates that are 1, ascending.
  private final int[][] vectors;
  private final byte[] known;
  // The triangles of which two sides are known, and how many of them have been used.
  private final int[] ready;
  private int readyCount;
  private int used;
  private final List<int[]> relations = new ArrayList<>();
  private int size;

  EdgeClasses(FrameComplex complex) {
    sides = complex.faces(2);
    trianglesAt = Cofaces.of(sides, 3, complex.count(1));
    vectors = new int[complex.count(1)][];
    known = new byte[complex.count(2)];
    ready = new int[complex.count(2)];
    for (int edge = 0; edge < vectors.length; edge++) {
      if (complex.isInForest(edge)) {
        set(edge, ZERO);
      }
    }
    for (int edge = 0; edge < vectors.length; edge++) {
      while (used < readyCount) {
        spread(ready[used++]);
      }
      if (vectors[edge] == null) {
        set(edge, new int[] {size++});
      }
    }
    while (used < readyCount) {
      spread(ready[used++]);
    }
  }

  private void set(int edge, int[] vector) {
    vectors[edge] = vector;
    for (int at = trianglesAt.starts()[edge]; at < trianglesAt.starts()[edge + 1]; at++) {
      int triangle = trianglesAt.simplices()[at];
      if (++known[triangle] == 2) {
        ready[readyCount++] = triangle;
      }
    }
  }

  private void spread(int triangle) {
    int[] sum = ZERO;
    int last = -1;
    for (int at = 3 * triangle; at < 3 * triangle + 3; at++) {
      if (vectors[sides[at]] == null) {
        last = sides[at];
      } else {
        sum = plus(sum, vectors[sides[at]]);
      }
    }
    if (last >= 0) {
      set(last, sum);
    } else if (sum.length > 0) {
      relations.add(sum);
    }
  }

  private static int[] plus(int[] one, int[] other) {
    if (one.length == 0 || other.length == 0 || one == other) {
      return one == other ? ZERO : one.length == 0 ? other : one;
    }
    int[] sum = new int[one.length + other.length];
    int length = 0;
    int i = 0;
    int j = 0;
    while (i < one.length && j < other.length) {
      int order = Integer.compare(one[i], other[j]);
      sum[length] = Math.min(one[i], other[j]);
      length += order == 0 ? 0 : 1;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    System.arraycopy(one, i, sum, length, one.length - i);
    System.arraycopy(other, j, sum, length, other.length - j);
    return Arrays.copyOf(sum, length + one.length - i + other.length - j);
  }

  /** The number of coordinates. */
  int size() {
    return size;
  }

  /** The sums around triangles that are not zero as they should be. */
  List<int[]> relations() {
    return relations;
  }

  /** For each edge, the XOR of its coordinates' codes. */
  long[] codes(long[] ofCoordinates) {
    long[] codes = new long[vectors.length];
    for (int edge = 0; edge < codes.length; edge++) {
      for (int coordinate : vectors[edge]) {
        codes[edge] ^= ofCoordinates[coordinate];
      }
    }
    return codes;
  }

  /** The coordinates of all these edges, in which two equal ones cancel. */
  int[] sum(int[] edges) {
    int length = 0;
    for (int edge : edges) {
      length += vectors[edge].length;
    }
    int[] sum = new int[length];
    for (int edge : edges) {
      length -= vectors[edge].length;
      System.arraycopy(vectors[edge], 0, sum, length, vectors[edge].length);
    }
    return sum;
  }
}

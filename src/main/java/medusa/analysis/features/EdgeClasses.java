package medusa.analysis.features;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A vector for each edge, so that a loop's homology class is the sum over its edges, up to the
 * relations. Edges of a spanning forest get zero, a triangle gives its last edge the sum of the
 * others, and an edge that none reaches gets a coordinate of its own.
 */
final class EdgeClasses {
  private static final BitSet ZERO = new BitSet();

  private final int[] sides;
  private final int[][] trianglesAt;
  private final BitSet[] vectors;
  private final byte[] known;
  private final TIntArrayList ready = new TIntArrayList();
  private final List<BitSet> relations = new ArrayList<>();
  private int size;

  EdgeClasses(FrameComplex complex) {
    sides = complex.faces(2);
    trianglesAt = FrameComplex.cofaces(sides, 3, complex.count(1));
    vectors = new BitSet[complex.count(1)];
    known = new byte[complex.count(2)];
    for (int edge = 0; edge < vectors.length; edge++) {
      if (complex.isInForest(edge)) {
        set(edge, ZERO);
      }
    }
    spread();
    for (int edge = 0; edge < vectors.length; edge++) {
      if (vectors[edge] == null) {
        BitSet own = new BitSet();
        own.set(size++);
        set(edge, own);
        spread();
      }
    }
  }

  private void set(int edge, BitSet vector) {
    vectors[edge] = vector;
    for (int triangle : trianglesAt[edge]) {
      if (++known[triangle] == 2) {
        ready.add(triangle);
      }
    }
  }

  private void spread() {
    for (int i = 0; i < ready.size(); i++) {
      BitSet sum = new BitSet(0);
      int last = -1;
      for (int at = 3 * ready.get(i); at < 3 * ready.get(i) + 3; at++) {
        if (vectors[sides[at]] == null) {
          last = sides[at];
        } else {
          sum.xor(vectors[sides[at]]);
        }
      }
      if (last >= 0) {
        set(last, sum.isEmpty() ? ZERO : sum);
      } else if (!sum.isEmpty()) {
        relations.add(sum);
      }
    }
    ready.resetQuick();
  }

  /** The number of coordinates. */
  int size() {
    return size;
  }

  /** The sums around triangles that are not zero as they should be. */
  List<BitSet> relations() {
    return relations;
  }

  /** Not to be changed. */
  BitSet of(int edge) {
    return vectors[edge];
  }

  BitSet sum(int[] edges) {
    BitSet sum = new BitSet();
    for (int edge : edges) {
      sum.xor(vectors[edge]);
    }
    return sum;
  }
}

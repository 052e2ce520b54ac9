package medusa.analysis.sorting;

import java.util.Arrays;
import medusa.work.UnionFind;

/** The groups of cells that hang together by contacts within their type. */
final class TypeClusters {
  private TypeClusters() {}

  /** Each cluster's size at one of its cells, and 0 at the others. */
  static int[] sizes(int[] edgeEnds, int[] types) {
    UnionFind clusters = new UnionFind(types.length);
    int[] sizes = new int[types.length];
    Arrays.fill(sizes, 1);
    // Listed without a branch, which shuffled types would make unpredictable.
    int[] within = new int[edgeEnds.length / 2 + 1];
    int count = 0;
    for (int i = 0; i < edgeEnds.length; i += 2) {
      within[count] = i;
      count += 1 - ContactGraph.differs(1 + types[edgeEnds[i]], 1 + types[edgeEnds[i + 1]]);
    }
    for (int edge = 0; edge < count; edge++) {
      int one = clusters.root(edgeEnds[within[edge]]);
      int other = clusters.root(edgeEnds[within[edge] + 1]);
      if (one != other) {
        int larger = sizes[one] >= sizes[other] ? one : other;
        int smaller = one + other - larger;
        clusters.attach(smaller, larger);
        sizes[larger] += sizes[smaller];
        sizes[smaller] = 0;
      }
    }
    return sizes;
  }
}

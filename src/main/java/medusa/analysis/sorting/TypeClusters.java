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
    for (int i = 0; i < edgeEnds.length; i += 2) {
      if (types[edgeEnds[i]] != types[edgeEnds[i + 1]]) {
        continue;
      }
      int one = clusters.root(edgeEnds[i]);
      int other = clusters.root(edgeEnds[i + 1]);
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

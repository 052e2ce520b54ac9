package medusa.analysis.sorting;

import java.util.Arrays;

/** The groups of cells that hang together by contacts within their type. */
final class TypeClusters {
  private TypeClusters() {}

  /** Each cluster's size at one of its cells, and 0 at the others. */
  static int[] sizes(int[] edgeEnds, int[] types) {
    int[] parents = new int[types.length];
    Arrays.setAll(parents, cell -> cell);
    int[] sizes = new int[types.length];
    Arrays.fill(sizes, 1);
    for (int i = 0; i < edgeEnds.length; i += 2) {
      if (types[edgeEnds[i]] == types[edgeEnds[i + 1]]) {
        int one = root(parents, edgeEnds[i]);
        int other = root(parents, edgeEnds[i + 1]);
        if (one != other) {
          int larger = sizes[one] >= sizes[other] ? one : other;
          int smaller = one + other - larger;
          parents[smaller] = larger;
          sizes[larger] += sizes[smaller];
          sizes[smaller] = 0;
        }
      }
    }
    return sizes;
  }

  private static int root(int[] parents, int cell) {
    int root = cell;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}

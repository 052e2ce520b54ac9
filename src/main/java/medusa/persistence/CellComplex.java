package medusa.persistence;

import java.util.function.IntUnaryOperator;
import medusa.work.Internal;

/**
 * A filtered cell complex, whose cells are polytopes. Those of each dimension are numbered in the
 * order in which they enter.
 */
@Internal
public interface CellComplex {
  /** No cell of a mosaic in 3D has more facets. */
  int MOST_FACETS = 9;

  /** The dimension of the space that holds the complex. At most two cells of it share a facet. */
  int dimension();

  int size(int dimension);

  /** No cell has more facets. */
  default int mostFacets() {
    return MOST_FACETS;
  }

  /** Writes a cell's facets from a place on, and returns their number. Called from any thread. */
  int boundary(int dimension, int cell, int[] facets, int at);

  /** The two vertices of each of some edges, one edge after another. Called from any thread. */
  default int[] endsOf(int[] edges) {
    int[] ends = new int[2 * edges.length];
    for (int i = 0; i < edges.length; i++) {
      boundary(1, edges[i], ends, 2 * i);
    }
    return ends;
  }

  /** The cells of a dimension, in the order in which their boundaries are quickest to find. */
  default IntUnaryOperator quickOrder(int dimension) {
    return IntUnaryOperator.identity();
  }
}

package medusa.voronoi;

import java.util.Arrays;

/**
 * The edges at each cell. An end is an index into those of the edges: half of it is its edge, and
 * flipping its last bit gives the other end.
 *
 * @param starts where each cell's part of {@code ends} begins, and the last one's stops
 * @param neighbors for each of {@code ends}, the cell at the other end
 */
record NeighborGraph(NeighborPairs edges, int[] starts, int[] ends, int[] neighbors) {
  static NeighborGraph of(int cells, NeighborPairs edges) {
    int[] edgeEnds = edges.ends();
    int[] starts = new int[cells + 1];
    for (int cell : edgeEnds) {
      starts[cell]++;
    }
    for (int cell = 1; cell <= cells; cell++) {
      starts[cell] += starts[cell - 1];
    }
    int[] ends = new int[edgeEnds.length];
    int[] neighbors = new int[edgeEnds.length];
    for (int end = ends.length - 1; end >= 0; end--) {
      int at = --starts[edgeEnds[end]];
      ends[at] = end;
      neighbors[at] = edgeEnds[end ^ 1];
    }
    return new NeighborGraph(edges, starts, ends, neighbors);
  }

  int degree(int cell) {
    return starts[cell + 1] - starts[cell];
  }

  int edge(int cell, int index) {
    return ends[starts[cell] + index] / 2;
  }

  int neighbor(int cell, int index) {
    return neighbors[starts[cell] + index];
  }

  /** Which of a neighbor's {@link CenterCopies} the cell meets. */
  int shift(int cell, int index) {
    int end = ends[starts[cell] + index];
    return end % 2 == 0 ? edges.shift(end / 2) : -edges.shift(end / 2);
  }

  /** Where an edge stands among those of one of its cells. */
  int indexOf(int cell, int edge) {
    int end = edges.ends()[2 * edge] == cell ? 2 * edge : 2 * edge + 1;
    return Arrays.binarySearch(ends, starts[cell], starts[cell + 1], end) - starts[cell];
  }
}

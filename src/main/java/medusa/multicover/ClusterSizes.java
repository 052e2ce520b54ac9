package medusa.multicover;

import gnu.trove.map.TLongIntMap;
import gnu.trove.map.hash.TLongIntHashMap;
import java.util.SortedMap;
import java.util.TreeMap;
import medusa.work.UnionFind;

/**
 * Counts the clusters of a mosaic: its highest cells of the first generation, as they hang together
 * by shared facets (Osang 2021, sections 3.4 and 3.5). Two that share a facet have one anchor, and
 * the intervals of an anchor follow each other.
 */
final class ClusterSizes {
  private final RadiusIntervals intervals;
  private final int corners;
  private final SortedMap<Integer, Long> counts = new TreeMap<>();

  private ClusterSizes(RhomboidTiling tiling) {
    intervals = tiling.intervals();
    corners = tiling.span() + 1;
  }

  /** For each number of cells, how many clusters have it. Points on a line have no clusters. */
  static SortedMap<Integer, Long> of(RhomboidTiling tiling, int order) {
    ClusterSizes sizes = new ClusterSizes(tiling);
    RadiusIntervals intervals = tiling.intervals();
    int end = tiling.span() < 2 ? 0 : intervals.firstAnchoredAt(order);
    for (int from = intervals.firstAnchoredAt(order - 1), to = from; from < end; from = to) {
      int cells = 0;
      for (; to < end && intervals.anchor(to) == intervals.anchor(from); to++) {
        cells += intervals.rimSize(to) == sizes.corners ? 1 : 0;
      }
      // A whole Delaunay triangulation is one cluster.
      if (cells == 1 || order == 1 && tiling.isWhole()) {
        sizes.add(cells);
      } else if (cells > 1) {
        sizes.join(from, to, cells);
      }
    }
    return sizes.counts;
  }

  private void join(int from, int to, int cells) {
    UnionFind clusters = new UnionFind(cells);
    TLongIntMap unpaired = new TLongIntHashMap(2 * cells, 0.5f, 0, -1);
    for (int vertex = from, cell = 0; vertex < to; vertex++) {
      if (intervals.rimSize(vertex) == corners) {
        for (int omitted = 0; omitted < corners; omitted++) {
          int other = unpaired.put(intervals.facetKey(vertex, omitted), cell);
          if (other >= 0) {
            clusters.join(cell, other);
          }
        }
        cell++;
      }
    }
    int[] sizes = new int[cells];
    for (int cell = 0; cell < cells; cell++) {
      sizes[clusters.root(cell)]++;
    }
    for (int size : sizes) {
      add(size);
    }
  }

  private void add(int size) {
    if (size > 0) {
      counts.merge(size, 1L, Long::sum);
    }
  }
}

package medusa.multicover;

import java.util.stream.IntStream;

/**
 * The vertices of one depth, which anchor the next intervals. Each has the sites that lead from it
 * along an edge of the tiling to the next depth. All these edges lie in intervals that were found
 * before.
 */
final class Anchors {
  private interface EdgeVisitor {
    void visit(int anchor, int site);
  }

  private final RadiusIntervals intervals;
  private final int depth;
  private final int first;
  private final int[] vertices;
  // For each vertex from the first on, where its sites start.
  private final int[] starts;
  private final int[] sites;

  Anchors(RadiusIntervals intervals, int depth) {
    this.intervals = intervals;
    this.depth = depth;
    first = intervals.firstAnchoredAt(depth - 4);
    vertices =
        IntStream.range(first, intervals.count())
            .filter(v -> intervals.depth(v) == depth)
            .toArray();
    starts = new int[intervals.count() - first + 1];
    forEachEdge((anchor, site) -> starts[anchor - first]++);
    for (int i = 1; i < starts.length; i++) {
      starts[i] = Math.addExact(starts[i], starts[i - 1]);
    }
    sites = new int[starts[starts.length - 1]];
    forEachEdge((anchor, site) -> sites[--starts[anchor - first]] = site);
  }

  private void forEachEdge(EdgeVisitor visitor) {
    for (int vertex = first; vertex < intervals.count(); vertex++) {
      int inner = intervals.innerSize(vertex);
      if (intervals.depth(vertex) == depth) {
        for (int i = inner; i < intervals.rimSize(vertex); i++) {
          visitor.visit(vertex, intervals.rim(vertex, i));
        }
      } else if (intervals.depth(vertex) == depth + 1) {
        for (int i = 0; i < inner; i++) {
          visitor.visit(
              intervals.corner(vertex, 1 << i),
              intervals.rim(vertex, i) + intervals.cornerShift(vertex, 1 << i));
        }
      }
    }
  }

  int count() {
    return vertices.length;
  }

  int vertex(int index) {
    return vertices[index];
  }

  int siteCount(int vertex) {
    return starts[vertex - first + 1] - starts[vertex - first];
  }

  int site(int vertex, int index) {
    return sites[starts[vertex - first] + index];
  }
}

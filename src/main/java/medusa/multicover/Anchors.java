package medusa.multicover;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import medusa.work.OrderedTasks;
import medusa.work.Progress;
import medusa.work.Ranges;

/**
 * The vertices of one depth, which anchor the next intervals. Each has the sites that lead from it
 * along an edge of the tiling to the next depth. All these edges lie in intervals that were found
 * before.
 */
final class Anchors {
  private static final int VERTICES_PER_TASK = 1 << 11;

  private final RadiusIntervals intervals;
  private final int depth;
  private final int first;
  private final int[] vertices;
  // For each vertex from the first on, where its sites start.
  private final int[] starts;
  private final int[] sites;

  Anchors(RadiusIntervals intervals, int depth, int threads, Progress progress) {
    this.intervals = intervals;
    this.depth = depth;
    first = intervals.firstAnchoredAt(depth - 4);
    vertices =
        IntStream.range(first, intervals.count())
            .filter(v -> intervals.depth(v) == depth)
            .toArray();
    starts = new int[intervals.count() - first + 1];
    List<int[]> edges = new ArrayList<>();
    OrderedTasks.run(
        Ranges.count(intervals.count() - first, VERTICES_PER_TASK),
        threads,
        progress,
        task -> edgesAt(first + task * VERTICES_PER_TASK),
        some -> {
          edges.add(some);
          for (int at = 0; at < some.length; at += 2) {
            starts[some[at] - first]++;
          }
        });
    for (int i = 1; i < starts.length; i++) {
      starts[i] = Math.addExact(starts[i], starts[i - 1]);
    }
    sites = new int[starts[starts.length - 1]];
    for (int[] some : edges) {
      for (int at = 0; at < some.length; at += 2) {
        sites[--starts[some[at] - first]] = some[at + 1];
      }
    }
  }

  /** The edges in the intervals of one task, each as its anchor and its site. */
  private int[] edgesAt(int from) {
    int to = Math.min(intervals.count(), from + VERTICES_PER_TASK);
    int[] anchors = new int[4 * (to - from)];
    int[] masks = new int[anchors.length];
    int[] ends = new int[anchors.length];
    int filled = 0;
    for (int vertex = from; vertex < to; vertex++) {
      int inner = intervals.innerSize(vertex);
      if (intervals.depth(vertex) == depth) {
        for (int i = inner; i < intervals.rimSize(vertex); i++) {
          anchors[filled] = vertex;
          ends[filled++] = intervals.rim(vertex, i);
        }
      } else if (intervals.depth(vertex) == depth + 1) {
        for (int i = 0; i < inner; i++) {
          anchors[filled] = vertex;
          masks[filled] = 1 << i;
          ends[filled++] = intervals.rim(vertex, i) + intervals.cornerShift(vertex, 1 << i);
        }
      }
    }
    intervals.toCorners(anchors, masks, filled);
    int[] edges = new int[2 * filled];
    for (int i = 0; i < filled; i++) {
      edges[2 * i] = anchors[i];
      edges[2 * i + 1] = ends[i];
    }
    return edges;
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

  void copySites(int vertex, int[] target, int at) {
    System.arraycopy(sites, starts[vertex - first], target, at, siteCount(vertex));
  }
}

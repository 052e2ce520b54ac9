package medusa.persistence;

import java.util.Arrays;

/**
 * Finds a short loop through an edge, by searching from both its ends. Any loop would serve the
 * reduction, but one along the longest-lived edges takes long to find and to reduce.
 */
final class ShortLoops {
  private final int[] ends;
  // For each vertex, its number of entries and then an edge and its other end for each. Edges that
  // have left are weeded out when the vertex is next looked at.
  private final int[][] incident;
  // The edge by which the search has reached each vertex, valid where the stamp is of this search.
  private final int[] arrivals;
  // Twice the number of the search, plus the end that the vertex was reached from.
  private final int[] stamps;
  private final int[][] queues;
  private final int[] heads = new int[2];
  private final int[] tails = new int[2];
  private final int[] loop;
  private int stamp;

  /** Starts with the edges that live on from the window before. */
  ShortLoops(int vertices, LivingSimplexWindow edges) {
    ends = edges.faces;
    incident = new int[vertices][];
    arrivals = new int[vertices];
    queues = new int[2][vertices];
    loop = new int[vertices];
    stamps = new int[vertices];
    for (int edge : edges.renumbered) {
      addEdge(edge, edges.count());
    }
  }

  /** Edges with numbers from {@code living} up have left. */
  void addEdge(int edge, int living) {
    for (int end = 0; end < 2; end++) {
      int vertex = ends[2 * edge + end];
      int[] list = incident[vertex] == null ? new int[17] : incident[vertex];
      if (list[0] + 1 == list.length && dropLeft(list, living) > list.length * 3 / 4) {
        list = Arrays.copyOf(list, 2 * list.length - 1);
      }
      list[++list[0]] = edge;
      list[++list[0]] = ends[2 * edge + 1 - end];
      incident[vertex] = list;
    }
  }

  /** Drops the edges that have left from a list, and returns its new number of entries. */
  private static int dropLeft(int[] list, int living) {
    int kept = 0;
    for (int i = 1; i < list[0]; i += 2) {
      list[kept + 1] = list[i];
      list[kept + 2] = list[i + 1];
      kept += list[i] < living ? 2 : 0;
    }
    list[0] = kept;
    return kept;
  }

  /**
   * For an edge that closes some loop among those below a number, which have not left. Returns the
   * length of the loop that is then in {@link #loop}.
   */
  int find(int edge, int below) {
    stamp += 2;
    for (int end = 0; end < 2; end++) {
      heads[end] = 0;
      tails[end] = 0;
      reach(ends[2 * edge + end], edge, end);
    }
    while (true) {
      int end = tails[0] - heads[0] <= tails[1] - heads[1] ? 0 : 1;
      if (heads[end] == tails[end]) {
        throw new IllegalStateException("An edge closes no loop");
      }
      for (int level = tails[end]; heads[end] < level; heads[end]++) {
        int bridge = expand(queues[end][heads[end]], end, edge, below);
        if (bridge != edge) {
          loop[0] = edge;
          loop[1] = bridge;
          return walkBack(ends[2 * bridge + 1], walkBack(ends[2 * bridge], 2));
        }
      }
    }
  }

  /** Returns an edge to what was reached from the other end, or else the one that is closed. */
  private int expand(int vertex, int end, int closed, int below) {
    int[] list = incident[vertex];
    for (int i = 1; i < list[0]; i += 2) {
      if (list[i] < below && list[i] != closed) {
        int seen = stamps[list[i + 1]];
        if (seen < stamp) {
          reach(list[i + 1], list[i], end);
        } else if (seen != stamp + end) {
          return list[i];
        }
      }
    }
    return closed;
  }

  private void reach(int vertex, int edge, int end) {
    stamps[vertex] = stamp + end;
    arrivals[vertex] = edge;
    queues[end][tails[end]++] = vertex;
  }

  /**
   * Adds the way from a vertex to its end of the closed edge, and returns the loop's new length.
   */
  private int walkBack(int start, int known) {
    int length = known;
    for (int vertex = start; arrivals[vertex] != loop[0]; ) {
      int edge = arrivals[vertex];
      loop[length++] = edge;
      vertex = ends[2 * edge] + ends[2 * edge + 1] - vertex;
    }
    return length;
  }

  int[] loop() {
    return loop;
  }
}

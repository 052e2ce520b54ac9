package medusa.persistence;

import java.util.Arrays;

/**
 * Finds a loop of three or four edges through a new edge. Any loop would serve the reduction, but
 * the one that it finds by itself runs along the longest-lived edges and takes long to reduce.
 */
final class ShortLoops {
  private final int[] ends;
  // For each vertex, its number of entries and then an edge and its other end for each. Edges that
  // have left are weeded out when the vertex is next looked at.
  private final int[][] incident;
  // The edge to each vertex from the start of the search, valid where the stamp is the new edge
  // plus 1.
  private final int[] spokes;
  private final int[] stamps;
  private final int[] loop = new int[4];

  /** Starts with the edges that live on from the window before. */
  ShortLoops(int vertices, LivingSimplexWindow edges) {
    ends = edges.faces;
    incident = new int[vertices][];
    spokes = new int[vertices];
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
   * For an edge that closes some loop and has not been added yet. Returns the length of the loop
   * that is then in {@link #loop}, or 0.
   */
  int find(int edge, int living) {
    int[] start = incident[ends[2 * edge]];
    int[] goal = incident[ends[2 * edge + 1]];
    dropLeft(start, living);
    dropLeft(goal, living);
    for (int i = 1; i < start[0]; i += 2) {
      spokes[start[i + 1]] = start[i];
      stamps[start[i + 1]] = edge + 1;
    }
    loop[0] = edge;
    if (reachesSpoke(goal, 1, living)) {
      return 3;
    }
    for (int i = 1; i < goal[0]; i += 2) {
      loop[1] = goal[i];
      if (reachesSpoke(incident[goal[i + 1]], 2, living)) {
        return 4;
      }
    }
    return 0;
  }

  private boolean reachesSpoke(int[] list, int at, int living) {
    for (int i = 1; i < list[0]; i += 2) {
      if (stamps[list[i + 1]] == loop[0] + 1 && list[i] < living) {
        loop[at] = list[i];
        loop[at + 1] = spokes[list[i + 1]];
        return true;
      }
    }
    return false;
  }

  int[] loop() {
    return loop;
  }
}

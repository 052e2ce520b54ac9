package medusa.delaunay;

import medusa.work.Internal;

/** Orders simplices of one size whose vertices stand in one array, one simplex after another. */
@Internal
public final class SimplexLists {
  private SimplexLists() {}

  /** Puts the vertices of each simplex in ascending order. */
  static void sortEach(int[] vertices, int size) {
    for (int first = 0; first < vertices.length; first += size) {
      for (int last = first + size - 1; last > first; last--) {
        for (int i = first; i < last; i++) {
          int low = Math.min(vertices[i], vertices[i + 1]);
          vertices[i + 1] = Math.max(vertices[i], vertices[i + 1]);
          vertices[i] = low;
        }
      }
    }
  }

  /**
   * Each simplex ascending, and all in lexicographic order, by a counting sort for each position.
   * The given array is used up.
   *
   * @param limit a number above all vertices
   */
  public static int[] sorted(int[] vertices, int size, int limit) {
    sortEach(vertices, size);
    int[] from = vertices;
    int[] to = new int[vertices.length];
    for (int position = size - 1; position >= 0; position--) {
      int[] starts = new int[limit + 1];
      for (int at = position; at < from.length; at += size) {
        starts[from[at] + 1] += size;
      }
      for (int vertex = 0; vertex < limit; vertex++) {
        starts[vertex + 1] += starts[vertex];
      }
      for (int first = 0; first < from.length; first += size) {
        System.arraycopy(from, first, to, starts[from[first + position]], size);
        starts[from[first + position]] += size;
      }
      int[] spare = from;
      from = to;
      to = spare;
    }
    return from;
  }
}

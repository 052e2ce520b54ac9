package medusa.analysis.events;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Vertices in parts, with a log of those that have moved. A vertex that is absent is in none. */
final class LoggedPartition {
  /** A set of vertices. */
  static final class Part {
    private int head = TrackLifetimes.NONE;
    private int size;

    /** The branch of its vertices when the log was last cleared, or null if the part is new. */
    ClusterGraphBuilder.OpenBranch branch;

    // Its two sides of the instant that is being ended, or null if that does not touch them.
    ClusterGraphBuilder.Side before;
    ClusterGraphBuilder.Side after;

    int size() {
      return size;
    }
  }

  private final Part[] parts;
  // Each part is a doubly linked list.
  private final int[] next;
  private final int[] previous;
  private final Part[] origins;
  private final boolean[] hasMoved;
  private final TIntArrayList moved = new TIntArrayList();

  LoggedPartition(int vertexCount) {
    parts = new Part[vertexCount];
    next = new int[vertexCount];
    previous = new int[vertexCount];
    origins = new Part[vertexCount];
    hasMoved = new boolean[vertexCount];
  }

  Part partOf(int vertex) {
    return parts[vertex];
  }

  /** Its part when the log was last cleared. */
  Part originOf(int vertex) {
    return hasMoved[vertex] ? origins[vertex] : parts[vertex];
  }

  /** Into a part, or out of all if that is null. */
  void move(int vertex, Part to) {
    Part from = parts[vertex];
    if (!hasMoved[vertex]) {
      hasMoved[vertex] = true;
      origins[vertex] = from;
      moved.add(vertex);
    }
    if (from != null) {
      unlink(vertex, from);
    }
    parts[vertex] = to;
    if (to != null) {
      link(vertex, to);
    }
  }

  private void unlink(int vertex, Part part) {
    if (part.head == vertex) {
      part.head = next[vertex];
    } else {
      next[previous[vertex]] = next[vertex];
    }
    if (next[vertex] != TrackLifetimes.NONE) {
      previous[next[vertex]] = previous[vertex];
    }
    part.size--;
  }

  private void link(int vertex, Part part) {
    next[vertex] = part.head;
    if (part.head != TrackLifetimes.NONE) {
      previous[part.head] = vertex;
    }
    part.head = vertex;
    part.size++;
  }

  /** Moves the smaller of two parts into the larger. */
  void merge(Part one, Part other) {
    Part from = one.size < other.size ? one : other;
    Part to = from == one ? other : one;
    while (from.size > 0) {
      move(from.head, to);
    }
  }

  void forEachIn(Part part, IntConsumer action) {
    for (int vertex = part.head; vertex != TrackLifetimes.NONE; vertex = next[vertex]) {
      action.accept(vertex);
    }
  }

  /** Ascending. */
  int[] members(Part part) {
    int[] members = new int[part.size];
    for (int i = 0, vertex = part.head; i < members.length; i++, vertex = next[vertex]) {
      members[i] = vertex;
    }
    Arrays.sort(members);
    return members;
  }

  int[] moved() {
    return moved.toArray();
  }

  void clearLog() {
    for (int i = 0; i < moved.size(); i++) {
      hasMoved[moved.getQuick(i)] = false;
    }
    moved.resetQuick();
  }
}

package medusa.analysis.events;

import medusa.analysis.events.LoggedPartition.Part;
import medusa.work.UnionFind;

/**
 * A network during one frame interval. The deaths of all edges are known, so those that last
 * through the interval are contracted into clumps. Few edges are left between the clumps, and only
 * these can merge or split a cluster.
 */
final class ContractedGraph {
  private final LoggedPartition partition;
  // By vertex.
  private final UnionFind joined;
  private final int[] clumpOf;
  // The interval's vertices, and their places in that array by clump.
  private int[] vertices;
  private CountingSort members;
  // The edges between clumps. End 2i is the first of edge i, and 2i + 1 the second.
  private final TimedPairs links = new TimedPairs();
  private CountingSort linkEnds;
  private boolean[] isLinked;
  private int[] marks;
  private int lastMark;
  private final Search one;
  private final Search other;

  ContractedGraph(LoggedPartition partition, int vertexCount) {
    this.partition = partition;
    joined = new UnionFind(vertexCount);
    clumpOf = new int[vertexCount];
    one = new Search(vertexCount);
    other = new Search(vertexCount);
  }

  /** Takes what is there at any time of an interval, and makes parts of it as of the start. */
  void begin(int[] vertices, TimedPairs edges, double start, double end) {
    this.vertices = vertices;
    for (int vertex : vertices) {
      joined.detach(vertex);
    }
    links.clear();
    for (int i = 0; i < edges.size(); i++) {
      if (edges.start(i) <= start && edges.end(i) >= end) {
        joined.join(edges.first(i), edges.second(i));
      } else {
        links.add(edges, i);
      }
    }
    int count = numberClumps();
    members = CountingSort.of(vertices.length, count, i -> clumpOf[vertices[i]]);
    links.retain(i -> clumpOf[links.first(i)] != clumpOf[links.second(i)]);
    linkEnds = CountingSort.of(2 * links.size(), count, this::clumpAt);
    isLinked = new boolean[links.size()];
    marks = new int[count];
    lastMark = 0;
    for (int i = 0; i < links.size(); i++) {
      isLinked[i] = links.start(i) <= start;
      if (isLinked[i]) {
        joined.join(links.first(i), links.second(i));
      }
    }
    Part[] parts = new Part[count];
    for (int vertex : vertices) {
      int clump = clumpOf[joined.root(vertex)];
      parts[clump] = parts[clump] == null ? new Part() : parts[clump];
      partition.move(vertex, parts[clump]);
    }
  }

  private int numberClumps() {
    int count = 0;
    for (int vertex : vertices) {
      clumpOf[vertex] = joined.isRoot(vertex) ? count++ : TrackLifetimes.NONE;
    }
    for (int vertex : vertices) {
      clumpOf[vertex] = clumpOf[joined.root(vertex)];
    }
    return count;
  }

  private int clumpAt(int linkEnd) {
    return clumpOf[linkEnd % 2 == 0 ? links.first(linkEnd / 2) : links.second(linkEnd / 2)];
  }

  /** The edges between clumps, with vertices as their ends. */
  TimedPairs links() {
    return links;
  }

  boolean isLinked(int link) {
    return isLinked[link];
  }

  /** Adds a link or takes it away, and tells whether that merged or split parts. */
  boolean toggle(int link) {
    isLinked[link] = !isLinked[link];
    if (!isLinked[link]) {
      return splits(clumpAt(2 * link), clumpAt(2 * link + 1));
    }
    Part a = partition.partOf(links.first(link));
    Part b = partition.partOf(links.second(link));
    if (a != b) {
      partition.merge(a, b);
    }
    return a != b;
  }

  /** Searches from both clumps in step, so that a split costs as much as its smaller side. */
  private boolean splits(int a, int b) {
    one.begin(a);
    other.begin(b);
    while (true) {
      Search behind = one.work <= other.work ? one : other;
      if (behind.done == behind.found) {
        behind.detach();
        return true;
      }
      if (behind.meets(behind == one ? other : one)) {
        return false;
      }
    }
  }

  /** Breadth first. Its work counts the cells and the links of the clumps that it has found. */
  private final class Search {
    private final int[] queue;
    private int done;
    private int found;
    private long work;
    private int mark;

    Search(int capacity) {
      queue = new int[capacity];
    }

    void begin(int clump) {
      done = 0;
      found = 0;
      work = 0;
      mark = ++lastMark;
      find(clump);
    }

    private void find(int clump) {
      marks[clump] = mark;
      queue[found++] = clump;
      work += members.end(clump) - members.start(clump);
      work += linkEnds.end(clump) - linkEnds.start(clump);
    }

    /** Follows the links of one more clump. */
    boolean meets(Search rival) {
      int clump = queue[done++];
      for (int place = linkEnds.start(clump); place < linkEnds.end(clump); place++) {
        int end = linkEnds.item(place);
        int neighbor = isLinked[end / 2] ? clumpAt(end ^ 1) : clump;
        if (marks[neighbor] == rival.mark) {
          return true;
        }
        if (marks[neighbor] != mark) {
          find(neighbor);
        }
      }
      return false;
    }

    void detach() {
      Part part = new Part();
      for (int i = 0; i < found; i++) {
        int clump = queue[i];
        for (int place = members.start(clump); place < members.end(clump); place++) {
          partition.move(vertices[members.item(place)], part);
        }
      }
    }
  }
}

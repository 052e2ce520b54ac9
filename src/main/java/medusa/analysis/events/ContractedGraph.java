package medusa.analysis.events;

import medusa.analysis.events.LoggedPartition.Part;
import medusa.work.CountingSort;
import medusa.work.Indices;
import medusa.work.UnionFind;

/**
 * A graph of contacts during one frame interval. The ends of all edges are known, so the vertices
 * that lasting edges join are contracted into nodes. The few edges that are left between nodes are
 * called links, and only they can merge or split a cluster.
 */
final class ContractedGraph {
  private final LoggedPartition partition;
  // By vertex.
  private final UnionFind joined;
  private final int[] nodeOf;
  // The interval's vertices, and their places in that array by node.
  private int[] vertices;
  private CountingSort members;
  // The edges between nodes. End 2i is the first of edge i, and 2i + 1 the second.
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
    nodeOf = new int[vertexCount];
    one = new Search(vertexCount);
    other = new Search(vertexCount);
  }

  /**
   * Takes the vertices and edges that occur in an interval, and partitions them as they are at its
   * start.
   */
  void begin(int[] vertices, TimedPairs edges, double start, double end) {
    this.vertices = vertices;
    contract(edges, start, end);
    int count = numberNodes();
    members = new CountingSort(Indices.select(nodeOf, vertices), count);
    keepLinksBetweenNodes(count);
    marks = new int[count];
    lastMark = 0;
    linkAt(start);
    partition(count);
  }

  private void contract(TimedPairs edges, double start, double end) {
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
  }

  private void keepLinksBetweenNodes(int nodes) {
    int kept = 0;
    for (int i = 0; i < links.size(); i++) {
      if (nodeOf[links.first(i)] != nodeOf[links.second(i)]) {
        links.move(i, kept++);
      }
    }
    links.truncate(kept);
    int[] atEnds = new int[2 * kept];
    for (int end = 0; end < atEnds.length; end++) {
      atEnds[end] = nodeAt(end);
    }
    linkEnds = new CountingSort(atEnds, nodes);
  }

  private void linkAt(double time) {
    isLinked = new boolean[links.size()];
    for (int i = 0; i < links.size(); i++) {
      isLinked[i] = links.start(i) <= time;
      if (isLinked[i]) {
        joined.join(links.first(i), links.second(i));
      }
    }
  }

  private void partition(int nodes) {
    Part[] parts = new Part[nodes];
    for (int vertex : vertices) {
      int node = nodeOf[joined.root(vertex)];
      parts[node] = parts[node] == null ? new Part() : parts[node];
      partition.move(vertex, parts[node]);
    }
  }

  private int numberNodes() {
    int count = 0;
    for (int vertex : vertices) {
      nodeOf[vertex] = joined.isRoot(vertex) ? count++ : TrackLifetimes.NONE;
    }
    for (int vertex : vertices) {
      nodeOf[vertex] = nodeOf[joined.root(vertex)];
    }
    return count;
  }

  private int nodeAt(int linkEnd) {
    return nodeOf[linkEnd % 2 == 0 ? links.first(linkEnd / 2) : links.second(linkEnd / 2)];
  }

  /** The edges between nodes, with vertices as their ends. */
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
      return splits(nodeAt(2 * link), nodeAt(2 * link + 1));
    }
    Part a = partition.partOf(links.first(link));
    Part b = partition.partOf(links.second(link));
    if (a != b) {
      partition.merge(a, b);
    }
    return a != b;
  }

  /** Searches from both nodes in step, so that a split costs as much as its smaller side. */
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

  /** Breadth first. Its work counts the cells and the links of the nodes that it has found. */
  private final class Search {
    private final int[] queue;
    private int done;
    private int found;
    private long work;
    private int mark;

    Search(int capacity) {
      queue = new int[capacity];
    }

    void begin(int node) {
      done = 0;
      found = 0;
      work = 0;
      mark = ++lastMark;
      find(node);
    }

    private void find(int node) {
      marks[node] = mark;
      queue[found++] = node;
      work += members.end(node) - members.start(node);
      work += linkEnds.end(node) - linkEnds.start(node);
    }

    /** Follows the links of one more node. */
    boolean meets(Search rival) {
      int node = queue[done++];
      for (int place = linkEnds.start(node); place < linkEnds.end(node); place++) {
        int end = linkEnds.item(place);
        int neighbor = isLinked[end / 2] ? nodeAt(end ^ 1) : node;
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
        int node = queue[i];
        for (int place = members.start(node); place < members.end(node); place++) {
          partition.move(vertices[members.item(place)], part);
        }
      }
    }
  }
}

package medusa.analysis.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import medusa.work.Progress;

/**
 * Finds the loops around a frame's tunnels, shortest first, each independent of those before. Such
 * a loop is two shortest paths from any of its vertices, and one edge (Horton 1987).
 */
final class ShortestLoops {
  /** Each edge leads from the vertex at its place to the next. */
  private record Loop(int[] vertices, int[] edges) {}

  private final FrameComplex complex;
  private final EdgeClasses classes;
  private final EchelonBasis found;
  // By edge. Their XOR along a loop is 0 if the loop depends on those found.
  private final long[] codes;
  // The search from one root, by vertex: valid where the stamp is the search's.
  private final int[] stamps;
  private final int[] depths;
  private final int[] treeEdges;
  private final int[] branches;
  private final long[] pathCodes;
  private final int[] queue;
  private final BitSet spent = new BitSet();
  private final Map<Long, Loop> shortestByCode = new LinkedHashMap<>();
  private int stamp;

  private ShortestLoops(FrameComplex complex) {
    this.complex = complex;
    classes = new EdgeClasses(complex);
    found = new EchelonBasis(classes.size());
    classes.relations().forEach(relation -> found.add((BitSet) relation.clone()));
    codes = new long[complex.count(1)];
    int vertices = complex.count(0);
    stamps = new int[vertices];
    depths = new int[vertices];
    treeEdges = new int[vertices];
    branches = new int[vertices];
    pathCodes = new long[vertices];
    queue = new int[vertices];
  }

  /** The trajectories along each loop, by the key of its bar, for the wanted bars at least. */
  static Map<Integer, int[]> of(FrameComplex complex, Set<Integer> wanted, Progress progress) {
    return new ShortestLoops(complex).match(wanted, progress);
  }

  private Map<Integer, int[]> match(Set<Integer> wanted, Progress progress) {
    BarMatcher bars =
        new BarMatcher(
            complex.cycles(1),
            classes.size(),
            classes.relations(),
            edges -> classes.sum(Arrays.stream(edges).map(e -> complex.number(1, e)).toArray()));
    Map<Integer, int[]> loops = new HashMap<>();
    for (int depth = 2; !loops.keySet().containsAll(wanted); depth += (depth + 1) / 2) {
      if (depth > 2 * complex.count(0)) {
        throw new IllegalStateException("A tunnel has no loop around it");
      }
      for (Loop loop : candidates(depth, progress)) {
        if (found.add(classes.sum(loop.edges)) != EchelonBasis.NONE) {
          int[] cells = Arrays.stream(loop.vertices).map(complex::trajectory).toArray();
          loops.put(bars.claim(classes.sum(loop.edges)), cells);
        }
      }
    }
    return loops;
  }

  /** For each new class that has a loop of up to twice the depth, the shortest. Ascending. */
  private List<Loop> candidates(int depth, Progress progress) {
    long[] bitCodes = found.codes();
    Arrays.setAll(codes, edge -> EchelonBasis.code(classes.of(edge), bitCodes));
    spent.clear();
    shortestByCode.clear();
    for (int root = 0; root < complex.count(0); root++) {
      // A new loop has an edge whose code is not 0. Later searches skip this root.
      if (hasCodedEdge(root)) {
        progress.checkCanceled();
        search(root, depth);
        spent.set(root);
      }
    }
    List<Loop> loops = new ArrayList<>(shortestByCode.values());
    loops.sort(Comparator.comparingInt(loop -> loop.edges.length));
    return loops;
  }

  private boolean hasCodedEdge(int vertex) {
    return Arrays.stream(complex.edgesAt(vertex))
        .anyMatch(edge -> codes[edge] != 0 && !spent.get(complex.across(edge, vertex)));
  }

  private void search(int root, int depth) {
    stamps[root] = ++stamp;
    depths[root] = 0;
    pathCodes[root] = 0;
    branches[root] = root;
    queue[0] = root;
    for (int head = 0, tail = 1; head < tail && depths[queue[head]] < depth; head++) {
      int vertex = queue[head];
      for (int edge : complex.edgesAt(vertex)) {
        int next = complex.across(edge, vertex);
        if (stamps[next] == stamp) {
          offer(vertex, edge, next);
        } else if (!spent.get(next)) {
          stamps[next] = stamp;
          depths[next] = depths[vertex] + 1;
          treeEdges[next] = edge;
          branches[next] = vertex == root ? next : branches[vertex];
          pathCodes[next] = pathCodes[vertex] ^ codes[edge];
          queue[tail++] = next;
        }
      }
    }
  }

  private void offer(int one, int edge, int other) {
    long code = pathCodes[one] ^ codes[edge] ^ pathCodes[other];
    if (code == 0 || branches[one] == branches[other]) {
      return;
    }
    int length = depths[one] + depths[other] + 1;
    Loop best = shortestByCode.get(code);
    if (best == null || length < best.edges.length) {
      Loop loop = new Loop(new int[length], new int[length]);
      loop.vertices[0] = queue[0];
      for (int at = one; depths[at] > 0; at = complex.across(treeEdges[at], at)) {
        loop.vertices[depths[at]] = at;
        loop.edges[depths[at] - 1] = treeEdges[at];
      }
      loop.edges[depths[one]] = edge;
      for (int at = other; depths[at] > 0; at = complex.across(treeEdges[at], at)) {
        loop.vertices[length - depths[at]] = at;
        loop.edges[length - depths[at]] = treeEdges[at];
      }
      shortestByCode.put(code, loop);
    }
  }
}

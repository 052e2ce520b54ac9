package medusa.analysis.features;

import gnu.trove.map.hash.TLongIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import medusa.work.Progress;

/**
 * Finds the loops around a frame's tunnels, shortest first, each independent of those before. Such
 * a loop is two shortest paths from any of its vertices, and one edge (Horton 1987).
 */
final class ShortestLoops {
  /** The stamp of a vertex whose loops have all been found in this round. */
  private static final int SPENT = Integer.MAX_VALUE;

  /** The edges lead from the root around and back to it. */
  private record Loop(int root, int[] edges) {}

  private final FrameComplex complex;
  private final EdgeClasses classes;
  private final EchelonBasis found;
  // By vertex, where its edges begin in the three arrays that follow.
  private final int[] starts;
  private final int[] edges;
  private final int[] neighbors;
  // Their XOR along a loop is 0 if the loop depends on those found.
  private final long[] codes;

  // The search from one root, by vertex: valid where the stamp is the search's.
  private final int[] stamps;
  private final int[] depths;
  private final int[] treeEdges;
  private final int[] branches;
  private final long[] pathCodes;
  private final int[] queue;
  private int stamp;

  // The shortest loop of each code so far, and its place in that list.
  private final List<Loop> shortest = new ArrayList<>();
  private final TLongIntHashMap places = new TLongIntHashMap(1024, 0.5f, 0, -1);

  private ShortestLoops(FrameComplex complex) {
    this.complex = complex;
    classes = new EdgeClasses(complex);
    found = new EchelonBasis(classes.size());
    classes.relations().forEach(found::add);
    starts = complex.edges().starts();
    edges = complex.edges().simplices();
    neighbors = new int[edges.length];
    codes = new long[edges.length];
    int vertices = complex.count(0);
    for (int vertex = 0; vertex < vertices; vertex++) {
      for (int at = starts[vertex]; at < starts[vertex + 1]; at++) {
        neighbors[at] = complex.across(edges[at], vertex);
      }
    }
    stamps = new int[vertices];
    depths = new int[vertices];
    treeEdges = new int[vertices];
    branches = new int[vertices];
    pathCodes = new long[vertices];
    queue = new int[vertices];
  }

  /** The trajectories along the loop of each wanted bar, by its key. */
  static Map<Integer, int[]> of(FrameComplex complex, Set<Integer> wanted, Progress progress) {
    return new ShortestLoops(complex).match(wanted, progress);
  }

  private Map<Integer, int[]> match(Set<Integer> wanted, Progress progress) {
    BarMatcher bars =
        new BarMatcher(
            complex.cycles(1),
            classes.size(),
            classes.relations(),
            cycle -> classes.sum(complex.numbers(1, cycle)));
    Map<Integer, int[]> loops = new HashMap<>();
    for (int depth = 2; loops.size() < wanted.size(); depth += (depth + 1) / 2) {
      if (depth > 2 * complex.count(0)) {
        throw new IllegalStateException("A tunnel has no loop around it");
      }
      findCandidates(depth, progress);
      for (int next : byLength()) {
        Loop loop = shortest.get(next);
        int[] coordinates = classes.sum(loop.edges);
        if (found.add(coordinates) != EchelonBasis.NONE) {
          int key = bars.claim(coordinates);
          if (wanted.contains(key)) {
            loops.put(key, cellsAlong(loop));
          }
          if (loops.size() == wanted.size()) {
            break;
          }
        }
      }
    }
    return loops;
  }

  private int[] byLength() {
    int[] lengths = shortest.stream().mapToInt(loop -> loop.edges.length).toArray();
    return Cofaces.of(lengths, 1, complex.count(0) + 1).simplices();
  }

  private int[] cellsAlong(Loop loop) {
    int[] cells = new int[loop.edges.length];
    for (int i = 0, vertex = loop.root; i < cells.length; i++) {
      cells[i] = complex.trajectory(vertex);
      vertex = complex.across(loop.edges[i], vertex);
    }
    return cells;
  }

  /** For each new class that has a loop of up to twice the depth, the shortest. */
  private void findCandidates(int depth, Progress progress) {
    long[] ofEdges = classes.codes(found.codes());
    for (int at = 0; at < codes.length; at++) {
      codes[at] = ofEdges[edges[at]];
    }
    Arrays.fill(stamps, 0);
    shortest.clear();
    places.clear();
    for (int root = 0; root < complex.count(0); root++) {
      // A new loop has an edge whose code is not 0. Later searches skip this root.
      if (hasCodedEdge(root)) {
        progress.checkCanceled();
        search(root, depth);
        stamps[root] = SPENT;
      }
    }
  }

  private boolean hasCodedEdge(int vertex) {
    for (int at = starts[vertex]; at < starts[vertex + 1]; at++) {
      if (codes[at] != 0 && stamps[neighbors[at]] != SPENT) {
        return true;
      }
    }
    return false;
  }

  private void search(int root, int depth) {
    stamps[root] = ++stamp;
    depths[root] = 0;
    pathCodes[root] = 0;
    branches[root] = root;
    queue[0] = root;
    for (int head = 0, tail = 1; head < tail && depths[queue[head]] < depth; head++) {
      tail = expand(queue[head], tail);
    }
  }

  /** Takes and returns the length of the queue. */
  private int expand(int vertex, int queued) {
    int tail = queued;
    for (int at = starts[vertex]; at < starts[vertex + 1]; at++) {
      int next = neighbors[at];
      long code = pathCodes[vertex] ^ codes[at];
      if (stamps[next] < stamp) {
        stamps[next] = stamp;
        depths[next] = depths[vertex] + 1;
        treeEdges[next] = edges[at];
        branches[next] = depths[vertex] == 0 ? next : branches[vertex];
        pathCodes[next] = code;
        queue[tail++] = next;
      } else if (code != pathCodes[next]
          && stamps[next] == stamp
          && branches[vertex] != branches[next]) {
        offer(vertex, edges[at], next, code ^ pathCodes[next]);
      }
    }
    return tail;
  }

  private void offer(int one, int edge, int other, long code) {
    int length = depths[one] + depths[other] + 1;
    int place = places.get(code);
    if (place >= 0 && shortest.get(place).edges.length <= length) {
      return;
    }
    Loop loop = new Loop(queue[0], new int[length]);
    for (int at = one; depths[at] > 0; at = complex.across(treeEdges[at], at)) {
      loop.edges[depths[at] - 1] = treeEdges[at];
    }
    loop.edges[depths[one]] = edge;
    for (int at = other; depths[at] > 0; at = complex.across(treeEdges[at], at)) {
      loop.edges[length - depths[at]] = treeEdges[at];
    }
    if (place >= 0) {
      shortest.set(place, loop);
    } else {
      places.put(code, shortest.size());
      shortest.add(loop);
    }
  }
}

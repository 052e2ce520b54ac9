package medusa.delaunay;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.exact.SimplexTests;
import medusa.exact.SiteTests;
import medusa.exact.Sites;
import medusa.work.Progress;

/**
 * The triangulation, in open space, of a subset of some points or of their copies. Its vertices are
 * numbered in the order of insertion, after the sentinels, which keep their numbers.
 */
final class OpenPatch {
  private final Triangulation triangulation;
  private final VertexInserter inserter;
  private int[] sources;
  private int count;

  OpenPatch(int dimension, SimplexTests tests, int capacity) {
    count = dimension + 1;
    triangulation = new Triangulation(dimension, count + capacity);
    sources = new int[count + capacity];
    Arrays.setAll(sources, vertex -> vertex);
    inserter = new VertexInserter(triangulation, new SourceTests(tests));
  }

  /** Asks about the points or copies that the vertices stand for. */
  private final class SourceTests implements SimplexTests {
    private final SimplexTests tests;
    private final int[] corners = new int[5];

    SourceTests(SimplexTests tests) {
      this.tests = tests;
    }

    @Override
    public boolean isBeyond(int[] simplex, int index, int point) {
      return tests.isBeyond(toSources(simplex), index, sources[point]);
    }

    @Override
    public boolean isInSphere(int[] simplex, int point) {
      return tests.isInSphere(toSources(simplex), sources[point]);
    }

    private int[] toSources(int[] simplex) {
      corners[0] = sources[simplex[0]];
      corners[1] = sources[simplex[1]];
      corners[2] = sources[simplex[2]];
      corners[triangulation.dimension()] = sources[simplex[triangulation.dimension()]];
      return corners;
    }
  }

  Triangulation triangulation() {
    return triangulation;
  }

  /** All vertices are numbered below this, hidden ones too. */
  int count() {
    return count;
  }

  /** The point or copy that a vertex stands for. */
  int source(int vertex) {
    return sources[vertex];
  }

  /** Writes what a top simplex's vertices stand for, into an array of at least four. */
  void copySimplex(int simplex, int[] corners) {
    triangulation.copySimplex(simplex, corners);
    for (int i = 0; i <= triangulation.dimension(); i++) {
      corners[i] = sources[corners[i]];
    }
  }

  /** Inserts the first sites, which are in rounds and within its capacity. */
  void start(Sites sites, int[] order, Sharing sharing, Progress progress) {
    System.arraycopy(order, 0, sources, count, order.length);
    int[] vertices = IntStream.range(count, count + order.length).toArray();
    count += order.length;
    new BlockInsertion(
            triangulation, () -> new SourceTests(new SiteTests(sites)), vertices, sharing, progress)
        .insertFrom(0, inserter);
  }

  void insert(int source) {
    inserter.insert(probe(source));
    count++;
  }

  /** The top simplices that a copy would destroy. */
  int[] findConflicts(int source) {
    return inserter.findConflicts(probe(source));
  }

  /** A top simplex that holds a copy. */
  int locate(int source) {
    return inserter.locate(probe(source));
  }

  private int probe(int source) {
    if (count == sources.length) {
      sources = Arrays.copyOf(sources, 2 * count);
    }
    triangulation.makeRoomFor(count);
    sources[count] = source;
    return count;
  }
}

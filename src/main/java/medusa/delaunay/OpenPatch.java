package medusa.delaunay;

import java.util.Arrays;
import medusa.exact.SimplexTests;
import medusa.work.Internal;

/**
 * The triangulation, in open space, of a subset of some points or of their copies. Its vertices are
 * numbered in the order of insertion, after the sentinels, which keep their numbers.
 */
@Internal
public final class OpenPatch {
  private final Triangulation triangulation;
  private final VertexInserter inserter;
  private final int[] sourceCorners = new int[5];
  private int[] sources;
  private int count;

  public OpenPatch(int dimension, SimplexTests tests, int capacity) {
    count = dimension + 1;
    triangulation = new Triangulation(dimension, count + capacity);
    sources = new int[count + capacity];
    Arrays.setAll(sources, vertex -> vertex);
    inserter =
        new VertexInserter(
            triangulation,
            new SimplexTests() {
              @Override
              public boolean isBeyond(int[] simplex, int index, int point) {
                return tests.isBeyond(toSources(simplex), index, sources[point]);
              }

              @Override
              public boolean isInSphere(int[] simplex, int point) {
                return tests.isInSphere(toSources(simplex), sources[point]);
              }
            });
  }

  private int[] toSources(int[] simplex) {
    sourceCorners[0] = sources[simplex[0]];
    sourceCorners[1] = sources[simplex[1]];
    sourceCorners[2] = sources[simplex[2]];
    sourceCorners[triangulation.dimension()] = sources[simplex[triangulation.dimension()]];
    return sourceCorners;
  }

  public Triangulation triangulation() {
    return triangulation;
  }

  /** All vertices are numbered below this, hidden ones too. */
  int count() {
    return count;
  }

  /** The point or copy that a vertex stands for. */
  public int source(int vertex) {
    return sources[vertex];
  }

  /** Writes what a top simplex's vertices stand for, into an array of at least four. */
  void copySimplex(int simplex, int[] corners) {
    triangulation.copySimplex(simplex, corners);
    for (int i = 0; i <= triangulation.dimension(); i++) {
      corners[i] = sources[corners[i]];
    }
  }

  /** Goes back to the sentinels alone, and keeps its memory. */
  public void clear() {
    count = triangulation.dimension() + 1;
    triangulation.clear();
  }

  public void insert(int source) {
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

package medusa.persistence;

import java.util.Arrays;
import java.util.BitSet;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.UnionFind;

/**
 * The persistence pairs of a filtered complex over Z/2. Union-find pairs the vertices and, by
 * duality, the highest cells. The dimensions between are reduced from the top down, without the
 * columns and rows that are known to hold no pivot (Bauer, Kerber and Reininghaus 2014).
 */
@Internal
public final class PersistencePairing {
  /** The death of a class that never dies. */
  public static final int NEVER = -1;

  /** Is told of each class, by the cell of its dimension and the cell of the next. */
  @FunctionalInterface
  public interface Listener {
    void pair(int dimension, int birth, int death);
  }

  private final CellComplex complex;
  private final BoundaryStream boundaries;
  private final Listener listener;
  private final BitSet joining = new BitSet();

  public PersistencePairing(
      CellComplex complex, int threads, Progress progress, Listener listener) {
    this.complex = complex;
    this.boundaries = new BoundaryStream(complex, threads, progress);
    this.listener = listener;
  }

  /** Finds the classes of dimension 0, and asks for no cell above the edges. */
  public void findComponents() {
    UnionFind components = new UnionFind(complex.size(0));
    long[] edges = boundaries.edges();
    for (int edge = 0; edge < edges.length; edge++) {
      int one = components.root((int) (edges[edge] >> 32));
      int other = components.root((int) edges[edge]);
      if (one != other) {
        components.attach(Math.max(one, other), Math.min(one, other));
        joining.set(edge);
        listener.pair(0, Math.max(one, other), edge);
      }
    }
    reportRoots(0, components, components.size());
  }

  public void findAll() {
    findComponents();
    BitSet paired = complex.dimension() >= 2 ? pairHighest() : new BitSet();
    for (int dimension = complex.dimension() - 1; dimension >= 2; dimension--) {
      paired = reduce(dimension, paired);
    }
    paired.or(joining);
    for (int edge = paired.nextClearBit(0);
        edge < complex.size(1);
        edge = paired.nextClearBit(edge + 1)) {
      listener.pair(1, edge, NEVER);
    }
  }

  /** Backward in time, a facet that leaves joins two voids, or one to the outside. */
  private BitSet pairHighest() {
    int top = complex.dimension();
    int outside = complex.size(top);
    int[][] sides = new int[2][complex.size(top - 1)];
    Arrays.stream(sides).forEach(side -> Arrays.fill(side, outside));
    boundaries.forEachInAnyOrder(
        top,
        (cell, facets, from, to) -> {
          for (int i = from; i < to; i++) {
            sides[sides[0][facets[i]] == outside ? 0 : 1][facets[i]] = cell;
          }
        });
    UnionFind voids = new UnionFind(outside + 1);
    BitSet paired = new BitSet();
    for (int facet = sides[0].length - 1; facet >= 0; facet--) {
      int one = voids.root(sides[0][facet]);
      int other = voids.root(sides[1][facet]);
      if (one != other) {
        voids.attach(Math.min(one, other), Math.max(one, other));
        paired.set(facet);
        listener.pair(top - 1, facet, Math.min(one, other));
      }
    }
    reportRoots(top, voids, outside);
    return paired;
  }

  /** Returns the facets that the cells of a dimension are paired with. */
  private BitSet reduce(int dimension, BitSet cleared) {
    int[] columnOfPivot = new int[complex.size(dimension - 1)];
    CycleStore columns = new CycleStore(1 << 10);
    Chain chain = new Chain(columnOfPivot.length);
    BitSet needless = dimension == 2 ? joining : new BitSet();
    BitSet paired = new BitSet();
    boundaries.forEach(
        dimension,
        cleared,
        (cell, facets, from, to) -> {
          int pivot = Chain.NONE;
          for (int i = from; i < to; i++) {
            if (!needless.get(facets[i])) {
              chain.add(facets, i, i + 1);
              pivot = Math.max(pivot, facets[i]);
            }
          }
          // On a torus, a cell can have one facet twice.
          pivot = pivot == Chain.NONE ? pivot : chain.pivot(pivot);
          while (pivot != Chain.NONE && columnOfPivot[pivot] != CycleStore.NONE) {
            columns.addCycleTo(chain, columnOfPivot[pivot]);
            pivot = chain.pivot(pivot);
          }
          int size = chain.drain();
          if (pivot == Chain.NONE) {
            listener.pair(dimension, cell, NEVER);
          } else {
            columnOfPivot[pivot] = columns.store(chain.drained(), size, facets, 0);
            paired.set(pivot);
            listener.pair(dimension - 1, pivot, cell);
          }
        });
    return paired;
  }

  private void reportRoots(int dimension, UnionFind sets, int count) {
    for (int cell = 0; cell < count; cell++) {
      if (sets.isRoot(cell)) {
        listener.pair(dimension, cell, NEVER);
      }
    }
  }
}

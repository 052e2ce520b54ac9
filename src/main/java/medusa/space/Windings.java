package medusa.space;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import medusa.work.Internal;
import medusa.work.UnionFind;

/**
 * Finds the directions in which the loops of a graph wind around a periodic space. It is a {@link
 * UnionFind} in which each vertex knows its copy beside the root, and whose joins can be undone.
 * Translations are whole numbers of reduced edges, {@link #pack}ed so that they add up.
 */
@Internal
public final class Windings {
  private static final int BITS = 21;

  /** Stands in the history for a join that found a new direction. */
  private static final int NEW_DIRECTION = -1;

  /** Its paths are never halved, since each link has a translation and may be undone. */
  private final UnionFind forest;

  private final int[] sizes;
  private final long[] toParent;
  private final TIntArrayList history = new TIntArrayList();
  private final double[][] directions = new double[3][];
  private int rank;

  public Windings(int vertices) {
    forest = new UnionFind(vertices);
    sizes = new int[vertices];
    Arrays.fill(sizes, 1);
    toParent = new long[vertices];
  }

  public static long pack(double[] steps) {
    long packed = 0;
    for (int edge = 0; edge < steps.length; edge++) {
      packed += (long) steps[edge] << BITS * edge;
    }
    return packed;
  }

  private static double[] unpack(long packed) {
    double[] steps = new double[3];
    long rest = packed;
    for (int edge = 0; edge < 3; edge++) {
      // Java takes a shift count modulo 64, so this sign-extends the lowest digit.
      long step = rest << -BITS >> -BITS;
      steps[edge] = step;
      rest = rest - step >> BITS;
    }
    return steps;
  }

  /** Adds an edge from a vertex to the copy of another at minus a translation. */
  public void join(int one, int other, long translation) {
    int first = root(one);
    int second = root(other);
    long between = translation + offset(one) - offset(other);
    if (first != second) {
      boolean turned = sizes[first] < sizes[second];
      int child = turned ? first : second;
      forest.attach(child, turned ? second : first);
      toParent[child] = turned ? -between : between;
      sizes[forest.parent(child)] += sizes[child];
      history.add(child);
    } else if (between != 0 && isNew(unpack(between))) {
      directions[rank++] = unpack(between);
      history.add(NEW_DIRECTION);
    }
  }

  /** The numbers are small and whole, so doubles are exact. */
  private boolean isNew(double[] loop) {
    return switch (rank) {
      case 0 -> true;
      case 1 -> Basis.length(Basis.cross(directions[0], loop)) > 0;
      case 2 -> Basis.dot(Basis.cross(directions[0], directions[1]), loop) != 0;
      default -> false;
    };
  }

  public int root(int vertex) {
    int at = vertex;
    while (!forest.isRoot(at)) {
      at = forest.parent(at);
    }
    return at;
  }

  /** The number of vertices in a root's component. */
  public int size(int root) {
    return sizes[root];
  }

  private long offset(int vertex) {
    long sum = 0;
    for (int at = vertex; !forest.isRoot(at); at = forest.parent(at)) {
      sum += toParent[at];
    }
    return sum;
  }

  /**
   * The reduced edges to subtract from a vertex, so that its component lies in one piece around the
   * root.
   */
  public double[] steps(int vertex) {
    return unpack(offset(vertex));
  }

  /** The number of independent directions. */
  public int rank() {
    return rank;
  }

  /** One of them, in reduced edges. */
  public double[] direction(int index) {
    return directions[index].clone();
  }

  /** A state to {@link #undo} to. */
  public int mark() {
    return history.size();
  }

  public void undo(int mark) {
    while (history.size() > mark) {
      int child = history.removeAt(history.size() - 1);
      if (child == NEW_DIRECTION) {
        rank--;
      } else {
        sizes[forest.parent(child)] -= sizes[child];
        forest.detach(child);
      }
    }
  }
}

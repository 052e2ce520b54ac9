package medusa.work;

import java.util.Arrays;

/**
 * Disjoint sets of the numbers from 0 up, as a forest. The caller chooses which root survives a
 * join, since it often stands for its set: the eldest vertex, or the highest summit.
 */
@Internal
public final class UnionFind {
  private int[] parents;
  private int size;

  /** Starts with this many elements, each in a set of its own. */
  public UnionFind(int size) {
    this.size = size;
    parents = Indices.upTo(size);
  }

  /** The number of elements. */
  public int size() {
    return size;
  }

  /** Adds an element in a set of its own, and returns its number. */
  public int add() {
    if (size == parents.length) {
      parents = Arrays.copyOf(parents, Math.max(16, 2 * size));
    }
    parents[size] = size;
    return size++;
  }

  /** Drops all elements, and keeps their memory. */
  public void clear() {
    size = 0;
  }

  public boolean isRoot(int element) {
    return parents[element] == element;
  }

  /** The root of an element's set. Halving the path on the way keeps the trees flat. */
  public int root(int element) {
    int at = element;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** One step toward the root. Unlike {@link #root}, it changes no tree. */
  public int parent(int element) {
    return parents[element];
  }

  /** Joins the sets of two elements under the lower of their roots. */
  public void join(int one, int other) {
    int first = root(one);
    int second = root(other);
    attach(Math.max(first, second), Math.min(first, second));
  }

  /** Joins two sets, given by their roots, under the second. */
  public void attach(int root, int survivor) {
    parents[root] = survivor;
  }

  /** Makes an element a root again. Its descendants stay with it. */
  public void detach(int element) {
    parents[element] = element;
  }
}

package medusa.kinetic;

import static medusa.delaunay.Triangulation.NONE;

import java.util.Arrays;
import medusa.delaunay.Flip;
import medusa.delaunay.Triangulation;

/** The edges that have an event ahead, each listed at one tetrahedron that has it. */
final class WatchedEdges {
  // Its two ends, its tetrahedron, and the next edge in the list of that.
  private static final int STRIDE = 4;

  private final Triangulation triangulation;
  // The numbers start at 1, so that 0 can end a list.
  private int[] edges = new int[64 * STRIDE];
  private int count = 1;
  private int[] firsts = new int[0];

  WatchedEdges(Triangulation triangulation) {
    this.triangulation = triangulation;
  }

  /** Returns the edge's number. */
  int add(int u, int v, int simplex) {
    if (STRIDE * count == edges.length) {
      edges = Arrays.copyOf(edges, 2 * edges.length);
    }
    edges[STRIDE * count] = u;
    edges[STRIDE * count + 1] = v;
    list(count, simplex);
    return count++;
  }

  private void list(int edge, int simplex) {
    if (simplex >= firsts.length) {
      firsts =
          Arrays.copyOf(firsts, triangulation.simplexLimit() + triangulation.simplexLimit() / 4);
    }
    edges[STRIDE * edge + 2] = simplex;
    edges[STRIDE * edge + 3] = firsts[simplex];
    firsts[simplex] = edge;
  }

  int end(int edge, int index) {
    return edges[STRIDE * edge + index];
  }

  /** {@link Triangulation#NONE} once it is flipped away or forgotten. */
  int simplex(int edge) {
    return edges[STRIDE * edge + 2];
  }

  void forget(int edge) {
    edges[STRIDE * edge + 2] = NONE;
  }

  /** Moves the edges of a flip's old tetrahedra to its new ones. */
  void follow(Flip flip) {
    for (int i = 0; i < flip.oldCount(); i++) {
      int old = flip.oldSimplex(i);
      while (old < firsts.length && firsts[old] != 0) {
        int edge = firsts[old];
        firsts[old] = edges[STRIDE * edge + 3];
        if (simplex(edge) != NONE) {
          rehouse(edge, flip);
        }
      }
    }
  }

  private void rehouse(int edge, Flip flip) {
    forget(edge);
    for (int i = 0; i < flip.newCount(); i++) {
      int simplex = flip.newSimplex(i);
      // The vertices of a flip are copies of distinct points, so these two are the edge's.
      if (triangulation.find(simplex, end(edge, 0)) != NONE
          && triangulation.find(simplex, end(edge, 1)) != NONE) {
        list(edge, simplex);
        return;
      }
    }
  }
}

package medusa.persistence;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import medusa.work.Progress;
import medusa.work.UnionFind;

/**
 * Tells which top simplices can fill a void of a group. Such a filling holds the whole star of each
 * vertex in it that is not of the group. So these vertices form whole clusters, in which none has a
 * free side. That is rare, and all other top simplices can be left out of an image's cavities.
 *
 * <p>Time is looked at in slabs. Where a slab leaves a doubt, the simplices are kept.
 */
final class SealedCells {
  /** For each living vertex, a slab has so many moments. */
  private static final int MOMENTS_PER_VERTEX = 2;

  private final Lifetimes lifetimes;
  private final int group;
  private final int top;
  // By dimension, how many simplices have yet to enter and to leave.
  private final int[] unborn = new int[4];
  private final int[] notLeft = new int[4];
  // By vertex: the sides of its facets that no top simplex covers.
  private final int[] freeSides;
  // By vertex, the last slab in which it had no free side, and in which it came or went.
  private final int[] sealedIn;
  private final int[] changedIn;
  // By vertex, a bit for each 32nd of the movie in which it may be within a filling.
  private final int[] periods;
  private final UnionFind clusters;
  private int slab;

  private SealedCells(Lifetimes lifetimes, int group) {
    this.lifetimes = lifetimes;
    this.group = group;
    top = lifetimes.space().dimension();
    Arrays.setAll(unborn, lifetimes::simplexCount);
    Arrays.setAll(notLeft, lifetimes::simplexCount);
    freeSides = new int[lifetimes.simplexCount(0)];
    sealedIn = new int[freeSides.length];
    changedIn = new int[freeSides.length];
    periods = new int[freeSides.length];
    Arrays.setAll(periods, vertex -> lifetimes.group(0, vertex) == group ? ~0 : 0);
    clusters = new UnionFind(freeSides.length);
  }

  /** By top simplex: the group if it is needed, and else {@link Lifetimes#NO_GROUP}. */
  static int[] fillings(Lifetimes lifetimes, int group, Progress progress) {
    SealedCells cells = new SealedCells(lifetimes, group);
    Lifetimes.Survivors vertices = lifetimes.survivors(0);
    Lifetimes.Survivors edges = lifetimes.survivors(1);
    for (int start = 0, end; start < lifetimes.momentCount(); start = end) {
      progress.checkCanceled();
      int[] living = vertices.after(start - 1);
      end = Math.min(lifetimes.momentCount(), start + 1 + MOMENTS_PER_VERTEX * living.length);
      cells.lookAt(start, end, living, edges.after(start - 1));
    }
    return cells.fillings();
  }

  /** Takes the vertices and edges that live when the slab begins. */
  private void lookAt(int start, int end, int[] vertices, int[] edges) {
    slab++;
    int period = periodsOf(start, end - 1);
    for (int vertex : vertices) {
      clusters.detach(vertex);
      sealedIn[vertex] = freeSides[vertex] > 0 ? 0 : slab;
    }
    markChanges(end, edges, period);
    countFreeSides(start, end);
    for (int edge : edges) {
      int one = lifetimes.face(1, edge, 0);
      int other = lifetimes.face(1, edge, 1);
      if (edge < notLeft[1] && passesOn(one) && passesOn(other)) {
        join(clusters.root(one), clusters.root(other));
      }
    }
    for (int vertex : vertices) {
      if (changedIn[vertex] == slab || sealedIn[clusters.root(vertex)] == slab) {
        periods[vertex] |= period;
      }
    }
  }

  private boolean passesOn(int vertex) {
    return lifetimes.group(0, vertex) != group && changedIn[vertex] != slab;
  }

  /** The root of a cluster is sealed only if all its vertices are. */
  private void join(int one, int other) {
    if (sealedIn[one] == slab) {
      clusters.attach(one, other);
    } else {
      clusters.attach(other, one);
    }
  }

  /**
   * Where a vertex comes or goes, simplices overlap for an instant, and the count tells nothing.
   */
  private void markChanges(int end, int[] edges, int period) {
    BitSet changing = new BitSet();
    Lifetimes.Layer vertices = lifetimes.simplices(0);
    while (unborn[0] > 0 && vertices.births.get(unborn[0] - 1) < end) {
      changing.set(vertices.born.get(--unborn[0]));
    }
    while (notLeft[0] > 0 && vertices.deaths.get(notLeft[0] - 1) < end) {
      changing.set(--notLeft[0]);
    }
    changing.stream().forEach(vertex -> markChanged(vertex, period));
    if (changing.isEmpty()) {
      return;
    }
    Lifetimes.Layer all = lifetimes.simplices(1);
    TIntArrayList near = new TIntArrayList(edges);
    for (int entry = unborn[1] - 1; entry >= 0 && all.births.get(entry) < end; entry--) {
      near.add(all.born.get(entry));
    }
    for (int i = 0; i < near.size(); i++) {
      int one = lifetimes.face(1, near.getQuick(i), 0);
      int other = lifetimes.face(1, near.getQuick(i), 1);
      if (changing.get(one) || changing.get(other)) {
        markChanged(one, period);
        markChanged(other, period);
      }
    }
  }

  private void markChanged(int vertex, int period) {
    changedIn[vertex] = slab;
    periods[vertex] |= period;
  }

  /** In each moment, in the order that makes no count dip below its final value. */
  private void countFreeSides(int start, int end) {
    for (int moment = start; moment < end; moment++) {
      for (int dimension = 1; dimension <= top; dimension++) {
        Lifetimes.Layer layer = lifetimes.simplices(dimension);
        while (unborn[dimension] > 0 && layer.births.get(unborn[dimension] - 1) == moment) {
          count(moment, dimension, layer.born.get(--unborn[dimension]), 1);
        }
      }
      for (int dimension = top; dimension >= 1; dimension--) {
        PagedInts deaths = lifetimes.simplices(dimension).deaths;
        while (notLeft[dimension] > 0 && deaths.get(notLeft[dimension] - 1) == moment) {
          count(moment, dimension, --notLeft[dimension], -1);
        }
      }
    }
  }

  /** A flip changes no count. */
  private void count(int moment, int dimension, int simplex, int sign) {
    if (dimension >= top - 1 && !lifetimes.isFlip(moment)) {
      for (int vertex : lifetimes.corners(dimension, simplex)) {
        freeSides[vertex] += sign * (dimension == top ? -top : 2);
        sealedIn[vertex] = freeSides[vertex] > 0 ? sealedIn[vertex] : slab;
      }
    }
  }

  /** The bits from that of one moment to that of another. */
  private int periodsOf(int first, int last) {
    long moments = lifetimes.momentCount();
    return (int)
        ((2L << Integer.SIZE * (long) last / moments)
            - (1L << Integer.SIZE * (long) first / moments));
  }

  private int[] fillings() {
    int[] shared = periods;
    for (int dimension = 1; dimension <= top; dimension++) {
      int[] ofFaces = shared;
      shared = new int[lifetimes.simplexCount(dimension)];
      // Any two faces have all vertices between them.
      for (int simplex = 0; simplex < shared.length; simplex++) {
        shared[simplex] =
            ofFaces[lifetimes.face(dimension, simplex, 0)]
                & ofFaces[lifetimes.face(dimension, simplex, 1)];
      }
    }
    Lifetimes.Layer layer = lifetimes.simplices(top);
    for (int entry = 0; entry < shared.length; entry++) {
      int simplex = layer.born.get(entry);
      boolean needed =
          shared[simplex] != 0
              && (shared[simplex] & periodsOf(layer.births.get(entry), layer.deaths.get(simplex)))
                  != 0;
      shared[simplex] = needed ? group : Lifetimes.NO_GROUP;
    }
    return shared;
  }
}

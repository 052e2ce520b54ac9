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
  private static final int MOMENTS_PER_VERTEX = 4;

  private final Lifetimes lifetimes;
  private final int[] groups;
  private final int[] groupOfVertex;
  private final int top;
  // By dimension, how many simplices have yet to enter and to leave.
  private final int[] unborn = new int[4];
  private final int[] notLeft = new int[4];
  // By vertex: the sides of its facets that no top simplex covers.
  private final int[] freeSides;
  // By vertex, the last slab in which it had no free side, and in which it came or went.
  private final int[] sealedIn;
  private final int[] changedIn;
  // For each of the groups and by vertex, a bit for each 32nd of the movie in which it may be
  // within a filling.
  private final int[][] periods;
  private final UnionFind clusters;
  private int slab;

  /** Looks through the movie for each of some groups. */
  SealedCells(Lifetimes lifetimes, int[] groups, Progress progress) {
    this.lifetimes = lifetimes;
    this.groups = groups;
    groupOfVertex = lifetimes.groups(0);
    top = lifetimes.space().dimension();
    Arrays.setAll(unborn, lifetimes::simplexCount);
    Arrays.setAll(notLeft, lifetimes::simplexCount);
    freeSides = new int[groupOfVertex.length];
    sealedIn = new int[groupOfVertex.length];
    changedIn = new int[groupOfVertex.length];
    periods = new int[groups.length][groupOfVertex.length];
    clusters = new UnionFind(groupOfVertex.length);
    Lifetimes.Survivors vertices = lifetimes.survivors(0);
    Lifetimes.Survivors edges = lifetimes.survivors(1);
    for (int start = 0, end; start < lifetimes.momentCount() && groups.length > 0; start = end) {
      progress.checkCanceled();
      int[] living = vertices.after(start - 1);
      end = Math.min(lifetimes.momentCount(), start + 1 + MOMENTS_PER_VERTEX * living.length);
      lookAt(start, end, living, edges.after(start - 1));
    }
  }

  /** Takes the vertices and edges that live when the slab begins. */
  private void lookAt(int start, int end, int[] vertices, int[] edges) {
    slab++;
    int period = periodsOf(start, end - 1);
    for (int vertex : vertices) {
      sealedIn[vertex] = freeSides[vertex] > 0 ? 0 : slab;
    }
    markChanges(end, edges, period);
    countFreeSides(start, end);
    int[] ends = lastingAtSealed(edges);
    for (int i = 0; i < groups.length; i++) {
      markSealedClusters(groups[i], vertices, ends, periods[i], period);
    }
  }

  /** The ends of the edges at sealed cells that last through the slab. */
  private int[] lastingAtSealed(int[] edges) {
    TIntArrayList ends = new TIntArrayList();
    for (int edge : edges) {
      int one = lifetimes.face(1, edge, 0);
      int other = lifetimes.face(1, edge, 1);
      if ((sealedIn[one] == slab || sealedIn[other] == slab)
          && edge < notLeft[1]
          && changedIn[one] != slab
          && changedIn[other] != slab) {
        ends.add(one);
        ends.add(other);
      }
    }
    return ends.toArray();
  }

  private void markSealedClusters(int group, int[] vertices, int[] ends, int[] marks, int period) {
    for (int vertex : vertices) {
      clusters.detach(vertex);
    }
    for (int i = 0; i < ends.length; i += 2) {
      if (groupOfVertex[ends[i]] != group && groupOfVertex[ends[i + 1]] != group) {
        join(clusters.root(ends[i]), clusters.root(ends[i + 1]));
      }
    }
    for (int vertex : vertices) {
      marks[vertex] |= sealedIn[clusters.root(vertex)] == slab ? period : 0;
    }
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
    for (int[] marks : periods) {
      marks[vertex] |= period;
    }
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

  /** By top simplex: the group if it is needed, and else {@link Lifetimes#NO_GROUP}. */
  int[] fillings(int group) {
    int[] marks = periods[Arrays.stream(groups).boxed().toList().indexOf(group)];
    int[] shared = new int[marks.length];
    Arrays.setAll(shared, vertex -> groupOfVertex[vertex] == group ? ~0 : marks[vertex]);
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

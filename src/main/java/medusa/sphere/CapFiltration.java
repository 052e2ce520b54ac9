package medusa.sphere;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import medusa.persistence.CellComplex;
import medusa.space.Vector3;
import medusa.work.Progress;
import medusa.work.RadixSort;
import medusa.work.UnionFind;

/**
 * The surface itself, filtered by the angle to the kth nearest site. A nerve would fail beyond a
 * hemisphere, where caps are not convex. So the cells of degree k are cut into triangles, whose
 * nodes are the corners and the angle's extremes, and each enters with its highest node.
 */
final class CapFiltration implements CellComplex {
  private static final int NONE = -1;

  /** The quarter turn, with room for rounding. It moves no pair by more than that. */
  private static final double CONVEX = Math.PI / 2 + 1e-10;

  private final DegreeCells cells;
  private final TDoubleArrayList angles = new TDoubleArrayList();
  private final TDoubleArrayList places = new TDoubleArrayList();
  // By dimension: the facets of each cell, and its highest node.
  private final TIntArrayList[] facets = {null, new TIntArrayList(), new TIntArrayList()};
  private final TIntArrayList[] tops = {
    new TIntArrayList(), new TIntArrayList(), new TIntArrayList()
  };
  private final int[][] orders = new int[3][];
  private final int[][] ranks = new int[2][];

  // For each side: the node at its start, any node within it, and the edges at its two ends.
  private final int[] corners;
  private final int[] middles;
  private final int[] firstEdges;
  private final int[] lastEdges;

  CapFiltration(DegreeCells cells, Progress progress) {
    this.cells = cells;
    int sides = cells.start(cells.size());
    corners = new int[sides];
    middles = new int[sides];
    firstEdges = new int[sides];
    lastEdges = new int[sides];
    addCorners(progress);
    for (int side = 0; side < sides; side++) {
      addSide(side);
    }
    for (int cell = 0; cell < cells.size(); cell++) {
      progress.checkCanceled();
      fill(cell);
    }
    for (int dimension = 0; dimension < 3; dimension++) {
      orders[dimension] =
          RadixSort.order(
              Arrays.stream(tops[dimension].toArray()).mapToDouble(angles::get).toArray());
    }
    for (int dimension = 0; dimension < 2; dimension++) {
      ranks[dimension] = new int[size(dimension)];
      for (int rank = 0; rank < size(dimension); rank++) {
        ranks[dimension][orders[dimension][rank]] = rank;
      }
    }
  }

  private void addCorners(Progress progress) {
    UnionFind glued = new UnionFind(corners.length);
    for (int side = 0; side < corners.length; side++) {
      int mate = cells.mate(side);
      glued.join(side, cells.isTwisted(side) ? mate : cells.next(mate));
      glued.join(cells.next(side), cells.isTwisted(side) ? cells.next(mate) : mate);
    }
    for (int side = 0; side < corners.length; side++) {
      if (glued.isRoot(side)) {
        progress.checkCanceled();
        Circumcap cap = cells.corner(side);
        corners[side] = node(cap.center(), cap.radius());
      } else {
        corners[side] = corners[glued.root(side)];
      }
    }
  }

  private void addSide(int side) {
    int mate = cells.mate(side);
    if (mate < side) {
      middles[side] = middles[mate];
      firstEdges[side] = cells.isTwisted(side) ? firstEdges[mate] : lastEdges[mate];
      lastEdges[side] = cells.isTwisted(side) ? lastEdges[mate] : firstEdges[mate];
      return;
    }
    int end = corners[cells.next(side)];
    int passes = cells.passes(side);
    if (passes == 0) {
      middles[side] = NONE;
      firstEdges[side] = edge(corners[side], end);
      lastEdges[side] = firstEdges[side];
    } else {
      Bisector bisector = cells.bisector(side);
      double angle = passes > 0 ? bisector.distance() : Math.PI - bisector.distance();
      middles[side] = node(bisector.middle().times(passes), angle);
      firstEdges[side] = edge(corners[side], middles[side]);
      lastEdges[side] = edge(middles[side], end);
    }
  }

  private void fill(int cell) {
    // Edge i leads from node i to the next.
    TIntArrayList nodes = new TIntArrayList();
    TIntArrayList edges = new TIntArrayList();
    for (int side = cells.start(cell); side < cells.start(cell + 1); side++) {
      nodes.add(corners[side]);
      edges.add(firstEdges[side]);
      if (middles[side] != NONE) {
        nodes.add(middles[side]);
        edges.add(lastEdges[side]);
      }
    }
    Vector3 site = cells.sites().place(cells.site(cell));
    if (cells.degree() == 1) {
      cone(node(site, 0), nodes.toArray(), edges.toArray());
    } else if (cells.degree() == cells.sites().siteCount()) {
      cone(node(site.times(-1), Math.PI), nodes.toArray(), edges.toArray());
    } else {
      split(nodes.toArray(), edges.toArray());
    }
  }

  private void cone(int apex, int[] nodes, int[] edges) {
    int[] spokes = Arrays.stream(nodes).map(node -> edge(apex, node)).toArray();
    for (int i = 0; i < nodes.length; i++) {
      face(spokes[i], edges[i], spokes[(i + 1) % nodes.length]);
    }
  }

  /**
   * Up to a quarter turn, the covered part of a cell is convex, so those nodes are joined to the
   * lowest. Beyond it the uncovered part is convex, so the others are joined to the highest.
   */
  private void split(int[] nodes, int[] edges) {
    int low = 0;
    int high = 1;
    for (int i = 0; i < nodes.length; i++) {
      low = angles.get(nodes[i]) < angles.get(nodes[low]) ? i : low;
      high = angles.get(nodes[i]) > angles.get(nodes[high]) ? i : high;
    }
    // They are the same only if all nodes are level.
    high = high == low ? (low + 1) % nodes.length : high;
    face(chord(nodes, edges, low, high, 1), chord(nodes, edges, low, high, -1), NONE);
  }

  /**
   * Fills one way around from the lowest node to the highest, and returns the edge between them.
   */
  private int chord(int[] nodes, int[] edges, int low, int high, int way) {
    int bend = Math.floorMod(low + way, nodes.length);
    while (bend != high && angles.get(nodes[bend]) <= CONVEX) {
      bend = Math.floorMod(bend + way, nodes.length);
    }
    int lower = fan(nodes, edges, low, bend, way);
    if (bend == high) {
      return lower;
    }
    int chord = edge(nodes[low], nodes[high]);
    face(lower, fan(nodes, edges, high, bend, -way), chord);
    return chord;
  }

  /** Joins one node to all up to another, and returns the last of those edges. */
  private int fan(int[] nodes, int[] edges, int from, int to, int way) {
    int spoke = NONE;
    for (int at = from; at != to; ) {
      int next = Math.floorMod(at + way, nodes.length);
      int rim = edges[way > 0 ? at : next];
      int following = spoke == NONE ? rim : edge(nodes[from], nodes[next]);
      if (spoke != NONE) {
        face(spoke, rim, following);
      }
      spoke = following;
      at = next;
    }
    return spoke;
  }

  private int node(Vector3 place, double angle) {
    tops[0].add(angles.size());
    angles.add(angle);
    places.add(place.toArray());
    return angles.size() - 1;
  }

  private int edge(int from, int to) {
    facets[1].add(from);
    facets[1].add(to);
    tops[1].add(higher(from, to));
    return tops[1].size() - 1;
  }

  private void face(int one, int other, int third) {
    facets[2].add(new int[] {one, other, third});
    // Two edges of a triangle have all its nodes.
    tops[2].add(higher(tops[1].get(one), tops[1].get(other)));
  }

  private int higher(int one, int other) {
    return angles.get(one) >= angles.get(other) ? one : other;
  }

  /** The angle at which a cell enters. */
  double angle(int dimension, int cell) {
    return angles.get(tops[dimension].get(orders[dimension][cell]));
  }

  /** The place that is covered last of a cell. */
  Vector3 place(int dimension, int cell) {
    return Vector3.of(places.toArray(3 * tops[dimension].get(orders[dimension][cell]), 3), 0);
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public int size(int dimension) {
    return tops[dimension].size();
  }

  @Override
  public int boundary(int dimension, int cell, int[] found, int at) {
    int count = 0;
    for (int i = 0; i <= dimension; i++) {
      int facet = facets[dimension].get((dimension + 1) * orders[dimension][cell] + i);
      if (facet != NONE) {
        found[at + count++] = ranks[dimension - 1][facet];
      }
    }
    return count;
  }
}

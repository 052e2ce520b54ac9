package medusa.meshing;

import gnu.trove.list.array.TIntArrayList;

/**
 * Tests whether the surfaces are manifolds at a node. A region's is if, among the cells at the
 * node, its own hang together through facets, and so do all the others.
 */
final class Pinches {
  private final TorusCells mesh;
  private final TIntArrayList star = new TIntArrayList();
  private final TIntArrayList regions = new TIntArrayList();
  private final TIntArrayList piece = new TIntArrayList();
  private final Stamps reached = new Stamps();

  Pinches(TorusCells mesh) {
    this.mesh = mesh;
  }

  /** How many pieces there are too many, so 0 at a manifold. */
  int at(int node) {
    mesh.star(node, star);
    regions.resetQuick();
    for (int at = 0; at < star.size(); at++) {
      int region = mesh.region(star.getQuick(at));
      if (!regions.contains(region)) {
        regions.add(region);
      }
    }
    int surplus = 0;
    // Two regions have one surface.
    for (int at = regions.size() > 2 ? 0 : 1; at < regions.size(); at++) {
      reached.clear();
      surplus -= 2;
      for (int i = 0; i < star.size(); i++) {
        if (!reached.has(star.getQuick(i))) {
          flood(node, star.getQuick(i), regions.getQuick(at));
          surplus++;
        }
      }
    }
    return surplus;
  }

  /** The cells at the node that hang together with one, in its region. The list is reused. */
  TIntArrayList pieceOf(int node, int cell) {
    reached.clear();
    flood(node, cell, mesh.region(cell));
    return piece;
  }

  private void flood(int node, int start, int region) {
    boolean own = mesh.region(start) == region;
    piece.resetQuick();
    piece.add(start);
    reached.add(start);
    for (int at = 0; at < piece.size(); at++) {
      for (int facet = 4 * piece.getQuick(at), end = facet + 4; facet < end; facet++) {
        int next = mesh.mirror(facet) >> 2;
        if (mesh.corner(facet) != node
            && own == (mesh.region(next) == region)
            && reached.add(next)) {
          piece.add(next);
        }
      }
    }
  }
}

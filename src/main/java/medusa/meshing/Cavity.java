package medusa.meshing;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;

/**
 * Cells that are replaced by the cones from their border to one node. This one step inserts, moves
 * and removes nodes, and flips edges and facets. It can be undone until it is confirmed.
 */
final class Cavity {
  final TIntArrayList cells = new TIntArrayList();

  /** The facets of those cells that face the rest. Whoever adds cells keeps it up. */
  final TIntArrayList border = new TIntArrayList();

  /** The cones. */
  final TIntArrayList made = new TIntArrayList();

  private final TorusCells mesh;
  private final Stamps inside = new Stamps();

  // A hash table of the facets at the apex that wait for their mirrors, by their far edges.
  private long[] edges = new long[0];
  private int[] waiting = new int[0];
  private int slots;

  Cavity(TorusCells mesh) {
    this.mesh = mesh;
  }

  void clear() {
    cells.resetQuick();
    border.resetQuick();
    inside.clear();
  }

  boolean has(int cell) {
    return inside.has(cell);
  }

  void add(int cell) {
    inside.add(cell);
    cells.add(cell);
  }

  /** The apex must lie strictly behind every facet of the border of which it is no node. */
  void fill(int apex) {
    slots = 8 * Integer.highestOneBit(border.size());
    if (edges.length < slots) {
      edges = new long[slots];
      waiting = new int[slots];
    }
    Arrays.fill(edges, 0, slots, 0);
    made.resetQuick();
    for (int at = 0; at < cells.size(); at++) {
      mesh.releaseNodes(cells.getQuick(at));
    }
    for (int at = 0; at < border.size(); at++) {
      int facet = border.getQuick(at);
      int outer = mesh.mirror(facet);
      if (mesh.facetHas(facet, apex)) {
        int own = outer ^ 1;
        for (int turn = 2; mesh.corner(own) != apex; turn++) {
          own = outer ^ turn;
        }
        pair(outer, own);
      } else {
        int cell = mesh.addCone(facet, apex);
        int base = 4 * cell + (facet & 3);
        mesh.glue(base, outer);
        mesh.claimNodes(cell);
        made.add(cell);
        for (int turn = 1; turn < 4; turn++) {
          pair(base ^ turn, base);
        }
      }
    }
  }

  /** Glues a facet at the apex to its mirror, if that has come. The base faces the apex. */
  private void pair(int facet, int base) {
    int turn = (facet ^ base) == 1 ? 2 : 1;
    int one = mesh.corner(facet ^ turn);
    int other = mesh.corner(base ^ turn);
    long edge = (long) Math.max(one, other) << Integer.SIZE | Math.min(one, other);
    int slot = (int) (edge * 0x9E3779B97F4A7C15L >>> 40) & slots - 1;
    while (edges[slot] != 0 && edges[slot] != edge) {
      slot = slot + 1 & slots - 1;
    }
    if (edges[slot] == edge) {
      mesh.glue(facet, waiting[slot]);
    } else {
      edges[slot] = edge;
      waiting[slot] = facet;
    }
  }

  void confirm() {
    for (int at = 0; at < cells.size(); at++) {
      mesh.remove(cells.getQuick(at));
    }
  }

  /** The old cells still know their neighbors. */
  void undo() {
    for (int at = 0; at < made.size(); at++) {
      mesh.releaseNodes(made.getQuick(at));
      mesh.remove(made.getQuick(at));
    }
    for (int at = 0; at < border.size(); at++) {
      mesh.glue(border.getQuick(at), mesh.mirror(border.getQuick(at)));
    }
    for (int at = 0; at < cells.size(); at++) {
      mesh.claimNodes(cells.getQuick(at));
    }
  }
}

package medusa.kinetic;

import static medusa.delaunay.Triangulation.NONE;

import gnu.trove.list.TIntList;
import gnu.trove.map.TIntIntMap;
import gnu.trove.map.TIntObjectMap;
import gnu.trove.map.hash.TIntIntHashMap;
import gnu.trove.map.hash.TIntObjectHashMap;
import medusa.delaunay.Triangulation;
import medusa.space.PeriodicOffsets;

/** The cells that heavier ones hide, each listed at the top simplex that holds its center. */
final class HiddenCells {
  private final Triangulation triangulation;
  private final PeriodicOffsets offsets;

  /** By top simplex, the first cell of its list. */
  private final TIntIntMap firsts = new TIntIntHashMap(16, 0.5f, NONE, NONE);

  private final TIntObjectMap<Entry> entries = new TIntObjectHashMap<>();

  /**
   * A top simplex may be stored as any of its translates, so the cell's copy is kept beside one of
   * its vertices, the anchor.
   */
  private static final class Entry {
    int copy;
    int anchor;
    int stamp;
    int next;
  }

  HiddenCells(Triangulation triangulation) {
    this.triangulation = triangulation;
    offsets = triangulation.offsets();
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** The copy is the one within the top simplex, as that is stored now. */
  void add(int copy, int simplex, int stamp) {
    Entry entry = new Entry();
    entry.copy = copy;
    entry.anchor = triangulation.vertex(simplex, 0);
    entry.stamp = stamp;
    entry.next = firsts.put(simplex, offsets.point(copy));
    entries.put(offsets.point(copy), entry);
  }

  /** Whether the cell is still where it was put at this stamp. */
  boolean staysSince(int copy, int stamp) {
    Entry entry = entries.get(offsets.point(copy));
    return entry != null && entry.stamp == stamp;
  }

  /** Takes a cell off the list of its top simplex, and gives its copy within that. */
  int remove(int copy, int simplex) {
    int cell = offsets.point(copy);
    Entry entry = entries.remove(cell);
    if (firsts.get(simplex) != cell) {
      Entry before = entries.get(firsts.get(simplex));
      while (before.next != cell) {
        before = entries.get(before.next);
      }
      before.next = entry.next;
    } else if (entry.next == NONE) {
      firsts.remove(simplex);
    } else {
      firsts.put(simplex, entry.next);
    }
    return entry.copy
        + triangulation.vertex(simplex, triangulation.find(simplex, entry.anchor))
        - entry.anchor;
  }

  /**
   * Takes all cells out of a top simplex that a flip has replaced, as their copies amid the flip's
   * vertices.
   */
  void removeAll(int simplex, int[] flipped, TIntList copies) {
    for (int cell = firsts.remove(simplex); cell != NONE; ) {
      Entry entry = entries.remove(cell);
      int at = 0;
      while (offsets.point(flipped[at]) != offsets.point(entry.anchor)) {
        at++;
      }
      copies.add(entry.copy + flipped[at] - entry.anchor);
      cell = entry.next;
    }
  }
}

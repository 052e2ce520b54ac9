package medusa.persistence;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.list.array.TLongArrayList;
import java.util.Arrays;

/**
 * A basis of the present cycles of one dimension, in which no two have the same pivot: the simplex
 * that leaves first. Each has a rank, and may be added only to one of higher rank. A boundary's
 * rank is the number of its simplex. Higher ranks go to the bars of earlier windows, and then to
 * new closed births.
 *
 * <p>A simplex that is the pivot of a cycle has a boundary that would reduce to nothing. It is
 * <i>cleared</i>: left out, or dropped when it is next displaced.
 */
final class CycleBasis {
  /** The rank of no cycle. */
  static final int NONE = -1;

  private static final int[] EMPTY = {};

  private final LivingSimplexWindow cofaces;
  // The cofaces whose boundaries are known to be sums of those of lower rank.
  private final boolean[] cleared;
  // The simplices that are or were pivots, which the basis below may clear.
  private final boolean[] pivots;
  // For each pivot, its cycle's rank and column. Most have none: they are their simplex's plain
  // boundary.
  private final int[] slots;
  private final CycleStore columns;
  // For the ranks above the boundaries': the moment of birth, complemented if it is open.
  private final TIntArrayList births = new TIntArrayList();
  private final TIntArrayList birthSimplices = new TIntArrayList();
  // Pivots from here up are those of simplices outside the group in image persistence, and belong
  // to no bar.
  private final int firstForeign;
  // The cycle that is being reduced, and for a boundary the simplices that fill it.
  private final Chain cycle;
  private final Chain filling;
  private final int[] single = new int[1];
  private int fillingSize;
  private int newPivot;

  /**
   * @param above the basis one dimension up, or null
   * @param fills whether to keep for each boundary its filling, the chain that it bounds
   */
  CycleBasis(
      LivingSimplexWindow simplices, LivingSimplexWindow cofaces, CycleBasis above, boolean fills) {
    this(
        simplices.count(),
        simplices.count(),
        cofaces,
        above == null ? new boolean[cofaces.count()] : above.pivots,
        fills);
  }

  private CycleBasis(
      int rows, int firstForeign, LivingSimplexWindow cofaces, boolean[] cleared, boolean fills) {
    this.firstForeign = firstForeign;
    this.cofaces = cofaces;
    this.cleared = cleared;
    pivots = new boolean[rows];
    slots = new int[2 * rows];
    for (int at = 0; at < slots.length; at += 2) {
      slots[at] = NONE;
    }
    columns = new CycleStore(8 * firstForeign);
    cycle = new Chain(rows);
    filling = fills ? new Chain(cofaces.count()) : null;
  }

  /**
   * For an {@link ImageReduction}, in which simplices outside the group have a second, higher range
   * of numbers.
   */
  static CycleBasis lifted(LivingSimplexWindow simplices, LivingSimplexWindow cofaces) {
    return new CycleBasis(
        2 * simplices.count(), simplices.count(), cofaces, new boolean[cofaces.count()], false);
  }

  /** Takes over the cycles of the window before, with the new numbers of their simplices. */
  void inherit(CycleBasis old, int[] renumbered) {
    int living = cofaces.renumbered.length;
    for (int coface = 0; coface < living; coface++) {
      cleared[cofaces.renumbered[coface]] |= old.cleared[coface];
    }
    int[] bars = old.pivotsOfBars(renumbered.length, living);
    Arrays.setAll(bars, bar -> old.rankAt(bars[bar]));
    for (int rank : bars) {
      births.add(old.isClosed(rank) ? old.birth(rank) : ~old.birth(rank));
      birthSimplices.add(old.birthSimplex(rank));
    }
    for (int pivot = 0; pivot < renumbered.length; pivot++) {
      int rank = old.rankAt(pivot);
      int column = old.slots[2 * pivot + 1];
      if (rank >= living && column == CycleStore.NONE) {
        // Its simplex has left, and is not in this window to tell its faces.
        column = old.columns.store(old.cycleAt(pivot), cofaces.faceCount, EMPTY, 0);
      }
      if (rank != NONE) {
        pivots[renumbered[pivot]] = true;
        int at = 2 * renumbered[pivot];
        int[] fillingNumbers = rank < living ? cofaces.renumbered : null;
        slots[at] =
            rank < living
                ? fillingNumbers[rank]
                : cofaces.count() + Arrays.binarySearch(bars, rank);
        slots[at + 1] =
            column == CycleStore.NONE
                ? column
                : columns.storeRenumbered(old.columns, column, renumbered, fillingNumbers);
      }
    }
  }

  /** By ascending rank, given how many simplices and cofaces have not left. */
  int[] pivotsOfBars(int simplices, int living) {
    TLongArrayList found = new TLongArrayList();
    for (int pivot = 0; pivot < simplices; pivot++) {
      if (rankAt(pivot) >= living) {
        found.add((long) rankAt(pivot) << Integer.SIZE | pivot);
      }
    }
    found.sort();
    return Arrays.stream(found.toArray()).mapToInt(key -> (int) key).toArray();
  }

  /** The simplex that the last addition has made a pivot, or {@link #NONE}. */
  int newPivot() {
    return newPivot;
  }

  /** Notes that a coface's boundary is a sum of those of lower rank, as another reduction found. */
  void clear(int coface) {
    cleared[coface] = true;
  }

  /** The rank of the cycle that has this pivot, or {@link #NONE}. */
  int rankAt(int pivot) {
    return slots[2 * pivot];
  }

  /** The simplices of the cycle that has this pivot. */
  int[] cycleAt(int pivot) {
    int first = cofaces.faceCount * rankAt(pivot);
    return slots[2 * pivot + 1] == CycleStore.NONE
        ? Arrays.copyOfRange(cofaces.faces, first, first + cofaces.faceCount)
        : columns.cycle(slots[2 * pivot + 1]);
  }

  /**
   * The simplex that began a bar by entering, or the coface that did by leaving. Not renumbered.
   */
  int birthSimplex(int rank) {
    return rank < cofaces.count()
        ? cofaces.original(rank)
        : birthSimplices.get(rank - cofaces.count());
  }

  /** The moment at which the bar of this rank began. */
  int birth(int rank) {
    if (rank < cofaces.count()) {
      return cofaces.deaths[rank];
    }
    int birth = births.get(rank - cofaces.count());
    return Math.max(birth, ~birth);
  }

  boolean isClosed(int rank) {
    return rank >= cofaces.count() && births.get(rank - cofaces.count()) >= 0;
  }

  /** Frees the cycle of a simplex that leaves. */
  void drop(int pivot) {
    columns.free(slots[2 * pivot + 1]);
    slots[2 * pivot] = NONE;
    slots[2 * pivot + 1] = CycleStore.NONE;
  }

  /**
   * Adds the boundary of a simplex that enters.
   *
   * @param living the simplices above with lower numbers than this have not left
   * @return the rank of the cycle that has become redundant, or {@link #NONE} if there is none or
   *     it was cleared
   */
  int addBoundary(int simplex, int living) {
    newPivot = NONE;
    if (cleared[simplex]) {
      return NONE;
    }
    return settle(
        simplex, CycleStore.NONE, cofaces.faces[cofaces.faceCount * (simplex + 1) - 1], living);
  }

  /** Begins a bar with a cycle that is independent of the basis. */
  void addCycle(int[] simplices, int size, int moment, int birthSimplex) {
    int pivot = 0;
    for (int i = 0; i < size; i++) {
      pivot = Math.max(pivot, simplices[i]);
    }
    newPivot = NONE;
    births.add(moment);
    birthSimplices.add(birthSimplex);
    settle(cofaces.count() + births.size() - 1, columns.store(simplices, size, EMPTY, 0), pivot, 0);
  }

  /**
   * Where two cycles meet at a pivot, the lower rank keeps it and the higher one moves on.
   *
   * <p>Do not shorten it. Java copies a method of up to 325 bytes into its callers, and would then
   * spend seconds compiling these loops for each of them.
   */
  private int settle(int firstRank, int firstColumn, int firstPivot, int living) {
    int rank = firstRank;
    int column = firstColumn;
    int pivot = firstPivot;
    while (true) {
      int displacedRank = rankAt(pivot);
      if (displacedRank == rank) {
        throw new IllegalStateException("Two cycles have the same rank");
      }
      if (displacedRank == NONE || displacedRank > rank) {
        int displaced = slots[2 * pivot + 1];
        slots[2 * pivot] = rank;
        slots[2 * pivot + 1] = column;
        if (displacedRank == NONE) {
          pivots[pivot] = true;
          newPivot = pivot;
          return NONE;
        }
        if (displacedRank < living ? cleared[displacedRank] : pivot >= firstForeign) {
          columns.free(displaced);
          return NONE;
        }
        rank = displacedRank;
        column = displaced;
      }
      boolean fills = filling != null && rank < living;
      add(rank, column, fills);
      columns.free(column);
      do {
        add(rankAt(pivot), slots[2 * pivot + 1], fills);
        pivot = cycle.pivot(pivot);
      } while (pivot != Chain.NONE && rankAt(pivot) != NONE && rankAt(pivot) < rank);
      int size = cycle.drain();
      fillingSize = fills ? filling.drain() : 0;
      if (pivot == Chain.NONE) {
        return rank;
      }
      column = columns.store(cycle.drained(), size, fills ? filling.drained() : EMPTY, fillingSize);
    }
  }

  private void add(int rank, int column, boolean fills) {
    boolean plain = column == CycleStore.NONE;
    cycle.add(
        plain ? cofaces.faces : columns.data(),
        plain ? cofaces.faceCount * rank : CycleStore.cycleStart(column),
        plain ? cofaces.faceCount * (rank + 1) : columns.cycleEnd(column));
    if (fills) {
      single[0] = rank;
      filling.add(
          plain ? single : columns.data(),
          plain ? 0 : columns.cycleEnd(column),
          plain ? 1 : columns.fillingEnd(column));
    }
  }

  /** The filling of a boundary that has just become redundant: a new cycle one dimension up. */
  int[] filling() {
    return filling.drained();
  }

  int fillingSize() {
    return fillingSize;
  }
}

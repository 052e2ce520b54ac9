package medusa.persistence;

import java.util.Arrays;
import java.util.List;
import medusa.persistence.Lifetimes.Cells;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * The level-set barcode of a complex with lifetimes, over Z/2.
 *
 * <p>This is the matrix reduction of extended persistence (Cohen-Steiner, Edelsbrunner and Harer
 * 2009), with the columns taken in the order of time, so that only living cells are ever touched.
 * For each dimension it keeps a basis of the present cycles in which no two have the same pivot,
 * the cell that leaves first. A cycle may be added to one of higher rank. The ranks are, ascending:
 *
 * <ol>
 *   <li>boundaries of living cells, the last to leave first;
 *   <li>boundaries of cells that have left, in the same order: the bars with an open birth;
 *   <li>cycles that a cell closed on entering, the oldest first: the bars with a closed birth.
 * </ol>
 *
 * <p>So a cell that leaves changes no column and no rank. It only ends the bar whose pivot it is. A
 * cell that enters adds its boundary to the basis, and the cycle that this makes redundant is
 * either a bar that ends, or a boundary, and then it yields a cycle one dimension up.
 */
@Internal
public final class LevelSetReduction {
  /** A cycle of the basis. As a boundary, its rank is the number of its cell. */
  private static final class Column {
    final int rank;
    final Chain cycle;

    /** The cells whose boundary the cycle is, where cycles one dimension up are wanted. */
    Chain filling;

    /** For a closed birth. */
    int birth;

    Column(int rank, Chain cycle) {
      this.rank = rank;
      this.cycle = cycle;
    }
  }

  private final Lifetimes lifetimes;
  private final int[] checkpoints;
  private final boolean byGroup;
  private final Homology[] results;
  private final int top;
  // By dimension: the column that has each cell as its pivot, the cells that have not yet left,
  // those
  // that have not yet entered, and the next rank for a closed birth.
  private final Column[][] owners;
  private final int[] remaining;
  private final int[] unborn;
  private final int[] nextRank;
  private int[] entering = new int[16];
  private int moment;
  private int passed;

  private LevelSetReduction(Lifetimes lifetimes, int[] checkpoints, int groups, boolean byGroup) {
    this.lifetimes = lifetimes;
    this.checkpoints = checkpoints;
    this.byGroup = byGroup;
    results = new Homology[groups];
    Arrays.setAll(results, group -> new Homology(lifetimes, checkpoints));
    top = lifetimes.dimension();
    remaining = new int[top + 1];
    Arrays.setAll(remaining, dimension -> lifetimes.cells(dimension).count());
    unborn = remaining.clone();
    nextRank = Arrays.copyOfRange(remaining, 1, top + 1);
    owners = new Column[top][];
    Arrays.setAll(owners, dimension -> new Column[remaining[dimension]]);
  }

  /** For the whole complex. The checkpoints are ascending moments. */
  public static Homology ofAll(Lifetimes lifetimes, int[] checkpoints, Progress progress) {
    return new LevelSetReduction(lifetimes, checkpoints, 1, false).run(progress).get(0);
  }

  /** For each group's cells. They share no vertex, so that one pass serves them all. */
  public static List<Homology> ofGroups(
      Lifetimes lifetimes, int[] checkpoints, int groups, Progress progress) {
    return new LevelSetReduction(lifetimes, checkpoints, groups, true).run(progress);
  }

  private List<Homology> run(Progress progress) {
    for (moment = 0; moment < lifetimes.momentCount(); moment++) {
      if (moment % 4096 == 0) {
        progress.checkCanceled();
        progress.report("Finding the barcodes", (double) moment / lifetimes.momentCount());
      }
      // Cofaces first, because their pivots tell which faces are redundant.
      for (int dimension = top; dimension >= 0; dimension--) {
        enterAll(dimension, progress);
      }
      for (int dimension = top; dimension >= 0; dimension--) {
        leaveAll(dimension);
      }
      while (passed < checkpoints.length && checkpoints[passed] <= moment) {
        passed++;
      }
    }
    Arrays.stream(results).forEach(Homology::finish);
    return List.of(results);
  }

  private void enterAll(int dimension, Progress progress) {
    Cells cells = lifetimes.cells(dimension);
    int count = 0;
    while (unborn[dimension] > 0 && cells.births[unborn[dimension] - 1] == moment) {
      int cell = cells.born[--unborn[dimension]];
      if (!byGroup || cells.groups[cell] != Lifetimes.NO_GROUP) {
        entering = count < entering.length ? entering : Arrays.copyOf(entering, 2 * count);
        entering[count++] = cell;
      }
    }
    if (count > 1) {
      Arrays.sort(entering, 0, count);
    }
    for (int i = 0; i < count; i++) {
      if (i % 4096 == 4095) {
        progress.checkCanceled();
      }
      enter(dimension, entering[i]);
    }
  }

  private void enter(int dimension, int cell) {
    if (dimension == 0) {
      beginBar(0, new Chain(cell));
    } else if (!isPivot(dimension, cell)) {
      int[] faces = lifetimes.cells(dimension).faces;
      Column boundary = new Column(cell, new Chain(faces, (dimension + 1) * cell, dimension + 1));
      boundary.filling = dimension < Homology.DIMENSIONS ? new Chain(cell) : null;
      insert(dimension - 1, boundary);
    }
  }

  private void beginBar(int dimension, Chain cycle) {
    Column column = new Column(nextRank[dimension]++, cycle);
    column.birth = moment;
    insert(dimension, column);
  }

  /** Where two columns meet at a pivot, the lower rank keeps it and the higher one moves on. */
  private void insert(int dimension, Column entered) {
    Column[] owner = owners[dimension];
    int boundaries = remaining[dimension + 1];
    Column moving = entered;
    int pivot;
    do {
      pivot = moving.cycle.pivot();
      Column staying = owner[pivot];
      if (staying == null) {
        owner[pivot] = moving;
        return;
      }
      if (staying.rank > moving.rank) {
        Column displaced = staying;
        staying = moving;
        owner[pivot] = staying;
        moving = displaced;
        // Clearing: a cell that is a cycle's pivot has a boundary that would reduce to nothing.
        if (moving.rank < boundaries && isPivot(dimension + 1, moving.rank)) {
          return;
        }
      }
      moving.cycle.add(staying.cycle);
      if (moving.rank < boundaries && moving.filling != null) {
        moving.filling.add(staying.filling);
      }
    } while (!moving.cycle.isEmpty());
    if (moving.rank >= boundaries) {
      endBar(dimension, moving, pivot, false);
    } else if (moving.filling != null) {
      beginBar(dimension + 1, moving.filling);
    }
  }

  private boolean isPivot(int dimension, int cell) {
    return dimension < top && owners[dimension][cell] != null;
  }

  private void leaveAll(int dimension) {
    int[] deaths = lifetimes.cells(dimension).deaths;
    while (remaining[dimension] > 0 && deaths[remaining[dimension] - 1] == moment) {
      int cell = --remaining[dimension];
      if (isPivot(dimension, cell)) {
        endBar(dimension, owners[dimension][cell], cell, true);
        owners[dimension][cell] = null;
      }
    }
  }

  private void endBar(int dimension, Column column, int cell, boolean closedDeath) {
    Cells above = lifetimes.cells(dimension + 1);
    boolean closedBirth = column.rank >= above.count();
    int birth = closedBirth ? column.birth : above.deaths[column.rank];
    if (dimension < Homology.DIMENSIONS && birth < moment) {
      Homology result = results[byGroup ? lifetimes.cells(dimension).groups[cell] : 0];
      result.addBar(dimension, birth, moment, Ends.of(closedBirth, closedDeath), passed);
    }
  }
}

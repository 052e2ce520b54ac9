package medusa.persistence;

import gnu.trove.list.array.TIntArrayList;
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
 * Each dimension keeps a {@link CycleBasis}, whose ranks are, ascending:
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
  private static final int POLL_INTERVAL = 4096;

  private final Lifetimes lifetimes;
  private final int[] checkpoints;
  private final boolean byGroup;
  private final Homology[] results;
  private final int top;
  // By dimension.
  private final CycleBasis[] bases;
  private final TIntArrayList[] closedBirths;
  private final int[] notLeft;
  private final int[] notEntered;
  private final ShortLoops loops;
  private int[] entering = new int[16];
  private int moment;
  private int passed;

  private LevelSetReduction(Lifetimes lifetimes, int[] checkpoints, int groups, boolean byGroup) {
    this.lifetimes = lifetimes;
    this.checkpoints = checkpoints;
    this.byGroup = byGroup;
    results = new Homology[groups];
    Arrays.setAll(results, group -> new Homology(lifetimes, checkpoints));
    loops = new ShortLoops(lifetimes);
    top = lifetimes.dimension();
    notLeft = new int[top + 1];
    Arrays.setAll(notLeft, dimension -> lifetimes.cells(dimension).count());
    notEntered = notLeft.clone();
    bases = new CycleBasis[top + 1];
    for (int d = top - 1; d >= 0; d--) {
      bases[d] = new CycleBasis(notLeft[d], lifetimes.cells(d + 1), bases[d + 1], hasBars(d + 1));
    }
    closedBirths = new TIntArrayList[Homology.DIMENSIONS];
    Arrays.setAll(closedBirths, dimension -> new TIntArrayList());
  }

  /** For the whole complex. The checkpoints are ascending moments. */
  public static Homology ofAll(Lifetimes lifetimes, int[] checkpoints, Progress progress) {
    return new LevelSetReduction(lifetimes, checkpoints, 1, false).run(progress).get(0);
  }

  /** For each group's cells. They share no vertex, so that one pass serves them all. */
  public static List<Homology> ofGroups(
      Lifetimes lifetimes, int[] checkpoints, int groups, Progress progress) {
    if (groups == 0) {
      return List.of();
    }
    return new LevelSetReduction(lifetimes, checkpoints, groups, true).run(progress);
  }

  private static boolean hasBars(int dimension) {
    return dimension < Homology.DIMENSIONS;
  }

  private List<Homology> run(Progress progress) {
    for (moment = 0; moment < lifetimes.momentCount(); moment++) {
      if (moment % POLL_INTERVAL == 0) {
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

  /** The last to leave go first, so that they need not displace the others. */
  private void enterAll(int dimension, Progress progress) {
    Cells cells = lifetimes.cells(dimension);
    int count = 0;
    while (notEntered[dimension] > 0 && cells.births[notEntered[dimension] - 1] == moment) {
      int cell = cells.born[--notEntered[dimension]];
      if (!byGroup || cells.groups[cell] != Lifetimes.NO_GROUP) {
        entering = count < entering.length ? entering : Arrays.copyOf(entering, 2 * count);
        entering[count++] = cell;
      }
    }
    if (count > 1) {
      Arrays.sort(entering, 0, count);
    }
    for (int i = 0; i < count; i++) {
      if ((i + 1) % POLL_INTERVAL == 0) {
        progress.checkCanceled();
      }
      enter(dimension, entering[i], count == 1);
      if (dimension == 1) {
        loops.addEdge(entering[i], notLeft[1]);
      }
    }
  }

  private void enter(int dimension, int cell, boolean alone) {
    if (dimension == 0) {
      bases[0].addCycle(new int[] {cell}, 1, closedRank(0));
      return;
    }
    CycleBasis below = bases[dimension - 1];
    int redundant = below.addBoundary(cell, notLeft[dimension]);
    if (redundant >= notLeft[dimension]) {
      endBar(dimension - 1, redundant, below.lastCell(), false);
    } else if (redundant != CycleBasis.NONE && hasBars(dimension)) {
      // Every loop through the only new edge is a new one.
      int length = dimension == 1 && alone ? loops.find(cell, notLeft[1]) : 0;
      if (length > 0) {
        bases[1].addCycle(loops.loop(), length, closedRank(1));
      } else {
        below.passFillingUp(closedRank(dimension));
      }
    }
  }

  private int closedRank(int dimension) {
    closedBirths[dimension].add(moment);
    return lifetimes.cells(dimension + 1).count() + closedBirths[dimension].size() - 1;
  }

  private void leaveAll(int dimension) {
    int[] deaths = lifetimes.cells(dimension).deaths;
    while (notLeft[dimension] > 0 && deaths[notLeft[dimension] - 1] == moment) {
      int cell = --notLeft[dimension];
      if (dimension < top && bases[dimension].rankAt(cell) != CycleBasis.NONE) {
        endBar(dimension, bases[dimension].rankAt(cell), cell, true);
        bases[dimension].drop(cell);
      }
    }
  }

  private void endBar(int dimension, int rank, int cell, boolean closedDeath) {
    if (hasBars(dimension)) {
      Cells above = lifetimes.cells(dimension + 1);
      boolean closedBirth = rank >= above.count();
      int birth =
          closedBirth ? closedBirths[dimension].get(rank - above.count()) : above.deaths[rank];
      if (birth < moment) {
        Homology result = results[byGroup ? lifetimes.cells(dimension).groups[cell] : 0];
        result.addBar(dimension, birth, moment, Ends.of(closedBirth, closedDeath), passed);
      }
    }
  }
}

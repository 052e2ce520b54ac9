package medusa.persistence;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * The level-set barcode of the image of a group's homology in that of the whole complex: the
 * group's cycles, divided by those among them that bound in the whole complex.
 *
 * <p>It is a {@link LevelSetReduction} of the group's cycles and everybody's boundaries. As in
 * image persistence (Cohen-Steiner, Edelsbrunner, Harer and Morozov 2009), foreign cells become
 * pivots first, so that a boundary gets a pivot in the group just if it lies in the group.
 */
@Internal
public final class ImageReduction {
  /** One pass over the movie. */
  @Internal
  public record Part(int group, int dimension) {}

  private final Lifetimes lifetimes;
  private final int[] checkpoints;
  private final int group;
  private final int dimension;
  private final TIntArrayList newCycles;
  private final Homology result;
  private final TorusPuncture puncture;
  private LivingCellWindow cells;
  private LivingCellWindow cofaces;
  private CycleBasis basis;
  private int cellsNotLeft;
  private int cofacesNotLeft;
  private int nextCycle;
  private int moment;
  private int passed;

  private ImageReduction(Part part, ReductionTrace trace, Homology result) {
    this.result = result;
    lifetimes = result.lifetimes();
    checkpoints = result.checkpoints();
    group = part.group();
    dimension = part.dimension();
    newCycles = trace.newCycles(dimension);
    puncture = new TorusPuncture(lifetimes, dimension + 1);
    cells = new LivingCellWindow(lifetimes.cells(dimension), false);
    cofaces = new LivingCellWindow(lifetimes.cells(dimension + 1), false);
  }

  /**
   * For each group, the bars of the given parts.
   *
   * @param groups their own homology
   * @param trace of the reduction that found it
   */
  public static List<Homology> of(
      List<Homology> groups,
      ReductionTrace trace,
      List<Part> parts,
      int threads,
      Progress progress) {
    List<Homology> results =
        groups.stream().map(own -> new Homology(own.lifetimes(), own.checkpoints())).toList();
    Workers.map(
        parts.size(),
        threads,
        progress,
        (i, shared) -> {
          shared.report("Finding the image barcodes", (double) i / parts.size());
          Part part = parts.get(i);
          return new ImageReduction(part, trace, results.get(part.group())).run(shared);
        });
    results.forEach(Homology::finish);
    return results;
  }

  private Homology run(Progress progress) {
    while (moment < lifetimes.momentCount()) {
      LivingCellWindow[] windows = {cells, cofaces};
      int end =
          LivingCellWindow.nextEnd(
              windows, cellsNotLeft + cofacesNotLeft, moment, lifetimes.momentCount());
      openWindows(end);
      for (; moment < end; moment++) {
        if (moment % LevelSetReduction.POLL_INTERVAL == 0) {
          progress.checkCanceled();
        }
        enterCofaces();
        enterCycles();
        leave();
        while (passed < checkpoints.length && checkpoints[passed] <= moment) {
          passed++;
        }
      }
    }
    return result;
  }

  private void openWindows(int end) {
    int oldCount = cells.count();
    for (int foreign = oldCount; foreign < 2 * oldCount; foreign++) {
      if (basis.rankAt(foreign) >= cofacesNotLeft) {
        basis.drop(foreign);
      }
    }
    cells = new LivingCellWindow(cells, cellsNotLeft, end, null);
    cofaces = new LivingCellWindow(cofaces, cofacesNotLeft, end, cells);
    cofaces.liftFaces(cells, group);
    int[] renumbered = Arrays.copyOf(cells.renumbered, 2 * oldCount);
    for (int cell = 0; cell < cellsNotLeft; cell++) {
      renumbered[oldCount + cell] = cells.count() + renumbered[cell];
    }
    CycleBasis old = basis;
    basis = CycleBasis.lifted(cells, cofaces);
    if (old != null) {
      basis.inherit(old, renumbered);
    }
    cellsNotLeft = cells.count();
    cofacesNotLeft = cofaces.count();
  }

  private void enterCofaces() {
    int late = puncture.prepare(moment, cofaces, cofacesNotLeft, cells, cellsNotLeft);
    if (late != TorusPuncture.NONE) {
      enter(late);
    }
    int first = cofaces.entered();
    cofaces.enter(moment);
    for (int i = first; i < cofaces.entered(); i++) {
      if (cofaces.born[i] != puncture.skipped()) {
        enter(cofaces.born[i]);
      }
    }
    if (puncture.isPossible()) {
      // Only so that it can count those that live.
      cells.enter(moment);
    }
  }

  private void enter(int coface) {
    int redundant = basis.addBoundary(coface, cofacesNotLeft);
    if (redundant >= cofacesNotLeft) {
      endBar(redundant, false);
    }
  }

  private void enterCycles() {
    while (nextCycle < newCycles.size() && newCycles.getQuick(nextCycle) == moment) {
      int size = newCycles.getQuick(nextCycle + 1);
      int first = nextCycle + 2;
      nextCycle = first + size;
      if (lifetimes.group(dimension, newCycles.getQuick(first)) == group) {
        int[] cycle = new int[size];
        Arrays.setAll(cycle, i -> cells.number(newCycles.getQuick(first + i)));
        basis.addCycle(cycle, size, moment, newCycles.getQuick(first));
      }
    }
  }

  private void leave() {
    while (cofacesNotLeft > 0 && cofaces.deaths[cofacesNotLeft - 1] == moment) {
      cofacesNotLeft--;
    }
    while (cellsNotLeft > 0 && cells.deaths[cellsNotLeft - 1] == moment) {
      int cell = --cellsNotLeft;
      if (basis.rankAt(cell) != CycleBasis.NONE) {
        endBar(basis.rankAt(cell), true);
        basis.drop(cell);
      }
    }
  }

  private void endBar(int rank, boolean closedDeath) {
    int birth = basis.birth(rank);
    if (birth < moment) {
      result.addBar(dimension, birth, moment, Ends.of(basis.isClosed(rank), closedDeath), passed);
    }
  }
}

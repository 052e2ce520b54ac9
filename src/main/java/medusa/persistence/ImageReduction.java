package medusa.persistence;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import medusa.work.Internal;
import medusa.work.Lazy;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * Image persistence: the level-set barcode of the image of a group's homology in that of the whole
 * complex: the group's cycles, divided by those among them that bound in the whole complex.
 *
 * <p>It is a {@link LevelSetReduction} of the group's cycles and the whole complex's boundaries. As
 * in image persistence (Cohen-Steiner, Edelsbrunner, Harer and Morozov 2009), simplices outside the
 * group become pivots first, so that a boundary gets a pivot in the group if and only if it lies in
 * the group.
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
  // Then only some of the cofaces are needed.
  private final boolean isOfVoids;
  private final TIntArrayList newCycles;
  private final TIntArrayList cleared;
  private final Homology result;
  private final TorusPuncture puncture;
  private LivingSimplexWindow simplices;
  private LivingSimplexWindow cofaces;
  private CycleBasis basis;
  private int simplicesNotLeft;
  private int cofacesNotLeft;
  private int nextCycle;
  private int nextCleared;
  private int moment;
  private int passed;

  private ImageReduction(
      Part part,
      ReductionTrace ofGroups,
      ReductionTrace ofAll,
      Homology result,
      Supplier<SealedCells> sealed) {
    this.result = result;
    lifetimes = result.lifetimes();
    checkpoints = result.checkpoints();
    group = part.group();
    dimension = part.dimension();
    newCycles = ofGroups.newCycles(dimension);
    cleared = ofAll.cleared(dimension + 1);
    puncture = new TorusPuncture(lifetimes, dimension + 1);
    simplices = new LivingSimplexWindow(lifetimes, dimension, false);
    isOfVoids = dimension + 1 == lifetimes.space().dimension();
    cofaces =
        isOfVoids
            ? new LivingSimplexWindow(
                lifetimes.simplices(dimension + 1), sealed.get().fillings(group), true)
            : new LivingSimplexWindow(lifetimes, dimension + 1, false);
  }

  /**
   * For each group, the bars of the given parts.
   *
   * @param groups the homology of each group alone
   * @param ofGroups the trace of the reduction which found it
   * @param ofAll that of the whole complex, which tells the boundaries that would reduce to nothing
   */
  public static List<Homology> of(
      List<Homology> groups,
      ReductionTrace ofGroups,
      ReductionTrace ofAll,
      List<Part> parts,
      int threads,
      Progress progress) {
    List<Homology> results =
        groups.stream().map(own -> new Homology(own.lifetimes(), own.checkpoints())).toList();
    Lazy<SealedCells> sealed =
        new Lazy<>(() -> sealedCells(groups.get(0).lifetimes(), parts, progress));
    // The first task prepares the voids, while other threads begin with the other parts.
    Workers.map(
        parts.isEmpty() ? 0 : 1 + parts.size(),
        threads,
        progress,
        (i, shared) -> {
          if (i == 0) {
            return sealed.get();
          }
          shared.report("Finding the image barcodes", (i - 1.0) / parts.size());
          Part part = parts.get(i - 1);
          return new ImageReduction(part, ofGroups, ofAll, results.get(part.group()), sealed)
              .run(shared);
        });
    results.forEach(Homology::finish);
    return results;
  }

  private static SealedCells sealedCells(Lifetimes lifetimes, List<Part> parts, Progress progress) {
    int[] groups =
        parts.stream()
            .filter(part -> part.dimension + 1 == lifetimes.space().dimension())
            .mapToInt(Part::group)
            .toArray();
    return new SealedCells(lifetimes, groups, progress);
  }

  private Homology run(Progress progress) {
    while (moment < lifetimes.momentCount()) {
      LivingSimplexWindow[] windows = {simplices, cofaces};
      int end =
          LivingSimplexWindow.nextEnd(
              windows, simplicesNotLeft + cofacesNotLeft, moment, lifetimes.momentCount());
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
    int oldCount = simplices.count();
    dropForeign();
    simplices = new LivingSimplexWindow(simplices, simplicesNotLeft, end, null);
    cofaces = new LivingSimplexWindow(cofaces, cofacesNotLeft, end, simplices);
    cofaces.liftFaces(simplices, group);
    int[] renumbered = liftedNumbers(oldCount);
    CycleBasis old = basis;
    basis = CycleBasis.lifted(simplices, cofaces);
    if (old != null) {
      basis.inherit(old, renumbered);
    }
    simplicesNotLeft = simplices.count();
    cofacesNotLeft = cofaces.count();
  }

  /** A boundary with a pivot outside the group begins no bar when its simplex leaves. */
  private void dropForeign() {
    for (int foreign = simplices.count(); foreign < 2 * simplices.count(); foreign++) {
      if (basis.rankAt(foreign) >= cofacesNotLeft) {
        basis.drop(foreign);
      }
    }
  }

  /** The new window's numbers for those of the old one, in both ranges. */
  private int[] liftedNumbers(int oldCount) {
    int[] renumbered = Arrays.copyOf(simplices.renumbered, 2 * oldCount);
    for (int simplex = 0; simplex < simplicesNotLeft; simplex++) {
      renumbered[oldCount + simplex] = simplices.count() + renumbered[simplex];
    }
    return renumbered;
  }

  private void enterCofaces() {
    for (;
        nextCleared < cleared.size() && cleared.getQuick(nextCleared) == moment;
        nextCleared += 2) {
      if (!isOfVoids || hasWholeFlip()) {
        basis.clear(cofaces.number(cleared.getQuick(nextCleared + 1)));
      }
    }
    int late = puncture.prepare(moment, cofaces, cofacesNotLeft, simplices, simplicesNotLeft);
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
      // The puncture needs the count of the living facets.
      simplices.enter(moment);
    }
  }

  /** One top simplex of a flip is redundant only if all the others are there. */
  private boolean hasWholeFlip() {
    return lifetimes.isFlip(moment)
        && cofaces.entering(moment) + cofaces.leaving(moment, cofacesNotLeft) == dimension + 3;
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
        for (int i = 0; i < size; i++) {
          cycle[i] = simplices.number(newCycles.getQuick(first + i));
        }
        basis.addCycle(cycle, size, moment, newCycles.getQuick(first));
      }
    }
  }

  private void leave() {
    while (cofacesNotLeft > 0 && cofaces.deaths[cofacesNotLeft - 1] == moment) {
      cofacesNotLeft--;
    }
    while (simplicesNotLeft > 0 && simplices.deaths[simplicesNotLeft - 1] == moment) {
      int simplex = --simplicesNotLeft;
      if (basis.rankAt(simplex) != CycleBasis.NONE) {
        endBar(basis.rankAt(simplex), true);
        basis.drop(simplex);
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

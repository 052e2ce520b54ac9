package medusa.persistence;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * The level-set barcode of a complex with lifetimes, over Z/2.
 *
 * <p>This is the matrix reduction of extended persistence (Cohen-Steiner, Edelsbrunner and Harer
 * 2009), with the columns taken in the order of time, so that only living simplices are ever
 * touched. Each dimension keeps a {@link CycleBasis}, whose ranks are, ascending:
 *
 * <ol>
 *   <li>boundaries of living simplices, the last to leave first;
 *   <li>boundaries of simplices that have left, in the same order: the bars with an open birth;
 *   <li>cycles that a simplex closed on entering, the oldest first: the bars with a closed birth.
 * </ol>
 *
 * <p>So a simplex that leaves changes no column and no rank. It only ends the bar whose pivot it
 * is. A simplex that enters adds its boundary to the basis, and the cycle that this makes redundant
 * is either a bar that ends, or a boundary, and then it yields a cycle one dimension up.
 */
@Internal
public final class LevelSetReduction {
  static final int POLL_INTERVAL = 4096;

  private final Lifetimes lifetimes;
  private final int[] checkpoints;
  private final boolean byGroup;
  private final Homology[] results;
  private final ReductionTrace trace;
  private final int top;
  // By dimension, for the current window.
  private final LivingSimplexWindow[] windows;
  private final CycleBasis[] bases;
  private final int[] notLeft;
  private final boolean[] logsPivots;
  private final int torus;
  private final TorusPuncture puncture;
  // Null in a periodic space.
  private final Punctures punctures;
  // The dimension of space, and the top simplex that is held back in this moment.
  private final int solid;
  private int skipped = Punctures.NONE;
  private final int[] vertex = new int[1];
  private final TIntArrayList late = new TIntArrayList();
  // They go to the trace between windows, which keeps its sorting out of the busiest loop.
  private final List<TracedBar> longBars = new ArrayList<>();
  private ShortLoops loops;
  private int moment;
  private int passed;

  private LevelSetReduction(
      Lifetimes lifetimes, int[] checkpoints, int groups, boolean byGroup, ReductionTrace trace) {
    this.trace = trace;
    this.lifetimes = lifetimes;
    this.checkpoints = checkpoints;
    this.byGroup = byGroup;
    results = new Homology[groups];
    Arrays.setAll(results, group -> new Homology(lifetimes, checkpoints));
    top = lifetimes.dimension();
    windows = new LivingSimplexWindow[top + 1];
    Arrays.setAll(windows, dimension -> new LivingSimplexWindow(lifetimes, dimension, byGroup));
    bases = new CycleBasis[top + 1];
    notLeft = new int[top + 1];
    logsPivots = new boolean[top + 1];
    for (int dimension = 1; dimension < top && !byGroup; dimension++) {
      logsPivots[dimension] = trace.keepsCleared(lifetimes.simplexCount(dimension));
    }
    torus = lifetimes.torusDimension();
    puncture = new TorusPuncture(lifetimes, torus);
    solid = lifetimes.space().dimension();
    punctures =
        solid > 0 && lifetimes.space().periodicAxes() == 0 ? new Punctures(lifetimes) : null;
  }

  /** For the whole complex. The checkpoints are ascending moments. */
  public static Homology ofAll(
      Lifetimes lifetimes, int[] checkpoints, ReductionTrace trace, Progress progress) {
    return new LevelSetReduction(lifetimes, checkpoints, 1, false, trace).run(progress).get(0);
  }

  /** For each group's simplices. They share no vertex, so that one pass serves them all. */
  public static List<Homology> ofGroups(
      Lifetimes lifetimes, int[] checkpoints, int groups, ReductionTrace trace, Progress progress) {
    if (groups == 0) {
      return List.of();
    }
    return new LevelSetReduction(lifetimes, checkpoints, groups, true, trace).run(progress);
  }

  /**
   * Whether this reduction finds the bars of a dimension. Those that fill a torus are left to
   * {@link TorusFillingBars}.
   */
  private boolean hasBars(int dimension) {
    return dimension < (torus > 0 ? torus : Homology.DIMENSIONS);
  }

  private List<Homology> run(Progress progress) {
    while (moment < lifetimes.momentCount()) {
      progress.report("Finding the barcodes", (double) moment / lifetimes.momentCount());
      int living = Arrays.stream(notLeft).sum();
      int end = LivingSimplexWindow.nextEnd(windows, living, moment, lifetimes.momentCount());
      openWindows(end);
      while (moment < end) {
        playUntil(
            passed < checkpoints.length ? Math.min(end, checkpoints[passed] + 1) : end, progress);
        passCheckpoints();
      }
      longBars.forEach(trace::add);
      longBars.clear();
    }
    Arrays.stream(results).forEach(Homology::finish);
    TorusFillingBars.addBars(List.of(results), byGroup);
    return List.of(results);
  }

  private void openWindows(int end) {
    for (int d = 0; d <= top; d++) {
      windows[d] =
          new LivingSimplexWindow(windows[d], notLeft[d], end, d == 0 ? null : windows[d - 1]);
      notLeft[d] = windows[d].count();
    }
    for (int d = top - 1; d >= 0; d--) {
      CycleBasis basis =
          new CycleBasis(windows[d], windows[d + 1], bases[d + 1], d > 0 && hasBars(d + 1));
      if (bases[d] != null) {
        basis.inherit(bases[d], windows[d].renumbered);
      }
      bases[d] = basis;
    }
    loops = new ShortLoops(windows[0].count(), windows[1]);
    if (punctures != null) {
      punctures.open(windows[solid]);
    }
  }

  /** Decides which top simplex stays out in this moment, and lets in those that did before. */
  private void holdBack() {
    late.resetQuick();
    if (punctures != null) {
      skipped = punctures.prepare(moment, windows[solid], notLeft[solid], windows[solid + 1], late);
    } else if (torus > 0) {
      int released =
          puncture.prepare(
              moment, windows[torus], notLeft[torus], windows[torus - 1], notLeft[torus - 1]);
      if (released != TorusPuncture.NONE) {
        late.add(released);
      }
      skipped = puncture.skipped();
    }
    for (int i = 0; i < late.size(); i++) {
      enter(solid, late.getQuick(i), false);
    }
  }

  private boolean isPuncture(int dimension, int birth) {
    return dimension == solid - 1 && punctures != null && punctures.began(birth);
  }

  private void playUntil(int end, Progress progress) {
    for (; moment < end; moment++) {
      if (moment % POLL_INTERVAL == 0) {
        progress.checkCanceled();
      }
      play(progress);
    }
  }

  private void play(Progress progress) {
    holdBack();
    // Cofaces first, because their pivots tell which faces are redundant.
    for (int dimension = top; dimension >= 0; dimension--) {
      enterAll(dimension, progress);
    }
    for (int dimension = top; dimension >= 0; dimension--) {
      leaveAll(dimension);
    }
  }

  private void passCheckpoints() {
    while (passed < checkpoints.length && checkpoints[passed] < moment) {
      if (trace.samples(passed)) {
        trace.add(
            ReductionCheckpoint.of(passed, windows, bases, notLeft, byGroup, this::isPuncture));
      }
      passed++;
    }
  }

  private void enterAll(int dimension, Progress progress) {
    LivingSimplexWindow simplices = windows[dimension];
    int first = simplices.entered();
    simplices.enter(moment);
    int end = simplices.entered();
    for (int i = first; i < end; i++) {
      if (i % POLL_INTERVAL == 0) {
        progress.checkCanceled();
      }
      if (skipped == Punctures.NONE
          || dimension < solid
          || dimension == solid && simplices.born[i] != skipped) {
        enter(dimension, simplices.born[i], end - first == 1);
      }
    }
  }

  /** Like {@link CycleBasis#settle}, it is one long method so that Java compiles it only once. */
  private void enter(int dimension, int simplex, boolean alone) {
    int[] cycle = vertex;
    int size = 1;
    vertex[0] = simplex;
    if (dimension > 0) {
      CycleBasis below = bases[dimension - 1];
      int redundant = below.addBoundary(simplex, notLeft[dimension]);
      if (logsPivots[dimension - 1] && below.newPivot() != CycleBasis.NONE) {
        trace.addCleared(dimension - 1, windows[dimension - 1], below.newPivot(), moment);
      }
      if (dimension == 1) {
        loops.addEdge(simplex, notLeft[1]);
      }
      if (redundant >= notLeft[dimension]) {
        endBar(dimension - 1, redundant, simplex, false);
        return;
      }
      if (redundant == CycleBasis.NONE || !hasBars(dimension)) {
        return;
      }
      // Every loop through the only new edge is a new one. Among several, it needs its own pivot.
      size =
          dimension == 1
              ? loops.find(alone ? simplex : redundant, alone ? notLeft[1] : redundant)
              : below.fillingSize();
      cycle = dimension == 1 ? loops.loop() : below.filling();
    }
    if (size <= dimension) {
      throw new IllegalStateException("A new cycle is too short to be one");
    }
    CycleBasis basis = bases[dimension];
    if (byGroup) {
      trace.addCycle(dimension, windows[dimension], cycle, size, moment);
    }
    basis.addCycle(cycle, size, moment, windows[dimension].original(simplex));
    if (logsPivots[dimension] && basis.newPivot() != CycleBasis.NONE) {
      trace.addCleared(dimension, windows[dimension], basis.newPivot(), moment);
    }
  }

  private void leaveAll(int dimension) {
    int[] deaths = windows[dimension].deaths;
    while (notLeft[dimension] > 0 && deaths[notLeft[dimension] - 1] == moment) {
      int simplex = --notLeft[dimension];
      if (dimension < top && bases[dimension].rankAt(simplex) != CycleBasis.NONE) {
        endBar(dimension, bases[dimension].rankAt(simplex), simplex, true);
        bases[dimension].drop(simplex);
      }
    }
  }

  /** Takes the simplex that ends the bar by leaving, or the coface that does by entering. */
  private void endBar(int dimension, int rank, int simplex, boolean closedDeath) {
    CycleBasis basis = bases[dimension];
    int birth = basis.birth(rank);
    if (!hasBars(dimension) || birth == moment || isPuncture(dimension, birth)) {
      return;
    }
    Ends ends = Ends.of(basis.isClosed(rank), closedDeath);
    LivingSimplexWindow simplices = windows[closedDeath ? dimension : dimension + 1];
    int group = byGroup ? simplices.group(simplex) : 0;
    int first = results[group].addBar(dimension, birth, moment, ends, passed);
    if (first < passed && trace.isLong(lifetimes.time(moment) - lifetimes.time(birth))) {
      Bar bar = new Bar(dimension, lifetimes.time(birth), lifetimes.time(moment), ends);
      longBars.add(
          new TracedBar(
              group,
              bar,
              basis.birthSimplex(rank),
              simplices.original(simplex),
              first,
              passed - 1));
    }
  }
}

package medusa.spacetime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import medusa.kinetic.EventCounts;
import medusa.kinetic.FrameTriangulations;
import medusa.kinetic.KineticAlphaComplex;
import medusa.kinetic.MovieCache;
import medusa.kinetic.Radius;
import medusa.kinetic.StaticComplex;
import medusa.kinetic.StaticTriangulator;
import medusa.kinetic.Trajectories;
import medusa.persistence.Barcode;
import medusa.persistence.Homology;
import medusa.persistence.LevelSetReduction;
import medusa.persistence.Lifetimes;
import medusa.persistence.ReductionTrace;
import medusa.space.Lattice;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.ResultCache;
import medusa.work.Workers;

/**
 * The alpha complexes of a movie's cells, stacked through time, and their barcodes.
 *
 * <pre>{@code
 * Medusa medusa = Medusa.of(TrackFiles.read(Path.of("embryo.csv")), Radius.fixed(7));
 * for (Bar cavity : medusa.barcode("ectoderm").dimension(2)) {
 *   System.out.println(cavity.birth() + " to " + cavity.death());
 * }
 * }</pre>
 *
 * <p>To break ties, each cell is shifted by less than 1e-9 radii, and the radius grows by as
 * little. All else is exact. An instance never changes, and may be shared between threads.
 */
public final class Medusa {
  /** The vertices and the alpha edges of one frame, as numbers of {@link Trajectories}. */
  @Internal
  @FunctionalInterface
  public interface FrameVisitor {
    void visit(int frame, int[] vertices, int[] edgeEnds);
  }

  /** One stay of an edge in the alpha complex, between two numbers of {@link Trajectories}. */
  @Internal
  @FunctionalInterface
  public interface EdgeVisitor {
    void visit(int one, int other, double start, double end);
  }

  /** A stretch of time in which heavier cells leave one of the {@link Trajectories} no room. */
  @Internal
  public record Absence(int cell, double start, double end) {}

  private final Trajectories trajectories;
  private final StaticTriangulator triangulator;
  private final FrameTriangulations triangulations;
  private final MovieCache cache;
  private final List<String> types;
  private final int dimension;
  private final EventCounts events;
  private final Lifetimes lifetimes;
  private final int[] frameMoments;
  private final int[] trajectoryOfVertex;
  // Each is set once, before the instance reaches a user.
  private volatile Homology ofAll;
  private volatile List<Homology> ofTypes;

  private record Reduced(Homology homology, ReductionTrace trace) {}

  private Medusa(KineticAlphaComplex complex, List<String> types, int threads, Progress progress) {
    this.types = types;
    trajectories = complex.trajectories();
    triangulator = complex.triangulator();
    triangulations = complex.triangulations();
    cache = complex.cache();
    dimension = triangulator.dimension();
    MultiNerve.Result nerve =
        cache.ofMovie(MultiNerve.class, List.of(), () -> MultiNerve.of(complex, threads, progress));
    events = nerve.events();
    frameMoments = nerve.frameMoments();
    trajectoryOfVertex = nerve.trajectoryOfVertex();
    int[] typeNumbers = typeNumbers();
    lifetimes =
        nerve
            .lifetimes()
            .grouped(Arrays.stream(trajectoryOfVertex).map(cell -> typeNumbers[cell]).toArray());
  }

  /** Computes the medusa on all cores. */
  public static Medusa of(Tracks tracks, Radius radius) {
    return of(tracks, radius, Runtime.getRuntime().availableProcessors(), Progress.NONE);
  }

  /** Computes the medusa. The number of threads never changes the result. */
  public static Medusa of(Tracks tracks, Radius radius, int threads, Progress progress) {
    requireThreads(threads);
    KineticAlphaComplex complex = new KineticAlphaComplex(tracks, radius, ResultCache.NONE, false);
    Medusa medusa = new Medusa(complex, tracks.types(), threads, progress);
    Workers.map(
        2,
        threads,
        progress,
        (task, shared) ->
            task == 0
                ? medusa.reduceAll(ReductionTrace.off(), shared)
                : medusa.reduceTypes(ReductionTrace.off(), shared));
    return medusa;
  }

  /**
   * For an analysis, which must call {@link #reduceAll} and {@link #reduceTypes} before it asks for
   * their bars. What the cache holds of the same balls is not computed again.
   */
  @Internal
  public static Medusa unreduced(
      Tracks tracks, Radius radius, ResultCache cache, int threads, Progress progress) {
    requireThreads(threads);
    return new Medusa(
        new KineticAlphaComplex(tracks, radius, cache, true), tracks.types(), threads, progress);
  }

  private static void requireThreads(int threads) {
    if (threads < 1) {
      throw new BadInputException("The number of threads is " + threads + ". Give 1 or more.");
    }
  }

  /** Finds the bars of all cells. Returns the trace that it has filled, or one like it. */
  @Internal
  public ReductionTrace reduceAll(ReductionTrace trace, Progress progress) {
    Reduced reduced =
        cache.ofMovie(
            Reduced.class,
            trace.settings(),
            () ->
                new Reduced(
                    LevelSetReduction.ofAll(lifetimes, frameMoments, trace, progress), trace));
    ofAll = reduced.homology;
    return reduced.trace;
  }

  /** The same for the types, which may run beside it. */
  @Internal
  public ReductionTrace reduceTypes(ReductionTrace trace, Progress progress) {
    // The types are done sooner than all cells, and their reports would make the progress jump.
    Progress silent = Workers.silent(progress);
    ofTypes = LevelSetReduction.ofGroups(lifetimes, frameMoments, types.size(), trace, silent);
    return trace;
  }

  /** Where an analysis keeps what does not depend on the types. */
  @Internal
  public MovieCache cache() {
    return cache;
  }

  /**
   * The simplices that a {@link ReductionTrace} refers to. A simplex's group is the index of its
   * type.
   */
  @Internal
  public Lifetimes lifetimes() {
    return lifetimes;
  }

  /** For each frame, the moment after which the living simplices are the frame's alpha complex. */
  @Internal
  public int[] frameMoments() {
    return frameMoments.clone();
  }

  /** The trajectories at the corners of one of those simplices, ascending. */
  @Internal
  public int[] corners(int dimension, int simplex) {
    int[] corners = lifetimes.corners(dimension, simplex);
    for (int i = 0; i < corners.length; i++) {
      corners[i] = trajectoryOfVertex[corners[i]];
    }
    Arrays.sort(corners);
    return corners;
  }

  /** For each trajectory, the index of its type, or -1 if it has none. */
  @Internal
  public int[] typeNumbers() {
    Map<String, Integer> numbers = new HashMap<>();
    types.forEach(type -> numbers.put(type, numbers.size()));
    int[] typeNumbers = new int[trajectories.count()];
    Arrays.setAll(
        typeNumbers,
        cell -> numbers.getOrDefault(trajectories.get(cell).type(), Lifetimes.NO_GROUP));
    return typeNumbers;
  }

  /** The cell types, in order. */
  public List<String> types() {
    return types;
  }

  /** The bars of all cells together. */
  public Barcode barcode() {
    return homology().barcode();
  }

  /**
   * The bars of the simplices whose vertices are all of one type. Other cells still take up room.
   */
  public Barcode barcode(String type) {
    return homology(type).barcode();
  }

  /** Its checkpoints are the frames. */
  @Internal
  public Homology homology() {
    return ofAll;
  }

  @Internal
  public Homology homology(String type) {
    if (!types.contains(type)) {
      throw new BadInputException(
          "No cell has the type " + type + ". The types are " + types + ".");
    }
    return ofTypes.get(types.indexOf(type));
  }

  /** The radius at a time within the movie. For weighted balls, it is the common one. */
  public double radius(double time) {
    return triangulator.radius(time);
  }

  /**
   * The alpha complex at a time within the movie. At a frame, it is that of the frame's own cells.
   */
  public Snapshot snapshot(double time) {
    return snapshot(slicer(), time);
  }

  /** The snapshots at many times, in one pass, from the earliest to the latest. */
  @Internal
  public void snapshots(double[] times, Progress progress, Consumer<Snapshot> action) {
    double[] ascending = Arrays.stream(times).sorted().toArray();
    Arrays.stream(ascending).forEach(trajectories::frameWithin);
    SnapshotSlicer slicer = slicer();
    for (int i = 0; i < ascending.length; i++) {
      progress.checkCanceled();
      progress.report("Reading snapshots", (double) i / ascending.length);
      action.accept(snapshot(slicer, ascending[i]));
    }
  }

  private Snapshot snapshot(SnapshotSlicer slicer, double time) {
    int frame = trajectories.frameWithin(time);
    boolean atFrame = time == trajectories.frameNumber(frame);
    return slicer.snapshot(
        atFrame ? frameMoments[frame] : lifetimes.momentAt(time), time, radius(time));
  }

  @Internal
  public void forEachFrame(FrameVisitor visitor) {
    SnapshotSlicer slicer = slicer();
    for (int frame = 0; frame < frameMoments.length; frame++) {
      visitor.visit(frame, slicer.cells(frameMoments[frame]), slicer.edges(frameMoments[frame]));
    }
  }

  /** Visits the stays of all edges in the order of their starts, also those of length 0. */
  @Internal
  public void forEachEdge(EdgeVisitor visitor) {
    lifetimes.forEachLife(
        1,
        (edge, start, end) ->
            visitor.visit(
                trajectoryOfVertex[lifetimes.face(1, edge, 0)],
                trajectoryOfVertex[lifetimes.face(1, edge, 1)],
                start,
                end));
  }

  /**
   * When cells are hidden, in the order of time for each. Only in a movie of one frame has such a
   * stretch no length.
   */
  @Internal
  public List<Absence> absences() {
    List<Absence> absences = new ArrayList<>();
    if (!trajectories.isWeighted()) {
      return absences;
    }
    BitSet seen = new BitSet();
    double[] since = new double[trajectories.count()];
    Arrays.setAll(since, cell -> trajectories.frameNumber(trajectories.get(cell).firstFrame()));
    lifetimes.forEachLife(
        0,
        (vertex, start, end) -> {
          int cell = trajectoryOfVertex[vertex];
          if (since[cell] < start) {
            absences.add(new Absence(cell, since[cell], start));
          }
          since[cell] = end;
          seen.set(cell);
        });
    for (int cell = 0; cell < since.length; cell++) {
      double end = trajectories.frameNumber(trajectories.get(cell).lastFrame());
      if (since[cell] < end || !seen.get(cell)) {
        absences.add(new Absence(cell, since[cell], end));
      }
    }
    return absences;
  }

  /** For each frame, those of its cells that are no vertex of the complex. */
  @Internal
  public List<int[]> hiddenCells() {
    SnapshotSlicer slicer = slicer();
    List<int[]> hidden = new ArrayList<>();
    for (int frame = 0; frame < frameMoments.length; frame++) {
      BitSet vertices = new BitSet();
      Arrays.stream(slicer.cells(frameMoments[frame])).forEach(vertices::set);
      hidden.add(
          Arrays.stream(triangulator.cells(trajectories.frameNumber(frame)))
              .filter(cell -> !vertices.get(cell))
              .toArray());
    }
    return hidden;
  }

  /**
   * The cells at a time within the movie, triangulated at rest. It may be shared, and must not be
   * changed.
   */
  @Internal
  public StaticComplex staticComplex(double time) {
    return triangulations.at(time);
  }

  private SnapshotSlicer slicer() {
    return new SnapshotSlicer(lifetimes, trajectories, trajectoryOfVertex);
  }

  @Internal
  public Trajectories trajectories() {
    return trajectories;
  }

  /** That of the first frame, which tells in which directions space repeats. */
  @Internal
  public Lattice lattice() {
    return trajectories.lattice();
  }

  @Internal
  public StaticTriangulator triangulator() {
    return triangulator;
  }

  /** 2 for a flat movie, else 3. */
  @Internal
  public int dimension() {
    return dimension;
  }

  @Internal
  public EventCounts events() {
    return events;
  }

  /** The number of simplices in the multi-nerve. */
  @Internal
  public long size() {
    return lifetimes.simplexCount();
  }
}

package medusa.spacetime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.kinetic.Radius;
import medusa.kinetic.StaticComplex;
import medusa.kinetic.StaticTriangulator;
import medusa.kinetic.Trajectories;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.tracks.Tracks;
import medusa.voronoi.Balls;
import medusa.work.Internal;

/**
 * A movie's cells and their alpha complex at any time, also between frames. Each is built when it
 * is asked for, with ties broken as in the medusa, so a long movie takes no more memory than its
 * tracks. It may be shared between threads.
 */
@Internal
public final class ComplexReplay {
  private final Tracks tracks;
  private final Radius radius;
  private final StaticTriangulator triangulator;
  private final BoundingBox extent;

  public ComplexReplay(Tracks tracks, Radius radius) {
    this.tracks = tracks;
    this.radius = radius;
    triangulator = new StaticTriangulator(tracks, radius);
    extent = BoundingBox.of(triangulator.trajectories().allCenters());
  }

  public Tracks tracks() {
    return tracks;
  }

  /** That of the first frame, which tells in which directions space repeats. */
  public Lattice lattice() {
    return tracks.lattice();
  }

  public Lattice lattice(double time) {
    return tracks.lattice(time);
  }

  public Radius radius() {
    return radius;
  }

  public double radius(double time) {
    return triangulator.radius(time);
  }

  /** As {@link StaticTriangulator#usualBall}. */
  public double usualBall(double time) {
    return triangulator.usualBall(time);
  }

  /** The same balls, for a part of the movie that has only these of its frames. */
  public Radius radiusIn(int[] frames) {
    double[] common = Arrays.stream(frames).mapToDouble(this::radius).toArray();
    return radius.isWeighted() ? Radius.weightedOfFrames(common) : Radius.ofFrames(common);
  }

  public StaticTriangulator triangulator() {
    return triangulator;
  }

  public Trajectories trajectories() {
    return triangulator.trajectories();
  }

  /** The input's own numbers of the frames, ascending. */
  public int[] frames() {
    return triangulator.frames();
  }

  /** The box around the centers of all times, which are not wrapped. */
  public BoundingBox extent() {
    return extent;
  }

  /** The axis that a flat movie lacks, or {@link Balls#IN_SPACE}. */
  public int flatAxis() {
    return triangulator.dimension() == 2 ? triangulator.flatAxis() : Balls.IN_SPACE;
  }

  /** Needs no triangulation, and so is quick. */
  public List<Snapshot.Cell> cells(double time) {
    Trajectories all = trajectories();
    int frame = all.frameWithin(time);
    double share = all.shareAfter(frame, time);
    List<Snapshot.Cell> cells = new ArrayList<>();
    Lattice lattice = lattice(time);
    for (int number : triangulator.cells(time)) {
      cells.add(Snapshot.cellOf(all.get(number), frame, share, lattice));
    }
    return cells;
  }

  /**
   * The same cells, for their Voronoi regions. The frame is the last that is not after the time.
   */
  public Balls balls(double time) {
    return balls(time, cells(time), triangulator.ownRadii(time));
  }

  /** Only the vertices of one of the snapshots. A hidden cell takes nothing from the others. */
  public Balls balls(Snapshot complex) {
    double[] own =
        IntStream.range(0, complex.cells().size()).mapToDouble(complex::ownRadius).toArray();
    return balls(complex.time(), complex.cells(), own);
  }

  private Balls balls(double time, List<Snapshot.Cell> cells, double[] own) {
    return new Balls(
        trajectories().frameNumber(trajectories().frameAt(time)),
        flatAxis(),
        radius(time),
        cells.stream().flatMapToDouble(c -> DoubleStream.of(c.x(), c.y(), c.z())).toArray(),
        cells.stream().map(Snapshot.Cell::track).toList(),
        cells.stream().map(Snapshot.Cell::type).toList(),
        radius.isWeighted() ? own : null,
        lattice(time));
  }

  /** The alpha complex, which lacks the cells that heavier ones leave no room. */
  public Snapshot snapshot(double time) {
    StaticComplex complex = triangulator.at(time);
    List<Snapshot.Cell> all = cells(time);
    double[] own = triangulator.ownRadii(time);
    int[] kept = complex.vertices();
    int[][] simplices = {complex.simplices(1), complex.simplices(2), complex.simplices(3)};
    for (int[] indices : simplices) {
      Arrays.setAll(
          indices,
          i -> kept.length == own.length ? indices[i] : Arrays.binarySearch(kept, indices[i]));
    }
    return new Snapshot(
        time,
        radius(time),
        Arrays.stream(kept).mapToObj(all::get).toList(),
        Arrays.stream(kept).mapToDouble(cell -> own[cell]).toArray(),
        simplices);
  }
}

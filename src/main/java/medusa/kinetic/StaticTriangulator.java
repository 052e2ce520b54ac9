package medusa.kinetic;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Quantile;

/** Triangulates a movie's cells at any time, without following them there. */
@Internal
public final class StaticTriangulator {
  private final PerturbedMovie movie;

  public StaticTriangulator(Tracks tracks, Radius radius) {
    this(new PerturbedMovie(new Trajectories(tracks, radius.isWeighted()), radius));
  }

  StaticTriangulator(PerturbedMovie movie) {
    this.movie = movie;
  }

  public Trajectories trajectories() {
    return movie.trajectories();
  }

  /** 2 for a flat movie, else 3. */
  public int dimension() {
    return movie.dimension();
  }

  /** The input's axis that a flat movie lacks, or -1. */
  public int flatAxis() {
    return movie.flatAxis();
  }

  /** The largest multiple of the radius at which a static complex has a complex. */
  public double largestFactor() {
    return movie.largestFactor();
  }

  /** The input's own numbers of the frames, ascending. */
  public int[] frames() {
    return IntStream.range(0, trajectories().frameCount())
        .map(trajectories()::frameNumber)
        .toArray();
  }

  public double radius(double time) {
    int frame = trajectories().frameWithin(time);
    double share = trajectories().shareAfter(frame, time);
    double start = movie.radius(frame);
    return share == 0 ? start : start + share * (movie.radius(frame + 1) - start);
  }

  /**
   * The common radius of {@link StaticComplex#complex}. It is negative where its square is taken
   * off those of the cells' own radii.
   */
  public double radius(double time, double factor) {
    return movie.atFactor(radius(time), factor);
  }

  /**
   * The median radius of the balls at a time, which sets the scale for drawing and for rounding. It
   * is positive if the movie has a cell, also where the common radius is 0.
   */
  public double usualBall(double time) {
    double common = radius(time);
    if (!trajectories().isWeighted()) {
      return common;
    }
    double[] own = Arrays.stream(ownRadii(time)).filter(radius -> radius > 0).toArray();
    return Math.hypot(common, own.length == 0 ? movie.usualOwn() : Quantile.lowerMedian(own));
  }

  /** Those of {@link #cells}, or 0 for equal balls. */
  public double[] ownRadii(double time) {
    Trajectories all = trajectories();
    int frame = all.frameWithin(time);
    double share = all.shareAfter(frame, time);
    return Arrays.stream(cells(time))
        .mapToDouble(cell -> all.get(cell).radius(frame, share))
        .toArray();
  }

  /** The trajectories that are present, ascending. At a frame, these are its own cells. */
  public int[] cells(double time) {
    return trajectories().presentAt(time);
  }

  public StaticComplex at(double time) {
    return new StaticComplex(movie, time, null);
  }
}

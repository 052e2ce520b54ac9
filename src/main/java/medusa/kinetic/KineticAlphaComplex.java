package medusa.kinetic;

import java.util.List;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

/** The whole history of the alpha complex of moving cells. */
@Internal
public final class KineticAlphaComplex {
  private final PerturbedMovie movie;
  private final List<ComplexHistory> history;
  private final EventCounts counts;

  private KineticAlphaComplex(PerturbedMovie movie, List<FrameInterval.Result> intervals) {
    this.movie = movie;
    history = intervals.stream().map(FrameInterval.Result::steps).toList();
    counts =
        intervals.stream()
            .map(FrameInterval.Result::counts)
            .reduce(EventCounts.NONE, EventCounts::plus);
    for (int frame = 1; frame < intervals.size(); frame++) {
      // One side got here by flips and the other from scratch, so this checks every flip.
      if (intervals.get(frame - 1).endFingerprint() != intervals.get(frame).startFingerprint()) {
        throw new IllegalStateException(
            "A flip was missed before frame " + trajectories().frameNumber(frame - 1));
      }
    }
  }

  /**
   * Follows the complex through all frames. The number of threads changes nothing in the result.
   */
  public static KineticAlphaComplex follow(
      Tracks tracks, Radius radius, int threads, Progress progress) {
    PerturbedMovie movie =
        new PerturbedMovie(new Trajectories(tracks, radius.isWeighted()), radius);
    Pileups.check(movie.trajectories());
    int frames = movie.trajectories().frameCount();
    Workers.Task<FrameInterval.Result> interval =
        (frame, shared) -> new FrameInterval(movie, frame).run(shared);
    return new KineticAlphaComplex(
        movie, Workers.mapReporting("Following the cells", frames, threads, progress, interval));
  }

  public Trajectories trajectories() {
    return movie.trajectories();
  }

  /** 2 for a flat movie, else 3. */
  public int dimension() {
    return movie.dimension();
  }

  /** Triangulates the cells at any time within the movie. It does not hold on to the history. */
  public StaticTriangulator triangulator() {
    return new StaticTriangulator(movie);
  }

  /** For each frame, the steps that lead to it. The complex begins and ends empty. */
  public List<ComplexHistory> history() {
    return history;
  }

  public EventCounts counts() {
    return counts;
  }
}

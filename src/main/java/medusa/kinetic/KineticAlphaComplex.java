package medusa.kinetic;

import java.util.function.ObjIntConsumer;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.ResultCache;
import medusa.work.Workers;

/** The alpha complex of moving cells, which can be followed through all frames. */
@Internal
public final class KineticAlphaComplex {
  /**
   * So many of the first intervals are begun before the others. A simulation starts from a grid,
   * whose ties make them slow, and the other threads would have to wait for them at the end.
   */
  private static final int EARLY = 2;

  private final PerturbedMovie movie;
  private final MovieCache cache;
  private final FrameTriangulations triangulations;

  /**
   * Checks the input, and computes nothing yet. It keeps triangulations if they will be asked for.
   */
  public KineticAlphaComplex(
      Tracks tracks, Radius radius, ResultCache results, boolean keepsTriangulations) {
    movie = new PerturbedMovie(new Trajectories(tracks, radius.isWeighted()), radius);
    Pileups.check(movie.trajectories());
    cache = new MovieCache(movie, results);
    triangulations = new FrameTriangulations(movie, cache, keepsTriangulations);
  }

  /**
   * Hands over the steps that lead to each frame, from the last frame to the first, while other
   * threads follow the earlier intervals. The complex begins and ends empty. The number of threads
   * changes nothing.
   */
  public EventCounts follow(
      int threads, Progress progress, ObjIntConsumer<ComplexHistory> backward) {
    int frames = trajectories().frameCount();
    Handover handover = new Handover(frames, backward);
    Workers.Task<EventCounts> task =
        (number, shared) -> {
          int frame = number < EARLY ? number : frames - 1 - (number - EARLY);
          FrameInterval.Result interval =
              cache.ofInterval(
                  FrameInterval.class,
                  frame,
                  () -> new FrameInterval(movie, frame).run(triangulations, shared));
          handover.add(frame, interval);
          return interval.counts();
        };
    return Workers.mapReporting("Following the cells", frames, threads, progress, task).stream()
        .reduce(EventCounts.NONE, EventCounts::plus);
  }

  /** Puts finished intervals in order. The thread that completes a run of them hands it over. */
  private final class Handover {
    private final ObjIntConsumer<ComplexHistory> backward;
    private final FrameInterval.Result[] waiting;
    private int next;
    private boolean busy;
    private long laterFingerprint;

    Handover(int frames, ObjIntConsumer<ComplexHistory> backward) {
      this.backward = backward;
      waiting = new FrameInterval.Result[frames];
      next = frames - 1;
    }

    void add(int frame, FrameInterval.Result finished) {
      for (FrameInterval.Result interval = begin(frame, finished);
          interval != null;
          interval = goOn()) {
        // One side got here by flips and the other from scratch, so this checks every flip.
        if (next < waiting.length - 1 && interval.endFingerprint() != laterFingerprint) {
          throw new IllegalStateException(
              "A flip was missed before frame " + trajectories().frameNumber(next));
        }
        laterFingerprint = interval.startFingerprint();
        backward.accept(interval.steps(), next);
      }
    }

    private synchronized FrameInterval.Result begin(int frame, FrameInterval.Result finished) {
      waiting[frame] = finished;
      if (busy || frame != next) {
        return null;
      }
      busy = true;
      return finished;
    }

    private synchronized FrameInterval.Result goOn() {
      waiting[next--] = null;
      busy = next >= 0 && waiting[next] != null;
      return busy ? waiting[next] : null;
    }
  }

  public Trajectories trajectories() {
    return movie.trajectories();
  }

  /** Triangulates the cells at any time within the movie. */
  public StaticTriangulator triangulator() {
    return new StaticTriangulator(movie);
  }

  /** The same, but shared among all who ask. */
  public FrameTriangulations triangulations() {
    return triangulations;
  }

  public MovieCache cache() {
    return cache;
  }
}

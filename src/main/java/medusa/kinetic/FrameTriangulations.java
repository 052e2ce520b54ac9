package medusa.kinetic;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import medusa.delaunay.Triangulation;
import medusa.work.Internal;

/**
 * Keeps the triangulations of some frames, since features, enclosed cells, lumens and other radii
 * each ask for them.
 */
@Internal
public final class FrameTriangulations {
  /** In all frames that are kept. Each cell takes about 350 bytes. */
  private static final int MOST_CELLS = 150_000;

  private final PerturbedMovie movie;
  private final MovieCache cache;
  private final Map<Integer, SoftReference<StaticComplex>> kept = new ConcurrentHashMap<>();
  private final AtomicLong cells = new AtomicLong();
  private final boolean takesOffers;

  /** It takes offers only if they are wanted, and all frames fit. */
  FrameTriangulations(PerturbedMovie movie, MovieCache cache, boolean wanted) {
    this.movie = movie;
    this.cache = cache;
    Trajectories all = movie.trajectories();
    takesOffers =
        wanted
            && !movie.narrowsGaps()
            && IntStream.range(0, all.frameCount()).mapToLong(f -> all.at(f).length).sum()
                <= MOST_CELLS;
  }

  /** Times between frames hardly recur, and are not kept. */
  public StaticComplex at(double time) {
    int frame = movie.trajectories().frameWithin(time);
    Supplier<StaticComplex> fresh = () -> new StaticComplex(movie, time, null);
    return time == movie.trajectories().frameNumber(frame) ? keep(frame, fresh) : fresh.get();
  }

  /** Takes a copy of what an interval starts from, if that is just the frame's own cells. */
  void offer(int frame, int[] triangulated, Triangulation triangulation) {
    int number = movie.trajectories().frameNumber(frame);
    if (takesOffers
        && Arrays.equals(
            IntStream.of(triangulated).sorted().toArray(),
            movie.trajectories().presentAt(number))) {
      keep(frame, () -> new StaticComplex(movie, number, new Triangulation(triangulation)));
    }
  }

  private StaticComplex keep(int frame, Supplier<StaticComplex> fresh) {
    StaticComplex complex = kept.containsKey(frame) ? kept.get(frame).get() : null;
    if (complex != null) {
      return complex;
    }
    if (cells.addAndGet(movie.trajectories().at(frame).length) > MOST_CELLS) {
      return fresh.get();
    }
    complex = cache.ofFrame(StaticComplex.class, frame, fresh);
    kept.put(frame, new SoftReference<>(complex));
    return complex;
  }
}

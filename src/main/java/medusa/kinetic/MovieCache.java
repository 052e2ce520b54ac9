package medusa.kinetic;

import java.nio.LongBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.work.Internal;
import medusa.work.ResultCache;

/**
 * Finds in a {@link ResultCache} what depends on a movie's balls alone, and not on their types or
 * names. A result is taken only if its input is the same bit for bit, perturbations included.
 */
@Internal
public final class MovieCache {
  private final PerturbedMovie movie;
  private final ResultCache cache;
  // By frame, and made when first needed.
  private final AtomicReferenceArray<Object> inputs;

  MovieCache(PerturbedMovie movie, ResultCache cache) {
    this.movie = movie;
    this.cache = cache;
    inputs = new AtomicReferenceArray<>(movie.trajectories().frameCount());
  }

  /**
   * For what depends on one frame, counted among those that hold a spot.
   *
   * @param what names the result, with any settings that it depends on
   */
  public <T> T ofFrame(Object what, int frame, Supplier<T> computation) {
    return cache.get(List.of(what, frame), () -> input(frame), computation);
  }

  /** For what depends on a frame and the one before, and on whether it is the last. */
  <T> T ofInterval(Object what, int frame, Supplier<T> computation) {
    return cache.get(
        List.of(what, frame),
        () -> List.of(input(Math.max(0, frame - 1)), input(frame), frame == inputs.length() - 1),
        computation);
  }

  /** For what depends on all frames, and on some settings. */
  public <T> T ofMovie(Object what, Object settings, Supplier<T> computation) {
    return cache.get(
        what,
        () -> List.of(settings, IntStream.range(0, inputs.length()).mapToObj(this::input).toList()),
        computation);
  }

  private Object input(int frame) {
    return inputs.updateAndGet(
        frame, known -> known != null ? known : List.of(movie.embedding(), balls(frame)));
  }

  /** A buffer, because it compares by its contents. */
  private LongBuffer balls(int frame) {
    Trajectories all = movie.trajectories();
    LongBuffer numbers = LongBuffer.allocate(2 + 8 * all.at(frame).length);
    numbers.put(all.frameNumber(frame)).put(Double.doubleToLongBits(movie.radius(frame)));
    for (int cell : all.at(frame)) {
      Trajectory path = all.get(cell);
      int ends = (path.firstFrame() == frame ? 1 : 0) + (path.lastFrame() == frame ? 2 : 0);
      numbers.put(8L * cell + ends + (path.borrows() ? 4 : 0));
      numbers.put(Double.doubleToLongBits(path.radius(frame, 0)));
      Vector3 followed = path.followedCenter(frame);
      for (int axis = 0; axis < 3; axis++) {
        numbers.put(Double.doubleToLongBits(path.coordinate(frame, axis)));
        numbers.put(Double.doubleToLongBits(followed.along(axis)));
      }
    }
    return numbers.flip();
  }
}

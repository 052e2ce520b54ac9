package medusa.pipeline.pointset;

import java.util.ArrayList;
import java.util.List;
import medusa.delaunay.ParticleFrame;
import medusa.work.Progress;
import medusa.work.Words;
import medusa.work.Workers;

/** Does work on each frame. */
final class EachFrame {
  /** The work on one frame. */
  interface Work<T> {
    T run(ParticleFrame frame, int threads, Progress progress);
  }

  private static final String STAGE = "Working through the frames";

  private EachFrame() {}

  /**
   * For work that can itself use threads: one frame at a time, since each is told that it has all
   * the memory.
   */
  static <T> List<T> map(List<ParticleFrame> frames, int threads, Progress progress, Work<T> work) {
    if (frames.size() == 1) {
      return List.of(work.run(frames.get(0), threads, progress));
    }
    List<T> results = new ArrayList<>();
    for (ParticleFrame frame : frames) {
      progress.report(STAGE, (double) results.size() / frames.size());
      results.add(work.run(frame, threads, Workers.silent(progress)));
    }
    return results;
  }

  /** For light work. Threads that get no frame of their own are shared among the frames. */
  static <T> List<T> sideBySide(
      List<ParticleFrame> frames, int threads, String stage, Progress progress, Work<T> work) {
    progress.report(stage, 0);
    return Workers.mapReporting(
        stage,
        frames.size(),
        threads,
        progress,
        (number, shared) ->
            work.run(
                frames.get(number),
                Math.max(1, threads / frames.size()),
                frames.size() == 1 ? shared : Workers.silent(shared)));
  }

  /** The size of the largest frame, as in "500 particles". */
  static String largest(List<ParticleFrame> frames) {
    return Words.count(frames.stream().mapToInt(ParticleFrame::size).max().orElse(0), "particle");
  }
}

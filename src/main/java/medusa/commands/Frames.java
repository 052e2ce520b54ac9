package medusa.commands;

import java.util.ArrayList;
import java.util.List;
import medusa.delaunay.ParticleFrame;
import medusa.work.Progress;
import medusa.work.Words;
import medusa.work.Workers;

/** Does work on each frame that takes much memory, and that can itself use threads. */
final class Frames {
  /** The work on one frame. */
  interface Work<T> {
    T run(ParticleFrame frame, int threads, Progress progress);
  }

  private static final String STAGE = "Working through the frames";

  private Frames() {}

  /** One frame at a time, since each is told that it has all the memory. */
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

  /** The size of the largest frame, as in "500 particles". */
  static String largest(List<ParticleFrame> frames) {
    return Words.count(frames.stream().mapToInt(ParticleFrame::size).max().orElse(0), "particle");
  }
}

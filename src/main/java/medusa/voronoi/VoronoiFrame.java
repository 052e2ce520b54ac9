package medusa.voronoi;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

/** The cells of one frame, with their measures. */
@Internal
public record VoronoiFrame(Balls balls, CellShapes shapes) {
  private static final String STAGE = "Measuring the cells";

  public static List<VoronoiFrame> measure(List<Balls> frames, int threads, Progress progress) {
    progress.report(STAGE, 0);
    AtomicInteger done = new AtomicInteger();
    return Workers.map(
        frames.size(),
        threads,
        progress,
        (number, shared) -> {
          Balls balls = frames.get(number);
          CellShapes shapes = RestrictedVoronoi.measure(balls.spheres(), shared);
          shared.report(STAGE, (double) done.incrementAndGet() / frames.size());
          return new VoronoiFrame(balls, shapes);
        });
  }

  /** For an edge, the vector from its first cell to the copy of the second that this one meets. */
  public IntFunction<double[]> ways() {
    Spheres spheres = balls.spheres();
    Edges edges = shapes.edges();
    return edge -> edges.way(spheres, edge);
  }
}

package medusa.voronoi;

import java.util.List;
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
    return Workers.mapReporting(
        STAGE,
        frames.size(),
        threads,
        progress,
        (number, shared) -> {
          Balls balls = frames.get(number);
          return new VoronoiFrame(balls, RestrictedVoronoi.measure(balls.geometry(), shared));
        });
  }

  /** For an edge, the vector from its first cell to the copy of the second that this one meets. */
  public IntFunction<double[]> displacements() {
    BallGeometry geometry = balls.geometry();
    NeighborPairs edges = shapes.edges();
    return edge -> edges.displacement(geometry, edge);
  }
}

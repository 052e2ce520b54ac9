package medusa.voronoi;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * The cells of one frame, with their measures.
 *
 * @param wallAreas by cell and wall. It is null without walls, and so are cells that meet none.
 */
@Internal
public record VoronoiFrame(Balls balls, CellShapes shapes, double[][] wallAreas) {
  private static final String STAGE = "Measuring the cells";

  /** Without walls. */
  public VoronoiFrame(Balls balls, CellShapes shapes) {
    this(balls, shapes, null);
  }

  public static List<VoronoiFrame> measure(List<Balls> frames, int threads, Progress progress) {
    progress.report(STAGE, 0);
    return Workers.mapReporting(
        STAGE,
        frames.size(),
        threads,
        progress,
        (number, shared) -> of(frames.get(number), Math.max(1, threads / frames.size()), shared));
  }

  static VoronoiFrame of(Balls balls, int threads, Progress progress) {
    BallGeometry geometry = balls.geometry();
    CellShapes shapes = RestrictedVoronoi.measure(geometry, threads, progress);
    return balls.walls().exist()
        ? WallCutter.cut(balls, geometry, shapes, threads, progress)
        : new VoronoiFrame(balls, shapes);
  }

  /** The area in which a cell meets one of the {@link Walls}. */
  public double wallArea(int cell, int wall) {
    return wallAreas == null || wallAreas[cell] == null ? 0 : wallAreas[cell][wall];
  }

  /** The same for all walls together. */
  public double wallSurface(int cell) {
    return wallAreas == null || wallAreas[cell] == null ? 0 : Arrays.stream(wallAreas[cell]).sum();
  }

  /**
   * Cells that were measured elsewhere, whose edges join the copies to which these vectors lead.
   */
  public static VoronoiFrame withDisplacements(
      Balls balls, CellShapes shapes, IntFunction<double[]> ways) {
    if (!balls.lattice().isPeriodic()) {
      return new VoronoiFrame(balls, shapes);
    }
    BallGeometry geometry = balls.geometry();
    int[] ends = shapes.edgeEnds();
    int[] shifts = new int[ends.length / 2];
    Arrays.setAll(
        shifts,
        edge ->
            geometry
                .copies()
                .shift(geometry.centers(), ends[2 * edge], ends[2 * edge + 1], ways.apply(edge)));
    return new VoronoiFrame(
        balls,
        new CellShapes(
            shapes.volume(),
            shapes.surface(),
            shapes.freeSurface(),
            shapes.neighbors(),
            ends,
            shifts,
            shapes.contactArea(),
            shapes.contacts()));
  }

  /** For an edge, the vector from its first cell to the copy of the second that this one meets. */
  public IntFunction<double[]> displacements() {
    BallGeometry geometry = balls.geometry();
    NeighborPairs edges = shapes.edges();
    return edge -> edges.displacement(geometry, edge);
  }
}

package medusa.voronoi;

import medusa.space.BallVolume;
import medusa.space.BoundingBox;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * Measures a frame of a medusa by the alpha edges that it has found. They are the faces that reach
 * into a ball, so no triangulation is needed, unless breaking the ties may have changed a cell.
 */
@Internal
public final class MedusaCells {
  /** A cell with less of its ball than this may owe all its room to the breaking of ties. */
  private static final double SLIVER = 0x1p-20;

  private MedusaCells() {}

  /**
   * The given edges are the first of the shapes. Nothing but the arguments decides the result.
   *
   * @param hidesCells whether a cell is no vertex of the alpha complex
   */
  public static CellShapes measure(Balls balls, int[] edgeEnds, boolean hidesCells) {
    if (balls.radii() != null && !hidesCells) {
      BallGeometry geometry = balls.geometry().onWorkingAxes();
      NeighborPairs edges = NeighborPairs.toNearestCopies(geometry, edgeEnds);
      BallGeometry largest =
          new BallGeometry(
              geometry.dimension(),
              geometry.centers(),
              null,
              geometry.largestBall(),
              geometry.copies());
      if (DelaunayNeighbors.areReliable(
          largest, edges, BoundingBox.of(balls.centers()).longest())) {
        CellShapes shapes = CellMeasurer.measure(geometry, edges, 1, Progress.NONE);
        if (!hasSliver(shapes, BallVolume.of(largest.radius(), geometry.dimension()))) {
          return shapes;
        }
      }
    }
    return RestrictedVoronoi.measure(
        balls.dimension(),
        balls.centers(),
        balls.radii(),
        balls.radius(),
        edgeEnds,
        balls.lattice());
  }

  private static boolean hasSliver(CellShapes shapes, double ball) {
    for (double volume : shapes.volume()) {
      if (!(volume > SLIVER * ball)) {
        return true;
      }
    }
    return false;
  }
}

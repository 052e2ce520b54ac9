package medusa.labels;

import java.util.List;
import java.util.function.IntPredicate;
import medusa.tracks.Spot;
import medusa.work.Internal;

/**
 * The cells of one frame as their labels have them. In the plane, volumes are areas and areas
 * lengths.
 */
@Internal
public final class LabelFrame {
  private static final double SLIGHT_OVERLAP = 0.02;

  /**
   * One cell.
   *
   * @param spot that of its center
   * @param freeSurface the voxel faces toward the background
   * @param edgeSurface those on the image's edge
   * @param atJunction whether it meets two other cells in a corner with no background between them
   */
  @Internal
  public record Cell(
      Spot spot, double volume, double freeSurface, double edgeSurface, boolean atJunction) {}

  /**
   * The voxel faces between a cell and a later one, with the way to the center of that one's copy.
   */
  record Face(int cell, int other, double area, double dx, double dy, double dz) {}

  private final List<Cell> cells;
  private final List<Face> faces;
  private final PieceGraph graph;

  /** The volume that lies in the labels of two channels. */
  private final double covered;

  LabelFrame(List<Cell> cells, List<Face> faces, PieceGraph graph, double covered) {
    this.covered = covered;
    this.cells = cells;
    this.faces = faces;
    this.graph = graph;
  }

  public List<Cell> cells() {
    return cells;
  }

  /**
   * Whether the labels of two channels share more than their rims, as cells and their nuclei do.
   */
  public boolean overlaps() {
    return covered > SLIGHT_OVERLAP * cells.stream().mapToDouble(Cell::volume).sum();
  }

  List<Face> faces() {
    return faces;
  }

  PieceGraph.Spaces spacesBeside(IntPredicate chosen) {
    return graph.spacesBeside(chosen);
  }
}

package medusa.voronoi;

import java.util.Arrays;
import java.util.Optional;
import medusa.work.Progress;
import medusa.work.Ranges;

/**
 * Measures many unweighted cells that fill a periodic space, with a third of the work of a {@link
 * CellMeasurer}. They have no free surface, so no angles are needed. All Delaunay edges are known,
 * so each face is cut once, and only by the cells that are neighbors of both its own.
 */
final class WholeCells {
  /** Fewer cells are measured in about a second anyway. */
  private static final int FEWEST = 100_000;

  private static final int CELLS_PER_TASK = 1 << 11;

  private final BallGeometry geometry;
  private final NeighborGraph graph;

  // By edge. The area of one that is no contact is NaN.
  private final double[] areas;
  private final double[] heights;

  private volatile boolean irregular;

  private WholeCells(BallGeometry geometry, NeighborPairs edges) {
    this.geometry = geometry;
    graph = NeighborGraph.of(geometry.size(), edges);
    areas = new double[edges.count()];
    heights = new double[edges.count()];
  }

  static boolean suits(BallGeometry geometry) {
    return geometry.size() >= FEWEST && !geometry.isWeighted() && geometry.hasWholeCells();
  }

  /** Empty if the cells have ties, or one has very many neighbors. */
  static Optional<CellShapes> measure(
      BallGeometry geometry, NeighborPairs edges, int threads, Progress progress) {
    WholeCells cells = new WholeCells(geometry, edges);
    Ranges.forEach(geometry.size(), CELLS_PER_TASK, threads, progress, cells::cutFaces);
    return cells.irregular ? Optional.empty() : Optional.of(cells.addUp(threads));
  }

  /** Those to later cells, and one of each two that a cell has with its own copies. */
  private void cutFaces(int from, int to) {
    CellNeighborhood neighborhood = new CellNeighborhood(geometry, graph);
    BisectorFace face = geometry.dimension() == 2 ? new FaceSegment() : new FacePolygon();
    for (int cell = from; cell < to && !irregular; cell++) {
      neighborhood.load(cell);
      boolean regular = neighborhood.size() <= CellMeasurer.MOST_CUTS;
      for (int k = 0; k < neighborhood.size() && regular; k++) {
        int neighbor = graph.neighbor(cell, k);
        if (neighbor > cell || neighbor == cell && graph.shift(cell, k) > 0) {
          neighborhood.cutOnlyByNeighborsOf(k);
          face.loadWithoutAngle(neighborhood, k);
          regular = !face.isTie() && !face.open;
          areas[graph.edge(cell, k)] =
              face.isReached(geometry.dimension()) ? face.area : Double.NaN;
          heights[graph.edge(cell, k)] = face.height;
        }
      }
      if (!regular) {
        irregular = true;
      }
    }
  }

  /** A cell is the pyramids from its center over its faces. */
  private CellShapes addUp(int threads) {
    NeighborPairs edges = graph.edges();
    CellShapes shapes = CellShapes.blank(geometry.size(), edges);
    shapes.contacts().or(edges.where(edge -> !Double.isNaN(areas[edge]), threads));
    for (int end = 0; end < edges.ends().length; end++) {
      int edge = end / 2;
      int cell = edges.ends()[end];
      if (!Double.isNaN(areas[edge])) {
        shapes.contactArea()[edge] = areas[edge];
        shapes.neighbors()[cell]++;
        shapes.surface()[cell] += areas[edge];
        shapes.volume()[cell] += areas[edge] * heights[edge];
      }
    }
    Arrays.setAll(shapes.volume(), cell -> shapes.volume()[cell] / geometry.dimension());
    return shapes;
  }
}

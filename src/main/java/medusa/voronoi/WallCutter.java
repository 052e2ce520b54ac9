package medusa.voronoi;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.work.Progress;
import medusa.work.Ranges;

/** Takes cells that were measured without their walls, and measures again those that reach one. */
final class WallCutter {
  static final int CELLS_PER_TASK = 1 << 8;

  private final Balls balls;
  private final BallGeometry geometry;
  private final CellShapes shapes;
  private final NeighborGraph graph;
  private final boolean whole;
  private final double[][] wallAreas;

  /** By the end of an edge: its face's area within the walls, or NaN if the cell is not cut. */
  private final double[] areas;

  private WallCutter(Balls balls, BallGeometry geometry, CellShapes shapes) {
    this.balls = balls;
    this.geometry = geometry;
    this.shapes = shapes;
    graph = NeighborGraph.of(balls.size(), shapes.edges());
    whole = balls.radius() >= balls.radiusOfWholeCells();
    wallAreas = new double[balls.size()][];
    areas = new double[shapes.edgeEnds().length];
    Arrays.fill(areas, Double.NaN);
  }

  /** Changes the shapes, which are those of the geometry. */
  static VoronoiFrame cut(
      Balls balls, BallGeometry geometry, CellShapes shapes, int threads, Progress progress) {
    WallCutter cutter = new WallCutter(balls, geometry, shapes);
    Ranges.forEach(balls.size(), CELLS_PER_TASK, threads, progress, cutter::cutCells);
    cutter.addUp();
    return new VoronoiFrame(balls, shapes, cutter.wallAreas);
  }

  private void cutCells(int from, int to) {
    CellNeighborhood neighborhood = new CellNeighborhood(geometry, graph);
    for (int cell = from; cell < to; cell++) {
      Vector3 center = Vector3.of(geometry.centers(), cell);
      double ball = geometry.ball(cell);
      if (shapes.volume()[cell] > 0 && balls.walls().distance(center) < ball) {
        neighborhood.load(cell);
        WalledCell cut =
            new WalledCell(balls.walls(), balls.flatAxis(), center, ball, neighborhood);
        if (cut.mayMeetWall()) {
          keep(cell, cut.measure(whole ? Double.POSITIVE_INFINITY : ball));
        }
      }
    }
  }

  private void keep(int cell, WalledCell cut) {
    shapes.volume()[cell] = cut.volume();
    shapes.freeSurface()[cell] = cut.freeSurface();
    wallAreas[cell] = IntStream.range(0, Walls.COUNT).mapToDouble(cut::area).toArray();
    for (int k = 0; k < graph.degree(cell); k++) {
      // Balls that just touch stay a contact of no area.
      if (cut.volume() == 0 || shapes.contactArea()[graph.edge(cell, k)] > cut.speck()) {
        areas[graph.ends()[graph.starts()[cell] + k]] = cut.area(Walls.COUNT + k);
      }
    }
  }

  /**
   * A face is cut only if both of its cells are. They differ by rounding, and the smaller holds.
   */
  private void addUp() {
    int[] ends = shapes.edgeEnds();
    for (int edge : shapes.contacts().stream().toArray()) {
      double area = Math.min(areas[2 * edge], areas[2 * edge + 1]);
      if (!Double.isNaN(area)) {
        shapes.contactArea()[edge] = area;
        shapes.contacts().set(edge, area > 0);
      }
    }
    Arrays.fill(shapes.neighbors(), 0);
    for (int cell = 0; cell < balls.size(); cell++) {
      double atWalls = wallAreas[cell] == null ? 0 : Arrays.stream(wallAreas[cell]).sum();
      shapes.surface()[cell] = shapes.freeSurface()[cell] + atWalls;
    }
    for (int end = 0; end < ends.length; end++) {
      shapes.neighbors()[ends[end]] += shapes.contacts().get(end / 2) ? 1 : 0;
      shapes.surface()[ends[end]] += shapes.contactArea()[end / 2];
    }
  }
}

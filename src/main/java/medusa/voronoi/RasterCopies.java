package medusa.voronoi;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.LatticeCopies;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * What is painted into a grid: each cell that has room or, in a periodic space, each of its copies
 * that reaches the grid.
 *
 * @param cells the cell of each copy
 * @param centers three coordinates for each copy
 * @param reaches for each cell, a distance from its center within which all of it lies
 */
record RasterCopies(int[] cells, double[] centers, double[] reaches) {
  /** A copy too many does no harm. */
  private static final double PADDING = 1 + 1e-6;

  static RasterCopies of(Balls balls, VoxelGrid voxels, Progress progress) {
    BallGeometry geometry = balls.geometry();
    double[] reaches = new double[balls.size()];
    Arrays.setAll(reaches, geometry::ball);
    if (balls.lattice().isPeriodic() || balls.walls().exist()) {
      tighten(reaches, balls, progress);
    }
    if (!balls.lattice().isPeriodic()) {
      return new RasterCopies(IntStream.range(0, balls.size()).toArray(), balls.centers(), reaches);
    }
    Search search = new Search(balls, voxels);
    for (int cell = 0; cell < balls.size(); cell++) {
      progress.checkCanceled();
      if (reaches[cell] > 0) {
        double[] center = Arrays.copyOfRange(geometry.centers(), 3 * cell, 3 * cell + 3);
        search.addCopies(cell, center, reaches[cell]);
      }
    }
    return new RasterCopies(search.cells.toArray(), search.centers.toArray(), reaches);
  }

  /** The balls of whole cells are as large as the box, and each would reach every voxel. */
  private static void tighten(double[] reaches, Balls balls, Progress progress) {
    VoronoiFrame frame = VoronoiFrame.measure(List.of(balls), 1, Workers.silent(progress)).get(0);
    CellMeshes meshes = new CellMeshes(frame, false);
    for (int cell = 0; cell < reaches.length; cell++) {
      progress.checkCanceled();
      reaches[cell] = PADDING * meshes.reach(cell);
    }
  }

  private static final class Search {
    private final TIntArrayList cells = new TIntArrayList();
    private final TDoubleArrayList centers = new TDoubleArrayList();
    private final Lattice lattice;
    private final int flatAxis;
    private final BoundingBox grid;
    private final BoundingBox fractions;

    Search(Balls balls, VoxelGrid voxels) {
      lattice = balls.lattice();
      flatAxis = balls.flatAxis();
      grid = voxels.extent();
      fractions = grid.alongReducedEdges(lattice);
    }

    void addCopies(int cell, double[] center, double reach) {
      LatticeCopies.forEachWithin(
          lattice,
          center,
          edge -> fractions.low()[edge] - margin(reach, edge),
          edge -> fractions.high()[edge] + margin(reach, edge),
          (copy, steps) -> {
            if (IntStream.range(0, 3).allMatch(axis -> gap(copy, axis) <= reach)) {
              cells.add(cell);
              centers.add(copy);
            }
          });
    }

    private double margin(double reach, int edge) {
      return Math.min(reach / lattice.width(edge), PADDING * lattice.fractionalReach(edge));
    }

    private double gap(double[] center, int axis) {
      return axis == flatAxis
          ? 0
          : Math.max(grid.low()[axis] - center[axis], center[axis] - grid.high()[axis]);
    }
  }
}

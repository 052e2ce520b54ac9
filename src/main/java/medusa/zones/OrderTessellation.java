package medusa.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.delaunay.PointCloud;
import medusa.multicover.MosaicStars;
import medusa.multicover.RhomboidTiling;
import medusa.multicover.TooLargeException;
import medusa.space.Walls;
import medusa.work.Internal;
import medusa.work.OrderedTasks;
import medusa.work.Progress;
import medusa.work.Ranges;

/**
 * The Voronoi cells of one order, and the Brillouin zones of the same number. The exact mosaic
 * tells which cells there are and which planes bound them.
 *
 * @param cells sorted by their members
 * @param zones one for each particle
 */
@Internal
public record OrderTessellation(int order, List<OrderCell> cells, List<BrillouinZone> zones) {
  private static final int CELLS_PER_TASK = 128;

  /**
   * Where the cells end, and what is kept of them.
   *
   * @param order the highest
   * @param radius that of the balls, which with weights adds to their own, or infinity
   * @param walls in the axes of the cloud
   * @param meshed how many particles, from the middle outward, get meshes for their cells and zones
   * @param frames how many such clouds the caller will keep, for the estimate of the memory
   */
  @Internal
  public record Scope(int order, double radius, Walls walls, int meshed, double frames) {}

  /**
   * Those of the orders from 1 on, in open space up to the number of particles at most.
   *
   * @throws TooLargeException early, if they would not fit
   */
  public static List<OrderTessellation> upTo(
      PointCloud cloud, Scope scope, int threads, Progress progress) {
    int highest = cloud.lattice().isPeriodic() ? scope.order : Math.min(scope.order, cloud.size());
    RhomboidTiling tiling =
        RhomboidTiling.keeping(
            scope.frames * bytesPerCell(cloud, scope),
            cloud,
            highest,
            scope.radius,
            threads,
            progress);
    CellCutter cutter = new CellCutter(cloud, scope);
    List<OrderTessellation> all = new ArrayList<>();
    for (int order = 1; order <= highest; order++) {
      all.add(of(order, new MosaicStars(tiling, order), cutter, cloud.size(), threads, progress));
    }
    return all;
  }

  /** With its share of the zones. A file of meshes is made in memory, too. */
  private static double bytesPerCell(PointCloud cloud, Scope scope) {
    double mesh = cloud.dimension() == 2 ? 900 : Double.isFinite(scope.radius) ? 8000 : 3000;
    double meshed = Math.min(1, (double) scope.order * scope.meshed / cloud.size());
    return 250 + 4.0 * Math.min(scope.order, 100) + meshed * mesh;
  }

  private static OrderTessellation of(
      int order,
      MosaicStars stars,
      CellCutter cutter,
      int particles,
      int threads,
      Progress progress) {
    List<OrderCell> cells = new ArrayList<>();
    List<BrillouinZone> zones =
        new ArrayList<>(Collections.nCopies(particles, BrillouinZone.EMPTY));
    OrderedTasks.run(
        Ranges.count(stars.size(), CELLS_PER_TASK),
        threads,
        progress,
        task ->
            IntStream.range(
                    task * CELLS_PER_TASK, Math.min(stars.size(), (task + 1) * CELLS_PER_TASK))
                .mapToObj(vertex -> cutter.cut(stars.get(vertex)))
                .flatMap(Optional::stream)
                .toList(),
        some -> {
          for (CellCutter.Cut cut : some) {
            cells.add(cut.cell());
            for (int member = 0; member < order; member++) {
              int particle = cut.cell().members()[member];
              if (cut.pieces()[member] != null) {
                zones.set(particle, zones.get(particle).plus(cut.pieces()[member]));
              }
            }
          }
          progress.report(
              "Measuring the cells of order " + order, (double) cells.size() / stars.size());
        });
    cells.sort((one, other) -> Arrays.compare(one.members(), other.members()));
    return new OrderTessellation(order, cells, zones);
  }

  public long unbounded() {
    return cells.stream().filter(cell -> !cell.size().isBounded()).count();
  }

  /** Of all bounded cells together. */
  public double volume() {
    return cells.stream().mapToDouble(cell -> cell.size().volume()).filter(Double::isFinite).sum();
  }
}

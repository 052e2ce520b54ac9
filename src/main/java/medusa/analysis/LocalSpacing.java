package medusa.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.work.Internal;

/** How far each cell of a frame is from its nearest few neighbors, which no radius changes. */
@Internal
public final class LocalSpacing {
  private final double[] centers;
  private final KdTree.Search search;
  private final Lattice lattice;

  /** Takes three coordinates for each cell. Cells at one place are no neighbors. */
  public LocalSpacing(double[] centers, Lattice lattice, int dimension) {
    this.lattice = lattice;
    this.centers = lattice.wrap(centers);
    search =
        new KdTree(lattice, this.centers, IntStream.range(0, centers.length / 3).toArray())
            .search(dimension + 1);
  }

  /** The mean distance to as many neighbors as a simplex has corners. NaN if there is none. */
  public double around(int cell) {
    return distances(cell).average().orElse(Double.NaN);
  }

  /**
   * The nearest of those distances over the farthest: about 0.85 in a tissue, and 0.55 among random
   * points.
   */
  public double evenness(int cell) {
    DoubleSummaryStatistics distances = distances(cell).summaryStatistics();
    return distances.getMin() / distances.getMax();
  }

  private DoubleStream distances(int cell) {
    search.skipWithin(lattice.wrappingError(centers, 3 * cell));
    return IntStream.range(0, search.around(centers, cell, Double.POSITIVE_INFINITY))
        .mapToDouble(rank -> Math.sqrt(search.square(rank)));
  }
}

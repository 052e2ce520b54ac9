package medusa.analysis;

import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.work.Indices;
import medusa.work.Internal;
import medusa.work.Sums;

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
        new KdTree(lattice, this.centers, Indices.upTo(centers.length / 3)).search(dimension + 1);
  }

  /** The mean distance to as many neighbors as a simplex has corners. NaN if there is none. */
  public double around(int cell) {
    return Sums.mean(distances(cell));
  }

  /**
   * The nearest of those distances over the farthest: about 0.85 in a tissue, and 0.55 among random
   * points.
   */
  public double evenness(int cell) {
    double[] distances = distances(cell);
    return distances.length == 0 ? Double.NaN : distances[0] / distances[distances.length - 1];
  }

  private double[] distances(int cell) {
    search.skipWithin(lattice.wrappingError(centers, 3 * cell));
    search.around(centers, cell, Double.POSITIVE_INFINITY);
    return search.distances();
  }
}

package medusa.analysis.tissue;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.work.Indices;
import medusa.work.Quantile;
import medusa.work.Sums;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The few nearest neighbors of each cell of a frame, and what they tell of its size. It knows
 * nothing of types, so it cannot bias a test of them.
 */
final class NearestNeighbors {
  /**
   * By dimension, the least usual ratio of the distances to the nearest and to the last neighbor
   * among cells that are packed. Random points have 0.45 in the plane and 0.54 in space, and
   * tissues 0.7 to 0.9.
   */
  private static final double[] PACKED = {0, 0, 0.58, 0.64};

  /** As the logarithm of a ratio, how much a cell's room may differ from the median by chance. */
  static final double NOISE = 0.2;

  /** The same, for the largest difference that is believed. */
  private static final double MOST_DEVIATION = 1.1;

  /**
   * Above this length of the mean direction to its neighbors, a cell lies apart from them, and not
   * at their surface.
   */
  private static final double APART = 0.8;

  private final double[] centers;
  private final Lattice lattice;
  private final int dimension;
  private final int[][] neighbors;
  private final double[][] distances;

  /** Cells at one place are no neighbors. */
  NearestNeighbors(double[] centers, Lattice lattice, int dimension) {
    this.centers = lattice.wrap(centers);
    this.lattice = lattice;
    this.dimension = dimension;
    int count = centers.length / 3;
    neighbors = new int[count][];
    distances = new double[count][];
    KdTree.Search search =
        new KdTree(lattice, this.centers, Indices.upTo(count)).search(dimension + 2);
    for (int cell = 0; cell < count; cell++) {
      search.skipWithin(lattice.wrappingError(this.centers, 3 * cell));
      search.around(this.centers, cell, Double.POSITIVE_INFINITY);
      neighbors[cell] = search.points();
      distances[cell] = search.distances();
    }
  }

  int size() {
    return neighbors.length;
  }

  private IntStream withNeighbors() {
    return IntStream.range(0, size()).filter(cell -> neighbors[cell].length > 0);
  }

  /** Whether the centers keep their distance, as those of cells that are pressed together do. */
  boolean arePacked() {
    return Quantile.upperMedian(withNeighbors().mapToDouble(this::evenness).toArray())
        >= PACKED[dimension];
  }

  private double evenness(int cell) {
    return distances[cell][0] / distances[cell][distances[cell].length - 1];
  }

  /**
   * For each cell that has a neighbor, the factor by which the radii would have to grow for it to
   * touch as many as the space has dimensions.
   */
  DoubleStream touchingFactors(double[] radii) {
    return withNeighbors()
        .mapToDouble(
            cell -> {
              double[] factors = new double[neighbors[cell].length];
              Arrays.setAll(
                  factors, i -> distances[cell][i] / (radii[cell] + radii[neighbors[cell][i]]));
              return Quantile.ofRank(factors, Math.min(dimension, factors.length) - 1);
            });
  }

  /**
   * Adds each pair of near neighbors: the logarithms of the sum of their radii, and of their
   * distance, both relative to the frame's medians.
   */
  void addPairs(double[] radii, SimpleRegression distanceBySize) {
    double usualRadius = Quantile.upperMedian(radii);
    double usualDistance = Quantile.upperMedian(withNeighbors().mapToDouble(this::room).toArray());
    withNeighbors()
        .forEach(
            cell -> {
              for (int i = 0; i < Math.min(dimension + 1, neighbors[cell].length); i++) {
                distanceBySize.addData(
                    Math.log((radii[cell] + radii[neighbors[cell][i]]) / usualRadius),
                    Math.log(distances[cell][i] / usualDistance));
              }
            });
  }

  /** The mean distance to the nearest few. More would not be neighbors of a cell at the surface. */
  private double room(int cell) {
    return Sums.mean(distances[cell], 0, Math.min(dimension + 1, distances[cell].length));
  }

  /**
   * For each cell, the logarithm of its room over the median room. It is 0 for a cell that has much
   * room because it lies apart.
   */
  double[] deviations() {
    double usual = Quantile.upperMedian(withNeighbors().mapToDouble(this::room).toArray());
    double[] raw = new double[size()];
    for (int cell = 0; cell < raw.length; cell++) {
      raw[cell] = neighbors[cell].length == 0 ? 0 : Math.log(room(cell) / usual);
    }
    double[] deviations = new double[size()];
    for (int cell = 0; cell < raw.length; cell++) {
      if (!(raw[cell] > NOISE) || fillsItsRoom(cell, raw)) {
        deviations[cell] = Math.max(-MOST_DEVIATION, Math.min(MOST_DEVIATION, raw[cell]));
      }
    }
    return deviations;
  }

  /**
   * A large cell has neighbors that keep their distance too, and they surround it or are large
   * themselves.
   */
  private boolean fillsItsRoom(int cell, double[] deviations) {
    double evenness = meanWithNeighbors(cell, this::evenness);
    double ofNeighbors = Quantile.lowerMedian(Indices.select(deviations, neighbors[cell]));
    // Stray cells are even by chance now and then, so the more room, the more proof it takes.
    double needed = PACKED[dimension] + Math.min(0.14, (deviations[cell] - NOISE) / 3);
    return evenness >= needed
        && evenness(cell) >= PACKED[dimension]
        && (ofNeighbors > deviations[cell] - 2 * NOISE || oneSidedness(cell) < APART);
  }

  /**
   * How many cells have a room that chance does not explain: by itself, or together with that of
   * their neighbors.
   */
  long unusualCells() {
    double[] own = deviations();
    return withNeighbors()
        .filter(
            cell ->
                Math.abs(own[cell]) > 1.5 * NOISE
                    || Math.abs(meanWithNeighbors(cell, each -> own[each])) > 0.75 * NOISE)
        .count();
  }

  private double meanWithNeighbors(int cell, IntToDoubleFunction ofCell) {
    double[] values = new double[1 + neighbors[cell].length];
    for (int i = 0; i < values.length; i++) {
      values[i] = ofCell.applyAsDouble(i == 0 ? cell : neighbors[cell][i - 1]);
    }
    return Sums.mean(values);
  }

  private double oneSidedness(int cell) {
    Vector3 sum = Vector3.ZERO;
    Vector3 place = Vector3.of(centers, cell);
    for (int i = 0; i < neighbors[cell].length; i++) {
      double[] other =
          lattice.copyNear(Vector3.of(centers, neighbors[cell][i]).toArray(), place.toArray());
      sum = sum.plus(Vector3.of(other, 0).minus(place).times(1 / distances[cell][i]));
    }
    return sum.length() / neighbors[cell].length;
  }
}

package medusa.analysis.affinity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The forces on the cells of one type, in units of the energy of their random motion for each
 * nearest distance.
 */
final class TypeForces {
  /**
   * Keeps a term near 0 if hardly a pair of cells feels it. It weighs as much as about one pair.
   */
  private static final double RIDGE = 0.5;

  /** In nearest distances. Cells that rest against each other are no farther apart. */
  private static final double FARTHEST_REST = 1.6;

  /** Steps that undo more of a cell's displacement say nothing more of how fast it is undone. */
  private static final double MOST_RELAXED = 0.95;

  private static final int SLICES = 64;

  private final ForceBalance balance;
  private final int size;
  private final double ridge;
  private final double[] all;
  private final double[] crowdings;
  private final double diffusion;

  // The terms' weights: without each block, with all, and with all but without terms of crowding.
  private final List<double[]> fits = new ArrayList<>();

  /**
   * @param unit the usual distance to the nearest neighbor
   */
  TypeForces(ForceBalance balance, double unit) {
    this.balance = balance;
    size = balance.size();
    ridge = RIDGE / (unit * unit);
    crowdings = new double[] {balance.crowding(0), balance.crowding(1)};
    all = new double[balance.rows(0).length];
    for (int region = 0; region < StepSample.REGIONS; region++) {
      double[] rows = balance.rows(region);
      Arrays.setAll(all, i -> all[i] + rows[i]);
    }
    diffusion = diffusion();
    double[] none = new double[all.length];
    for (int block = 0; block < StepSample.BLOCKS; block++) {
      fits.add(solve(balance.rows(block), size, diffusion));
    }
    fits.add(solve(none, size, diffusion));
    fits.add(solve(none, size - 2 * ForceBalance.CROWD.terms(), diffusion));
  }

  /**
   * Neighbors hold a cell back, so its steps understate its diffusion. If a step undoes the share s
   * of a displacement, they do so by the factor s / -ln(1 - s), as for a cell on a spring.
   */
  private double diffusion() {
    double[] weights = solve(new double[all.length], size, Double.POSITIVE_INFINITY);
    double recoil = 0;
    for (int term = 0; term < size; term++) {
      recoil += weights[term] * all[term * (size + ForceBalance.SUMS) + size + 2];
    }
    double share = Math.min(MOST_RELAXED, recoil / (2 * balance.coordinates()));
    return balance.freeDiffusion() * (share > 0 ? -Math.log1p(-share) / share : 1);
  }

  /** For so many of the first terms, and without some rows. */
  private double[] solve(double[] without, int terms, double diffusion) {
    double[][] matrix = new double[terms][terms];
    double[] right = new double[terms];
    for (int i = 0; i < terms; i++) {
      int start = i * (size + ForceBalance.SUMS);
      for (int j = 0; j < terms; j++) {
        matrix[i][j] = all[start + j] - without[start + j] + (i == j ? ridge : 0);
      }
      int at = start + size;
      right[i] = all[at] - without[at] + (all[at + 1] - without[at + 1]) / diffusion;
    }
    return Arrays.copyOf(
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0)
            .getSolver()
            .solve(new ArrayRealVector(right, false))
            .toArray(),
        size);
  }

  /** Toward a kind of neighbor, at the type's mean crowding. */
  Refits force(int other, double distance) {
    return refits(other, weights -> force(weights, other, distance));
  }

  /** To pull a cell from a kind of neighbor, from where they hold best beyond a least distance. */
  Refits work(int other, double least) {
    return refits(other, weights -> work(weights, other, least));
  }

  private Refits refits(int other, ToDoubleFunction<double[]> quantity) {
    return Refits.of(fits.stream().mapToDouble(quantity).toArray(), balance.pairs(other));
  }

  private double force(double[] weights, int other, double distance) {
    ForceShape crowd = ForceBalance.CROWD;
    return ForceBalance.PAIR.force(weights, other * ForceBalance.PAIR.terms(), distance)
        + crowdings[0] * crowd.force(weights, size - 2 * crowd.terms(), distance)
        + crowdings[1] * crowd.force(weights, size - crowd.terms(), distance);
  }

  private double work(double[] weights, int other, double least) {
    double slice = (ForceShape.REACH - least) / SLICES;
    double work = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = SLICES - 1; i >= 0; i--) {
      double middle = least + (i + 0.5) * slice;
      work += slice * force(weights, other, middle);
      most = middle < FARTHEST_REST ? Math.max(most, work) : most;
    }
    return most;
  }
}

package medusa.tracking.detection;

import java.util.Arrays;
import medusa.work.Quantile;

/**
 * Fits a sphere to points of a surface, of which some are wrong, by reweighted least squares. The
 * more they scatter, the nearer the center stays to a first guess.
 */
final class SphereFit {
  private static final int FEWEST = 4;
  private static final int ROUNDS = 3;

  /** How far off the guess may be, in diameters: freely, and along an axis where a border cuts. */
  private static final double GUESS_ERROR = 0.06;

  private static final double GUESS_ERROR_AT_BORDER = 0.15;

  /** Tukey's biweight gives no weight to a point that is this many deviations off. */
  private static final double OUTLIER = 4;

  private static final double LEAST_SCATTER = 0.002;

  private final double[][] points;
  private final double[] weights;
  private final double[] distances;
  private final double[] sample;
  private final double[][] equations = new double[4][5];
  private final double[] terms = {0, 0, 0, 1, 0};
  private final double[] center = new double[3];
  private int count;
  private double radius;
  private double scatter;

  SphereFit(int most) {
    points = new double[most][3];
    weights = new double[most];
    distances = new double[most];
    sample = new double[most];
  }

  /** Forgets all points, and takes the next ones as seen from this origin. */
  void restart(double[] origin) {
    count = 0;
    System.arraycopy(origin, 0, center, 0, 3);
  }

  void add(double[] direction, double distance, double weight) {
    for (int axis = 0; axis < 3; axis++) {
      points[count][axis] = center[axis] + distance * direction[axis];
    }
    weights[count++] = weight;
  }

  /** Fits the sphere. False if there are too few points. */
  boolean solve(double[] guess, boolean[] cut) {
    if (count < FEWEST) {
      return false;
    }
    for (int round = 0; round < ROUNDS; round++) {
      improve(guess, cut, round == 0);
    }
    return radius > 0;
  }

  private void improve(double[] guess, boolean[] cut, boolean first) {
    for (int i = 0; i < count; i++) {
      distances[i] = WorkingGrid.distance(points[i], center);
      sample[i] = distances[i];
    }
    radius = first ? Quantile.select(sample, count, 0.5) : radius;
    for (int i = 0; i < count; i++) {
      sample[i] = Math.abs(distances[i] - radius);
    }
    double median = Quantile.select(sample, count, 0.5);
    scatter = Math.max(LEAST_SCATTER, Quantile.DEVIATION_PER_MEDIAN * median);
    for (double[] equation : equations) {
      Arrays.fill(equation, 0);
    }
    for (int i = 0; i < count; i++) {
      double off = (distances[i] - radius) / (OUTLIER * scatter);
      if (Math.abs(off) < 1 && distances[i] > 0) {
        addEquation(i, weights[i] * Math.pow((1 - off * off) / scatter, 2));
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      double weight = Math.pow(cut[axis] ? GUESS_ERROR_AT_BORDER : GUESS_ERROR, -2);
      equations[axis][axis] += weight;
      equations[axis][4] += weight * (guess[axis] - center[axis]);
    }
    eliminate();
    for (int axis = 0; axis < 3; axis++) {
      center[axis] += equations[axis][4] / equations[axis][axis];
    }
    radius += equations[3][4] / equations[3][3];
  }

  /**
   * Adds a point's linearized equation: the center's move toward it plus the radius's growth equals
   * its residual.
   */
  private void addEquation(int point, double weight) {
    for (int axis = 0; axis < 3; axis++) {
      terms[axis] = (points[point][axis] - center[axis]) / distances[point];
    }
    terms[4] = distances[point] - radius;
    for (int row = 0; row < 4; row++) {
      double[] equation = equations[row];
      double factor = weight * terms[row];
      equation[0] += factor * terms[0];
      equation[1] += factor * terms[1];
      equation[2] += factor * terms[2];
      equation[3] += factor;
      equation[4] += factor * terms[4];
    }
  }

  /** The matrix is positive definite, so it needs no pivoting. */
  private void eliminate() {
    for (int pivot = 0; pivot < 4; pivot++) {
      for (int row = 0; row < 4; row++) {
        double factor = row == pivot ? 0 : equations[row][pivot] / equations[pivot][pivot];
        for (int column = pivot; column < 5; column++) {
          equations[row][column] -= factor * equations[pivot][column];
        }
      }
    }
  }

  double[] center() {
    return center.clone();
  }

  double radius() {
    return radius;
  }

  /** The standard deviation of the points' distances from the sphere. */
  double scatter() {
    return scatter;
  }
}

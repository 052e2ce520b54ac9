package medusa.tracking.linking;

import java.util.Arrays;

/** Fits a shift that is a linear function of the place, by weighted least squares. */
final class LinearFit {
  private double weight;
  private final double[] places = new double[3];
  private final double[] shifts = new double[3];
  private final double[] placeByPlace = new double[9];
  private final double[] placeByShift = new double[9];
  private final double[] spread = new double[9];
  private final double[] lever = new double[3];

  /** Pulls the slope toward zero, so that few, flat or collinear places still give an answer. */
  private final double ridge;

  LinearFit(double spacing) {
    ridge = 0.3 * spacing * spacing;
  }

  void clear() {
    weight = 0;
    Arrays.fill(places, 0);
    Arrays.fill(shifts, 0);
    Arrays.fill(placeByPlace, 0);
    Arrays.fill(placeByShift, 0);
  }

  /** Adds vector {@code i} of the array as the shift at a place. A negative weight takes it out. */
  void add(double[] place, double[] shift, int i, double w) {
    weight += w;
    for (int a = 0; a < 3; a++) {
      double weighted = w * place[a];
      places[a] += weighted;
      shifts[a] += w * shift[3 * i + a];
      for (int b = 0; b < 3; b++) {
        placeByPlace[3 * a + b] += weighted * place[b];
        placeByShift[3 * a + b] += weighted * shift[3 * i + b];
      }
    }
  }

  double weight() {
    return weight;
  }

  /** The mean shift along an axis, or 0 if there is none. */
  double mean(int axis) {
    return weight > 1e-9 ? shifts[axis] / weight : 0;
  }

  /** Writes the fitted shift at a place. */
  void predict(double[] place, double[] shift) {
    if (weight <= 1e-9) {
      Arrays.fill(shift, 0);
      return;
    }
    double share = 1 / weight;
    for (int a = 0; a < 3; a++) {
      lever[a] = place[a] - places[a] * share;
      for (int b = 0; b < 3; b++) {
        spread[3 * a + b] = placeByPlace[3 * a + b] - places[a] * places[b] * share;
      }
      spread[4 * a] += ridge;
    }
    solve(spread, lever);
    for (int b = 0; b < 3; b++) {
      double mean = shifts[b] * share;
      shift[b] = mean;
      for (int a = 0; a < 3; a++) {
        shift[b] += lever[a] * (placeByShift[3 * a + b] - places[a] * mean);
      }
    }
  }

  /**
   * Solves a positive definite system in place. Where rounding has made it singular, the unknown is
   * 0.
   */
  static void solve(double[] matrix, double[] right) {
    int n = right.length;
    for (int p = 0; p < n; p++) {
      double inverse = matrix[n * p + p] > 0 ? 1 / matrix[n * p + p] : 0;
      matrix[n * p + p] = inverse;
      for (int row = p + 1; row < n; row++) {
        double factor = matrix[n * row + p] * inverse;
        for (int column = p + 1; column < n; column++) {
          matrix[n * row + column] -= factor * matrix[n * p + column];
        }
        right[row] -= factor * right[p];
      }
    }
    for (int p = n - 1; p >= 0; p--) {
      for (int column = p + 1; column < n; column++) {
        right[p] -= matrix[n * p + column] * right[column];
      }
      right[p] *= matrix[n * p + p];
    }
  }
}

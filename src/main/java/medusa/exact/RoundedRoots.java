package medusa.exact;

import medusa.work.Internal;

/**
 * Encloses the first falling root of a polynomial on [0, 1] whose coefficients are known only
 * within an error, or admits that doubles cannot. One thread at a time may use an instance.
 */
@Internal
public final class RoundedRoots {
  /** What doubles can tell. */
  public enum Outcome {
    NONE,
    FOUND,
    UNSURE
  }

  static final int MAX_DEGREE = 8;

  private static final int MAX_DEPTH = 12;
  private static final int MAX_NEWTON_STEPS = 40;
  private static final double ROUNDOFF = 0x1p-53;
  private static final double[][] BINOMIAL = new double[MAX_DEGREE + 1][];
  private static final double[][] INVERSE_BINOMIAL = new double[MAX_DEGREE + 1][];

  static {
    for (int n = 0; n <= MAX_DEGREE; n++) {
      BINOMIAL[n] = new double[n + 1];
      INVERSE_BINOMIAL[n] = new double[n + 1];
      for (int k = 0; k <= n; k++) {
        BINOMIAL[n][k] = k == 0 ? 1 : BINOMIAL[n][k - 1] * (n - k + 1) / k;
        INVERSE_BINOMIAL[n][k] = 1 / BINOMIAL[n][k];
      }
    }
  }

  private final double[][] halves = new double[MAX_DEPTH + 1][MAX_DEGREE + 1];
  private final double[] powers = new double[MAX_DEGREE + 1];
  private int degree;
  private double lower;
  private double upper;

  /**
   * Looks for the first place where {@code sign} times the polynomial turns negative.
   *
   * @param terms the factors of s^k (1 - s)^(degree - k)
   * @param error a bound on the error of each Bernstein coefficient, which is a term over its
   *     binomial
   */
  public Outcome findFalling(double[] terms, int degree, int sign, double error) {
    this.degree = degree;
    double[] b = halves[0];
    double[] inverse = INVERSE_BINOMIAL[degree];
    for (int k = 0; k <= degree; k++) {
      b[k] = sign * terms[k] * inverse[k];
    }
    return search(0, 0, 1, error);
  }

  Outcome findFallingInBernstein(double[] bernstein, int degree, int sign, double error) {
    this.degree = degree;
    for (int k = 0; k <= degree; k++) {
      halves[0][k] = sign * bernstein[k];
    }
    return search(0, 0, 1, error);
  }

  static double binomial(int n, int k) {
    return BINOMIAL[n][k];
  }

  /**
   * The lower end of the interval around the root, or of the one that doubles could not decide. No
   * falling root lies before it.
   */
  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  private Outcome search(int depth, double start, double width, double error) {
    double[] b = halves[depth];
    int maybePositive = 0;
    int maybeNegative = 0;
    for (int k = 0; k <= degree; k++) {
      maybePositive |= (b[k] >= -error ? 1 : 0) << k;
      maybeNegative |= (b[k] <= error ? 1 : 0) << k;
    }
    // By Descartes' rule, signs that can only rise leave no room for a falling root.
    if (!comesBefore(maybePositive, maybeNegative)) {
      return Outcome.NONE;
    }
    double largest = 0;
    for (int k = 0; k <= degree; k++) {
      largest = Math.abs(b[k]) > largest ? Math.abs(b[k]) : largest;
    }
    if (!comesBefore(maybeNegative, maybePositive)
        && enclose(b, start, width, error + (4 * degree + 4) * ROUNDOFF * largest)) {
      return Outcome.FOUND;
    }
    if (depth == MAX_DEPTH || largest <= 4 * error) {
      lower = start;
      upper = start + width;
      return Outcome.UNSURE;
    }
    double grown = error + (degree + 1) * ROUNDOFF * largest;
    double[] half = halves[depth + 1];
    splitOffLeftHalf(b, half);
    Outcome left = search(depth + 1, start, width / 2, grown);
    if (left != Outcome.NONE) {
      return left;
    }
    System.arraycopy(b, 0, half, 0, degree + 1);
    return search(depth + 1, start + width / 2, width / 2, grown);
  }

  /** Whether some bit of the first set is below some bit of the second. */
  private static boolean comesBefore(int first, int second) {
    return Integer.numberOfTrailingZeros(first) < 31 - Integer.numberOfLeadingZeros(second);
  }

  /** De Casteljau's subdivision. Leaves the right half in {@code b}. */
  private void splitOffLeftHalf(double[] b, double[] left) {
    for (int round = 0; round <= degree; round++) {
      left[round] = b[0];
      for (int i = 0; i < degree - round; i++) {
        b[i] = 0.5 * (b[i] + b[i + 1]);
      }
    }
  }

  /**
   * Estimates the only root, then proves an interval around the estimate by the signs at its ends.
   */
  private boolean enclose(double[] b, double start, double width, double margin) {
    if (b[0] <= margin || b[degree] >= -margin) {
      return false;
    }
    toPowers(b);
    double left = 0;
    double right = 1;
    double s = controlPolygonRoot(b);
    for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
      double value = powers[degree];
      double slope = 0;
      for (int k = degree - 1; k >= 0; k--) {
        slope = slope * s + value;
        value = value * s + powers[k];
      }
      double next = s - value / slope;
      if (Math.abs(next - s) < 0x1p-23) {
        double radius = 2 * margin / Math.abs(slope) + 0x1p-50;
        double from = Math.max(0, next - radius);
        double to = Math.min(1, next + radius);
        if (from < to && valueAt(b, from) > margin && valueAt(b, to) < -margin) {
          lower = Math.max(0, Math.nextDown(start + from * width));
          upper = Math.nextUp(start + to * width);
          return true;
        }
      }
      left = value > 0 ? s : left;
      right = value > 0 ? right : s;
      s = next > left && next < right ? next : 0.5 * (left + right);
    }
    return false;
  }

  private double controlPolygonRoot(double[] b) {
    int k = 0;
    while (b[k + 1] > 0) {
      k++;
    }
    return (k + b[k] / (b[k] - b[k + 1])) / degree;
  }

  private void toPowers(double[] b) {
    System.arraycopy(b, 0, powers, 0, degree + 1);
    for (int k = 1; k <= degree; k++) {
      for (int i = degree; i >= k; i--) {
        powers[i] -= powers[i - 1];
      }
    }
    for (int k = 1; k < degree; k++) {
      powers[k] *= BINOMIAL[degree][k];
    }
  }

  /** Off by at most four roundings per degree of the largest coefficient. */
  private double valueAt(double[] b, double s) {
    double[] binomial = BINOMIAL[degree];
    double rest = 1 - s;
    double power = 1;
    double value = b[0];
    for (int k = 1; k <= degree; k++) {
      power *= s;
      value = value * rest + b[k] * binomial[k] * power;
    }
    return value;
  }
}

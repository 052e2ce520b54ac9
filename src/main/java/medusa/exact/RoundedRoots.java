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

  public static final int MAX_DEGREE = 8;

  private static final int MAX_DEPTH = 12;
  private static final int MAX_NEWTON_STEPS = 40;

  /** Far above the odds of any good estimate, and too low for a power of it to overflow. */
  private static final double HIGHEST_ODDS = 1024;

  private static final double ROUNDOFF = 0x1p-53;
  private static final double[][] BINOMIAL = new double[MAX_DEGREE + 1][];
  private static final double[][] INVERSE_BINOMIAL = new double[MAX_DEGREE + 1][];

  static {
    for (int n = 0; n <= MAX_DEGREE; n++) {
      BINOMIAL[n] = new double[MAX_DEGREE + 1];
      INVERSE_BINOMIAL[n] = new double[n + 1];
      for (int k = 0; k <= n; k++) {
        BINOMIAL[n][k] = k == 0 ? 1 : BINOMIAL[n][k - 1] * (n - k + 1) / k;
        INVERSE_BINOMIAL[n][k] = 1 / BINOMIAL[n][k];
      }
    }
  }

  private final double[][] halves = new double[MAX_DEPTH + 1][MAX_DEGREE + 1];
  // A polynomial in the odds s / (1 - s), and its derivative. Both are padded with zeros.
  private final double[] odds = new double[MAX_DEGREE + 1];
  private final double[] slopes = new double[MAX_DEGREE + 1];
  private int degree;
  private double lower;
  private double upper;

  /**
   * Writes the Bernstein coefficients of {@code sign} times a polynomial. Returns 0 if it surely
   * does not turn negative, as for most certificates, and else 1.
   *
   * @param terms the factors of s^k (1 - s)^(degree - k)
   * @param error a bound on the error of each Bernstein coefficient, which is a term over its
   *     binomial
   */
  public static int mayFall(
      double[] terms, int degree, int sign, double error, double[] bernstein) {
    double[] inverse = INVERSE_BINOMIAL[degree];
    bernstein[0] = sign * terms[0];
    // The sign bits stand in for branches that are hard to predict.
    long doubtful = 0;
    for (int k = 1; k <= degree; k++) {
      bernstein[k] = sign * terms[k] * inverse[k];
      doubtful |= ~Double.doubleToRawLongBits(error - bernstein[k]);
    }
    return (int) (doubtful >>> 63);
  }

  /**
   * Looks for the first place where {@code sign} times a polynomial turns negative, given its
   * Bernstein coefficients and a bound on their error.
   */
  public Outcome findFalling(double[] bernstein, int degree, int sign, double error) {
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
    // No less than the largest coefficient.
    double size = 0;
    for (int k = 0; k <= degree; k++) {
      maybePositive |= (int) (~Double.doubleToRawLongBits(b[k] + error) >>> 63) << k;
      maybeNegative |= (int) (~Double.doubleToRawLongBits(error - b[k]) >>> 63) << k;
      size += Math.abs(b[k]);
    }
    // By Descartes' rule, signs that can only rise leave no room for a falling root.
    if (!comesBefore(maybePositive, maybeNegative)) {
      return Outcome.NONE;
    }
    if (!comesBefore(maybeNegative, maybePositive)
        && enclose(
            b,
            start,
            width,
            error + (2 * degree + 10) * ROUNDOFF * size,
            Integer.numberOfTrailingZeros(maybeNegative))) {
      return Outcome.FOUND;
    }
    if (depth == MAX_DEPTH || size <= 4 * (degree + 1) * error) {
      lower = start;
      upper = start + width;
      return Outcome.UNSURE;
    }
    double grown = error + (degree + 1) * ROUNDOFF * size;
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
   * Divided by (1 - s)^degree, the polynomial is a plain one in the odds of s. A root in the second
   * half is sought from the other end, so that the odds stay small.
   *
   * @param fall the first coefficient that may be negative
   */
  private boolean enclose(double[] b, double start, double width, double margin, int fall) {
    if (b[0] <= margin || b[degree] >= -margin) {
      return false;
    }
    double guess = (fall - 1 + b[fall - 1] / (b[fall - 1] - Math.min(0, b[fall]))) / degree;
    boolean mirrored = guess > 0.5;
    loadOdds(b, mirrored);
    double u = mirrored ? (1 - guess) / guess : guess / (1 - guess);
    double left = 0;
    double right = HIGHEST_ODDS;
    for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
      double value = valueAt(odds, u);
      double slope = valueAt(slopes, u);
      double next = u - value / slope;
      if (Math.abs(next - u) < 0x1p-24) {
        double radius = 2 * margin * valueAt(BINOMIAL[degree], u) / Math.abs(slope) + 0x1p-50;
        double from = Math.max(0, next - radius);
        double to = Math.min(HIGHEST_ODDS, next + radius);
        if (from < to
            && valueAt(odds, from) > margin * valueAt(BINOMIAL[degree], from)
            && valueAt(odds, to) < -margin * valueAt(BINOMIAL[degree], to)) {
          // Each share takes two roundings, and the factors make up for them.
          double low = (mirrored ? 1 / (1 + to) : from / (1 + from)) * (1 - 4 * ROUNDOFF);
          double high = (mirrored ? 1 / (1 + from) : to / (1 + to)) * (1 + 4 * ROUNDOFF);
          lower = Math.max(0, Math.nextDown(start + low * width));
          upper = Math.nextUp(start + Math.min(1, high) * width);
          return true;
        }
      }
      left = value > 0 ? u : left;
      right = value > 0 ? right : u;
      u = next > left && next < right ? next : Math.min(2 * left + 1, 0.5 * (left + right));
    }
    return false;
  }

  private void loadOdds(double[] b, boolean mirrored) {
    double[] binomial = BINOMIAL[degree];
    int direction = mirrored ? -1 : 1;
    int first = mirrored ? degree : 0;
    odds[0] = direction * b[first];
    for (int k = 1; k <= MAX_DEGREE; k++) {
      // Past the degree, the binomial is 0.
      odds[k] = direction * binomial[k] * b[first + direction * Math.min(k, degree)];
      slopes[k - 1] = k * odds[k];
    }
  }

  /**
   * By Estrin's scheme, whose steps do not wait for each other. The term of power k takes at most k
   * + 3 roundings.
   */
  private static double valueAt(double[] c, double u) {
    double square = u * u;
    double fourth = square * square;
    double high = (c[8] * fourth + (c[4] + c[5] * u)) + square * (c[6] + c[7] * u);
    return ((c[0] + c[1] * u) + square * (c[2] + c[3] * u)) + fourth * high;
  }
}

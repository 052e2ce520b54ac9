package medusa.exact;

import medusa.work.Internal;

/**
 * The smallest sphere of {@link Forms} in doubles, with bounds on its rounding.
 *
 * <p>Each form is a sum of products of coordinates. If no product passes through more than k
 * roundings, those of its factors included, the sum is off by at most k units of roundoff times the
 * sum of the products' absolute values. The vectors' lengths bound that sum.
 */
@Internal
public final class RoundedSphere {
  /** The index of the vector to the point in question. */
  public static final int QUERY = 3;

  /**
   * 64 units of roundoff. No product passes through more than 40 roundings before it is squared.
   */
  static final double ROUNDING = 0x1p-47;

  /** Added to each length in a bound, so that the bound covers underflow too. */
  static final double TINY = 0x1p-90;

  // Over the denominator, (nx, ny, nz) is the diameter from the first vertex.
  double nx;
  double ny;
  double nz;
  double numeratorBound;
  double denominator;
  double denominatorBound;

  private final double[] x = new double[4];
  private final double[] y = new double[4];
  private final double[] z = new double[4];
  private final double[] length = new double[4];
  private final double[] lift = new double[4];
  private final double[] liftBound = new double[4];

  /**
   * Sets the vector from the first vertex to one of the three others, or to the query, with a bound
   * on its length.
   */
  public void setVector(int i, double dx, double dy, double dz, double bound) {
    x[i] = dx;
    y[i] = dy;
    z[i] = dz;
    length[i] = bound;
  }

  /** Sets its lift, with a bound on the sum of that lift's terms. */
  public void setLift(int i, double value, double bound) {
    lift[i] = value;
    liftBound[i] = bound;
  }

  /** Becomes the sphere of so many vertices, whose vectors are set. */
  public void span(int size) {
    nx = 0;
    ny = 0;
    nz = 0;
    numeratorBound = 0;
    switch (size) {
      case 1 -> setDenominator(1, 1);
      case 2 -> spanEdge();
      case 3 -> spanTriangle();
      default -> spanTetrahedron();
    }
  }

  private void spanEdge() {
    nx = lift[0] * x[0];
    ny = lift[0] * y[0];
    nz = lift[0] * z[0];
    numeratorBound = liftBound[0] * length[0];
    setDenominator(x[0] * x[0] + y[0] * y[0] + z[0] * z[0], length[0] * length[0]);
  }

  private void spanTriangle() {
    x[2] = y[0] * z[1] - z[0] * y[1];
    y[2] = z[0] * x[1] - x[0] * z[1];
    z[2] = x[0] * y[1] - y[0] * x[1];
    length[2] = length[0] * length[1];
    addDual(0, 1, 2);
    addDual(1, 2, 0);
    setDenominator(x[2] * x[2] + y[2] * y[2] + z[2] * z[2], length[2] * length[2]);
  }

  private void spanTetrahedron() {
    addDual(0, 1, 2);
    addDual(1, 2, 0);
    addDual(2, 0, 1);
    setDenominator(
        x[0] * (y[1] * z[2] - z[1] * y[2])
            + y[0] * (z[1] * x[2] - x[1] * z[2])
            + z[0] * (x[1] * y[2] - y[1] * x[2]),
        length[0] * length[1] * length[2]);
  }

  private void addDual(int lifted, int a, int b) {
    nx += lift[lifted] * (y[a] * z[b] - z[a] * y[b]);
    ny += lift[lifted] * (z[a] * x[b] - x[a] * z[b]);
    nz += lift[lifted] * (x[a] * y[b] - y[a] * x[b]);
    numeratorBound += liftBound[lifted] * length[a] * length[b];
  }

  private void setDenominator(double value, double bound) {
    denominator = value;
    denominatorBound = bound;
  }

  /**
   * The sign of {@link Forms#outsideSmallestSphere} for the query, or 0 if it is in doubt.
   *
   * @param doubt what the vectors' own errors add, as a share of the bound on the form's terms
   */
  public int outside(double doubt) {
    double value = lift[QUERY] * denominator - (x[QUERY] * nx + y[QUERY] * ny + z[QUERY] * nz);
    double error =
        (ROUNDING + doubt) * (liftBound[QUERY] * denominatorBound + length[QUERY] * numeratorBound);
    return value > error ? 1 : value < -error ? -1 : 0;
  }

  boolean mayBeFlat() {
    return Math.abs(denominator) <= ROUNDING * denominatorBound;
  }
}

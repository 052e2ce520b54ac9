package medusa.exact;

import medusa.work.Internal;

/**
 * The smallest sphere through one to four affinely independent {@link Sites}, or orthogonal to them
 * if they have weights. Its answers are never wrong, and ties are broken. It is set anew for each
 * simplex, by one thread at a time.
 *
 * <p>The diameter from the first vertex is a vector over a denominator. Rounding is bounded as in
 * {@link RoundedForms}, and what it leaves in doubt goes to {@link ExactSphere}.
 */
@Internal
public final class SmallestSphere {
  /**
   * 64 units of roundoff. No product passes through more than 40 roundings before it is squared.
   */
  static final double ROUNDING = 0x1p-47;

  /** Added to each length in a bound, so that the bound covers underflow too. */
  static final double TINY = 0x1p-90;

  /** Up to this much cancellation, doubles give a radius to ten digits. */
  private static final double CANCELLATION = 0x1p16;

  private final Sites sites;
  private final int[] simplex = new int[4];
  private final double[] displacement = new double[3];
  private final double[] x = new double[4];
  private final double[] y = new double[4];
  private final double[] z = new double[4];
  private final double[] length = new double[4];
  private final double[] lift = new double[4];
  private final double[] liftBound = new double[4];
  private int size;
  private double nx;
  private double ny;
  private double nz;
  private double numeratorBound;
  private double denominator;
  private double denominatorBound;
  private ExactSphere exact;

  public SmallestSphere(Sites sites) {
    this.sites = sites;
  }

  /** Becomes the sphere of the first sites of the array. */
  public SmallestSphere through(int[] vertices, int count) {
    size = count;
    exact = null;
    simplex[0] = vertices[0];
    for (int i = 1; i < size; i++) {
      simplex[i] = vertices[i];
      load(i - 1, vertices[i]);
    }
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
    return this;
  }

  private void load(int i, int site) {
    int base = simplex[0];
    sites.vector(base, site, displacement, 0);
    double dx = displacement[0];
    double dy = displacement[1];
    double dz = displacement[2];
    double square = dx * dx + dy * dy + dz * dz;
    double excess = sites.excess(base, site);
    x[i] = dx;
    y[i] = dy;
    z[i] = dz;
    length[i] = Math.abs(dx) + Math.abs(dy) + Math.abs(dz) + TINY;
    lift[i] = square - excess;
    liftBound[i] = square + Math.abs(excess) + TINY * TINY;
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

  /** Whether the sites are affinely dependent after all, so that nothing else may be asked. */
  public boolean isFlat() {
    return Math.abs(denominator) <= ROUNDING * denominatorBound && exact().isFlat();
  }

  /** Whether a site that is none of the vertices lies inside. */
  public boolean contains(int site) {
    load(3, site);
    double outside = lift[3] * denominator - (x[3] * nx + y[3] * ny + z[3] * nz);
    double error = ROUNDING * (liftBound[3] * denominatorBound + length[3] * numeratorBound);
    if (Math.abs(outside) > error && Math.abs(denominator) > ROUNDING * denominatorBound) {
      return outside > 0 != denominator > 0;
    }
    return exact().contains(site);
  }

  /** Whether {@link #radius} is at most the limit, without any rounding. */
  public boolean isWithin(double limit) {
    if (Double.isInfinite(limit)) {
      return limit > 0;
    }
    double weight = sites.radius(simplex[0]) * sites.radius(simplex[0]);
    double scale = 4 * denominator * denominator;
    double room = scale * (limit * Math.abs(limit) + weight) - (nx * nx + ny * ny + nz * nz);
    double scaleBound = 4 * denominatorBound * denominatorBound;
    double bound =
        scaleBound * (limit * limit + weight + TINY * TINY) + numeratorBound * numeratorBound;
    return Math.abs(room) > 2 * ROUNDING * bound ? room > 0 : exact().isWithin(limit);
  }

  /** With weights its square can be negative, and then it is minus the root of minus that. */
  public double radius() {
    double square = Double.NaN;
    if (isWellRounded()) {
      double cx = nx / denominator;
      double cy = ny / denominator;
      double cz = nz / denominator;
      double weight = sites.radius(simplex[0]) * sites.radius(simplex[0]);
      square = (cx * cx + cy * cy + cz * cz) / 4 - weight;
      square = Math.abs(square) * 64 >= weight ? square : Double.NaN;
    }
    square = Double.isNaN(square) ? exact().squaredRadius() : square;
    return Math.copySign(Math.sqrt(Math.abs(square)), square);
  }

  /** Three coordinates. */
  public double[] center() {
    double twice = 2 * denominator;
    double[] center =
        isWellRounded() ? new double[] {nx / twice, ny / twice, nz / twice} : exact().toCenter();
    for (int axis = 0; axis < 3; axis++) {
      center[axis] += sites.coordinate(simplex[0], axis);
    }
    return center;
  }

  private boolean isWellRounded() {
    return Math.abs(denominator) * CANCELLATION >= denominatorBound
        && (Math.abs(nx) + Math.abs(ny) + Math.abs(nz)) * CANCELLATION >= numeratorBound;
  }

  private ExactSphere exact() {
    if (exact == null) {
      exact = new ExactSphere(sites, simplex, size);
    }
    return exact;
  }
}

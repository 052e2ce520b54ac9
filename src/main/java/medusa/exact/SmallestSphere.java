package medusa.exact;

import static medusa.exact.RoundedSphere.ROUNDING;
import static medusa.exact.RoundedSphere.TINY;

import medusa.work.Internal;

/**
 * The smallest sphere through one to four affinely independent {@link WeightedPoints}, or
 * orthogonal to them if they have weights. Its answers are never wrong, and ties are broken. It is
 * set anew for each simplex, by one thread at a time.
 *
 * <p>What a {@link RoundedSphere} leaves in doubt goes to {@link ExactSphere}.
 */
@Internal
public final class SmallestSphere {
  /** Up to this much cancellation, doubles give a radius to ten digits. */
  private static final double CANCELLATION = 0x1p16;

  private final WeightedPoints sites;
  private final int[] simplex = new int[4];
  private final int[] others = new int[4];
  private final double[] displacement = new double[3];
  private final RoundedSphere rounded = new RoundedSphere();
  private int size;
  private ExactSphere exact;

  public SmallestSphere(WeightedPoints sites) {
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
    rounded.span(size);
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
    rounded.setVector(i, dx, dy, dz, Math.abs(dx) + Math.abs(dy) + Math.abs(dz) + TINY);
    rounded.setLift(i, square - excess, square + Math.abs(excess) + TINY * TINY);
  }

  /** Whether the sites are affinely dependent after all, so that nothing else may be asked. */
  public boolean isFlat() {
    return rounded.mayBeFlat() && exact().isFlat();
  }

  /** Whether a site that is none of the vertices lies inside. */
  public boolean contains(int site) {
    load(RoundedSphere.QUERY, site);
    int outside = rounded.outside(0);
    return outside == 0 || rounded.mayBeFlat()
        ? exact().contains(site)
        : outside > 0 != rounded.denominator > 0;
  }

  /** Whether a site lies strictly outside. Unlike {@link #contains}, it breaks no tie. */
  public boolean excludes(int site) {
    load(RoundedSphere.QUERY, site);
    int outside = rounded.outside(0);
    return outside == 0 || rounded.mayBeFlat()
        ? exact().excludes(site)
        : outside > 0 == rounded.denominator > 0;
  }

  /**
   * A bit for each of the first sites of an array that lies outside the smallest sphere through the
   * others. This changes the sphere.
   */
  public int innerVertices(int[] vertices, int count) {
    int inner = 0;
    for (int i = 0; i < count; i++) {
      System.arraycopy(vertices, 0, others, 0, count);
      others[i] = others[count - 1];
      inner |= through(others, count - 1).contains(vertices[i]) ? 0 : 1 << i;
    }
    return inner;
  }

  /** Whether {@link #radius} is at most the limit, without any rounding. */
  public boolean isWithin(double limit) {
    if (Double.isInfinite(limit)) {
      return limit > 0;
    }
    double weight = sites.weight(simplex[0]);
    double scale = 4 * rounded.denominator * rounded.denominator;
    double room =
        scale * (limit * Math.abs(limit) + weight)
            - (rounded.nx * rounded.nx + rounded.ny * rounded.ny + rounded.nz * rounded.nz);
    double scaleBound = 4 * rounded.denominatorBound * rounded.denominatorBound;
    double bound =
        scaleBound * (limit * limit + Math.abs(weight) + TINY * TINY)
            + rounded.numeratorBound * rounded.numeratorBound;
    return Math.abs(room) > 2 * ROUNDING * bound || Math.abs(room) > sliverError(limit, weight)
        ? room > 0
        : exact().isWithin(limit);
  }

  /**
   * A closer bound for {@link #isWithin}. In a sliver, as a perturbed grid has many, the numerator
   * and the denominator are far below their bounds, and so are the errors of their squares.
   */
  private double sliverError(double limit, double weight) {
    double numerator = Math.abs(rounded.nx) + Math.abs(rounded.ny) + Math.abs(rounded.nz);
    return 4
            * (limit * limit + Math.abs(weight) + TINY * TINY)
            * errorOfSquare(Math.abs(rounded.denominator), rounded.denominatorBound)
        + errorOfSquare(numerator, rounded.numeratorBound)
        + Double.MIN_NORMAL;
  }

  /** Twice what the factor's own error makes, which also covers the few roundings after it. */
  private static double errorOfSquare(double size, double bound) {
    return 2 * ROUNDING * bound * (2 * size + ROUNDING * bound);
  }

  /** With weights its square can be negative, and then it is minus the root of minus that. */
  public double radius() {
    double square = Double.NaN;
    if (isWellRounded()) {
      double cx = rounded.nx / rounded.denominator;
      double cy = rounded.ny / rounded.denominator;
      double cz = rounded.nz / rounded.denominator;
      double weight = sites.weight(simplex[0]);
      square = (cx * cx + cy * cy + cz * cz) / 4 - weight;
      square = Math.abs(square) * 64 >= weight ? square : Double.NaN;
    }
    square = Double.isNaN(square) ? exact().squaredRadius() : square;
    return Math.copySign(Math.sqrt(Math.abs(square)), square);
  }

  /** Three coordinates. */
  public double[] center() {
    double twice = 2 * rounded.denominator;
    double[] center =
        isWellRounded()
            ? new double[] {rounded.nx / twice, rounded.ny / twice, rounded.nz / twice}
            : exact().toCenter();
    for (int axis = 0; axis < 3; axis++) {
      center[axis] += sites.coordinate(simplex[0], axis);
    }
    return center;
  }

  private boolean isWellRounded() {
    return Math.abs(rounded.denominator) * CANCELLATION >= rounded.denominatorBound
        && (Math.abs(rounded.nx) + Math.abs(rounded.ny) + Math.abs(rounded.nz)) * CANCELLATION
            >= rounded.numeratorBound;
  }

  private ExactSphere exact() {
    if (exact == null) {
      exact = new ExactSphere(sites, simplex, size);
    }
    return exact;
  }
}

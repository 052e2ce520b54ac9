package medusa.kinetic;

import java.util.Arrays;
import medusa.kinetic.BernsteinArithmetic.Linear;
import medusa.kinetic.BernsteinArithmetic.Quadratic;

/**
 * The polynomials of {@link medusa.exact.Forms} in doubles, from now to the next frame, each with a
 * bound on the error of its Bernstein coefficients. The bounds are derived as in {@link
 * medusa.exact.RoundedForms}: a coefficient is an average of products of the vectors' ends.
 */
final class Certificates {
  /** 128 units of roundoff. A tetrahedron's radius counts 80: 5 per factor, and 40 operations. */
  private static final double ROUNDING = 0x1p-46;

  /** The last certificate made, in the form that {@link BernsteinArithmetic} uses. */
  final double[] terms = new double[9];

  int degree;
  double error;

  /** The time at which s is 0. */
  double now;

  private final LinearMotion motion;
  private final int dimension;
  private final double largestDiameter;
  private final Linear diameter = new Linear();
  private final Quadratic squaredDiameter = new Quadratic();

  private final MovingVector a = new MovingVector();
  private final MovingVector b = new MovingVector();
  private final MovingVector c = new MovingVector();
  private final Quadratic quadratic = new Quadratic();
  private final double[] quartic = new double[5];
  private final double[] sextic = new double[7];

  // The loaded top simplex, seen from its first vertex: its determinant, and its circumcenter times
  // twice that. A flip certificate then costs a fifth of what it would from scratch.
  private int origin;
  private final double[] volume = new double[5];
  private final double[] centerX = new double[5];
  private final double[] centerY = new double[5];
  private final double[] centerZ = new double[5];
  private double volumeBound;
  private double centerBound;

  Certificates(LinearMotion motion) {
    this.motion = motion;
    dimension = motion.dimension();
    largestDiameter = Math.max(motion.startDiameter(), motion.endDiameter());
    startAt(0);
  }

  void startAt(double time) {
    now = time;
    diameter.set(motion.startDiameter(), motion.endDiameter(), time);
    squaredDiameter.setSquare(diameter);
  }

  /** Prepares {@link #flip} and {@link #simplexRadius} for a positively oriented top simplex. */
  void loadSimplex(int[] simplex) {
    origin = simplex[0];
    a.setLifted(motion, origin, simplex[1], now);
    b.setLifted(motion, origin, simplex[2], now);
    BernsteinArithmetic.clear(volume);
    BernsteinArithmetic.clear(centerX);
    BernsteinArithmetic.clear(centerY);
    if (dimension == 2) {
      loadTriangle();
      return;
    }
    c.setLifted(motion, origin, simplex[3], now);
    BernsteinArithmetic.clear(centerZ);
    loadAxis(centerX, a.x, a.y, a.z, b.y, b.z, c.y, c.z);
    loadAxis(centerY, a.y, a.z, a.x, b.z, b.x, c.z, c.x);
    loadAxis(centerZ, a.z, a.x, a.y, b.x, b.y, c.x, c.y);
    // Summed without their signs, a cross product's terms are at most sqrt(2) times its bound.
    volumeBound = 1.5 * a.reach * b.reach * c.reach;
    centerBound = volumeBound * (a.reach + b.reach + c.reach);
  }

  private void loadTriangle() {
    quadratic.setDeterminant(a.x, a.y, b.x, b.y);
    volume[0] = quadratic.now;
    volume[1] = quadratic.mixed;
    volume[2] = quadratic.end;
    BernsteinArithmetic.addProduct(centerX, a.square, b.y, 1);
    BernsteinArithmetic.addProduct(centerX, b.square, a.y, -1);
    BernsteinArithmetic.addProduct(centerY, b.square, a.x, 1);
    BernsteinArithmetic.addProduct(centerY, a.square, b.x, -1);
    volumeBound = a.reach * b.reach;
    centerBound = volumeBound * (a.reach + b.reach);
  }

  /** One axis, given a's coordinate along it and the vectors' coordinates along the next two. */
  private void loadAxis(
      double[] center,
      Linear along,
      Linear au,
      Linear av,
      Linear bu,
      Linear bv,
      Linear cu,
      Linear cv) {
    quadratic.setDeterminant(bu, bv, cu, cv);
    BernsteinArithmetic.addProduct(volume, quadratic, along, 1);
    BernsteinArithmetic.addProduct(center, quadratic, a.square);
    quadratic.setDeterminant(cu, cv, au, av);
    BernsteinArithmetic.addProduct(center, quadratic, b.square);
    quadratic.setDeterminant(au, av, bu, bv);
    BernsteinArithmetic.addProduct(center, quadratic, c.square);
  }

  /** Positive while a point is outside the loaded top simplex's circumsphere. */
  void flip(int point) {
    a.setLifted(motion, origin, point, now);
    BernsteinArithmetic.setProduct(terms, volume, a.square);
    BernsteinArithmetic.subtractProduct(terms, centerX, a.x);
    BernsteinArithmetic.subtractProduct(terms, centerY, a.y);
    BernsteinArithmetic.subtractProduct(terms, centerZ, a.z);
    degree = dimension + 2;
    error = ROUNDING * a.reach * (a.reach * volumeBound + centerBound);
  }

  /** Positive while the loaded top simplex is short. */
  void simplexRadius() {
    quartic[0] = volume[0] * diameter.now;
    for (int k = 1; k < 5; k++) {
      quartic[k] = volume[k] * diameter.now + volume[k - 1] * diameter.end;
    }
    Arrays.fill(terms, 0);
    BernsteinArithmetic.addSquare(terms, quartic, 1);
    BernsteinArithmetic.addSquare(terms, centerX, -1);
    BernsteinArithmetic.addSquare(terms, centerY, -1);
    BernsteinArithmetic.addSquare(terms, centerZ, -1);
    degree = 2 * dimension + 2;
    double limit = largestDiameter * volumeBound;
    error = ROUNDING * (limit * limit + centerBound * centerBound);
  }

  /** Positive while an edge or a triangle is short. Leaves the loaded top simplex as it is. */
  void faceRadius(int[] face, int size) {
    a.set(motion, face[0], face[1], now);
    double limit = largestDiameter * largestDiameter;
    double aa = a.reach * a.reach;
    if (size == 2) {
      terms[0] = squaredDiameter.now - a.square.now;
      terms[1] = squaredDiameter.mixed - a.square.mixed;
      terms[2] = squaredDiameter.end - a.square.end;
      degree = 2;
      error = ROUNDING * (limit + aa);
      return;
    }
    b.set(motion, face[0], face[2], now);
    triangleRadius();
    double bb = b.reach * b.reach;
    degree = 6;
    error = ROUNDING * 2 * aa * bb * (limit + aa + bb);
  }

  /** From R = abc / 4A: with d the diameter, aa bb (dd - cc) - dd (a.b)^2. */
  private void triangleRadius() {
    a.dot(b, quadratic);
    BernsteinArithmetic.clear(quartic);
    BernsteinArithmetic.addProduct(quartic, quadratic, quadratic);
    BernsteinArithmetic.setProduct(sextic, quartic, squaredDiameter);
    quadratic.now = squaredDiameter.now + 2 * quadratic.now - a.square.now - b.square.now;
    quadratic.mixed = squaredDiameter.mixed + 2 * quadratic.mixed - a.square.mixed - b.square.mixed;
    quadratic.end = squaredDiameter.end + 2 * quadratic.end - a.square.end - b.square.end;
    BernsteinArithmetic.clear(quartic);
    BernsteinArithmetic.addProduct(quartic, a.square, b.square);
    BernsteinArithmetic.setProduct(terms, quartic, quadratic);
    for (int k = 0; k < 7; k++) {
      terms[k] -= sextic[k];
    }
  }
}

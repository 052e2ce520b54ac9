package medusa.kinetic;

import java.util.Arrays;
import medusa.kinetic.BernsteinArithmetic.Linear;
import medusa.kinetic.BernsteinArithmetic.Quadratic;

/**
 * The polynomials of {@link medusa.exact.Forms} in doubles, from now to the next frame, each with a
 * bound on the error of its Bernstein coefficients. The bounds are derived as in {@link
 * medusa.exact.RoundedSphere}: a coefficient is an average of products of the vectors' ends.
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

  // The squared diameter of the ball of a simplex's first vertex, and its greatest value.
  private final Quadratic limit = new Quadratic();
  private double limitBound;

  private final Linear ownDiameter = new Linear();

  private final MovingVector a;
  private final MovingVector b;
  private final MovingVector c;
  private final Quadratic quadratic = new Quadratic();
  private final Quadratic minorOfB = new Quadratic();
  private final Quadratic minorOfC = new Quadratic();
  private final Quadratic multiple = new Quadratic();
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
    a = new MovingVector(motion);
    b = new MovingVector(motion);
    c = new MovingVector(motion);
    dimension = motion.dimension();
    largestDiameter = Math.max(motion.startDiameter(), motion.endDiameter());
    startAt(0);
  }

  void startAt(double time) {
    now = time;
    diameter.set(motion.startDiameter(), motion.endDiameter(), time);
    limit.setSquare(diameter);
    limitBound = largestDiameter * largestDiameter;
  }

  /** Without radii, all balls have the limit that {@link #startAt} has set. */
  private void loadBall(int vertex) {
    if (motion.hasRadii()) {
      double atStart = 2 * motion.start().radius(vertex);
      ownDiameter.set(atStart, 2 * motion.end().radius(vertex), now);
      limit.setSquare(diameter);
      limit.now += ownDiameter.now * ownDiameter.now;
      limit.mixed += 2 * ownDiameter.now * ownDiameter.end;
      limit.end += ownDiameter.end * ownDiameter.end;
      double largestOwn = Math.max(atStart, ownDiameter.end);
      limitBound = largestDiameter * largestDiameter + largestOwn * largestOwn;
    }
  }

  /** Prepares {@link #flip} and {@link #simplexRadius} for a positively oriented top simplex. */
  void loadSimplex(int[] simplex) {
    origin = simplex[0];
    a.set(origin, simplex[1], now);
    b.set(origin, simplex[2], now);
    if (dimension == 2) {
      loadTriangle();
      return;
    }
    c.set(origin, simplex[3], now);
    BernsteinArithmetic.clear(volume);
    loadAxis(centerX, a.x, a.y, a.z, b.y, b.z, c.y, c.z);
    loadAxis(centerY, a.y, a.z, a.x, b.z, b.x, c.z, c.x);
    loadAxis(centerZ, a.z, a.x, a.y, b.x, b.y, c.x, c.y);
    // Summed without their signs, a cross product's terms are at most sqrt(2) times its bound.
    volumeBound = 1.5 * a.reach * b.reach * c.reach;
    centerBound =
        1.5
            * (a.liftBound * b.reach * c.reach
                + b.liftBound * a.reach * c.reach
                + c.liftBound * a.reach * b.reach);
  }

  private void loadTriangle() {
    BernsteinArithmetic.clear(centerX);
    BernsteinArithmetic.clear(centerY);
    quadratic.setDeterminant(a.x, a.y, b.x, b.y);
    volume[0] = quadratic.now;
    volume[1] = quadratic.mixed;
    volume[2] = quadratic.end;
    BernsteinArithmetic.addProduct(centerX, a.lift, b.y, 1);
    BernsteinArithmetic.addProduct(centerX, b.lift, a.y, -1);
    BernsteinArithmetic.addProduct(centerY, b.lift, a.x, 1);
    BernsteinArithmetic.addProduct(centerY, a.lift, b.x, -1);
    volumeBound = a.reach * b.reach;
    centerBound = a.liftBound * b.reach + b.liftBound * a.reach;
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
    minorOfB.setDeterminant(cu, cv, au, av);
    minorOfC.setDeterminant(au, av, bu, bv);
    BernsteinArithmetic.setSumOfProducts(
        center, quadratic, a.lift, minorOfB, b.lift, minorOfC, c.lift);
    BernsteinArithmetic.addProduct(volume, quadratic, along, 1);
  }

  /** Positive while a point is outside the loaded top simplex's circumsphere. */
  void flip(int point) {
    a.set(origin, point, now);
    BernsteinArithmetic.setProduct(terms, volume, a.lift);
    BernsteinArithmetic.subtractProduct(terms, centerX, a.x);
    BernsteinArithmetic.subtractProduct(terms, centerY, a.y);
    BernsteinArithmetic.subtractProduct(terms, centerZ, a.z);
    degree = dimension + 2;
    error = ROUNDING * (a.liftBound * volumeBound + a.reach * centerBound);
  }

  /** Positive while the loaded vertices are positively oriented. */
  void orientation() {
    System.arraycopy(volume, 0, terms, 0, dimension + 1);
    degree = dimension;
    error = ROUNDING * volumeBound;
  }

  /** Positive while the loaded top simplex is short. */
  void simplexRadius() {
    loadBall(origin);
    Arrays.fill(terms, 0);
    addSquaredVolume(diameter);
    if (motion.hasRadii()) {
      addSquaredVolume(ownDiameter);
    }
    BernsteinArithmetic.addSquare(terms, centerX, -1);
    BernsteinArithmetic.addSquare(terms, centerY, -1);
    BernsteinArithmetic.addSquare(terms, centerZ, -1);
    degree = 2 * dimension + 2;
    error = ROUNDING * (limitBound * volumeBound * volumeBound + centerBound * centerBound);
  }

  private void addSquaredVolume(Linear factor) {
    quartic[0] = volume[0] * factor.now;
    for (int k = 1; k < 5; k++) {
      quartic[k] = volume[k] * factor.now + volume[k - 1] * factor.end;
    }
    BernsteinArithmetic.addSquare(terms, quartic, 1);
  }

  /** Positive while an edge or a triangle is short. Leaves the loaded top simplex as it is. */
  void faceRadius(int[] face, int size) {
    loadBall(face[0]);
    a.set(face[0], face[1], now);
    if (size == 3) {
      b.set(face[0], face[2], now);
      triangleRadius();
    } else if (motion.hasRadii()) {
      BernsteinArithmetic.clear(terms);
      BernsteinArithmetic.addProduct(terms, limit, a.square);
      BernsteinArithmetic.addProduct(terms, a.lift, scaled(a.lift, -1));
      degree = 4;
      error = ROUNDING * (limitBound * a.reach * a.reach + a.liftBound * a.liftBound);
    } else {
      terms[0] = limit.now - a.square.now;
      terms[1] = limit.mixed - a.square.mixed;
      terms[2] = limit.end - a.square.end;
      degree = 2;
      error = ROUNDING * (limitBound + a.liftBound);
    }
  }

  /** With the lifts p and q, and the limit d: aa (d bb - q q) + ab (2 p q - d ab) - bb p p. */
  private void triangleRadius() {
    a.dot(b, quadratic);
    BernsteinArithmetic.clear(quartic);
    BernsteinArithmetic.addProduct(quartic, limit, b.square);
    BernsteinArithmetic.addProduct(quartic, b.lift, scaled(b.lift, -1));
    BernsteinArithmetic.setProduct(terms, quartic, a.square);
    BernsteinArithmetic.clear(quartic);
    BernsteinArithmetic.addProduct(quartic, a.lift, scaled(b.lift, 2));
    BernsteinArithmetic.addProduct(quartic, limit, scaled(quadratic, -1));
    addToTerms(quadratic);
    BernsteinArithmetic.clear(quartic);
    BernsteinArithmetic.addProduct(quartic, a.lift, scaled(a.lift, -1));
    addToTerms(b.square);
    degree = 6;
    double area = a.reach * b.reach;
    double across = a.liftBound * b.reach + b.liftBound * a.reach;
    error = ROUNDING * (2 * limitBound * area * area + across * across);
  }

  /** Adds the quartic times this factor. */
  private void addToTerms(Quadratic factor) {
    BernsteinArithmetic.setProduct(sextic, quartic, factor);
    for (int k = 0; k < 7; k++) {
      terms[k] += sextic[k];
    }
  }

  /** It holds until the next call. */
  private Quadratic scaled(Quadratic p, double factor) {
    multiple.now = factor * p.now;
    multiple.mixed = factor * p.mixed;
    multiple.end = factor * p.end;
    return multiple;
  }
}

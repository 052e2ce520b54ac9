package medusa.exact;

import static medusa.exact.RoundedSphere.ROUNDING;
import static medusa.exact.RoundedSphere.TINY;

import java.util.ArrayList;
import java.util.List;
import medusa.work.Internal;

/**
 * The orientation and in-sphere tests for {@link WeightedPoints}, with weights, sentinels and ties.
 * Vectors start at the point in question, which is never a sentinel. One thread at a time may use
 * an instance.
 */
@Internal
public final class SiteTests implements SimplexTests {
  private final WeightedPoints sites;
  private final int dimension;
  private final SmallestSphere sphere;
  private final double[] displacements = new double[12];
  private final int[] face = new int[4];

  public SiteTests(WeightedPoints sites) {
    this.sites = sites;
    this.dimension = sites.dimension();
    this.sphere = new SmallestSphere(sites);
  }

  @Override
  public boolean isBeyond(int[] simplex, int index, int point) {
    return side(simplex, index, point) < 0;
  }

  /** The sign of the point's barycentric coordinate for the vertex at the index. */
  public int side(int[] simplex, int index, int point) {
    int a = simplex[index == 0 ? 1 : 0];
    int b = simplex[index <= 1 ? 2 : 1];
    int sign = dimension == 2 ? turn(point, a, b) : turn(point, a, b, simplex[index <= 2 ? 3 : 2]);
    return index % 2 == 0 ? sign : -sign;
  }

  private int turn(int point, int a, int b) {
    sites.vector(point, a, displacements, 0);
    sites.vector(point, b, displacements, 3);
    double left = displacements[0] * displacements[4];
    double right = displacements[1] * displacements[3];
    double error = ROUNDING * (Math.abs(left) + Math.abs(right) + TINY * TINY);
    if (Math.abs(left - right) > error) {
      return left > right ? 1 : -1;
    }
    return isTie(error, 2) ? 0 : exactTurn(point, a, b);
  }

  private int turn(int point, int a, int b, int c) {
    sites.vector(point, a, displacements, 0);
    sites.vector(point, b, displacements, 3);
    sites.vector(point, c, displacements, 6);
    double ax = displacements[0];
    double ay = displacements[1];
    double az = displacements[2];
    double bx = displacements[3];
    double by = displacements[4];
    double bz = displacements[5];
    double cx = displacements[6];
    double cy = displacements[7];
    double cz = displacements[8];
    double value = ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx);
    double error = ROUNDING * length(ax, ay, az) * length(bx, by, bz) * length(cx, cy, cz);
    if (Math.abs(value) > error) {
      return value > 0 ? 1 : -1;
    }
    return isTie(error, 3) ? 0 : exactTurn(point, a, b, c);
  }

  /**
   * Whether a form that rounding leaves in doubt is 0. It is a whole multiple of a power of the
   * grain, which on a grid of whole numbers is far more than the error.
   */
  private boolean isTie(double error, int degree) {
    double least = 1;
    for (int i = 0; i < degree; i++) {
      least *= sites.grain();
    }
    return 2 * error < least;
  }

  private static double length(double x, double y, double z) {
    return Math.abs(x) + Math.abs(y) + Math.abs(z) + TINY;
  }

  private int exactTurn(int point, int... others) {
    List<PolynomialVector<Dyadic>> vectors = new ArrayList<>(others.length);
    for (int other : others) {
      vectors.add(sites.exactVector(point, other));
    }
    return Forms.orientation(vectors).sign();
  }

  @Override
  public boolean isInSphere(int[] simplex, int point) {
    if (isSentinel(simplex[0])
        | isSentinel(simplex[1])
        | isSentinel(simplex[2])
        | isSentinel(simplex[dimension])) {
      return conflictsAtHull(simplex, point);
    }
    return dimension == 2 ? inCircle(simplex, point) : inSphere(simplex, point);
  }

  private boolean isSentinel(int site) {
    return sites.isInfinitelyLight(site);
  }

  /**
   * The in-sphere test with sentinels. Their weights are infinite, each infinitely more so than the
   * next, so the first sentinel with a nonzero barycentric coordinate decides.
   */
  private boolean conflictsAtHull(int[] simplex, int point) {
    for (int sentinel = 0; sentinel <= dimension; sentinel++) {
      for (int i = 0; i <= dimension; i++) {
        int side = simplex[i] == sentinel ? side(simplex, i, point) : 0;
        if (side != 0) {
          return side > 0;
        }
      }
    }
    int size = 0;
    for (int i = 0; i <= dimension; i++) {
      if (!isSentinel(simplex[i])) {
        face[size++] = simplex[i];
      }
    }
    return sphere.through(face, size).contains(point);
  }

  private boolean inCircle(int[] simplex, int point) {
    sites.vector(point, simplex[0], displacements, 0);
    sites.vector(point, simplex[1], displacements, 3);
    sites.vector(point, simplex[2], displacements, 6);
    double ax = displacements[0];
    double ay = displacements[1];
    double bx = displacements[3];
    double by = displacements[4];
    double cx = displacements[6];
    double cy = displacements[7];
    double a = ax * ax + ay * ay;
    double b = bx * bx + by * by;
    double c = cx * cx + cy * cy;
    double bound = a + b + c + TINY * TINY;
    if (sites.isWeighted()) {
      a -= sites.excess(point, simplex[0]);
      b -= sites.excess(point, simplex[1]);
      c -= sites.excess(point, simplex[2]);
      bound = 2 * bound + Math.abs(a) + Math.abs(b) + Math.abs(c);
    }
    double value = a * (bx * cy - by * cx) + b * (cx * ay - cy * ax) + c * (ax * by - ay * bx);
    return settle(value, ROUNDING * bound * bound, simplex, point);
  }

  /** The sum of the squared lengths bounds every product. */
  private boolean inSphere(int[] simplex, int point) {
    sites.vectors(point, simplex[0], simplex[1], simplex[2], simplex[3], displacements);
    double ax = displacements[0];
    double ay = displacements[1];
    double az = displacements[2];
    double bx = displacements[3];
    double by = displacements[4];
    double bz = displacements[5];
    double cx = displacements[6];
    double cy = displacements[7];
    double cz = displacements[8];
    double dx = displacements[9];
    double dy = displacements[10];
    double dz = displacements[11];
    double a = ax * ax + ay * ay + az * az;
    double b = bx * bx + by * by + bz * bz;
    double c = cx * cx + cy * cy + cz * cz;
    double d = dx * dx + dy * dy + dz * dz;
    double bound = a + b + c + d + TINY * TINY;
    if (sites.isWeighted()) {
      a -= sites.excess(point, simplex[0]);
      b -= sites.excess(point, simplex[1]);
      c -= sites.excess(point, simplex[2]);
      d -= sites.excess(point, simplex[3]);
      bound = 2 * bound + Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d);
    }
    double ab = ax * by - ay * bx;
    double ac = ax * cy - ay * cx;
    double ad = ax * dy - ay * dx;
    double bc = bx * cy - by * cx;
    double bd = bx * dy - by * dx;
    double cd = cx * dy - cy * dx;
    double value =
        a * (bz * cd - cz * bd + dz * bc)
            - b * (az * cd - cz * ad + dz * ac)
            + c * (az * bd - bz * ad + dz * ab)
            - d * (az * bc - bz * ac + cz * ab);
    return settle(value, ROUNDING * bound * bound * Math.sqrt(bound), simplex, point);
  }

  /** The sign is read from its bit, since a branch on it would often be mispredicted. */
  private boolean settle(double inside, double error, int[] simplex, int point) {
    return Math.abs(inside) > error
        ? Double.doubleToRawLongBits(inside) >>> 63 == 0
        : settleCarefully(error, simplex, point);
  }

  /** A tie is broken as {@link ExactSphere} does it. */
  private boolean settleCarefully(double error, int[] simplex, int point) {
    if (!isTie(error, dimension + 2)) {
      return sphere.through(simplex, dimension + 1).contains(point);
    }
    long highest = sites.tieOrder(point);
    boolean inside = false;
    for (int i = 0; i <= dimension; i++) {
      int sign = sites.tieOrder(simplex[i]) > highest ? side(simplex, i, point) : 0;
      if (sign != 0) {
        highest = sites.tieOrder(simplex[i]);
        inside = sign > 0;
      }
    }
    return inside;
  }
}

package medusa.exact;

import medusa.work.Internal;

/**
 * The signs of the {@link Forms} at one time, from doubles: 1 or -1 where rounding cannot have
 * changed the sign, else 0.
 *
 * <p>Each form is a sum of products of coordinates. If no product passes through more than k
 * roundings, those of its factors included, the sum is off by at most k units of roundoff times the
 * sum of the products' absolute values. The methods bound that sum by the vectors' lengths.
 */
@Internal
public final class RoundedForms {
  /** 64 units of roundoff. The deepest form, a tetrahedron's shortness, counts under 50. */
  private static final double ROUNDING = 0x1p-47;

  private final double[] x = new double[4];
  private final double[] y = new double[4];
  private final double[] z = new double[4];
  private final double[] rises = new double[4];

  /** Sets one of up to four vectors, each coordinate with at most two roundings. */
  public void set(int vector, double dx, double dy, double dz) {
    x[vector] = dx;
    y[vector] = dy;
    z[vector] = dz;
  }

  /** For {@link #outsideSphere}: the height of a vector's end, or minus that of its start. */
  void setRise(int vector, double rise) {
    rises[vector] = rise;
  }

  int orientation(int dimension) {
    if (dimension == 2) {
      return sign(x[0] * y[1] - y[0] * x[1], ROUNDING * norm(0) * norm(1));
    }
    return sign(determinant(0, 1, 2), ROUNDING * norm(0) * norm(1) * norm(2));
  }

  int outsideSphere(int dimension) {
    double a = liftedNorm(0);
    double b = liftedNorm(1);
    double c = liftedNorm(2);
    double ab = x[0] * y[1] - y[0] * x[1];
    double bc = x[1] * y[2] - y[1] * x[2];
    double ac = x[0] * y[2] - y[0] * x[2];
    if (dimension == 2) {
      double value = lifted(2) * ab + lifted(0) * bc - lifted(1) * ac;
      return sign(value, ROUNDING * a * b * c * (a + b + c));
    }
    double d = liftedNorm(3);
    double ad = x[0] * y[3] - y[0] * x[3];
    double bd = x[1] * y[3] - y[1] * x[3];
    double cd = x[2] * y[3] - y[2] * x[3];
    double value =
        lifted(3) * (z[0] * bc - z[1] * ac + z[2] * ab)
            - lifted(2) * (z[0] * bd - z[1] * ad + z[3] * ab)
            + lifted(1) * (z[0] * cd - z[2] * ad + z[3] * ac)
            - lifted(0) * (z[1] * cd - z[2] * bd + z[3] * bc);
    return sign(value, ROUNDING * a * b * c * d * (a + b + c + d));
  }

  /**
   * The sign of {@link Forms#outsideSmallestSphere}, for vectors with larger errors than {@link
   * #set} allows.
   *
   * @param edges 1 for an edge and 2 for a triangle; the next vector is the query
   * @param reach for each vector, a bound on its length, true or as set
   * @param doubt the distance of each vector from the true one, as a share of its reach
   */
  public int outsideSmallestSphere(int edges, double[] reach, double doubt) {
    double a = reach[0];
    double b = reach[1];
    if (edges == 1) {
      return sign(dot(1, 1) - dot(1, 0), (ROUNDING + 2 * doubt) * b * (a + b));
    }
    double p = reach[2];
    double aa = dot(0, 0);
    double bb = dot(1, 1);
    double ab = dot(0, 1);
    double value =
        dot(2, 2) * (aa * bb - ab * ab) - bb * (aa - ab) * dot(2, 0) - aa * (bb - ab) * dot(2, 1);
    return sign(value, (ROUNDING + 6 * doubt) * 2 * a * a * b * b * p * (a + b + p));
  }

  int shortness(int edges, double diameter) {
    double limit = diameter * diameter;
    double aa = dot(0, 0);
    if (edges == 1) {
      return sign(limit - aa, ROUNDING * (limit + aa));
    }
    double bb = dot(1, 1);
    if (edges == 2) {
      double ab = dot(0, 1);
      double value = limit * (aa * bb - ab * ab) - aa * bb * (aa + bb - 2 * ab);
      return sign(value, ROUNDING * 2 * aa * bb * (limit + aa + bb));
    }
    double cc = dot(2, 2);
    double nx = center(y, z, aa, bb, cc);
    double ny = center(z, x, aa, bb, cc);
    double nz = center(x, y, aa, bb, cc);
    double volume = determinant(0, 1, 2);
    double value = limit * volume * volume - (nx * nx + ny * ny + nz * nz);
    return sign(value, ROUNDING * 2 * aa * bb * cc * (limit + 3 * (aa + bb + cc)));
  }

  private static double center(double[] u, double[] v, double aa, double bb, double cc) {
    return aa * (u[1] * v[2] - v[1] * u[2])
        + bb * (u[2] * v[0] - v[2] * u[0])
        + cc * (u[0] * v[1] - v[0] * u[1]);
  }

  private double determinant(int a, int b, int c) {
    return x[a] * (y[b] * z[c] - z[b] * y[c])
        + y[a] * (z[b] * x[c] - x[b] * z[c])
        + z[a] * (x[b] * y[c] - y[b] * x[c]);
  }

  private double lifted(int vector) {
    return dot(vector, vector) + rises[vector] * Math.abs(rises[vector]);
  }

  private double liftedNorm(int vector) {
    return norm(vector) + Math.abs(rises[vector]);
  }

  private double dot(int a, int b) {
    return x[a] * x[b] + y[a] * y[b] + z[a] * z[b];
  }

  /** The 1-norm, which bounds the length without a square root. */
  double norm(int vector) {
    return Math.abs(x[vector]) + Math.abs(y[vector]) + Math.abs(z[vector]);
  }

  private static int sign(double value, double error) {
    return value > error ? 1 : value < -error ? -1 : 0;
  }
}

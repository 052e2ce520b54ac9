package medusa.kinetic;

/**
 * Arithmetic on polynomials in doubles, as the factors of s^k (1 - s)^(n - k), where s goes from 0
 * now to 1 at the next frame. These multiply like ordinary coefficients, and their signs are those
 * of the Bernstein coefficients. The loops are written out because this is where the time goes.
 */
final class BernsteinArithmetic {
  /** Degree 1. */
  static final class Linear {
    double now;
    double end;

    void set(double atStart, double atEnd, double time) {
      now = (1 - time) * atStart + time * atEnd;
      end = atEnd;
    }
  }

  /** Degree 2. */
  static final class Quadratic {
    double now;
    double mixed;
    double end;

    void setSquare(Linear a) {
      now = a.now * a.now;
      mixed = 2 * a.now * a.end;
      end = a.end * a.end;
    }

    /** Sets this to ad - bc. */
    void setDeterminant(Linear a, Linear b, Linear c, Linear d) {
      now = a.now * d.now - b.now * c.now;
      mixed = (a.now * d.end - b.now * c.end) + (a.end * d.now - b.end * c.now);
      end = a.end * d.end - b.end * c.end;
    }
  }

  private BernsteinArithmetic() {}

  static void clear(double[] quartic) {
    quartic[4] = 0;
    quartic[3] = 0;
    quartic[2] = 0;
    quartic[1] = 0;
    quartic[0] = 0;
  }

  static void addProduct(double[] sum, Quadratic p, Linear q, double sign) {
    double q0 = sign * q.now;
    double q1 = sign * q.end;
    sum[3] += p.end * q1;
    sum[2] += p.mixed * q1 + p.end * q0;
    sum[1] += p.now * q1 + p.mixed * q0;
    sum[0] += p.now * q0;
  }

  static void addProduct(double[] sum, Quadratic p, Quadratic q) {
    sum[4] += p.end * q.end;
    sum[3] += p.mixed * q.end + p.end * q.mixed;
    sum[2] += middleTerm(p, q);
    sum[1] += p.now * q.mixed + p.mixed * q.now;
    sum[0] += p.now * q.now;
  }

  /** Sets a quartic to ab + cd + ef. */
  static void setSumOfProducts(
      double[] sum, Quadratic a, Quadratic b, Quadratic c, Quadratic d, Quadratic e, Quadratic f) {
    sum[4] = a.end * b.end + c.end * d.end + e.end * f.end;
    sum[3] =
        (a.mixed * b.end + a.end * b.mixed)
            + (c.mixed * d.end + c.end * d.mixed)
            + (e.mixed * f.end + e.end * f.mixed);
    sum[2] = middleTerm(a, b) + middleTerm(c, d) + middleTerm(e, f);
    sum[1] =
        (a.now * b.mixed + a.mixed * b.now)
            + (c.now * d.mixed + c.mixed * d.now)
            + (e.now * f.mixed + e.mixed * f.now);
    sum[0] = a.now * b.now + c.now * d.now + e.now * f.now;
  }

  private static double middleTerm(Quadratic p, Quadratic q) {
    return p.now * q.end + p.mixed * q.mixed + p.end * q.now;
  }

  /** Sets the first seven terms to a polynomial of degree up to 4 times a quadratic one. */
  static void setProduct(double[] product, double[] p, Quadratic q) {
    double p4 = p[4];
    double p3 = p[3];
    double p2 = p[2];
    double p1 = p[1];
    double p0 = p[0];
    product[6] = p4 * q.end;
    product[5] = p3 * q.end + p4 * q.mixed;
    product[4] = p2 * q.end + p3 * q.mixed + p4 * q.now;
    product[3] = p1 * q.end + p2 * q.mixed + p3 * q.now;
    product[2] = p0 * q.end + p1 * q.mixed + p2 * q.now;
    product[1] = p0 * q.mixed + p1 * q.now;
    product[0] = p0 * q.now;
  }

  /** Subtracts a polynomial of degree up to 4 times a linear one. */
  static void subtractProduct(double[] sum, double[] p, Linear q) {
    double p4 = p[4];
    double p3 = p[3];
    double p2 = p[2];
    double p1 = p[1];
    double p0 = p[0];
    sum[5] -= p4 * q.end;
    sum[4] -= p3 * q.end + p4 * q.now;
    sum[3] -= p2 * q.end + p3 * q.now;
    sum[2] -= p1 * q.end + p2 * q.now;
    sum[1] -= p0 * q.end + p1 * q.now;
    sum[0] -= p0 * q.now;
  }

  /** Adds a multiple of the square of a polynomial of degree up to 4. */
  static void addSquare(double[] sum, double[] p, double sign) {
    double p4 = p[4];
    double p3 = p[3];
    double p2 = p[2];
    double p1 = p[1];
    double p0 = p[0];
    double twice = 2 * sign;
    sum[8] += sign * p4 * p4;
    sum[7] += twice * p3 * p4;
    sum[6] += twice * p2 * p4 + sign * p3 * p3;
    sum[5] += twice * (p1 * p4 + p2 * p3);
    sum[4] += twice * (p0 * p4 + p1 * p3) + sign * p2 * p2;
    sum[3] += twice * (p0 * p3 + p1 * p2);
    sum[2] += twice * p0 * p2 + sign * p1 * p1;
    sum[1] += twice * p0 * p1;
    sum[0] += sign * p0 * p0;
  }
}

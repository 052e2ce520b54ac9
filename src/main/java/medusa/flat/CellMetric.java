package medusa.flat;

import java.util.Arrays;
import medusa.exact.Dyadic;

/**
 * The geometry of whole-numbered vectors on a grid in fractional coordinates. The products of the
 * box's edges are exact and have the group's symmetry, which no Cartesian doubles have. So all
 * copies of a simplex get the same answers. Vectors have three coordinates, also in the plane.
 */
final class CellMetric {
  /** Along an edge. Decimals to seven places and all fractions down to sixteenths are exact. */
  static final long STEPS = 720_720_000_000L;

  /** Far more than the few dozen roundings in any of these forms. */
  private static final double ROUNDING = 0x1p-44;

  /** Up to this much cancellation, doubles give a sphere to ten digits. */
  private static final double CANCELLATION = 0x1p15;

  private static final Dyadic TWO = Dyadic.of(2);

  /**
   * The smallest sphere through a simplex, in the input's unit.
   *
   * @param center its barycentric coordinates, whose signs are exact
   * @param volume that of the parallelepiped on the simplex's edges
   */
  record Circumsphere(double radius, double[] center, double volume) {}

  private final int dimension;
  // The length of a unit of the metric, whose entries stay near 1 whatever the input's unit is.
  private final double step;
  private final double[][] rounded = new double[3][3];
  private final Dyadic[][] exact = new Dyadic[3][3];
  private final double[][] inverse = new double[3][3];

  /** Each cosine is that between the two other edges. */
  CellMetric(int dimension, double[] lengths, double[] cosines) {
    this.dimension = dimension;
    double scale = Math.scalb(1.0, Math.getExponent(lengths[0]));
    step = scale / STEPS;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        exact[i][j] =
            Dyadic.of(i < dimension ? lengths[i] / scale : 1)
                .times(Dyadic.of(j < dimension ? lengths[j] / scale : 1))
                .times(Dyadic.of(i == j ? 1 : cosines[3 - i - j]));
        rounded[i][j] = exact[i][j].over(Dyadic.of(1));
      }
    }
    double determinant = determinant(rounded[0], rounded[1], rounded[2]);
    for (int i = 0; i < 9; i++) {
      inverse[i / 3][i % 3] = cofactor(rounded, i / 3, i % 3) / determinant;
    }
  }

  /**
   * The most edges between Delaunay neighbors along an axis. Their Voronoi cells meet, and each
   * lies between the bisectors to its point's translates by single edges.
   */
  double reach(int axis) {
    double sum = 0;
    for (int j = 0; j < dimension; j++) {
      sum += Math.abs(inverse[axis][j]) * rounded[j][j];
    }
    return sum;
  }

  /** How many steps along an axis a ball of this radius reaches from its center. */
  double steps(double radius, int axis) {
    return radius / step * Math.sqrt(inverse[axis][axis]);
  }

  /** The sign of the determinant of two vectors in the plane, or of three. */
  static int orientation(double[][] vectors) {
    double[] last = vectors.length == 2 ? new double[] {0, 0, 1} : vectors[2];
    double value = determinant(vectors[0], vectors[1], last);
    double bound = permanent(vectors[0], vectors[1], last);
    // Products of whole numbers are exact while they are small.
    return Math.abs(value) > ROUNDING * bound || bound < 0x1p52
        ? (int) Math.signum(value)
        : determinant(exactly(vectors[0]), exactly(vectors[1]), exactly(last)).sign();
  }

  /**
   * Positive if a point lies inside the circumsphere of a positively oriented simplex, and 0 if on
   * it. The vectors lead from the point to the corners.
   */
  int inSphere(double[][] vectors) {
    double value = 0;
    double bound = 0;
    double[] up = {0, 0, 1};
    for (int i = 0; i <= dimension; i++) {
      double[] a = vectors[i == 0 ? 1 : 0];
      double[] b = vectors[i <= 1 ? 2 : 1];
      double[] c = dimension == 2 ? up : vectors[i <= 2 ? 3 : 2];
      value += (i % 2 == 0 ? 1 : -1) * dot(vectors[i], vectors[i]) * determinant(a, b, c);
      bound += squareBound(vectors[i]) * permanent(a, b, c);
    }
    if (Math.abs(value) > ROUNDING * bound) {
      return (int) Math.signum(value);
    }
    Dyadic[][] all = exactly(vectors);
    Dyadic sum = Dyadic.of(0);
    for (int i = 0; i <= dimension; i++) {
      Dyadic[] c = dimension == 2 ? exactly(up) : all[i <= 2 ? 3 : 2];
      Dyadic term =
          dot(all[i], all[i]).times(determinant(all[i == 0 ? 1 : 0], all[i <= 1 ? 2 : 1], c));
      sum = i % 2 == 0 ? sum.plus(term) : sum.minus(term);
    }
    return sum.sign();
  }

  /** From the vectors that lead from the first corner to the others, if there are any. */
  Circumsphere circumsphere(double[][] edges) {
    int size = edges.length;
    double[][] gram = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    double bound = 1;
    double shortest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        gram[i][j] = dot(edges[i], edges[j]);
      }
      bound *= squareBound(edges[i]);
      shortest = Math.min(shortest, gram[i][i]);
    }
    double determinant = determinant(gram[0], gram[1], gram[2]);
    double[] center = new double[size + 1];
    double square = 0;
    center[0] = 1;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        center[i + 1] += cofactor(gram, i, j) * gram[j][j] / (2 * determinant);
      }
      center[0] -= center[i + 1];
      square += center[i + 1] * gram[i][i] / 2;
    }
    boolean sure = determinant * CANCELLATION > bound;
    for (double share : center) {
      sure &= share * share * shortest > 0x1p-48 * square;
    }
    return sure ? inUnits(square, center, determinant) : exactCircumsphere(exactly(edges));
  }

  private Circumsphere exactCircumsphere(Dyadic[][] edges) {
    int size = edges.length;
    Dyadic[][] gram = new Dyadic[3][3];
    Dyadic[] squares = new Dyadic[3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        gram[i][j] = i < size && j < size ? dot(edges[i], edges[j]) : Dyadic.of(i == j ? 1 : 0);
      }
      squares[i] = i < size ? gram[i][i] : Dyadic.of(0);
    }
    Dyadic determinant = determinant(gram[0], gram[1], gram[2]);
    Dyadic twice = determinant.times(TWO);
    Dyadic first = twice;
    Dyadic square = Dyadic.of(0);
    double[] center = new double[size + 1];
    for (int i = 0; i < size; i++) {
      Dyadic share = determinant(squares, gram[(i + 1) % 3], gram[(i + 2) % 3]);
      center[i + 1] = share.over(twice);
      first = first.minus(share);
      square = square.plus(share.times(squares[i]));
    }
    center[0] = first.over(twice);
    return inUnits(square.over(twice) / 2, center, determinant.over(Dyadic.of(1)));
  }

  private Circumsphere inUnits(double square, double[] center, double determinant) {
    return new Circumsphere(
        step * Math.sqrt(square),
        center,
        Math.pow(step, center.length - 1) * Math.sqrt(determinant));
  }

  private double dot(double[] u, double[] v) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      sum += u[i] * (rounded[i][0] * v[0] + rounded[i][1] * v[1] + rounded[i][2] * v[2]);
    }
    return sum;
  }

  /** What the terms of a square add up to without their signs. */
  private double squareBound(double[] v) {
    return rounded[0][0] * v[0] * v[0]
        + rounded[1][1] * v[1] * v[1]
        + rounded[2][2] * v[2] * v[2]
        + 2 * Math.abs(v[0]) * (Math.abs(rounded[0][1] * v[1]) + Math.abs(rounded[0][2] * v[2]))
        + 2 * Math.abs(rounded[1][2] * v[1] * v[2]);
  }

  private Dyadic dot(Dyadic[] u, Dyadic[] v) {
    Dyadic sum = Dyadic.of(0);
    for (int i = 0; i < 9; i++) {
      sum = sum.plus(exact[i / 3][i % 3].times(u[i / 3]).times(v[i % 3]));
    }
    return sum;
  }

  private static double cofactor(double[][] matrix, int row, int column) {
    double[] a = matrix[(row + 1) % 3];
    double[] b = matrix[(row + 2) % 3];
    return a[(column + 1) % 3] * b[(column + 2) % 3] - a[(column + 2) % 3] * b[(column + 1) % 3];
  }

  private static double determinant(double[] a, double[] b, double[] c) {
    return a[0] * (b[1] * c[2] - b[2] * c[1])
        + a[1] * (b[2] * c[0] - b[0] * c[2])
        + a[2] * (b[0] * c[1] - b[1] * c[0]);
  }

  private static double permanent(double[] a, double[] b, double[] c) {
    return Math.abs(a[0]) * (Math.abs(b[1] * c[2]) + Math.abs(b[2] * c[1]))
        + Math.abs(a[1]) * (Math.abs(b[2] * c[0]) + Math.abs(b[0] * c[2]))
        + Math.abs(a[2]) * (Math.abs(b[0] * c[1]) + Math.abs(b[1] * c[0]));
  }

  private static Dyadic determinant(Dyadic[] a, Dyadic[] b, Dyadic[] c) {
    Dyadic sum = Dyadic.of(0);
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      int k = (i + 2) % 3;
      sum = sum.plus(a[i].times(b[j].times(c[k]).minus(b[k].times(c[j]))));
    }
    return sum;
  }

  private static Dyadic[] exactly(double[] vector) {
    return new Dyadic[] {Dyadic.of(vector[0]), Dyadic.of(vector[1]), Dyadic.of(vector[2])};
  }

  private static Dyadic[][] exactly(double[][] vectors) {
    return Arrays.stream(vectors).map(CellMetric::exactly).toArray(Dyadic[][]::new);
  }
}

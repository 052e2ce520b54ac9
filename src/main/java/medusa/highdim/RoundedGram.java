package medusa.highdim;

/**
 * The Gram matrix G of a simplex's edges from its first corner, factored in doubles. It gives
 * barycentric coordinates and the circumcenter with bounds on their errors, in whatever dimension
 * the simplex lies.
 *
 * <p>A solution by Cholesky's method is exact for a matrix that is off by at most {@code roundoff *
 * trace} in norm (Higham, Accuracy and Stability of Numerical Algorithms, Theorem 10.4). That
 * bounds its residual, and the norm of the inverse then bounds its error.
 */
final class RoundedGram {
  /** What {@link Weights#sign} gives where rounding leaves a doubt. */
  static final int UNSURE = 2;

  private final double[][] edges;
  private final double[][] factor;
  private final double[] halfSquares;
  private final int dimension;
  private final double roundoff;
  private double trace;
  // At least the norm of the inverse, to within the slack of the roundoff. NaN if G looks singular.
  private double inverseNorm;

  /**
   * A point of the simplex's affine hull, as multiples of its edges.
   *
   * @param error bounds that of each barycentric coordinate
   * @param displacement bounds that of the point
   */
  record Weights(double[] ofEdges, double error, double displacement) {
    double of(int corner) {
      if (corner > 0) {
        return ofEdges[corner - 1];
      }
      double rest = 1;
      for (double weight : ofEdges) {
        rest -= weight;
      }
      return rest;
    }

    int sign(int corner) {
      double weight = of(corner);
      return Math.abs(weight) > error ? (int) Math.signum(weight) : UNSURE;
    }
  }

  RoundedGram(Coordinates points, int[] corners) {
    int size = corners.length - 1;
    dimension = points.dimension();
    roundoff = roundoff(dimension + 3 * size);
    edges = new double[size][];
    factor = new double[size][];
    halfSquares = new double[size];
    for (int i = 0; i < size; i++) {
      edges[i] = points.vector(corners[0], corners[i + 1]);
      double[] row = new double[i + 1];
      factor[i] = row;
      double square = dot(edges[i], edges[i], dimension);
      halfSquares[i] = square / 2;
      trace += square;
      for (int j = 0; j < i; j++) {
        row[j] = (dot(edges[i], edges[j], dimension) - dot(row, factor[j], j)) / factor[j][j];
      }
      row[i] = Math.sqrt(square - dot(row, row, i));
    }
    double[] column = new double[size];
    for (int j = 0; j < size; j++) {
      for (int i = j; i < size; i++) {
        column[i] = ((i == j ? 1 : 0) - dot(factor[i], column, i)) / factor[i][i];
        inverseNorm += column[i] * column[i];
      }
      column[j] = 0;
    }
  }

  /** Twice the relative error of a few more than so many operations. */
  static double roundoff(int operations) {
    return (operations + 8) * Math.ulp(1.0);
  }

  /** Whether the bounds hold. The corners are then affinely independent, and nothing underflows. */
  boolean isReliable() {
    return edges.length == 0 || trace > 1e-100 && roundoff * trace * inverseNorm < 1e-3;
  }

  /** Of the center of the smallest sphere through the corners. */
  Weights ofCenter() {
    return solve(halfSquares.clone(), trace);
  }

  /** Of the projection of a vector from the first corner. */
  Weights of(double[] vector) {
    double[] products = new double[edges.length];
    for (int i = 0; i < products.length; i++) {
      products[i] = dot(edges[i], vector, dimension);
    }
    return solve(products, Math.sqrt(trace * dot(vector, vector, dimension)));
  }

  /** The vector from the first corner. */
  double[] vector(Weights weights) {
    double[] vector = new double[dimension];
    for (int i = 0; i < edges.length; i++) {
      for (int axis = 0; axis < dimension; axis++) {
        vector[axis] += weights.ofEdges[i] * edges[i][axis];
      }
    }
    return vector;
  }

  /** The right side is off by at most the roundoff of its scale, and is overwritten. */
  private Weights solve(double[] side, double scale) {
    for (int i = 0; i < side.length; i++) {
      side[i] = (side[i] - dot(factor[i], side, i)) / factor[i][i];
    }
    for (int i = side.length - 1; i >= 0; i--) {
      side[i] /= factor[i][i];
      for (int j = 0; j < i; j++) {
        side[j] -= factor[i][j] * side[i];
      }
    }
    double residual =
        isReliable()
            ? roundoff * (trace * (Math.sqrt(dot(side, side, side.length)) + 1) + scale)
            : Double.NaN;
    return new Weights(
        side, (side.length + 1) * inverseNorm * residual, 2 * Math.sqrt(inverseNorm) * residual);
  }

  static double dot(double[] first, double[] second, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}

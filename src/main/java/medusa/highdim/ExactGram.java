package medusa.highdim;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/** What {@link RoundedGram} gives, in whole numbers, by Bareiss's elimination. */
final class ExactGram {
  private static final int KEPT_BITS = 62;

  private final Coordinates points;
  private final int[] corners;
  private final BigInteger[][] edges;
  private final BigInteger[] squares;
  // The upper triangle. Its diagonal holds the leading minors.
  private final BigInteger[][] rows;
  private BigInteger determinant = BigInteger.ONE;

  ExactGram(Coordinates points, int[] corners) {
    this.points = points;
    this.corners = corners;
    int size = corners.length - 1;
    edges = new BigInteger[size][];
    squares = new BigInteger[size];
    rows = new BigInteger[size][size];
    for (int j = 0; j < size; j++) {
      edges[j] = points.exactVector(corners[0], corners[j + 1]);
      for (int i = 0; i <= j; i++) {
        rows[i][j] = dot(edges[i], edges[j]);
      }
      squares[j] = rows[j][j];
    }
    for (int k = 0; k < size && isRegular(); k++) {
      for (int i = k + 1; i < size; i++) {
        for (int j = i; j < size; j++) {
          rows[i][j] = eliminated(k, i, rows[i][j], rows[k][j]);
        }
      }
      determinant = rows[k][k];
    }
  }

  private BigInteger eliminated(int pivot, int row, BigInteger entry, BigInteger above) {
    BigInteger minor =
        rows[pivot][pivot].multiply(entry).subtract(rows[pivot][row].multiply(above));
    return pivot == 0 ? minor : minor.divide(rows[pivot - 1][pivot - 1]);
  }

  /** Whether the corners are affinely independent, which all other methods need. */
  boolean isRegular() {
    return determinant.signum() != 0;
  }

  /** The solution times the determinant. It overwrites the right side. */
  private BigInteger[] solve(BigInteger[] side) {
    for (int k = 0; k < side.length; k++) {
      for (int i = k + 1; i < side.length; i++) {
        side[i] = eliminated(k, i, side[i], side[k]);
      }
    }
    for (int i = side.length - 2; i >= 0; i--) {
      BigInteger sum = determinant.multiply(side[i]);
      for (int j = i + 1; j < side.length; j++) {
        sum = sum.subtract(rows[i][j].multiply(side[j]));
      }
      side[i] = sum.divide(rows[i][i]);
    }
    return side;
  }

  /** The barycentric coordinates of a point's projection, times the determinant. */
  BigInteger[] weights(int point) {
    BigInteger[] vector = points.exactVector(corners[0], point);
    BigInteger[] side = new BigInteger[edges.length];
    Arrays.setAll(side, i -> dot(edges[i], vector));
    BigInteger[] weights = new BigInteger[corners.length];
    System.arraycopy(solve(side), 0, weights, 1, side.length);
    weights[0] = determinant;
    for (BigInteger weight : side) {
      weights[0] = weights[0].subtract(weight);
    }
    return weights;
  }

  /** Whether a point is inside the smallest sphere through the corners, by the rule for ties. */
  boolean encloses(int point) {
    BigInteger[] weights = weights(point);
    BigInteger[] vector = points.exactVector(corners[0], point);
    // The power is the height of the point's lift above the same mix of the corners' lifts.
    BigInteger power = determinant.multiply(dot(vector, vector));
    for (int i = 0; i < squares.length; i++) {
      power = power.subtract(weights[i + 1].multiply(squares[i]));
    }
    if (power.signum() != 0) {
      return power.signum() < 0;
    }
    int last = point;
    boolean inside = false;
    for (int i = 0; i < corners.length; i++) {
      if (corners[i] > last && weights[i].signum() != 0) {
        last = corners[i];
        inside = weights[i].signum() > 0;
      }
    }
    return inside;
  }

  /** From the first corner to the center, times twice the determinant. */
  private BigInteger[] scaledCenter() {
    BigInteger[] weights = solve(squares.clone());
    BigInteger[] center = new BigInteger[points.dimension()];
    Arrays.fill(center, BigInteger.ZERO);
    for (int i = 0; i < edges.length; i++) {
      for (int axis = 0; axis < center.length; axis++) {
        center[axis] = center[axis].add(weights[i].multiply(edges[i][axis]));
      }
    }
    return center;
  }

  /** From the first corner to the center, to within a few units of roundoff along each axis. */
  double[] center() {
    return Arrays.stream(scaledCenter()).mapToDouble(this::unscaled).toArray();
  }

  private double unscaled(BigInteger value) {
    int drop = Math.max(0, value.bitLength() - KEPT_BITS);
    int divisorDrop = Math.max(0, determinant.bitLength() - KEPT_BITS);
    return Math.scalb(
        value.shiftRight(drop).doubleValue() / determinant.shiftRight(divisorDrop).doubleValue(),
        points.exponent() - 1 + drop - divisorDrop);
  }

  boolean hasRadiusUpTo(double limit) {
    BigInteger[] center = scaledCenter();
    BigDecimal unit = new BigDecimal(Math.scalb(1.0, points.exponent()));
    BigDecimal reach = new BigDecimal(limit).multiply(new BigDecimal(determinant.shiftLeft(1)));
    return new BigDecimal(dot(center, center)).multiply(unit.pow(2)).compareTo(reach.pow(2)) <= 0;
  }

  private static BigInteger dot(BigInteger[] first, BigInteger[] second) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < first.length; i++) {
      sum = sum.add(first[i].multiply(second[i]));
    }
    return sum;
  }
}

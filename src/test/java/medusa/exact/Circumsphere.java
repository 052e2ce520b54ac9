package medusa.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The smallest sphere through some points, or orthogonal to their balls, from their Gram matrix by
 * Cramer's rule.
 */
public final class Circumsphere {
  private final List<BigInteger[]> corners;
  private final BigInteger gram;
  // The center is corner 0 plus the sum of weight times edge, over twice the Gram determinant.
  private final BigInteger[] weights;

  public Circumsphere(List<BigInteger[]> corners) {
    this.corners = corners;
    int n = corners.size() - 1;
    BigInteger[][] matrix = new BigInteger[n][n];
    BigInteger[] squares = new BigInteger[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        matrix[i][j] = Rationals.dot(corners.get(0), corners.get(i + 1), corners.get(j + 1));
      }
      squares[i] = lift(corners.get(i + 1));
    }
    gram = Rationals.determinant(matrix);
    weights = new BigInteger[n];
    Arrays.setAll(
        weights,
        i -> {
          BigInteger[][] replaced = matrix.clone();
          replaced[i] = squares;
          return Rationals.determinant(replaced);
        });
  }

  /** It follows the three coordinates, if there is one. */
  public static BigInteger weight(BigInteger[] point) {
    return point.length > 3 ? point[3] : BigInteger.ZERO;
  }

  private BigInteger lift(BigInteger[] point) {
    return Rationals.dot(corners.get(0), point, point)
        .subtract(weight(point))
        .add(weight(corners.get(0)));
  }

  public boolean isWithin(BigInteger diameter) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < weights.length; i++) {
      BigInteger[] corner = corners.get(i + 1);
      sum = sum.add(weights[i].multiply(lift(corner)));
    }
    return sum.compareTo(diameter.pow(2).add(weight(corners.get(0)).shiftLeft(2)).multiply(gram))
        <= 0;
  }

  /** Whether a point is strictly inside. */
  public boolean holds(BigInteger[] point) {
    BigInteger power = lift(point).multiply(gram);
    for (int i = 0; i < weights.length; i++) {
      power =
          power.subtract(
              weights[i].multiply(Rationals.dot(corners.get(0), point, corners.get(i + 1))));
    }
    return power.signum() < 0;
  }
}

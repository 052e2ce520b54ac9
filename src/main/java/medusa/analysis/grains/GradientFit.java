package medusa.analysis.grains;

import medusa.space.BoundingBox;
import medusa.space.Vector3;

/** Fits a linear map to vectors and what became of them, by least squares. */
final class GradientFit {
  /**
   * Vectors lie too nearly in a plane, or in the plane on a line, if the determinant of their
   * moments is below this share of what an even spread would give.
   */
  static final double AROUND = 0.05;

  /** The same for a whole sample, which may well be a long strip. */
  static final double SPANNING = 1e-9;

  private final double[] moments = new double[9];
  private final double[] products = new double[9];

  void add(Vector3 vector, Vector3 result) {
    for (int at = 0; at < 9; at++) {
      moments[at] += vector.along(at / 3) * vector.along(at % 3);
      products[at] += result.along(at / 3) * vector.along(at % 3);
    }
  }

  /**
   * Null if the vectors do not spread enough. They must be 0 along the flat axis, if there is one.
   */
  Gradient solve(int flatAxis, double leastSpread) {
    int dimension = flatAxis == BoundingBox.IN_SPACE ? 3 : 2;
    double mean = matrix(moments).trace() / dimension;
    Gradient spread = matrix(moments).times(1 / mean);
    if (dimension == 2) {
      Vector3 flat = Vector3.ZERO.with(flatAxis, 1);
      spread = spread.plus(Gradient.outer(flat, flat));
    }
    return spread.determinant() > leastSpread
        ? matrix(products).times(1 / mean).after(spread.inverse())
        : null;
  }

  private static Gradient matrix(double[] rows) {
    return new Gradient(Vector3.of(rows, 0), Vector3.of(rows, 1), Vector3.of(rows, 2));
  }
}

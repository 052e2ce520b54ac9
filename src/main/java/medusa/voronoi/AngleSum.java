package medusa.voronoi;

/** A sum of angles, kept as a product of complex numbers so that it takes one arc tangent. */
final class AngleSum {
  private double real = 1;
  private double imaginary;
  private int laps;

  void reset() {
    real = 1;
    imaginary = 0;
    laps = 0;
  }

  /** Adds {@code atan2(y, x)}. */
  void add(double y, double x) {
    double nextReal = real * x - imaginary * y;
    // Adding zero turns -0.0 into 0.0, so that a half turn is on one side only.
    double nextImaginary = real * y + imaginary * x + 0.0;
    double size = Math.abs(nextReal) + Math.abs(nextImaginary);
    if (size < Double.MIN_NORMAL) {
      return;
    }
    if (imaginary >= 0 && nextImaginary < 0 && y >= 0) {
      laps++;
    } else if (imaginary < 0 && nextImaginary >= 0 && y < 0) {
      laps--;
    }
    boolean modest = size > 0x1p-100 && size < 0x1p100;
    real = modest ? nextReal : nextReal / size;
    imaginary = modest ? nextImaginary : nextImaginary / size + 0.0;
  }

  double radians() {
    return Math.atan2(imaginary, real) + 2 * Math.PI * laps;
  }
}

package medusa.tracking.detection;

/** Where to take samples, and how to read between them. */
final class Sampling {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private Sampling() {}

  /** How far from the highest of three evenly spaced values their parabola has its top. */
  static double summit(double before, double highest, double behind) {
    double bend = 2 * highest - before - behind;
    return bend > 0 ? (behind - before) / (2 * bend) : 0;
  }

  /** Numbers from 0 up to 1 that cover the range evenly and fall in step with no lattice. */
  static double spread(int index) {
    return (index + 0.5) * GOLDEN % 1;
  }
}

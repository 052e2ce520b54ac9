package medusa.tracking.detection;

/** Where to take samples, and how to read between them. */
final class Sampling {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private Sampling() {}

  /**
   * The offset of the vertex of the parabola through three evenly spaced values, from the middle
   * and highest one.
   */
  static double summit(double before, double highest, double after) {
    double secondDifference = 2 * highest - before - after;
    return secondDifference > 0 ? (after - before) / (2 * secondDifference) : 0;
  }

  /**
   * The golden ratio sequence: numbers from 0 up to 1 that cover the range evenly, and resonate
   * with no lattice.
   */
  static double spread(int index) {
    // The remainder of doubles is many times slower.
    double turns = (index + 0.5) * GOLDEN;
    return turns - Math.floor(turns);
  }
}

package medusa.detection;

import java.util.Arrays;

/** Unit vectors that, together with their opposites, point evenly all around. */
final class Directions {
  private static final double[][] IN_PLANE = new double[16][];
  private static final double[][] IN_SPACE = new double[28][];

  static {
    Arrays.setAll(IN_PLANE, i -> way(Math.PI * i / IN_PLANE.length, 0));
    Arrays.setAll(
        IN_SPACE, i -> way(2 * Math.PI * Statistics.spread(i), (i + 0.5) / IN_SPACE.length));
  }

  private Directions() {}

  static double[][] of(int dimension) {
    return dimension == 2 ? IN_PLANE : IN_SPACE;
  }

  private static double[] way(double angle, double z) {
    double length = Math.sqrt(1 - z * z);
    return new double[] {length * StrictMath.cos(angle), length * StrictMath.sin(angle), z};
  }
}

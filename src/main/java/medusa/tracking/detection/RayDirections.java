package medusa.tracking.detection;

import java.util.Arrays;
import java.util.stream.Stream;

/** Unit vectors that, together with their opposites, point evenly all around. */
final class RayDirections {
  private static final double[][] IN_PLANE = new double[16][];
  private static final double[][] IN_SPACE = new double[28][];

  static {
    Arrays.setAll(IN_PLANE, i -> direction(Math.PI * i / IN_PLANE.length, 0));
    Arrays.setAll(
        IN_SPACE, i -> direction(2 * Math.PI * Sampling.spread(i), (i + 0.5) / IN_SPACE.length));
  }

  private RayDirections() {}

  static double[][] of(int dimension) {
    return dimension == 2 ? IN_PLANE : IN_SPACE;
  }

  /** With x, y and z themselves, along which borders and coverslips lie. */
  static double[][] withAxes(int dimension) {
    double[][] axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    return dimension == 2
        ? IN_PLANE
        : Stream.of(axes, IN_SPACE).flatMap(Arrays::stream).toArray(double[][]::new);
  }

  private static double[] direction(double angle, double z) {
    double length = Math.sqrt(1 - z * z);
    return new double[] {length * StrictMath.cos(angle), length * StrictMath.sin(angle), z};
  }
}

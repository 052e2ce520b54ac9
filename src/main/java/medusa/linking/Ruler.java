package medusa.linking;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.tracks.Spot;

/**
 * Measures a movie from its own middle and by its own size, in whole ticks. The same movie in
 * another unit or with another origin then has the same coordinates, so even ties fall alike.
 */
final class Ruler {
  /** About 2^24, but no round number: coordinates on a grid must not fall midway between ticks. */
  private static final double TICKS_PER_SIZE = 1e7 * Math.sqrt(Math.PI);

  /** Keeps the squares of stray coordinates finite. */
  private static final double FARTHEST = 1e30;

  private final double[] middle = new double[3];
  private final boolean[] varies = new boolean[3];
  private final double size;
  private final int dimension;

  Ruler(List<Spot> spots) {
    double largest = 0;
    for (int axis = 0; axis < 3 && !spots.isEmpty(); axis++) {
      double[] values = new double[spots.size()];
      int count = 0;
      for (Spot spot : spots) {
        values[count++] = coordinate(spot, axis);
      }
      double center = Quantile.median(values);
      double[] offsets =
          Arrays.stream(values).map(value -> Math.abs(value - center)).filter(d -> d > 0).toArray();
      middle[axis] = center;
      varies[axis] = offsets.length > 0;
      largest = Math.max(largest, varies[axis] ? Quantile.median(offsets) : 0);
    }
    size = largest > 0 ? Math.min(largest, Double.MAX_VALUE) : 1;
    dimension = Math.max(1, (int) IntStream.range(0, 3).filter(axis -> varies[axis]).count());
  }

  private static double coordinate(Spot spot, int axis) {
    return axis == 0 ? spot.x() : axis == 1 ? spot.y() : spot.z();
  }

  double position(Spot spot, int axis) {
    double ticks = Math.rint(ticks(coordinate(spot, axis) - middle[axis]));
    return Math.max(-FARTHEST, Math.min(FARTHEST, ticks)) + 0.0;
  }

  double ticks(double length) {
    return length / size * TICKS_PER_SIZE;
  }

  double length(double ticks) {
    return ticks / TICKS_PER_SIZE * size;
  }

  /** The number of axes along which the spots differ, but at least 1. */
  int dimension() {
    return dimension;
  }

  boolean varies(int axis) {
    return varies[axis];
  }
}

package medusa.kinetic;

import java.util.Arrays;
import java.util.function.IntFunction;
import medusa.space.Lattice;

/** Radii that follow the distance between neighboring cells. */
final class SpacingRadii {
  /**
   * The holes of a dense packing close from 0.71 up, and the gap of one missing cell only near 1.
   */
  private static final double RADIUS_PER_SPACING = 0.8;

  /** The median is taken over at most this many cells, spread evenly over a frame's list. */
  private static final int SAMPLES = 501;

  private SpacingRadii() {}

  /** A frame with no two places borrows from the one before, or else from the next that has. */
  static double[] radii(
      int frames, IntFunction<double[]> centers, IntFunction<Lattice> spaces, int dimension) {
    double[] radii = new double[frames];
    Arrays.setAll(
        radii, f -> RADIUS_PER_SPACING * of(centers.apply(f), spaces.apply(f), dimension));
    double known = Arrays.stream(radii).filter(radius -> radius > 0).findFirst().orElse(1);
    for (int frame = 0; frame < radii.length; frame++) {
      known = radii[frame] > 0 ? radii[frame] : known;
      radii[frame] = known;
    }
    return radii;
  }

  static double[] centers(Trajectories trajectories, int frame) {
    return trajectories.centers(
        Arrays.stream(trajectories.at(frame))
            .filter(cell -> !trajectories.get(cell).borrowsSpotAt(frame))
            .toArray(),
        frame);
  }

  /** The nearest neighbor alone would be a poor measure: it is often a sister, just divided. */
  private static double of(double[] given, Lattice lattice, int rank) {
    double[] centers = lattice.wrap(given);
    int count = centers.length / 3;
    double[] distances = new double[Math.min(count, SAMPLES)];
    Arrays.setAll(
        distances,
        i -> distance(centers, lattice, (int) ((long) i * count / distances.length), rank));
    Arrays.sort(distances);
    return count == 0 ? 0 : distances[(distances.length - 1) / 2];
  }

  /**
   * To the neighbor of that rank, or to the farthest of fewer. Cells at the same place are none.
   */
  private static double distance(double[] centers, Lattice lattice, int cell, int rank) {
    double[] nearest = new double[rank];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    double[] place = Arrays.copyOfRange(centers, 3 * cell, 3 * cell + 3);
    double[] steps = new double[lattice.rank()];
    for (int code = 0; code < Math.pow(3, steps.length); code++) {
      // The cell itself comes first, and rules out most of its copies around the box.
      double gap = 0;
      for (int edge = 0, rest = code; edge < steps.length; edge++, rest /= 3) {
        steps[edge] = (rest + 1) % 3 - 1;
        double beyond = Math.abs(lattice.fraction(place, edge) + steps[edge] - 0.5) - 0.5;
        gap = Math.max(gap, beyond * lattice.width(edge));
      }
      if (gap * gap < nearest[rank - 1]) {
        double[] copy = lattice.translation(steps);
        Arrays.setAll(copy, axis -> copy[axis] + place[axis]);
        search(centers, copy, lattice.wrappingError(place, 0), nearest);
      }
    }
    return Math.sqrt(Arrays.stream(nearest).filter(Double::isFinite).max().orElse(0));
  }

  /** Keeps the least squared distances from a place, ascending, but for those that count as 0. */
  private static void search(double[] centers, double[] place, double same, double[] nearest) {
    int rank = nearest.length;
    for (int at = 0; at < centers.length; at += 3) {
      double x = centers[at] - place[0];
      double y = centers[at + 1] - place[1];
      double z = centers[at + 2] - place[2];
      double square = x * x + y * y + z * z;
      if (square < nearest[rank - 1] && square > same * same) {
        nearest[rank - 1] = square;
        Arrays.sort(nearest);
      }
    }
  }
}

package medusa.kinetic;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.LatticeCopies;
import medusa.space.Vector3;
import medusa.work.Quantile;

/** Radii that follow the distance between neighboring cells. */
final class SpacingRadii {
  /**
   * The holes of a dense packing close from 0.71 up, and the gap of one missing cell only near 1.
   */
  private static final double RADIUS_PER_SPACING = 0.8;

  /** The median is taken over at most this many cells, spread evenly over a frame's list. */
  private static final int SAMPLES = 501;

  private SpacingRadii() {}

  /**
   * A frame without two distinct centers takes the radius of the one before, or else of the first
   * frame that has two.
   */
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

  /**
   * The median distance to the neighbor of a rank. The nearest neighbor would be a poor measure: it
   * is often a sister, just divided.
   */
  private static double of(double[] given, Lattice lattice, int rank) {
    double[] centers = lattice.wrap(given);
    int count = centers.length / 3;
    KdTree.Search search =
        new KdTree(Lattice.NONE, centers, IntStream.range(0, count).toArray()).search(rank);
    // In a small box, a cell's neighbors are copies, also of itself. Its own box comes first.
    List<double[]> translations = LatticeCopies.translations(lattice, edge -> -1, edge -> 1);
    Collections.swap(translations, 0, translations.size() / 2);
    double[] distances = new double[Math.min(count, SAMPLES)];
    for (int i = 0; i < distances.length; i++) {
      int cell = (int) ((long) i * count / distances.length);
      search.skipWithin(lattice.wrappingError(centers, 3 * cell));
      distances[i] = distance(search, Vector3.of(centers, cell), translations, rank);
    }
    return count == 0 ? 0 : Quantile.lowerMedian(distances);
  }

  /**
   * To the neighbor of that rank, or to the farthest of fewer. Cells at the same place do not count
   * as neighbors.
   */
  private static double distance(
      KdTree.Search search, Vector3 place, List<double[]> translations, int rank) {
    double[] nearest = new double[rank];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (double[] translation : translations) {
      double[] copy = place.plus(Vector3.of(translation, 0)).toArray();
      int found = search.around(copy, 0, Math.nextUp(Math.sqrt(nearest[rank - 1])));
      for (int i = 0; i < found && search.square(i) < nearest[rank - 1]; i++) {
        nearest[rank - 1] = search.square(i);
        Arrays.sort(nearest);
      }
    }
    return Math.sqrt(Arrays.stream(nearest).filter(Double::isFinite).max().orElse(0));
  }
}

package medusa.tracking.linking;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.space.Lattice;
import medusa.tracks.Spot;
import medusa.work.Quantile;

/**
 * Coordinates from a movie's own middle, in whole <i>ticks</i>, which are a fixed share of its own
 * size. The same movie in another unit or with another origin then has the same coordinates, so
 * even ties are broken alike. In a periodic space, that also holds for whichever copies of the
 * spots are given.
 */
final class CanonicalCoordinates {
  /** About 2^24, but no round number: coordinates on a grid must not fall midway between ticks. */
  private static final double TICKS_PER_SIZE = 1e7 * Math.sqrt(Math.PI);

  /** Keeps the squares of stray coordinates finite. */
  private static final double FARTHEST = 1e30;

  /**
   * Of a reduced edge. No round number: centers on a grid must not fall on the reduced cell's
   * faces.
   */
  private static final double BEFORE_MIDDLE = 0.5 + 1e-3 / Math.PI;

  /** Copies of one place differ by less than this share of the box, once they are wrapped. */
  private static final double ROUNDING = 1e-9;

  private final Lattice around;
  private final LinkingSpace space;
  private final double[] middle = new double[3];
  private final boolean[] varies = new boolean[3];
  private final double size;
  private final int dimension;

  CanonicalCoordinates(List<Spot> spots, Lattice lattice) {
    around = lattice.isPeriodic() ? placedAround(spots, lattice) : lattice;
    double rounding = ROUNDING * lattice.reach();
    double largest = 0;
    for (int axis = 0; axis < 3 && !spots.isEmpty(); axis++) {
      double[] values = new double[spots.size()];
      int count = 0;
      for (Spot spot : spots) {
        values[count++] = wrapped(spot)[axis];
      }
      double center = Quantile.lowerMedian(values);
      double[] offsets =
          Arrays.stream(values)
              .map(value -> Math.abs(value - center))
              .filter(d -> d > rounding)
              .toArray();
      middle[axis] = center;
      varies[axis] = offsets.length > 0;
      largest = Math.max(largest, varies[axis] ? Quantile.lowerMedian(offsets) : 0);
    }
    size =
        largest > 0
            ? Math.min(largest, Double.MAX_VALUE)
            : lattice.isPeriodic() ? lattice.reach() : 1;
    dimension = Math.max(1, (int) IntStream.range(0, 3).filter(axis -> varies[axis]).count());
    double[] edges = Arrays.stream(lattice.edges()).map(this::ticks).toArray();
    space = new LinkingSpace(Lattice.ofEdges(new double[3], edges));
  }

  /** The lattice with its reduced cell around the spots, wherever the box was said to be. */
  private static Lattice placedAround(List<Spot> spots, Lattice given) {
    double[] origin = new double[3];
    Lattice lattice = Lattice.ofEdges(origin, given.edges());
    double[] places = spots.stream().flatMapToDouble(s -> Arrays.stream(s.place())).toArray();
    for (int edge = 0; edge < lattice.rank() && !spots.isEmpty(); edge++) {
      double steps = CircularMean.of(places, lattice, edge).fraction() - BEFORE_MIDDLE;
      double[] along = lattice.reducedEdge(edge);
      Arrays.setAll(origin, axis -> origin[axis] + steps * along[axis]);
    }
    return Lattice.ofEdges(origin, given.edges());
  }

  private double[] wrapped(Spot spot) {
    return around.isPeriodic() ? around.wrap(spot.place()) : spot.place();
  }

  double[] position(Spot spot) {
    double[] position = wrapped(spot);
    for (int axis = 0; axis < 3; axis++) {
      double ticks = varies[axis] ? Math.rint(ticks(position[axis] - middle[axis])) : 0;
      position[axis] = Math.max(-FARTHEST, Math.min(FARTHEST, ticks)) + 0.0;
    }
    return position;
  }

  /** In ticks. */
  LinkingSpace space() {
    return space;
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

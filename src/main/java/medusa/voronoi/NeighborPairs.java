package medusa.voronoi;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Pairs of neighbors. In a periodic space, two cells may have several edges, and one cell may be
 * both ends.
 *
 * @param ends the two cells of each
 * @param shifts for each, which of the second cell's {@link CenterCopies} the first meets. Null in
 *     open space.
 */
record NeighborPairs(int[] ends, int[] shifts) {
  /** Each pair of cells is joined by the shortest way. */
  static NeighborPairs toNearestCopies(BallGeometry spheres, int[] ends) {
    if (!spheres.lattice().isPeriodic()) {
      return new NeighborPairs(ends, null);
    }
    double[] centers = spheres.centers();
    int[] shifts = new int[ends.length / 2];
    for (int edge = 0; edge < shifts.length; edge++) {
      int from = ends[2 * edge];
      int to = ends[2 * edge + 1];
      if (2 * spheres.distance(from, to) >= spheres.lattice().shortest()) {
        double[] way = spheres.lattice().way(centers, 3 * from, centers, 3 * to);
        shifts[edge] = spheres.copies().shift(centers, from, to, way);
      }
    }
    return new NeighborPairs(ends, shifts);
  }

  int count() {
    return ends.length / 2;
  }

  int shift(int edge) {
    return shifts == null ? 0 : shifts[edge];
  }

  /** From the first cell to the second. */
  double[] way(BallGeometry spheres, int edge) {
    return spheres.copies().way(spheres.centers(), ends[2 * edge], ends[2 * edge + 1], shift(edge));
  }

  double length(BallGeometry spheres, int edge) {
    if (shift(edge) == 0) {
      return spheres.distance(ends[2 * edge], ends[2 * edge + 1]);
    }
    double[] way = way(spheres, edge);
    return Math.sqrt(way[0] * way[0] + way[1] * way[1] + way[2] * way[2]);
  }

  NeighborPairs select(IntStream edges) {
    int[] chosen = edges.toArray();
    int[] selected = new int[2 * chosen.length];
    Arrays.setAll(selected, end -> ends[2 * chosen[end / 2] + end % 2]);
    return new NeighborPairs(
        selected, shifts == null ? null : Arrays.stream(chosen).map(this::shift).toArray());
  }
}

package medusa.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Points on the grid of a {@link CellMetric}, and the exact places of all their copies. */
final class GridPoints {
  /** By so many steps, the rounding to the grid can part two copies of one point. */
  private static final int SLACK = 2;

  final GroupCell cell;
  final FlatGroup group;

  /**
   * The copy of each point that lies lowest in the box, so that they lie close together. A point
   * that is a copy of an earlier one has none.
   */
  final long[] homes;

  /** Those that have none. */
  final int[] repeated;

  private final long[] grid;

  /** From three Cartesian coordinates for each point. */
  GridPoints(GroupCell cell, double[] centers) {
    this.cell = cell;
    group = cell.group();
    grid = cell.onGrid(centers);
    Map<List<Long>, List<Integer>> kept = new HashMap<>();
    repeated = IntStream.range(0, centers.length / 3).filter(point -> !keep(point, kept)).toArray();
    homes =
        IntStream.range(0, centers.length / 3)
            .filter(point -> Arrays.binarySearch(repeated, point) < 0)
            .mapToLong(this::home)
            .toArray();
  }

  /** Adds a point to its bucket, unless it is a copy of one that is kept. */
  private boolean keep(int point, Map<List<Long>, List<Integer>> kept) {
    for (long motion : group.cosets()) {
      double[] place = place(FlatGroup.copy(point, motion));
      for (int corner = 0; corner < 8; corner++) {
        for (int other : kept.getOrDefault(bucket(place, corner, SLACK), List.of())) {
          if (Arrays.stream(between(place, place(FlatGroup.copy(other, 0))))
              .allMatch(steps -> Math.abs(Math.IEEEremainder(steps, CellMetric.STEPS)) <= SLACK)) {
            return false;
          }
        }
      }
    }
    kept.computeIfAbsent(bucket(place(FlatGroup.copy(point, 0)), 0, 0), key -> new ArrayList<>())
        .add(point);
    return true;
  }

  /** That of a corner of a cube around a place. */
  private static List<Long> bucket(double[] place, int corner, int half) {
    Long[] bucket = new Long[3];
    for (int axis = 0; axis < 3; axis++) {
      long at = (long) place[axis] + ((corner >> axis & 1) == 0 ? -half : half);
      bucket[axis] = Math.floorMod(at, CellMetric.STEPS) / (4 * SLACK);
    }
    return List.of(bucket);
  }

  private long home(int point) {
    long home = 0;
    double[] lowest = null;
    for (long motion : group.cosets()) {
      long copy = FlatGroup.copy(point, motion);
      double[] place = place(copy);
      double[] height = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        int edges = (int) Math.floorDiv((long) place[axis], CellMetric.STEPS);
        copy = FlatGroup.translate(copy, axis, -edges);
        height[2 - axis] = place[axis] - edges * CellMetric.STEPS;
      }
      if (lowest == null || Arrays.compare(height, lowest) < 0) {
        lowest = height;
        home = copy;
      }
    }
    return home;
  }

  /** In steps, which doubles hold exactly. */
  double[] place(long copy) {
    double[] place = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      place[axis] = group.coordinate(copy, axis, grid, CellMetric.STEPS);
    }
    return place;
  }

  /** The vectors from a simplex's first corner to the others. */
  double[][] edges(long[] corners) {
    double[] first = place(corners[0]);
    double[][] edges = new double[corners.length - 1][];
    Arrays.setAll(edges, i -> between(first, place(corners[i + 1])));
    return edges;
  }

  static double[] between(double[] from, double[] to) {
    return new double[] {to[0] - from[0], to[1] - from[1], to[2] - from[2]};
  }
}

package medusa.analysis.affinity;

import java.util.Arrays;
import java.util.List;
import medusa.analysis.affinity.StepFrame.Cell;
import medusa.space.KdTree;

/** The cells within reach of each cell of a frame, and how much they crowd it. */
final class Neighborhoods {
  /** More neighbors within reach are left out, the farthest first. */
  private static final int MOST_NEIGHBORS = 160;

  /** In nearest distances. Nearer spots are one cell that was found twice. */
  private static final double NEAREST = 0.25;

  private final int[][] neighbors;
  private final double[] crowding;

  Neighborhoods(StepFrame frame, NearestPairs nearest, int kinds) {
    List<Cell> cells = frame.cells();
    neighbors = new int[cells.size()][];
    crowding = new double[cells.size()];
    double largest = 0;
    for (Cell cell : cells) {
      largest = Math.max(largest, cell.radius());
    }
    KdTree.Search search = frame.search(MOST_NEIGHBORS);
    int[] kept = new int[MOST_NEIGHBORS];
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      double farthest = 0;
      for (int other = 0; other < kinds; other++) {
        farthest = Math.max(farthest, nearest.distance(cell.kind(), other));
      }
      int found =
          search.around(
              frame.centers(), i, ForceShape.REACH * farthest * (cell.radius() + largest));
      int count = 0;
      for (int rank = 0; rank < found; rank++) {
        double distance =
            Math.sqrt(search.square(rank)) / nearest.unit(cell, cells.get(search.point(rank)));
        if (distance > NEAREST && distance < ForceShape.REACH) {
          kept[count++] = search.point(rank);
          crowding[i] += share(distance);
        }
      }
      neighbors[i] = Arrays.copyOf(kept, count);
    }
  }

  /** What a neighbor adds to a cell's crowding, at a distance in nearest distances. */
  static double share(double distance) {
    double nearness = 1 - distance / ForceShape.REACH;
    return nearness * nearness;
  }

  /** The derivative of {@link #share}. */
  static double shareSlope(double distance) {
    return -2 * (1 - distance / ForceShape.REACH) / ForceShape.REACH;
  }

  int[] around(int cell) {
    return neighbors[cell];
  }

  double crowding(int cell) {
    return crowding[cell];
  }
}

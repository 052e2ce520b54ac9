package medusa.kinetic;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import medusa.exact.Points;
import medusa.space.Deformation;
import medusa.space.Lattice;
import medusa.space.MovingLattice;
import medusa.space.Vector3;

/**
 * The torus of a box that changes. Its edges are whole at each frame, and linear between. So a copy
 * of a cell moves in a straight line, and no certificate rises in degree. Each motion starts with a
 * {@link DummyPointGrid} of its own, which the box then carries along.
 */
final class ChangingTorus {
  /** The most that any vector changes in one part of a step, as a share of its length. */
  private static final double MOST_STRAIN = 0.05;

  /**
   * Of the longest move in a fixed box. A circumsphere then reaches at most 0.44 of the shortest
   * translation, and 0.463 with the strain, while half of that translation stays above 0.475.
   */
  private static final double SHARE_OF_MOVE = 2.0 / 3;

  /** A grid is asked for a few times in a row, by each thread. */
  private static final int KEPT_GRIDS = 16;

  private record Moment(int frame, double share) {}

  private final Trajectories cells;
  private final MovingLattice boxes;
  private final EnclosingTorus torus;
  private final Vector3 middle;
  private final Function<Lattice, DummyPointGrid> gridIn;
  private final Map<Moment, DummyPointGrid> grids = new LinkedHashMap<>();

  /** The middle is the place that is 0 among the whole numbers. */
  ChangingTorus(
      Trajectories cells,
      EnclosingTorus torus,
      Vector3 middle,
      Function<Lattice, DummyPointGrid> gridIn) {
    this.cells = cells;
    this.torus = torus;
    this.middle = middle;
    this.gridIn = gridIn;
    boxes = cells.boxes();
  }

  /** The sum of some edges, each times its factor. */
  static double[] sum(double[] factors, double[][] edges) {
    double[] sum = new double[3];
    for (int i = 0; i < 3 * factors.length; i++) {
      sum[i % 3] += factors[i / 3] * edges[i / 3][i % 3];
    }
    return sum;
  }

  /** At the end of the way, they span the very lattice that the next frame starts with. */
  private double[][] edges(int frame, double share) {
    double[][] edges = torus.edges(cells.lattice(frame));
    int rank = cells.lattice().rank();
    for (int edge = 0; edge < rank && share > 0; edge++) {
      double[] own = new double[rank];
      own[edge] = 1;
      double[] start = edges[edge];
      double[] end =
          sum(boxes.deformation(frame).continued(own), torus.edges(cells.lattice(frame + 1)));
      Arrays.setAll(start, axis -> start[axis] + Math.rint(share * (end[axis] - start[axis])));
    }
    return edges;
  }

  /** At a share of the way from a frame to the next. */
  DummyPointGrid grid(int frame, double share) {
    Moment moment = new Moment(frame, share);
    DummyPointGrid grid;
    synchronized (grids) {
      grid = grids.get(moment);
    }
    if (grid == null) {
      grid = gridIn.apply(EnclosingTorus.torus(edges(frame, share)));
      synchronized (grids) {
        grids.put(moment, grid);
        if (grids.size() > KEPT_GRIDS) {
          grids.remove(grids.keySet().iterator().next());
        }
      }
    }
    return grid;
  }

  /** Into how many parts the way to a frame is split, given the longest move of a fixed box. */
  double parts(int[] moving, int frame, double longestMove) {
    Deformation deformation = boxes.deformation(frame - 1);
    double longest = 0;
    for (int cell : moving) {
      Vector3 carried = carried(Vector3.of(cells.get(cell).place(frame - 1, 0), 0), frame - 1);
      longest =
          Math.max(longest, Vector3.of(cells.get(cell).place(frame, 0), 0).minus(carried).length());
    }
    double moves = longest / deformation.leastStretch() / (SHARE_OF_MOVE * longestMove);
    return Math.floor(Math.max(moves, deformation.strain() / MOST_STRAIN)) + 1;
  }

  private Vector3 carried(Vector3 place, int frame) {
    return boxes.carry(place, cells.frameNumber(frame), cells.frameNumber(frame + 1));
  }

  /**
   * Moves all cells back by as much as the box has carried the middle, at a share of the way from a
   * frame. That leaves their complex as it is, and keeps them with the sentinels.
   */
  void holdMiddle(Points points, int sentinels, int frame, double share) {
    double[] drift = torus.whole(carried(middle, frame).minus(middle).times(share).toArray());
    for (int point = sentinels; point < points.count(); point++) {
      for (int axis = 0; axis < points.dimension(); axis++) {
        points.set(
            point, axis, points.whole(point, axis) - drift[axis], points.perturbation(point, axis));
      }
    }
  }

  /** Takes points amid a grid of the way from a frame into the torus of a later share of it. */
  Points deformed(Points points, DummyPointGrid grid, int frame, double share) {
    return grid.deformed(points, edges(frame, share));
  }
}

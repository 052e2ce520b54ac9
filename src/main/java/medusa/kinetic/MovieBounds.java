package medusa.kinetic;

import java.util.Arrays;
import medusa.space.Lattice;

/** The box around all centers of a movie. */
record MovieBounds(double[] low, double[] high) {
  static MovieBounds of(Trajectories trajectories) {
    double[] low = new double[3];
    double[] high = new double[3];
    if (trajectories.count() > 0) {
      Arrays.setAll(low, axis -> trajectories.get(0).centers()[axis]);
      Arrays.setAll(high, axis -> low[axis]);
    }
    for (int cell = 0; cell < trajectories.count(); cell++) {
      double[] centers = trajectories.get(cell).centers();
      for (int i = 0; i < centers.length; i++) {
        low[i % 3] = Math.min(low[i % 3], centers[i]);
        high[i % 3] = Math.max(high[i % 3], centers[i]);
      }
    }
    return new MovieBounds(low, high);
  }

  /**
   * The axes to work on: two of them if neither the cells nor their copies differ along the third.
   */
  int[] axes(Lattice lattice) {
    for (int flat = 2; flat >= 0; flat--) {
      if (low[flat] == high[flat] && !lattice.leavesPlane(flat)) {
        return new int[] {(flat + 1) % 3, (flat + 2) % 3};
      }
    }
    return new int[] {0, 1, 2};
  }

  double middle(int axis) {
    return 0.5 * (low[axis] + high[axis]);
  }

  double longestSide() {
    return Math.max(high[0] - low[0], Math.max(high[1] - low[1], high[2] - low[2]));
  }
}

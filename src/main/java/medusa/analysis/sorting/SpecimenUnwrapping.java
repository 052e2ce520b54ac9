package medusa.analysis.sorting;

import java.util.Arrays;
import medusa.space.Lattice;
import medusa.space.Windings;

/** Puts a specimen together that the faces of a periodic box cut apart, so that it has a middle. */
final class SpecimenUnwrapping {
  private SpecimenUnwrapping() {}

  /**
   * Copies of the centers with each cluster in one piece, and as near the largest as it can be. If
   * the contacts wind around the box, there is no middle, and all coordinates are NaN.
   */
  static double[] of(double[] centers, int[] edgeEnds, Lattice lattice) {
    if (!lattice.isPeriodic() || centers.length == 0) {
      return centers;
    }
    int count = centers.length / 3;
    Windings windings = new Windings(count);
    for (int end = 0; end < edgeEnds.length && windings.rank() == 0; end += 2) {
      double[] steps =
          lattice.stepsBetween(centers, 3 * edgeEnds[end], centers, 3 * edgeEnds[end + 1]);
      windings.join(edgeEnds[end], edgeEnds[end + 1], Windings.pack(steps));
    }
    double[] gathered = new double[centers.length];
    if (windings.rank() > 0) {
      Arrays.fill(gathered, Double.NaN);
      return gathered;
    }
    double[] middles = new double[centers.length];
    int largest = windings.root(0);
    for (int cell = 0; cell < count; cell++) {
      int root = windings.root(cell);
      largest = windings.size(root) > windings.size(largest) ? root : largest;
      double[] back = lattice.translation(windings.steps(cell));
      for (int axis = 0; axis < 3; axis++) {
        gathered[3 * cell + axis] = centers[3 * cell + axis] - back[axis];
        middles[3 * root + axis] += gathered[3 * cell + axis] / windings.size(root);
      }
    }
    for (int cell = 0; cell < count; cell++) {
      double[] back =
          lattice.translation(
              lattice.stepsBetween(middles, 3 * largest, middles, 3 * windings.root(cell)));
      for (int axis = 0; axis < 3; axis++) {
        gathered[3 * cell + axis] -= back[axis];
      }
    }
    return gathered;
  }
}

package medusa.tracking.linking;

import java.util.Arrays;
import medusa.space.Lattice;

/**
 * The open or periodic space that linking works in. Points are x, y and z in turn in an array, and
 * may lie outside the box.
 */
record LinkingSpace(Lattice lattice) {
  /**
   * Below this {@link CircularMean#strength}, points fill the box along an edge and have no middle.
   */
  private static final double GATHERED = 0.2;

  /** Writes the shortest vector that leads from one point to a copy of another. */
  void displacement(double[] from, int i, double[] to, int j, double[] vector) {
    vector[0] = to[3 * j] - from[3 * i];
    vector[1] = to[3 * j + 1] - from[3 * i + 1];
    vector[2] = to[3 * j + 2] - from[3 * i + 2];
    lattice.shorten(vector);
  }

  /** Makes a vector lead to that copy of its end which is nearest to vector {@code i} of others. */
  void bringNear(double[] vector, double[] expected, int i) {
    if (lattice.isPeriodic()) {
      displacement(expected, i, vector, 0, vector);
      Arrays.setAll(vector, axis -> vector[axis] + expected[3 * i + axis]);
    }
  }

  static double square(double[] vector) {
    return vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2];
  }

  /** The mean, also of a clump that lies across a face. Along an edge that points fill, it is 0. */
  double[] center(double[] points) {
    double[] center = new double[3];
    int count = points.length / 3;
    for (int i = 0; i < points.length; i++) {
      center[i % 3] += points[i] / count;
    }
    for (int edge = 0; edge < lattice.rank(); edge++) {
      CircularMean mean = CircularMean.of(points, lattice, edge);
      double wanted = mean.strength() > GATHERED ? mean.fraction() : 0;
      double steps = wanted - lattice.fraction(center, edge);
      double[] along = lattice.reducedEdge(edge);
      Arrays.setAll(center, axis -> center[axis] + steps * along[axis]);
    }
    return center;
  }
}

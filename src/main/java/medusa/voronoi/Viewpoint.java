package medusa.voronoi;

/**
 * A point on a cell's sphere from which its faces are seen. A weighted particle's center will not
 * do, since it may lie outside its cell or on an edge, where the angles jump. This point is chosen
 * to be far from the planes of all faces.
 */
final class Viewpoint {
  private static final int CANDIDATES = 12;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /** Unit vectors, spread evenly and along no axis or diagonal. */
  private final double[][] candidates = new double[CANDIDATES][];

  private double[] direction;
  private boolean inCell;

  Viewpoint(int dimension) {
    for (int i = 0; i < CANDIDATES; i++) {
      double z = dimension == 2 ? 0 : 1 - (2 * i + 1.0) / CANDIDATES;
      double level = Math.sqrt(1 - z * z);
      double angle = (i + 1) * GOLDEN_ANGLE;
      candidates[i] =
          new double[] {level * StrictMath.cos(angle), level * StrictMath.sin(angle), z};
    }
  }

  void choose(CellNeighborhood neighborhood) {
    double best = -1;
    for (double[] candidate : candidates) {
      double nearest = Double.POSITIVE_INFINITY;
      boolean inside = true;
      for (int k = 0; k < neighborhood.size() && nearest > best; k++) {
        double along =
            candidate[0] * neighborhood.to(k, 0)
                + candidate[1] * neighborhood.to(k, 1)
                + candidate[2] * neighborhood.to(k, 2);
        double depth =
            neighborhood.height(k) - neighborhood.ball() * along / neighborhood.distance(k);
        nearest = Math.min(nearest, Math.abs(depth));
        inside &= depth > 0;
      }
      if (nearest > best) {
        best = nearest;
        direction = candidate;
        inCell = inside;
      }
    }
  }

  /** A component of the unit vector from the cell's center to the point. */
  double along(double x, double y, double z) {
    return direction[0] * x + direction[1] * y + direction[2] * z;
  }

  boolean isInCell() {
    return inCell;
  }
}

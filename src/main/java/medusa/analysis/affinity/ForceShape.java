package medusa.analysis.affinity;

/**
 * A force between two cells over their distance, as a sum of quadratic B-splines. Distances are in
 * units of that between nearest neighbors of the two types, and a positive force pulls.
 */
record ForceShape(int terms) {
  /** Soft cells lie well within the distance at which they rest, and hold on well beyond it. */
  static final double REACH = 2.3;

  /** Nearer cells are few, so the force goes on as a straight line. */
  static final double NEAR = 0.6;

  /**
   * Gives the values and slopes of the three terms that act at a distance, and returns the index of
   * the first. Those from {@link #terms} on do not count, so that the force fades at its reach.
   */
  int termsAt(double distance, double[] values, double[] slopes) {
    double density = terms / (REACH - NEAR);
    double place = (distance - NEAR) * density;
    int first = Math.max(0, (int) place);
    double along = Math.max(0, place - first);
    slopes[0] = (along - 1) * density;
    slopes[1] = (1 - 2 * along) * density;
    slopes[2] = along * density;
    values[0] = (1 - along) * (1 - along) / 2 - Math.min(0, place);
    values[2] = along * along / 2;
    values[1] = 1 - values[0] - values[2];
    return first;
  }

  /** With the weights that start at an offset. */
  double force(double[] weights, int offset, double distance) {
    double[] values = new double[3];
    int first = termsAt(distance, values, new double[3]);
    double force = 0;
    for (int i = 0; i < 3 && first + i < terms; i++) {
      force += weights[offset + first + i] * values[i];
    }
    return force;
  }
}

package medusa.exact;

import medusa.space.Lattice;

/**
 * A sum of a lattice's reduced edges: exactly, and as two doubles for each axis.
 *
 * @param key its key in the cache of {@link Sites}
 */
record Translation(long key, Dyadic[] exact, double[] high, double[] low) {
  static Translation of(long key, Lattice lattice, int[] times) {
    Dyadic[] exact = {Dyadic.ZERO, Dyadic.ZERO, Dyadic.ZERO};
    double[] high = new double[3];
    double[] low = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      for (int edge = 0; edge < lattice.rank(); edge++) {
        Dyadic step = Dyadic.of(lattice.reducedEdge(edge)[axis]);
        exact[axis] = exact[axis].plus(step.times(Dyadic.of(times[edge])));
      }
      high[axis] = exact[axis].rounded();
      low[axis] = exact[axis].minus(Dyadic.of(high[axis])).rounded();
    }
    return new Translation(key, exact, high, low);
  }

  /**
   * The vector from one coordinate to another that is translated, to within two roundings of
   * itself. The plain difference would lose its digits across a face of the box.
   */
  double difference(double from, double to, int axis) {
    double plain = to - from;
    if (high[axis] == 0) {
      return plain;
    }
    // Knuth's two-sum recovers what the subtraction lost. Where the sum still cancels, it is redone
    // exactly.
    double back = plain - to;
    double lost = (to - (plain - back)) - (from + back);
    double sum = (plain + high[axis]) + (lost + low[axis]);
    return Math.abs(sum) > 0x1p-40 * Math.abs(high[axis])
        ? sum
        : Dyadic.of(to).minus(Dyadic.of(from)).plus(exact[axis]).rounded();
  }
}

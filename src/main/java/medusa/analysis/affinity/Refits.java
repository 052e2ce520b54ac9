package medusa.analysis.affinity;

import java.util.Arrays;

/**
 * A number from a fit, and how it changes if the fit is done otherwise.
 *
 * @param changes for each block of a {@link StepSample}, if that is left out
 * @param correction how much the terms of crowding change it
 * @param regions how many regions of equal size would tell as much as those that it rests on
 * @param runs the same for the runs of frames
 */
record Refits(double value, double[] changes, double correction, double regions, double runs) {
  /** Fewer say too little of the error. */
  private static final int FEWEST_RUNS = 5;

  /** In kT. The model errs by about this much in simulations, however many steps there are. */
  private static final double LEAST_ERROR = 0.04;

  /**
   * @param values without each block, then with all, and then without the terms of crowding
   * @param pairs how much each block holds of the pairs of cells that it rests on
   */
  static Refits of(double[] values, double[] pairs) {
    double value = values[StepSample.BLOCKS];
    return new Refits(
        value,
        Arrays.stream(values, 0, StepSample.BLOCKS).map(other -> other - value).toArray(),
        value - values[StepSample.BLOCKS + 1],
        evenBlocks(Arrays.copyOf(pairs, StepSample.REGIONS)),
        evenBlocks(Arrays.copyOfRange(pairs, StepSample.REGIONS, StepSample.BLOCKS)));
  }

  private static double evenBlocks(double[] pairs) {
    double sum = Arrays.stream(pairs).sum();
    return sum > 0 ? Math.max(2, sum * sum / Arrays.stream(pairs).map(n -> n * n).sum()) : 2;
  }

  Refits minus(Refits other) {
    return plus(other, -1);
  }

  private Refits plus(Refits other, int sign) {
    double[] sums = new double[changes.length];
    Arrays.setAll(sums, block -> changes[block] + sign * other.changes[block]);
    return new Refits(
        value + sign * other.value,
        sums,
        correction + sign * other.correction,
        Math.min(regions, other.regions),
        Math.min(runs, other.runs));
  }

  /**
   * By the jackknife. Regions catch the errors that last in time, and runs of frames those that
   * spread in space, so the larger counts.
   */
  double chanceError() {
    double byRegion = jackknife(0, StepSample.REGIONS, regions);
    return runs < FEWEST_RUNS
        ? byRegion
        : Math.max(byRegion, jackknife(StepSample.REGIONS, StepSample.BLOCKS, runs));
  }

  private double jackknife(int from, int to, double blocks) {
    double squares = Arrays.stream(changes, from, to).map(change -> change * change).sum();
    return Math.sqrt(squares * (blocks - 1) / blocks);
  }

  /** Crowding is modeled only roughly, so the correction for it may be off by its own size. */
  Estimate estimate() {
    double error = Math.max(LEAST_ERROR, Math.hypot(chanceError(), correction / 2));
    return new Estimate(value, error, regions - 1);
  }

  /** With a number of another type, whose error from crowding does not cancel this one's. */
  Estimate combined(Refits other, int sign) {
    Refits sum = plus(other, sign);
    double both = Math.abs(correction) + Math.abs(other.correction);
    return new Refits(sum.value, sum.changes, both, sum.regions, sum.runs).estimate();
  }
}

package medusa.tracking.linking;

import java.util.Arrays;
import medusa.work.Quantile;

/**
 * How the cells of a segmentation behave from one frame to the next. All densities have heavy
 * tails, since cells are shoved and segmentations have flaws.
 *
 * @param scatter of a cell about its expected place, along each axis, in radii
 * @param growth the usual logarithm of the ratio of a cell's sizes
 * @param sizeScatter the scatter about that
 * @param dividing the share of the cells that divide
 * @param ending the share of those away from the border that have no successor
 * @param beginning the same for no predecessor
 */
record ColonyHabits(
    double scatter,
    double growth,
    double sizeScatter,
    double dividing,
    double ending,
    double beginning) {
  /** What is assumed until the movie shows otherwise. */
  static final ColonyHabits USUAL = new ColonyHabits(0.4, 0.05, 0.12, 0.05, 0.01, 0.01);

  /** What was known before counts as so many cells, for their steps and for their fates. */
  private static final double KNOWN_STEPS = 4;

  private static final double KNOWN_FATES = 50;
  private static final double LEAST_SCATTER = 0.12;
  private static final double LEAST_SIZE_SCATTER = 0.03;
  private static final double LEAST_RATE = 0.003;

  /** The density of the logarithm of the size of a cell that has nothing to do with another. */
  private static final double ANY_SIZE = 0.7;

  /** The share of the sizes that say nothing, as where two cells are segmented as one. */
  private static final double FLAWED = 0.02;

  /** The scatter of the logarithm of the ratio of two sisters' sizes. */
  private static final double UNEVEN = 0.2;

  /** Sisters lie about so many sums of their radii apart, and this is the logarithm's scatter. */
  private static final double APART = 1.5;

  private static final double APART_SCATTER = 0.4;

  /** After links with these distances from the expected places, in radii, and these growths. */
  ColonyHabits moving(double[] misses, double[] growths, int dimension) {
    if (misses.length == 0) {
      return this;
    }
    double weight = misses.length / (misses.length + KNOWN_STEPS);
    double seen = Quantile.upperMedian(misses) / (dimension == 2 ? 1.2 : 1.55);
    double middle = growth + weight * (Quantile.upperMedian(growths) - growth);
    double spread =
        Quantile.DEVIATION_PER_MEDIAN
            * Quantile.upperMedian(
                Arrays.stream(growths).map(each -> Math.abs(each - middle)).toArray());
    return new ColonyHabits(
        Math.max(LEAST_SCATTER, scatter + weight * (seen - scatter)),
        middle,
        Math.max(LEAST_SIZE_SCATTER, sizeScatter + weight * (spread - sizeScatter)),
        dividing,
        ending,
        beginning);
  }

  /** Where a frame of so many cells is followed by one of so many. */
  ColonyHabits between(int before, int after) {
    double gain = Math.max(0, after - before);
    return new ColonyHabits(
        scatter,
        growth,
        sizeScatter,
        Math.min(0.5, (gain + 0.3) / (before + 6) + 0.005),
        ending,
        beginning);
  }

  /** After so many of some cells have ended and begun. */
  ColonyHabits losing(int cells, int ended, int begun) {
    double all = cells + KNOWN_FATES;
    return new ColonyHabits(
        scatter,
        growth,
        sizeScatter,
        dividing,
        Math.max(LEAST_RATE, Math.min(0.5, (ended + KNOWN_FATES * ending) / all)),
        Math.max(LEAST_RATE, (begun + KNOWN_FATES * beginning) / all));
  }

  /** Student's density with three degrees of freedom, at a distance from its middle. */
  static double density(double distance, double scale, int dimension) {
    double base = 1 + distance * distance / (3 * scale * scale);
    return switch (dimension) {
      case 1 -> 2 / (Math.PI * Math.sqrt(3) * scale * base * base);
      case 2 -> 1 / (2 * Math.PI * scale * scale * base * base * Math.sqrt(base));
      default ->
          4 / (Math.PI * Math.PI * Math.sqrt(27) * scale * scale * scale * base * base * base);
    };
  }

  /** How much likelier than by chance a cell's size grows by a ratio with this logarithm. */
  double ofGrowth(double seen, long elapsed, double furtherScatter) {
    double scale = Math.sqrt(elapsed * sizeScatter * sizeScatter + furtherScatter * furtherScatter);
    return FLAWED + density(seen - elapsed * growth, scale, 1) / ANY_SIZE;
  }

  /** How much likelier than by chance two sisters have sizes of this ratio. */
  static double ofSisters(double ratio) {
    return FLAWED + density(StrictMath.log(ratio), UNEVEN, 1) / ANY_SIZE;
  }

  /** The density of the vector between two sisters, in either order. */
  static double ofSeparation(double distance, double radii, int dimension) {
    double apart = Math.max(distance, radii / 4);
    double off = StrictMath.log(apart / (APART * radii)) / APART_SCATTER;
    double shell =
        dimension == 2 ? 2 * Math.PI * apart * apart : 4 * Math.PI * apart * apart * apart;
    return 2 * StrictMath.exp(-off * off / 2) / (Math.sqrt(2 * Math.PI) * APART_SCATTER * shell);
  }
}

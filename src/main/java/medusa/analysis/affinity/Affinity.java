package medusa.analysis.affinity;

import medusa.work.Internal;

/**
 * How much more work it takes to pull a cell of a type from one of its own kind than from one of
 * another, in units of the energy of the type's random motion.
 *
 * @param adjustedP against 0, multiplied by the number of a movie's affinities
 */
@Internal
public record Affinity(String type, String other, Estimate estimate, double adjustedP) {
  /** The energy of random motion, as physicists write it. */
  public static final String UNIT = "kT";

  static final double LEVEL = 0.05;

  /** Whether it differs from 0 by more than chance explains. */
  public boolean isShown() {
    return adjustedP < LEVEL;
  }

  /** 1 or -1 if it is shown, and else 0. */
  int sign() {
    return isShown() ? (int) Math.signum(estimate.value()) : 0;
  }
}

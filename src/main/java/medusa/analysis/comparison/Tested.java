package medusa.analysis.comparison;

import medusa.analysis.sorting.Conclusion;
import medusa.work.Internal;

/** One outcome's test: between two conditions, or of a trend over all. */
@Internal
public interface Tested {
  Outcome outcome();

  PermutationTest test();

  /** Allowing for all tests of its family. */
  double adjustedP();

  /** How many tests these are. */
  int family();

  default boolean isSignificant() {
    return adjustedP() <= Conclusion.LEVEL;
  }
}

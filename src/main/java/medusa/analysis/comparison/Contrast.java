package medusa.analysis.comparison;

import medusa.analysis.sorting.Conclusion;
import medusa.work.Internal;

/**
 * Two conditions, compared in one outcome.
 *
 * @param test of the other's mean less the reference's
 * @param adjustedP allowing for all tests of its family: the primary outcome's, or all the others
 * @param family how many tests these are
 */
@Internal
public record Contrast(
    Outcome outcome,
    ConditionValues reference,
    ConditionValues other,
    PermutationTest test,
    double adjustedP,
    int family) {
  public boolean isSignificant() {
    return adjustedP <= Conclusion.LEVEL;
  }
}

package medusa.analysis.comparison;

import medusa.work.Internal;

/**
 * Two conditions, compared in one outcome.
 *
 * @param test whose slope is the other's mean less the reference's, allowing for any blocks
 */
@Internal
public record Contrast(
    Outcome outcome,
    ConditionValues reference,
    ConditionValues other,
    PermutationTest test,
    double adjustedP,
    int family)
    implements Tested {}

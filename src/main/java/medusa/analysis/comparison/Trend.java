package medusa.analysis.comparison;

import medusa.work.Internal;

/**
 * One outcome along the order of the conditions.
 *
 * @param specimens how many have the outcome and a place in the order
 * @param lowEnd the first condition or, of many, the first ones that hold a quarter of the
 *     specimens
 * @param highEnd the same for the last
 */
@Internal
public record Trend(
    Outcome outcome,
    int specimens,
    ConditionValues lowEnd,
    ConditionValues highEnd,
    PermutationTest test,
    double adjustedP,
    int family)
    implements Tested {}

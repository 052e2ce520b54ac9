package medusa.analysis.sorting;

import medusa.work.Internal;

/**
 * A power law fitted to the domain size of all types together, or the reason why there is none.
 *
 * @param exponent NaN if there is none
 * @param firstFrame of the range fitted, as the input numbers it
 * @param obstacle as in "the domains hardly grow", or the empty string if there is an exponent
 */
@Internal
public record DomainGrowth(double exponent, int firstFrame, int lastFrame, String obstacle) {}

package medusa.analysis.affinity;

import medusa.work.Internal;

/**
 * What the test against chance sees at the end of a movie.
 *
 * @param tested whether there was a test
 * @param outer the type that engulfs another, or the empty string
 * @param inner that other, or the empty string
 */
@Internal
public record Arrangement(
    boolean tested, boolean segregated, boolean overmixed, String outer, String inner) {}

package medusa.analysis.sorting;

import medusa.work.Internal;

/**
 * One type around another, at the end of a movie.
 *
 * @param coverage the share of the inner type's boundary that touches the outer type
 * @param p the p-value of the inner type's small free surface, allowing for the number of types
 */
@Internal
public record Engulfment(String outer, String inner, double coverage, double p) {}

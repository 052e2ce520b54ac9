package medusa.analysis.comparison;

/**
 * One specimen in a test.
 *
 * @param position that of its condition: 0 or 1 for a pair, and its place in the order for a trend
 * @param block the same for all specimens if there are no blocks
 */
record Observation(double position, double value, String block) {}

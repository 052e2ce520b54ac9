/**
 * Compares conditions by permutation tests, with the specimen as the unit. Start with {@link
 * medusa.analysis.comparison.Comparison}. The method is in {@code docs/compare.md}.
 */
package medusa.analysis.comparison;

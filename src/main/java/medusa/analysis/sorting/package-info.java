/**
 * Measures how the cell types of one movie sort, and tests that against shuffles of the types.
 * Start with {@link medusa.analysis.sorting.SortingAnalysis}, which gives a {@link
 * medusa.analysis.sorting.SortingResult}. The formulas are in {@code docs/measures.md}.
 */
package medusa.analysis.sorting;

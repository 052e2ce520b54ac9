/**
 * Opens the folder of one movie's results again, and refuses one that is damaged, edited or mixed
 * from two runs. Start with {@link medusa.results.saved.SavedResults}, or with {@link
 * medusa.results.saved.SavedSpecimen} for a comparison. Both read through {@code
 * SavedAnalysisReader}. The format and the checks are in {@code docs/results.md}.
 */
package medusa.results.saved;

/**
 * Fits balls to a tissue: the size of each cell, and the common radius that closes the gaps between
 * them. Start with {@link medusa.analysis.tissue.CellModel}. The rules are in {@code
 * docs/model.md}.
 */
package medusa.analysis.tissue;

/**
 * Finds the cells that make up the long bars of a medusa, the cells that another type encloses, and
 * percolation. Start with {@link medusa.analysis.features.Features}. The definitions are in {@code
 * docs/features.md}.
 */
package medusa.analysis.features;

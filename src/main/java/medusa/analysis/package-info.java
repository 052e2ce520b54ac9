/**
 * What the analyses in the subpackages share. Each tells its results as a list of {@link
 * medusa.analysis.Finding}, and what it left out to save time as a list of {@link
 * medusa.analysis.ScaleDownNote}.
 */
package medusa.analysis;

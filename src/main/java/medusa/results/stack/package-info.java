/**
 * Results as TIFF stacks. {@link medusa.results.stack.LabelGrid} lays out a label image of the
 * Voronoi cells, and {@link medusa.results.stack.MovieStack} draws simulated tracks as a microscope
 * would see them.
 */
package medusa.results.stack;

/**
 * The medusa: the alpha complexes of a movie, stacked through time. Start with {@link
 * medusa.spacetime.Medusa}, which joins the kinetic history to its barcodes. {@link
 * medusa.spacetime.ComplexReplay} gives a {@link medusa.spacetime.Snapshot} at any time without
 * computing the medusa.
 */
package medusa.spacetime;

/**
 * Tells FCC from HCP order in a packing of spheres, by the persistence of their 4-fold cover. Start
 * with {@link medusa.analysis.packing.Packing} for one frame, and {@link
 * medusa.analysis.packing.PackingSeries} for a movie. The method is in {@code docs/packing.md}.
 */
package medusa.analysis.packing;

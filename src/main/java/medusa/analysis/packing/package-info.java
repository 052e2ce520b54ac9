/**
 * Finds the crystals in a packing: each particle's structure and the grains by template matching,
 * and the shares of FCC and HCP by the persistence of the 4-fold cover. Start with {@link
 * medusa.analysis.packing.Packing} for one frame, and {@link
 * medusa.analysis.packing.PackingFindings} for a movie. The method is in {@code docs/packing.md}.
 */
package medusa.analysis.packing;

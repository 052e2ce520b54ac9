/**
 * Particles in a series of scans: their contacts, local strain, shear bands and pores. Start with
 * {@link medusa.analysis.grains.GrainDecision}, and go on to {@link
 * medusa.analysis.grains.GrainMotion}. {@code docs/grains.md} has the definitions.
 */
package medusa.analysis.grains;

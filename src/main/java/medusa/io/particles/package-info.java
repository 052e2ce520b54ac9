/**
 * Reads the files of particle simulations: LAMMPS dumps, XYZ and extended XYZ, with their boxes.
 * Start with {@link medusa.io.particles.ParticleFiles}. A new format implements {@code
 * FrameFormat}.
 */
package medusa.io.particles;

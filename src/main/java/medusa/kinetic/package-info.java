/**
 * The alpha complex of moving cells, followed from event to event (Kerber and Edelsbrunner 2012).
 * Start with {@link medusa.kinetic.KineticAlphaComplex}, which hands over a {@link
 * medusa.kinetic.ComplexHistory} for each frame. {@code FrameInterval} and {@code KineticSweep}
 * hold the algorithm. {@link medusa.kinetic.StaticTriangulator} gives the same complex at any one
 * time.
 *
 * <p>A simplex is <i>short</i> if its smallest circumsphere is no wider than the balls, and
 * <i>Gabriel</i> if that sphere is empty. A vertex inside the sphere <i>attaches</i> it.
 */
package medusa.kinetic;

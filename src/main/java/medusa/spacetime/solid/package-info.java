/**
 * The medusa of a flat movie, or of a {@link medusa.spacetime.solid.Slab} of a movie in space, as a
 * solid whose third axis is time. Start with {@link medusa.spacetime.solid.MedusaSolid}. {@link
 * medusa.spacetime.solid.MedusaSurface} turns its boundary into triangles.
 */
package medusa.spacetime.solid;

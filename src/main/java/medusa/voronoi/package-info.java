/**
 * Voronoi and power cells, restricted to balls: their volumes, surfaces and contacts. Start with
 * {@link medusa.voronoi.RestrictedVoronoi}, or with {@link medusa.voronoi.VoronoiFrame} for the
 * frames of a movie. {@link medusa.voronoi.CellMeshes} and {@link medusa.voronoi.VoxelPainter} draw
 * the cells, and {@link medusa.voronoi.Relaxation} is Lloyd's algorithm.
 *
 * <p>In this package, a <i>cell</i> is the Voronoi cell of one center, and has that center's
 * number.
 */
package medusa.voronoi;

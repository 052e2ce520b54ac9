/**
 * The jobs that take each frame on its own: {@code delaunay}, {@code voronoi}, {@code persistence},
 * {@code packing} and {@code relax}. Start with {@link medusa.pipeline.pointset.PointSetRun}, which
 * reads and saves for them all.
 */
package medusa.pipeline.pointset;

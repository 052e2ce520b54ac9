/**
 * Delaunay and regular triangulations, in the plane and in space, open or periodic. Start with
 * {@link medusa.delaunay.DelaunayTriangulation}. {@link medusa.delaunay.Triangulation} is the data
 * structure, which {@link medusa.delaunay.VertexInserter} and {@link medusa.delaunay.Flip} change.
 * {@link medusa.delaunay.Sharing} lets threads insert a large set together.
 *
 * <p>A <i>top simplex</i> is a triangle in the plane and a tetrahedron in space, and an {@code int
 * simplex} is the number of one. <i>Sentinels</i> are extra vertices that enclose the input or fill
 * its voids.
 */
package medusa.delaunay;

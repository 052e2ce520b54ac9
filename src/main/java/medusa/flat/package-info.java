/**
 * The Klein bottle and the flat 3-manifolds besides the torus (Caroli 2010, section 4.2). Start
 * with {@link medusa.flat.FlatQuotient}, the Delaunay triangulation of points in the {@link
 * medusa.flat.GroupCell} of a {@link medusa.flat.FlatGroup}.
 */
package medusa.flat;

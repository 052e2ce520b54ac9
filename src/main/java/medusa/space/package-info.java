/**
 * Open and periodic space, in rounded arithmetic. Start with {@link medusa.space.Lattice}. The
 * translates of a point are its <i>copies</i>, which {@link medusa.space.LatticeCopies} lists.
 * {@link medusa.space.NeighborSearch} finds all points within a fixed reach, and {@link
 * medusa.space.KdTree} the few nearest ones at any distance.
 *
 * <p>A <i>place</i> is three coordinates, also in the plane, and many places lie one after another
 * in one array.
 */
package medusa.space;

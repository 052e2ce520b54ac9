/**
 * Order-k Voronoi cells and Brillouin zones, as shapes with their measures. Start with {@link
 * medusa.zones.OrderTessellation}.
 *
 * <p>In this package, a <i>cell</i> is the set of places that have the same k nearest particles,
 * its <i>members</i>. A <i>piece</i> is the part of a cell in which one member is the farthest. The
 * pieces of one particle make up its k-th <i>zone</i> (Osang 2021, section 2.2).
 */
package medusa.zones;

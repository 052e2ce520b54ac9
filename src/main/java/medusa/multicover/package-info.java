/**
 * Order-k Delaunay mosaics and the persistence of k-fold covers, from the rhomboid tiling
 * (Edelsbrunner and Osang). Start with {@link medusa.multicover.RhomboidTiling}. A {@link
 * medusa.multicover.Mosaic} is a slice of it, a {@link medusa.multicover.CoverDiagram} is a
 * persistence diagram, and {@link medusa.multicover.Covers} computes all orders of one frame.
 *
 * <p>In this package, a <i>cell</i> is a polytope of the tiling or of a mosaic. The <i>depth</i> of
 * a vertex is the number of its sites.
 */
package medusa.multicover;

/**
 * The Delaunay triangulation of the double torus, as the Bolza surface (Caroli's thesis, section
 * 4.4). Start with {@link medusa.hyperbolic.DoubleTorus}.
 */
package medusa.hyperbolic;

/**
 * Geometry on the unit sphere and on the projective plane, with lengths as angles. Start with
 * {@link medusa.sphere.Directions} and their {@link medusa.sphere.SphereTriangulation}. {@link
 * medusa.sphere.CapComplex} lists its simplices, {@link medusa.sphere.CapCells} measures the
 * Voronoi cells, and a {@link medusa.sphere.CapDiagram} is the persistence of a cover by caps.
 */
package medusa.sphere;

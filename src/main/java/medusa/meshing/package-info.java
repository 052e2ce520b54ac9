/**
 * Meshes of a solid's surface and volume, by Delaunay refinement (Caroli's thesis, sections 3.7.2
 * and 3.7.3). Start with {@link medusa.meshing.Mesher}, which makes a {@link
 * medusa.meshing.SolidMesh} of a {@link medusa.meshing.MeshDomain}.
 */
package medusa.meshing;

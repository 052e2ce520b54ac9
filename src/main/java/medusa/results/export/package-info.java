/**
 * Files for other programs: meshes as PLY and VTK, barcodes, the medusa, bifiltrations and extended
 * XYZ. Each class gives {@link medusa.results.ResultFile}s, whose content is made when they are
 * saved. Start with {@link medusa.results.export.MovieShapes}.
 */
package medusa.results.export;

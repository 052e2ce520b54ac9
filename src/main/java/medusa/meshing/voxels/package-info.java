/**
 * The regions of a stack as functions of place, for the mesher. Start with {@link
 * medusa.meshing.voxels.RegionField}.
 */
package medusa.meshing.voxels;

/**
 * The shapes that labels have themselves: volumes, surfaces and contacts, counted in voxels. Start
 * with {@link medusa.labels.LabelImage}, which measures a frame, and {@link
 * medusa.labels.LabelShapes}, which gives the shapes of tracks.
 */
package medusa.labels;

/**
 * Finds the centers of particles in microscope images: as blobs, as grains, or from a segmentation.
 * Start with {@link medusa.tracking.detection.Detector}. {@code ChannelSearch} holds the steps for
 * a raw image.
 *
 * <p>Filters run on a <i>working copy</i> of a frame, which is binned to suit the particles' size.
 * Lengths in it are in particle diameters.
 */
package medusa.tracking.detection;

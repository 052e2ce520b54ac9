package medusa.io.reading;

import java.util.List;
import medusa.tracking.detection.Center;
import medusa.tracking.detection.FrameSource;
import medusa.work.Internal;

/**
 * The label image that a file of whole cells amounts to, such as a simulator's lattice.
 *
 * @param movie read only when the cells' shapes are measured
 * @param size in voxels, along x, y and z
 * @param frames the centers of each frame that has any, at the places of the tracks' spots
 */
@Internal
public record StatedLabels(FrameSource movie, int[] size, List<List<Center>> frames) {}

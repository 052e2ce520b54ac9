package medusa.analysis.causes;

import medusa.work.Internal;

/**
 * The cells of a frame, and which touch.
 *
 * @param frame counted among those that hold a spot
 * @param cells their trajectories, ascending; all else is by index into these
 * @param types -1 for none
 * @param lineages a number that relatives share
 */
@Internal
public record FrameContacts(int frame, int[] cells, int[] types, int[] lineages, int[] edgeEnds) {}

package medusa.tracking.linking;

import medusa.space.Vector3;
import medusa.tracking.linking.Footprints.Footprint;

/**
 * A cell of a segmentation that has no successor so far.
 *
 * @param id of its last spot
 * @param frame of that spot, as {@link SpotFrames} counts them
 * @param place where it is taken to be in the latest frame
 * @param lastStep the step that led to it, less the drift
 * @param clumped whether its last spot holds another cell too, so that their parting is no division
 */
record LabeledCell(
    int id, int frame, Footprint print, Vector3 place, Vector3 lastStep, boolean clumped) {}

package medusa.tracking.detection;

import medusa.tracks.Spot;
import medusa.work.Internal;

/**
 * A particle in one frame.
 *
 * @param spot its frame, its center in calibrated units, and its type
 * @param radius that of a ball (or disk) of its size
 * @param border whether the image's border cuts it, which makes center and radius unsure
 * @param quality how clearly it stands out, in gray values; NaN for grains and in a segmentation
 * @param segment its value in a label image, else 0
 */
@Internal
public record Center(Spot spot, double radius, boolean border, double quality, int segment) {
  /** The largest label up to which a float holds every whole number, and none is rounded to it. */
  public static final int LARGEST_LABEL = (1 << 24) - 1;
}

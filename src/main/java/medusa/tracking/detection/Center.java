package medusa.tracking.detection;

import java.util.List;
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
 * @param means its mean gray value in each of the image's channels, or NaN where no voxel has one
 */
@Internal
public record Center(
    Spot spot, double radius, boolean border, double quality, int segment, List<Double> means) {
  /** The largest label up to which a float holds every whole number, and none is rounded to it. */
  public static final int LARGEST_LABEL = (1 << 24) - 1;

  /** One whose brightness was not measured. */
  public Center(Spot spot, double radius, boolean border, double quality, int segment) {
    this(spot, radius, border, quality, segment, List.of());
  }

  /** With another spot, such as one that has got its type. */
  public Center as(Spot other) {
    return new Center(other, radius, border, quality, segment, means);
  }

  /** What tables and options call the mean in a channel, which is counted from 0. */
  public static String nameOfMean(int channel) {
    return "mean_" + (channel + 1);
  }
}

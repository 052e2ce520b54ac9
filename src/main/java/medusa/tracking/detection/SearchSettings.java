package medusa.tracking.detection;

import java.util.List;
import medusa.work.Internal;

/**
 * What to look for. NaN leaves a number to the detector.
 *
 * @param diameter along x, y and z in calibrated units; null for a segmentation
 * @param dark whether the particles are darker than the background
 * @param channels those in which the particles show, counted from 0; at least one
 * @param threshold for blobs the least quality, for grains the gray value of their surface
 * @param separation the least distance between two centers, in calibrated units
 */
@Internal
public record SearchSettings(
    DetectionMethod method,
    double[] diameter,
    boolean dark,
    List<Integer> channels,
    double threshold,
    double separation) {
  public SearchSettings in(List<Integer> others) {
    return new SearchSettings(method, diameter, dark, others, threshold, separation);
  }
}

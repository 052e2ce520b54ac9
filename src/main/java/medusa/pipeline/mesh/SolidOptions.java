package medusa.pipeline.mesh;

import medusa.pipeline.OptionValues;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * What in a stack is the solid.
 *
 * @param channel its number or name, or the empty string for the first
 * @param threshold NaN to have it chosen
 * @param labels whether each value but 0 is a region, whatever the stack looks like
 * @param smooth the standard deviation in voxels, or NaN to have it chosen
 */
@Internal
public record SolidOptions(
    String channel, double threshold, boolean dark, boolean labels, double smooth) {
  private static final double MOST_SMOOTH = 20;

  public SolidOptions {
    if (smooth < 0 || smooth > MOST_SMOOTH) {
      throw OptionValues.refusal("smooth", "a number of voxels from 0 to 20, or auto", smooth);
    }
    if (labels && (dark || !Double.isNaN(threshold))) {
      throw new BadInputException(
          "--labels takes each value but 0 as a region, so it goes with neither --threshold nor"
              + " --dark. Give only one kind.");
    }
  }
}

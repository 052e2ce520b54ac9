package medusa.tracking.linking;

import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * How to link centers into tracks.
 *
 * @param distance the farthest that a cell moves from one frame to the next, apart from drift, or
 *     NaN to follow the data
 * @param gap the most frames in a row in which a cell may be missed
 * @param divisions whether a cell may have two successors
 * @param drift whether to allow for the movement that neighbors share
 */
@Internal
public record LinkOptions(double distance, int gap, boolean divisions, boolean drift) {
  public static final LinkOptions DEFAULTS = new LinkOptions(Double.NaN, 2, true, true);

  private static final int MAX_GAP = 100;

  public LinkOptions {
    if (distance <= 0 || Double.isInfinite(distance)) {
      throw new BadInputException(
          "The option distance is " + distance + ". Give a positive length, or auto.");
    }
    if (gap < 0 || gap > MAX_GAP) {
      throw new BadInputException(
          "The option gap is " + gap + ". Give a number of frames from 0 to " + MAX_GAP + ".");
    }
  }
}

package medusa.spacetime.solid;

import java.util.Arrays;
import medusa.work.Internal;

/**
 * A cut-away. It goes by the share of the cells, so that it follows a tissue that drifts.
 *
 * @param axis 0, 1 or 2
 * @param percent how many of the cells are taken away, from the low end of the axis
 */
@Internal
public record CutAway(int axis, double percent) {
  public static final CutAway NONE = new CutAway(2, 0);

  /** What lies below this place on the axis is taken away, given where the cells are on it. */
  public double plane(double[] places) {
    if (percent == 0 || places.length == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double[] sorted = places.clone();
    Arrays.sort(sorted);
    double plane = sorted[Math.min(sorted.length - 1, (int) (sorted.length * percent / 100))];
    return plane > sorted[0] ? plane : Double.NEGATIVE_INFINITY;
  }
}

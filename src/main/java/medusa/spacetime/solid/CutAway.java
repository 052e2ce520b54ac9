package medusa.spacetime.solid;

import medusa.work.Internal;
import medusa.work.Quantile;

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
    double plane =
        Quantile.ofRank(places, Math.min(places.length - 1, (int) (places.length * percent / 100)));
    return plane > Quantile.ofRank(places, 0) ? plane : Double.NEGATIVE_INFINITY;
  }
}

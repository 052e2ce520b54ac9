package medusa.space;

import medusa.work.Internal;

/** Between the radius of a ball and its volume. In the plane, those of a disk and its area. */
@Internal
public final class BallVolume {
  private BallVolume() {}

  public static double of(double radius, int dimension) {
    return Math.PI * radius * radius * (dimension == 2 ? 1 : radius / 0.75);
  }

  public static double radius(double volume, int dimension) {
    return dimension == 2 ? Math.sqrt(volume / Math.PI) : Math.cbrt(0.75 * volume / Math.PI);
  }
}

package medusa.kinetic;

import java.util.Arrays;
import medusa.work.BadInputException;

/** The radius of the ball around each cell's center, in calibrated units. */
public final class Radius {
  private static final Radius FOLLOWING_SPACING = new Radius(0);

  private final double fixed;

  private Radius(double fixed) {
    this.fixed = fixed;
  }

  /** One positive number for the whole movie. */
  public static Radius fixed(double radius) {
    if (!(radius > 0) || Double.isInfinite(radius)) {
      throw new BadInputException(
          "The radius is " + radius + ". Give a positive number, about 0.7 cell diameters.");
    }
    return new Radius(radius);
  }

  /**
   * In each frame, 0.8 times the median distance from a cell to its third-nearest neighbor (in the
   * plane, its second-nearest), and linear between frames.
   */
  public static Radius followingSpacing() {
    return FOLLOWING_SPACING;
  }

  double[] perFrame(Trajectories trajectories, int dimension) {
    if (this == FOLLOWING_SPACING) {
      return Spacing.radii(trajectories, dimension);
    }
    double[] radii = new double[trajectories.frameCount()];
    Arrays.fill(radii, fixed);
    return radii;
  }

  @Override
  public String toString() {
    return this == FOLLOWING_SPACING ? "auto" : Double.toString(fixed);
  }
}

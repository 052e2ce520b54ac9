package medusa.kinetic;

import java.util.Arrays;
import java.util.function.IntFunction;
import medusa.space.Lattice;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** The radius of the ball around each cell's center, in calibrated units. */
public final class Radius {
  private static final Radius FOLLOWING_SPACING = new Radius(0, null, false);

  private final double fixed;

  /** Null unless each frame's radius was given. */
  private final double[] listed;

  private final boolean weighted;

  private Radius(double fixed, double[] listed, boolean weighted) {
    this.weighted = weighted;
    this.fixed = fixed;
    this.listed = listed;
  }

  /** One positive number for the whole movie. */
  public static Radius fixed(double radius) {
    if (!(radius > 0) || Double.isInfinite(radius)) {
      throw new BadInputException(
          "The radius is " + radius + ". Give a positive number, about 0.7 cell diameters.");
    }
    return new Radius(radius, null, false);
  }

  /**
   * In each frame, 0.8 times the median distance from a cell to its third-nearest neighbor (in the
   * plane, its second-nearest), and linear between frames.
   */
  public static Radius followingSpacing() {
    return FOLLOWING_SPACING;
  }

  /**
   * A cell whose {@linkplain Tracks#withRadii own radius} is r gets a ball of the radius sqrt(r^2 +
   * common^2), and r is linear between its spots. A daughter starts with her mother's radius.
   *
   * @param common 0 or more
   */
  public static Radius weighted(double common) {
    if (!(common >= 0) || Double.isInfinite(common)) {
      throw new BadInputException(
          "The common radius is " + common + ". Give 0 or a positive number.");
    }
    return new Radius(common + 0.0, null, true);
  }

  /** As {@link #weighted}, with a common radius for each frame of a movie. */
  @Internal
  public static Radius weightedOfFrames(double[] common) {
    return new Radius(0, common.clone(), true);
  }

  /** That of {@link #fixed} or {@link #weighted}. */
  @Internal
  public double fixedValue() {
    return fixed;
  }

  /** Whether each cell's own radius counts too. */
  @Internal
  public boolean isWeighted() {
    return weighted;
  }

  /** Positive radii, one for each frame of a movie, as they followed its spacing in an analysis. */
  @Internal
  public static Radius ofFrames(double[] radii) {
    return new Radius(0, radii.clone(), false);
  }

  double[] perFrame(Trajectories trajectories, int dimension) {
    return perFrame(
        trajectories.frameCount(),
        f -> SpacingRadii.centers(trajectories, f),
        trajectories::lattice,
        dimension);
  }

  /** From the space and the centers of each frame, with three coordinates for each cell. */
  @Internal
  public double[] perFrame(
      int frames, IntFunction<double[]> centers, IntFunction<Lattice> spaces, int dimension) {
    if (this == FOLLOWING_SPACING) {
      return SpacingRadii.radii(frames, centers, spaces, dimension);
    }
    if (listed != null) {
      if (listed.length != frames) {
        throw new IllegalArgumentException(listed.length + " radii for " + frames + " frames");
      }
      return listed.clone();
    }
    double[] radii = new double[frames];
    Arrays.fill(radii, fixed);
    return radii;
  }

  @Override
  public String toString() {
    return this == FOLLOWING_SPACING || listed != null ? "auto" : Double.toString(fixed);
  }
}

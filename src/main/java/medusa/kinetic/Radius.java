package medusa.kinetic;

import java.util.Arrays;
import java.util.function.IntFunction;
import medusa.space.Lattice;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** The radius of the ball around each cell's center, in calibrated units. */
public final class Radius {
  private static final Radius FOLLOWING_SPACING = new Radius(0, null);

  private final double fixed;

  /** Null unless each frame's radius was given. */
  private final double[] listed;

  private Radius(double fixed, double[] listed) {
    this.fixed = fixed;
    this.listed = listed;
  }

  /** One positive number for the whole movie. */
  public static Radius fixed(double radius) {
    if (!(radius > 0) || Double.isInfinite(radius)) {
      throw new BadInputException(
          "The radius is " + radius + ". Give a positive number, about 0.7 cell diameters.");
    }
    return new Radius(radius, null);
  }

  /**
   * In each frame, 0.8 times the median distance from a cell to its third-nearest neighbor (in the
   * plane, its second-nearest), and linear between frames.
   */
  public static Radius followingSpacing() {
    return FOLLOWING_SPACING;
  }

  /** Positive radii, one for each frame of a movie, as they followed its spacing in an analysis. */
  @Internal
  public static Radius ofFrames(double[] radii) {
    return new Radius(0, radii.clone());
  }

  double[] perFrame(Trajectories trajectories, int dimension) {
    return perFrame(
        trajectories.frameCount(),
        f -> SpacingRadii.centers(trajectories, f),
        f -> trajectories.lattice(),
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
    return fixed == 0 ? "auto" : Double.toString(fixed);
  }
}

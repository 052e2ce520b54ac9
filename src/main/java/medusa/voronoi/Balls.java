package medusa.voronoi;

import java.util.List;
import java.util.stream.IntStream;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.Walls;
import medusa.work.Internal;
import medusa.work.Quantile;

/**
 * The cells of one frame before they are measured.
 *
 * @param frame the input's own frame number
 * @param flatAxis the axis that a flat movie lacks, or {@link #IN_SPACE}
 * @param radius that of all balls or, if they are weighted, the one whose square is added to the
 *     square of each
 * @param centers three coordinates for each cell
 * @param particles the name of each
 * @param types the type of each, or the empty string for none
 * @param radii the particles' own, by which they are weighted, or null
 * @param lattice in the axes of the centers, which may lie outside its box
 * @param walls in the same axes. The lattice runs along them.
 */
@Internal
public record Balls(
    int frame,
    int flatAxis,
    double radius,
    double[] centers,
    List<String> particles,
    List<String> types,
    double[] radii,
    Lattice lattice,
    Walls walls) {
  public static final int IN_SPACE = BoundingBox.IN_SPACE;

  /** Without walls. */
  public Balls(
      int frame,
      int flatAxis,
      double radius,
      double[] centers,
      List<String> particles,
      List<String> types,
      double[] radii,
      Lattice lattice) {
    this(frame, flatAxis, radius, centers, particles, types, radii, lattice, Walls.NONE);
  }

  /** Equal balls in open space. */
  public Balls(
      int frame,
      int flatAxis,
      double radius,
      double[] centers,
      List<String> particles,
      List<String> types) {
    this(frame, flatAxis, radius, centers, particles, types, null, Lattice.NONE);
  }

  /** The same particles with radii of their own, and another common one, which may be 0. */
  public Balls weighted(double[] own, double common) {
    return new Balls(frame, flatAxis, common, centers, particles, types, own, lattice, walls);
  }

  /**
   * The same with another common radius. The square of a negative one is taken off those of their
   * own radii.
   */
  public Balls withCommon(double common) {
    return common >= 0
        ? weighted(radii, common)
        : weighted(RestrictedVoronoi.shrunk(radii, common), 0);
  }

  public Balls in(Lattice other) {
    return new Balls(frame, flatAxis, radius, centers, particles, types, radii, other, walls);
  }

  public Balls within(Walls other) {
    return new Balls(frame, flatAxis, radius, centers, particles, types, radii, lattice, other);
  }

  /**
   * Whether space repeats or has walls in all directions, so that cells end without their balls.
   */
  public boolean isEnclosed() {
    return walls.enclose(lattice, flatAxis);
  }

  /** The volume that whole cells fill, which is infinite unless {@link #isEnclosed}. */
  public double room() {
    return walls.volume(lattice, flatAxis);
  }

  /** Within walls that enclose them, a common radius that takes nothing off any cell. */
  double radiusOfWholeCells() {
    return walls.exist() && isEnclosed()
        ? BallGeometry.radiusToFill(walls, lattice, centers)
        : Double.POSITIVE_INFINITY;
  }

  /** The same with an infinite radius, if {@link #isEnclosed}. */
  public Balls wholeIfEnclosed() {
    return isEnclosed() ? weighted(radii, Double.POSITIVE_INFINITY) : this;
  }

  /** In a slab or a channel, the cells of larger balls would be too slender to be measured. */
  public double radiusLimit() {
    return isEnclosed()
        ? Double.POSITIVE_INFINITY
        : lattice.shortest() * (dimension() - lattice.rank() == 1 ? 1e12 : 1e8);
  }

  public double largestBall() {
    return geometry().largestBall();
  }

  /**
   * The median radius of the balls that have any, or 0. It is capped at half the spacing that a
   * periodic box or a container allows.
   */
  public double typicalBall() {
    double room = isEnclosed() ? Math.pow(room() / size(), 1.0 / dimension()) : lattice.shortest();
    return Math.min(medianBall(), room / 2);
  }

  private double medianBall() {
    if (radii == null) {
      return radius;
    }
    double[] balls =
        IntStream.range(0, size()).mapToDouble(geometry()::ball).filter(ball -> ball > 0).toArray();
    return balls.length == 0 ? 0 : Quantile.lowerMedian(balls);
  }

  BallGeometry geometry() {
    return new BallGeometry(dimension(), centers, radii, Math.min(radius, radiusOfWholeCells()))
        .in(lattice);
  }

  public int size() {
    return centers.length / 3;
  }

  public int dimension() {
    return flatAxis == IN_SPACE ? 3 : 2;
  }
}

package medusa.voronoi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import medusa.delaunay.PointCloud;
import medusa.delaunay.Sharing;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * Lloyd's algorithm in a periodic space or within walls: each step moves every point to the
 * centroid of its Voronoi cell (Caroli 2010, section 3.7.4).
 *
 * <pre>{@code
 * double[] even = Relaxation.of(cloud.in(lattice), 100, Progress.NONE).centers();
 * }</pre>
 *
 * @param centers the points after the last step, in the box, as three coordinates each
 * @param steps from step 0, which is the input
 * @param duplicates how many of the given points repeat an earlier one
 * @param duplicatesLeft the same after the last step
 */
@Internal
public record Relaxation(double[] centers, List<Step> steps, int duplicates, int duplicatesLeft) {
  /**
   * Moves below this share of the box are rounding. If all are, none is made, or a crystal that is
   * an unstable fixed point would melt by them.
   */
  private static final double AT_REST = 1e-13;

  /**
   * The state after a step, and the moves that led to it.
   *
   * @param energy the integral over the box of the squared distance to the nearest point
   * @param dimensionless its mean per axis, for cells of volume 1
   * @param leastDihedral in degrees, among the Delaunay tetrahedra whose circumcenters lie within
   *     the walls, or NaN if there are none. In the plane, an angle of the triangles.
   */
  @Internal
  public record Step(
      double energy,
      double dimensionless,
      double largestMove,
      double rmsMove,
      double leastDihedral,
      double largestDihedral) {}

  /** The cloud has a point or more, and repeats in all its directions. Radii are ignored. */
  public static Relaxation of(PointCloud cloud, int count, Progress progress) {
    return of(cloud, count, Sharing.NONE, progress);
  }

  /** The same on several threads. */
  public static Relaxation of(PointCloud cloud, int count, Sharing sharing, Progress progress) {
    return of(cloud, Walls.NONE, count, sharing, progress);
  }

  /**
   * The same within walls in the cloud's axes. A point outside starts at the nearest place inside.
   */
  public static Relaxation of(
      PointCloud cloud, Walls given, int count, Sharing sharing, Progress progress) {
    int flatAxis = cloud.dimension() == 2 ? 2 : BoundingBox.IN_SPACE;
    if (!given.enclose(cloud.lattice(), flatAxis) || cloud.size() == 0) {
      throw new IllegalArgumentException("Only bounded cells have centroids");
    }
    // About the origin, places keep the most digits.
    Lattice lattice = Lattice.ofEdges(new double[3], cloud.lattice().edges());
    double[] origin = cloud.lattice().origin();
    for (int axis = 0; axis < 3; axis++) {
      origin[axis] = given.closes(axis) ? given.bounds().low()[axis] : origin[axis];
    }
    Walls walls = given.moved(Vector3.of(origin, 0).times(-1));
    double room = given.volume(cloud.lattice(), flatAxis);
    double[] start = cloud.centers().clone();
    Arrays.setAll(start, i -> start[i] - origin[i % 3]);
    for (int point = 0; point < cloud.size(); point++) {
      System.arraycopy(
          walls.nearestInside(Vector3.of(start, point)).toArray(), 0, start, 3 * point, 3);
    }
    double[] places = lattice.wrap(start);
    double size =
        walls.exist() ? BallGeometry.radiusToFill(walls, lattice, places) : lattice.reach();
    PointCloud moving = new PointCloud(cloud.dimension(), places, null, lattice);
    Progress silent = Workers.silent(progress);
    Supplier<LloydCells> measure =
        () ->
            walls.exist()
                ? new WalledMoments(moving, walls, sharing, silent)
                : new CellMoments(moving, sharing, silent);
    LloydCells cells = measure.get();
    int duplicates = cells.hidden();
    double[] still = new double[3];
    List<Step> steps = new ArrayList<>(List.of(step(moving, room, cells, still)));
    while (steps.size() <= count) {
      progress.report("Relaxing", steps.size() / (count + 1.0));
      double[] displacements = cells.displacementsToCentroids();
      if (Arrays.stream(displacements)
          .allMatch(displacement -> Math.abs(displacement) < AT_REST * size)) {
        break;
      }
      Arrays.setAll(places, i -> places[i] + displacements[i]);
      cells = measure.get();
      steps.add(step(moving, room, cells, displacements));
    }
    steps.addAll(Collections.nCopies(count + 1 - steps.size(), step(moving, room, cells, still)));
    Arrays.setAll(places, i -> places[i] + origin[i % 3]);
    return new Relaxation(
        cloud.lattice().wrapIntoBox(places), List.copyOf(steps), duplicates, cells.hidden());
  }

  private static Step step(PointCloud cloud, double box, LloydCells cells, double[] displacements) {
    double largest = 0;
    double sum = 0;
    for (int at = 0; at < displacements.length; at += 3) {
      double square =
          displacements[at] * displacements[at]
              + displacements[at + 1] * displacements[at + 1]
              + displacements[at + 2] * displacements[at + 2];
      largest = Math.max(largest, square);
      sum += square;
    }
    double unit = StrictMath.pow(box / cloud.size(), 2.0 / cloud.dimension());
    double energy = cells.energy();
    return new Step(
        energy,
        energy / box / unit / cloud.dimension(),
        Math.sqrt(largest),
        Math.sqrt(sum / cloud.size()),
        cells.angles().least(),
        cells.angles().largest());
  }

  /** The name of the lattice with the least energy. */
  public static String bestLattice(int dimension) {
    return dimension == 2 ? "hexagonal" : "BCC";
  }

  /** Its dimensionless energy. */
  public static double bestEnergy(int dimension) {
    return dimension == 2 ? 5 / (36 * Math.sqrt(3)) : 19 / (192 * Math.cbrt(2));
  }

  /** The state of the {@link #centers}. */
  public Step last() {
    return steps.get(steps.size() - 1);
  }
}

package medusa.voronoi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.space.BallVolume;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Quantile;
import medusa.work.Ranges;
import medusa.work.Workers;

/**
 * How densely spheres fill a container: each its own cell, and all together the shells at each
 * distance from the walls. Only what lies within the walls counts, and an overlap counts twice.
 *
 * <p>Where the container is open, the sample ends by itself. The cells at that end then have no
 * volume, and the shells stop short of it.
 */
@Internal
public final class WalledPacking {
  public static final int SHELLS_PER_DIAMETER = 10;

  /** The last of them takes all the rest. */
  private static final int MOST_SHELLS = 20 * SHELLS_PER_DIAMETER;

  /** In diameters: how far the shells stay from an open end. */
  private static final double MARGIN = 1.5;

  /**
   * What lies between two distances from the nearest wall.
   *
   * @param fraction the share of its volume that the spheres fill
   * @param particles how many have their centers in it
   * @param localFraction the mean of theirs, or NaN
   */
  @Internal
  public record Shell(
      double from,
      double to,
      double volume,
      double fraction,
      int particles,
      double localFraction) {}

  private final Balls balls;
  private final Walls walls;
  private final double[] radii;
  private final double diameter;
  private final VoronoiFrame cells;
  private final double[] cellVolumes;
  private final double[] solids;

  /** The container, with faces at its open ends. */
  private final Walls window;

  private final List<Shell> shells;

  /**
   * Measures spheres at the centers of balls within walls. Their weights decide the cells.
   *
   * @param whole the whole cells of these balls if they are at hand, and else null
   * @param radii the spheres' own, of which one at least is positive
   */
  public WalledPacking(
      Balls balls, VoronoiFrame whole, double[] radii, int threads, Progress progress) {
    this.balls = balls;
    this.radii = radii.clone();
    walls = balls.walls();
    diameter = 2 * Quantile.lowerMedian(Arrays.stream(radii).filter(r -> r > 0).toArray());
    Walls closed = closed();
    cells =
        whole != null
            ? whole
            : VoronoiFrame.of(balls.within(closed).wholeIfEnclosed(), threads, progress);
    cellVolumes = IntStream.range(0, balls.size()).mapToDouble(this::cellVolume).toArray();
    solids = IntStream.range(0, balls.size()).mapToDouble(i -> solidWithin(walls, i)).toArray();
    window = window(closed);
    shells = measureShells(threads, progress);
  }

  private boolean isOpen(int wall) {
    int axis = wall / 2;
    return wall < Walls.CYLINDER
        && !walls.has(wall)
        && !walls.isRound(axis)
        && axis != balls.flatAxis()
        && !balls.lattice().leavesPlane(axis);
  }

  /** With a face half a diameter beyond the last center at each open end. */
  private Walls closed() {
    BoundingBox extent = BoundingBox.of(balls.centers());
    Walls closed = walls;
    for (int axis = 0; axis < 3; axis++) {
      double low = walls.level(2 * axis);
      double high = walls.level(2 * axis + 1);
      closed =
          closed.between(
              axis,
              isOpen(2 * axis) ? Math.min(extent.low()[axis], high) - diameter / 2 : low,
              isOpen(2 * axis + 1) ? Math.max(extent.high()[axis], low) + diameter / 2 : high);
    }
    return closed;
  }

  private Walls window(Walls closed) {
    Walls inner = closed;
    for (int axis = 0; axis < 3; axis++) {
      double margin = Math.min(MARGIN * diameter, closed.bounds().side(axis) / 4);
      inner =
          inner.between(
              axis,
              closed.level(2 * axis) + (isOpen(2 * axis) ? margin : 0),
              closed.level(2 * axis + 1) - (isOpen(2 * axis + 1) ? margin : 0));
    }
    return inner;
  }

  private double cellVolume(int cell) {
    for (int wall = 0; wall < Walls.CYLINDER; wall++) {
      if (cells.wallArea(cell, wall) > 0 && isOpen(wall)) {
        return Double.NaN;
      }
    }
    return cells.shapes().volume()[cell];
  }

  private Vector3 center(int particle) {
    return Vector3.of(balls.centers(), particle);
  }

  private double solidWithin(Walls region, int particle) {
    return BallWithinWalls.volume(region, balls.flatAxis(), center(particle), radii[particle]);
  }

  /** The part of the window that is at least so far from the true walls. */
  private Walls beyond(double depth) {
    Walls region = walls.shrunk(depth);
    for (int axis = 0; axis < 3; axis++) {
      region =
          region.between(
              axis,
              (isOpen(2 * axis) ? window : region).level(2 * axis),
              (isOpen(2 * axis + 1) ? window : region).level(2 * axis + 1));
    }
    return region;
  }

  private double deepest() {
    double deepest = walls.radius();
    for (int axis = 0; axis < 3; axis++) {
      int faces = (walls.has(2 * axis) ? 1 : 0) + (walls.has(2 * axis + 1) ? 1 : 0);
      deepest = Math.min(deepest, window.bounds().side(axis) / faces);
    }
    return deepest;
  }

  private List<Shell> measureShells(int threads, Progress progress) {
    double width = diameter / SHELLS_PER_DIAMETER;
    int count = (int) Math.max(1, Math.min(MOST_SHELLS, Math.rint(deepest() / width)));
    List<Walls> regions = IntStream.range(0, count).mapToObj(k -> beyond(k * width)).toList();
    // The parts do not depend on the threads, and so neither do the sums.
    int length = WallCutter.CELLS_PER_TASK;
    List<double[]> parts =
        Workers.map(
            Ranges.count(balls.size(), length),
            threads,
            progress,
            (part, own) ->
                solidsByShell(
                    regions, width, part * length, Math.min(balls.size(), (part + 1) * length)));
    int[] particles = new int[count];
    int[] known = new int[count];
    double[] sums = new double[count];
    for (int i = 0; i < balls.size(); i++) {
      if (window.contains(center(i))) {
        int shell = (int) Math.min(count - 1, distance(i) / width);
        particles[shell]++;
        known[shell] += Double.isNaN(localFraction(i)) ? 0 : 1;
        sums[shell] += Double.isNaN(localFraction(i)) ? 0 : localFraction(i);
      }
    }
    return IntStream.range(0, count)
        .mapToObj(
            k -> {
              boolean last = k == count - 1;
              double volume = volume(regions.get(k)) - (last ? 0 : volume(regions.get(k + 1)));
              double solid = Math.max(0, parts.stream().mapToDouble(part -> part[k]).sum());
              double to = last ? deepest() : (k + 1) * width;
              return new Shell(
                  k * width, to, volume, solid / volume, particles[k], sums[k] / known[k]);
            })
        .toList();
  }

  private double volume(Walls region) {
    return region.volume(balls.lattice(), balls.flatAxis());
  }

  private double[] solidsByShell(List<Walls> regions, double width, int from, int to) {
    double[] solid = new double[regions.size()];
    for (int i = from; i < to; i++) {
      int shell = (int) Math.max(0, Math.min(solid.length - 1, (distance(i) - radii[i]) / width));
      for (double rest = solidWithin(regions.get(shell), i); rest > 0; shell++) {
        double deeper = shell + 1 < solid.length ? solidWithin(regions.get(shell + 1), i) : 0;
        solid[shell] += rest - deeper;
        rest = deeper;
      }
    }
    return solid;
  }

  public Balls balls() {
    return balls;
  }

  /** The whole cells, which at an open end stop half a diameter beyond the last center. */
  public VoronoiFrame cells() {
    return cells;
  }

  /** The median one of the spheres. */
  public double diameter() {
    return diameter;
  }

  public double radius(int particle) {
    return radii[particle];
  }

  /** The volume of a sphere's part within the walls. */
  public double solid(int particle) {
    return solids[particle];
  }

  /** The volume of its part beyond them. */
  public double solidOutside(int particle) {
    return BallVolume.of(radii[particle], balls.dimension()) - solids[particle];
  }

  /** From a center to the nearest wall, and negative outside. */
  public double distance(int particle) {
    return walls.distance(center(particle));
  }

  /** The share of its cell that a sphere fills. NaN for an empty cell, or one at an open end. */
  public double localFraction(int particle) {
    return cellVolumes[particle] > 0 ? solids[particle] / cellVolumes[particle] : Double.NaN;
  }

  /** By particle, and NaN at an open end. */
  public double[] cellVolumes() {
    return cellVolumes.clone();
  }

  public double[] localFractions() {
    return IntStream.range(0, balls.size()).mapToDouble(this::localFraction).toArray();
  }

  public double[] distances() {
    return IntStream.range(0, balls.size()).mapToDouble(this::distance).toArray();
  }

  /** From the wall inward. */
  public List<Shell> shells() {
    return shells;
  }

  /** The share of the container that the spheres fill, apart from its open ends. */
  public double fraction() {
    return fractionOf(shells);
  }

  /** The share of some shells together that the spheres fill. */
  public static double fractionOf(List<Shell> some) {
    return some.stream().mapToDouble(shell -> shell.volume * shell.fraction).sum()
        / some.stream().mapToDouble(Shell::volume).sum();
  }
}

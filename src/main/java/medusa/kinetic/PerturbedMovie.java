package medusa.kinetic;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import medusa.delaunay.SpatialOrder;
import medusa.delaunay.Triangulation;
import medusa.delaunay.VertexInserter;
import medusa.exact.Points;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.MovingLattice;
import medusa.space.PeriodicOffsets;
import medusa.space.Vector3;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.Quantile;

/**
 * The input on which everything is exact. Centers are rounded to whole numbers of 51 bits across
 * the movie, and each trajectory is perturbed by its own tiny constant vector, which breaks all
 * ties and keeps a resting cell at rest. The common radius and each cell's own grow by more than
 * the perturbations, so that balls that touch still do.
 */
final class PerturbedMovie {
  /** The bound on a perturbation along each axis, in radii. */
  private static final double PERTURBATION = 0x1p-31;

  private static final int EXTENT_BITS = 50;

  /** Leaves room for copies that are several boxes away. */
  private static final int PERIODIC_EXTENT_BITS = 46;

  /** The far sentinels leave the complex as it is up to this multiple of the radius. */
  private static final double OPEN_FACTOR = 2;

  private static final int MOST_PARTS = 1000;

  /** A radius counts as at most 2 to this power times the movie's extent. */
  private static final int RADIUS_BITS = 40;

  // Positively oriented, and lopsided so that a symmetric movie has no near ties with them.
  private static final double[][] PLANAR_SENTINELS = {{-2.03, -1.07}, {2.11, -1.01}, {0.13, 2.17}};
  private static final double[][] SPATIAL_SENTINELS = {
    {1.01, 1.07, 1.13}, {-1.03, 1.17, -1.09}, {1.19, -1.02, -1.11}, {-1.05, -1.15, 1.04}
  };

  private final Trajectories trajectories;
  private final Vector3 middle;
  private final int[] axes;
  private final double[] radii;
  private final int scale;

  /** The median of the cells' own radii, or 0 if the balls are equal. */
  private final double usualOwn;

  private final double perturbationBound;
  private final double sentinelDistance;
  private final double[] perturbations;
  private final double largestFactor;
  // Null in open space.
  private final EnclosingTorus torus;
  private final DummyPointGrid firstGrid;

  /** Null unless the box changes. */
  private final ChangingTorus changing;

  private final Object embedding;

  PerturbedMovie(Trajectories trajectories, Radius radius) {
    this.trajectories = trajectories;
    BoundingBox bounds =
        BoundingBox.of(
            IntStream.range(0, trajectories.count())
                .mapToObj(cell -> trajectories.get(cell).followedCenters())
                .toList());
    middle = bounds.center();
    Lattice lattice = trajectories.lattice();
    MovingLattice boxes = trajectories.boxes();
    int flat = BoundingBox.of(trajectories.allCenters()).flatAxis(lattice);
    axes =
        flat == BoundingBox.IN_SPACE
            ? new int[] {0, 1, 2}
            : new int[] {(flat + 1) % 3, (flat + 2) % 3};
    radii = radius.perFrame(trajectories, axes.length);
    double largest = Arrays.stream(radii).max().orElseThrow();
    double largestOwn = trajectories.allRadii().max().orElse(0);
    usualOwn =
        largestOwn == 0
            ? 0
            : Quantile.lowerMedian(trajectories.allRadii().filter(own -> own > 0).toArray());
    double largestBall = Math.hypot(largest, largestOwn);
    if (largestBall == 0 && trajectories.count() > 0) {
      throw new BadInputException(
          "All radii are 0, so the cells have no balls. Give a positive common radius.");
    }
    DummyPointGrid.checkRadius(largestBall, radius, boxes);

    double reach = boxes.lattices().stream().mapToDouble(Lattice::reach).max().orElseThrow();
    double side = Math.max(bounds.longest() + 2 * reach, largestOwn);
    double extent = side > 0 ? side : largest;
    scale = (lattice.isPeriodic() ? PERIODIC_EXTENT_BITS : EXTENT_BITS) - Math.getExponent(extent);
    double length =
        Math.min(extent, Math.hypot(Arrays.stream(radii).min().orElseThrow(), usualOwn));
    perturbationBound = Math.max(1, PERTURBATION * Math.scalb(length, scale));
    sentinelDistance = 4 * (Math.scalb(1.0, EXTENT_BITS) + scaled(largestBall));

    perturbations = perturbations(new SplittableRandom(Double.doubleToLongBits(largestBall)));
    if (lattice.isPeriodic()) {
      largestFactor = DummyPointGrid.affordableFactor(largestBall, boxes);
      torus = new EnclosingTorus(trajectories, axes, scale);
      double common = enlarged(atFactor(largest, largestFactor)) + 1;
      double own = trajectories.isWeighted() ? enlarged(largestOwn) : 0;
      Function<Lattice, DummyPointGrid> gridIn =
          whole -> new DummyPointGrid(axes.length, whole, common, own);
      changing = boxes.changes() ? new ChangingTorus(trajectories, torus, middle, gridIn) : null;
      firstGrid = changing == null ? gridIn.apply(torus.lattice()) : changing.grid(0, 0);
    } else {
      largestFactor = OPEN_FACTOR;
      torus = null;
      changing = null;
      firstGrid = null;
    }
    embedding =
        List.of(
            middle,
            flat,
            scale,
            perturbationBound,
            largestBall,
            usualOwn,
            trajectories.isWeighted(),
            boxes,
            torus == null
                ? List.of()
                : List.of(largest, largestOwn, torus.lattice(), torus.narrowedDirections()));
  }

  private double[] perturbations(SplittableRandom random) {
    double[] drawn = new double[3 * trajectories.count()];
    long steps = (long) Math.scalb(perturbationBound, Points.FRACTION_BITS);
    for (int i = 0; i < drawn.length; i++) {
      long whole = Math.floorMod(random.nextLong(), 2 * steps) - steps;
      drawn[i] = Math.scalb((double) whole, -Points.FRACTION_BITS);
    }
    return drawn;
  }

  /** Equal for two movies that turn the same balls into the same whole numbers. */
  Object embedding() {
    return embedding;
  }

  /** Whether cells are moved apart or together, so that their numbers depend on other frames. */
  boolean narrowsGaps() {
    return torus != null && !torus.narrowedDirections().isEmpty();
  }

  private double scaled(double radius) {
    return Math.min(Math.scalb(radius, scale), Math.scalb(1.0, EXTENT_BITS + RADIUS_BITS));
  }

  double usualOwn() {
    return usualOwn;
  }

  /** The length, in the input's unit, of 1 among the whole numbers. */
  double unit() {
    return Math.scalb(1.0, -scale);
  }

  Trajectories trajectories() {
    return trajectories;
  }

  int dimension() {
    return axes.length;
  }

  /** In the input's unit, and without the allowance for perturbations. */
  double radius(int frame) {
    return radii[frame];
  }

  /** A whole number, enlarged by more than rounding and perturbation can have moved a center. */
  double diameter(int frame) {
    return diameter(frame, 0, 1);
  }

  /** The same at a share of the way to the next frame, for a multiple of the radius. */
  double diameter(int frame, double share, double factor) {
    double growth = share == 0 ? 0 : share * (radii[frame + 1] - radii[frame]);
    return 2 * enlarged(atFactor(radii[frame] + growth, factor));
  }

  /**
   * The common radius at which a cell of the usual size has a ball so many times as large. It is
   * negative where its square must be taken off the cell's own.
   */
  double atFactor(double common, double factor) {
    if (usualOwn == 0 || factor == 1) {
      return factor * common;
    }
    double square = factor * factor * (common * common + usualOwn * usualOwn) - usualOwn * usualOwn;
    return Math.copySign(Math.sqrt(Math.abs(square)), square);
  }

  private double enlarged(double radius) {
    return Math.ceil(scaled(radius) + 2 * (perturbationBound + 1));
  }

  /** The sentinels leave the complex as it is up to this multiple of the radius. */
  double largestFactor() {
    return largestFactor;
  }

  /** The input's axis that a flat movie lacks, or -1. */
  int flatAxis() {
    return axes.length == 2 ? 3 - axes[0] - axes[1] : -1;
  }

  PeriodicOffsets offsets() {
    return firstGrid == null ? PeriodicOffsets.NONE : firstGrid.offsets();
  }

  /** At a share of the way from a frame to the next. Null in open space. */
  private DummyPointGrid grid(int frame, double share) {
    return changing == null ? firstGrid : changing.grid(frame, share);
  }

  /** Triangulates the sentinels of a time's points, and this many of the cells after them. */
  Triangulation triangulate(Points points, int frame, double share, int cells, Progress progress) {
    DummyPointGrid grid = grid(frame, share);
    Triangulation triangulation =
        grid == null
            ? new Triangulation(dimension(), points.count())
            : grid.triangulation(points.count() - grid.sentinels());
    VertexInserter inserter = new VertexInserter(triangulation, points);
    int first = triangulation.sentinels();
    for (int vertex : SpatialOrder.rounds(first, first + cells)) {
      progress.checkCanceled();
      inserter.insert(vertex);
    }
    return triangulation;
  }

  /**
   * Into how many parts the motion of some cells to a frame is split, so that the {@link
   * DummyPointGrid} keeps all circumspheres narrow within each.
   */
  int parts(int[] cells, int frame) {
    if (firstGrid == null || frame == 0) {
      return 1;
    }
    double parts =
        changing == null
            ? partsInFixedBox(cells, frame)
            : changing.parts(cells, frame, firstGrid.longestMove(trajectories.boxes().shortest()));
    if (parts > MOST_PARTS) {
      throw new BadInputException(
          "On the way to frame %s, %s. Correct its track, or the box."
              .formatted(
                  trajectories.frameNumber(frame),
                  changing == null
                      ? "a cell moves more than 240 times as far as the box is wide"
                      : "a cell moves many times as far as the box is wide, or the box grows"
                          + " manyfold"));
    }
    return (int) parts;
  }

  private double partsInFixedBox(int[] cells, int frame) {
    double longest =
        Arrays.stream(cells)
            .mapToDouble(cell -> trajectories.get(cell).stepTo(frame))
            .max()
            .orElse(0);
    return Math.floor(Math.scalb(longest, scale) / firstGrid.longestMove()) + 1;
  }

  /** One part of the way to a frame. To the first frame, nothing moves. */
  LinearMotion motion(int[] cells, int frame, int part, int parts) {
    int before = Math.max(0, frame - 1);
    double from = (double) part / parts;
    double to = (part + 1.0) / parts;
    DummyPointGrid grid = grid(before, from);
    Points start = unwrapped(grid, cells, before, from);
    Points end = to == 1 ? unwrapped(grid, cells, frame) : unwrapped(grid, cells, before, to);
    if (changing != null && frame > 0) {
      end = changing.deformed(end, grid, before, to);
      changing.holdMiddle(start, grid.sentinels(), before, from);
      changing.holdMiddle(end, grid.sentinels(), before, to);
    }
    if (grid != null) {
      IntPredicate atEnd = i -> exists(cells[i], before) && exists(cells[i], frame);
      IntPredicate atStart = part == 0 ? i -> exists(cells[i], before) : atEnd;
      torus.narrowGaps(start, end, grid.sentinels(), atStart, atEnd);
      grid.wrap(start, end);
    }
    return LinearMotion.of(
        start, end, diameter(before, from, 1), to == 1 ? diameter(frame) : diameter(before, to, 1));
  }

  /** The points at a share of the way from a frame to the next, rounded to whole numbers again. */
  Points points(int[] cells, int frame, double share) {
    DummyPointGrid grid = grid(frame, share);
    Points points = unwrapped(grid, cells, frame, share);
    if (grid != null) {
      IntPredicate present = i -> exists(cells[i], frame);
      torus.narrowGaps(points, points, grid.sentinels(), present, present);
      grid.wrap(points);
    }
    return points;
  }

  private Points unwrapped(DummyPointGrid grid, int[] cells, int frame, double share) {
    Points points = unwrapped(grid, cells, frame);
    if (share > 0) {
      Points next = unwrapped(grid, cells, frame + 1);
      for (int i = 0; i < points.count(); i++) {
        for (int axis = 0; axis < dimension(); axis++) {
          double step = Math.rint(share * (next.whole(i, axis) - points.whole(i, axis)));
          points.set(i, axis, points.whole(i, axis) + step, points.perturbation(i, axis));
        }
        if (points.hasRadii()) {
          points.setRadius(
              i, points.radius(i) + Math.rint(share * (next.radius(i) - points.radius(i))));
        }
      }
    }
    return points;
  }

  /** They enclose the movie from farther than any two balls can reach. */
  private Points farSentinels(int cells) {
    double[][] sentinels = dimension() == 2 ? PLANAR_SENTINELS : SPATIAL_SENTINELS;
    Points points = new Points(dimension(), sentinels.length + cells);
    for (int axis = 0; axis < dimension(); axis++) {
      for (int i = 0; i < sentinels.length; i++) {
        points.set(i, axis, Math.rint(sentinels[i][axis] * sentinelDistance), 0);
      }
    }
    return points;
  }

  /**
   * Places the sentinels, and after them those of the given trajectories that exist in the frame.
   */
  private Points unwrapped(DummyPointGrid grid, int[] cells, int frame) {
    Points points = grid == null ? farSentinels(cells.length) : grid.points(cells.length);
    int first = points.count() - cells.length;
    for (int i = 0; i < cells.length; i++) {
      Trajectory trajectory = trajectories.get(cells[i]);
      boolean exists = exists(cells[i], frame);
      Vector3 center = exists ? trajectory.followedCenter(frame) : middle;
      for (int axis = 0; exists && axis < dimension(); axis++) {
        double centered = center.along(axes[axis]) - middle.along(axes[axis]);
        double whole = Math.rint(Math.scalb(centered, scale));
        points.set(first + i, axis, whole, perturbations[3 * cells[i] + axis]);
      }
      if (trajectories.isWeighted()) {
        points.setRadius(first + i, exists ? enlarged(trajectory.radius(frame, 0)) : 0);
      }
    }
    return points;
  }

  private boolean exists(int cell, int frame) {
    Trajectory trajectory = trajectories.get(cell);
    return trajectory.firstFrame() <= frame && frame <= trajectory.lastFrame();
  }
}

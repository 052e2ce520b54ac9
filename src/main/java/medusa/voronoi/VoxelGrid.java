package medusa.voronoi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.Walls;
import medusa.work.Internal;

/**
 * The grid of an image, along x, y and z.
 *
 * @param origin the center of the first voxel
 * @param size that of one voxel
 * @param onlyInBox whether voxels outside a periodic box stay empty, so that each place shows once
 */
@Internal
public record VoxelGrid(double[] origin, double[] size, int[] count, boolean onlyInBox) {
  private static final int PER_RADIUS = 8;

  /** With the smallest radius, at most this many voxels in a frame, and in all frames. */
  private static final double MOST_PER_FRAME = 1 << 24;

  private static final double MOST_IN_ALL = 1 << 28;

  /** Around one ball, the coarsest grid is 3 voxels wide. */
  private static final double FEWEST = 64;

  /** As a share of the box. Of two voxels on its opposite faces, the lower one counts as inside. */
  private static final double FRINGE = 1e-9;

  private static final int[] ROUND = {1, 2, 5};

  public VoxelGrid(double[] origin, double[] size, int[] count) {
    this(origin, size, count, false);
  }

  /**
   * Around all balls, with cubes of a round size that resolve them, if that takes not too many.
   * Where space repeats or has walls, it is around the boxes, and the voxels are stretched to fit.
   */
  public static VoxelGrid around(List<Balls> frames) {
    BoundingBox extent = BoundingBox.of(frames.stream().map(VoxelGrid::footprint).toList());
    Walls walls = frames.get(0).walls();
    for (int axis = 0; axis < 3; axis++) {
      if (walls.closes(axis)) {
        extent.low()[axis] = walls.bounds().low()[axis];
        extent.high()[axis] = walls.bounds().high()[axis];
      }
    }
    double smallest = frames.stream().mapToDouble(Balls::typicalBall).min().orElseThrow();
    double largest = frames.stream().mapToDouble(Balls::largestBall).max().orElseThrow();
    double most = Math.max(FEWEST, Math.min(MOST_PER_FRAME, MOST_IN_ALL / frames.size()));
    int step = ROUND.length * ((int) Math.floor(Math.log10(smallest / PER_RADIUS)) - 1);
    while (round(step + 1) <= smallest / PER_RADIUS) {
      step++;
    }
    boolean[] fitted = new boolean[3];
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      fitted[axis] =
          walls.closes(axis) || frames.stream().allMatch(balls -> spans(balls.lattice(), along));
    }
    VoxelGrid voxels;
    do {
      voxels = around(extent, largest, frames.get(0).flatAxis(), fitted, round(step++));
    } while (voxels.total() > most);
    return voxels;
  }

  /** The centers or, in a periodic space, two corners around the box at the level of each. */
  private static double[] footprint(Balls balls) {
    Lattice lattice = balls.lattice();
    if (!lattice.isPeriodic() || balls.size() == 0) {
      return balls.centers();
    }
    double[] levels = balls.centers().clone();
    double[] corners = new double[6];
    for (int edge = 0; edge < lattice.rank(); edge++) {
      double[] step = lattice.edge(edge);
      for (int at = 0; at < levels.length; at += 3) {
        double fraction = lattice.boxFraction(Arrays.copyOfRange(levels, at, at + 3), edge);
        for (int axis = 0; axis < 3; axis++) {
          levels[at + axis] -= fraction * step[axis];
        }
      }
      for (int axis = 0; axis < 3; axis++) {
        corners[step[axis] < 0 ? axis : 3 + axis] += step[axis];
      }
    }
    BoundingBox across = BoundingBox.of(levels);
    for (int axis = 0; axis < 3; axis++) {
      corners[axis] += spans(lattice, axis) ? lattice.origin()[axis] : across.low()[axis];
      corners[3 + axis] += spans(lattice, axis) ? lattice.origin()[axis] : across.high()[axis];
    }
    return corners;
  }

  /** Whether the lattice's edges span just the space of some axes, and this is one of them. */
  private static boolean spans(Lattice lattice, int axis) {
    return lattice.leavesPlane(axis)
        && IntStream.range(0, 3).filter(lattice::leavesPlane).count() == lattice.rank();
  }

  /** The steps 0, 1, 2 and 3 are 1, 2, 5 and 10. */
  private static double round(int step) {
    return Double.parseDouble(
        ROUND[Math.floorMod(step, ROUND.length)] + "e" + Math.floorDiv(step, ROUND.length));
  }

  private static VoxelGrid around(
      BoundingBox extent, double radius, int flatAxis, boolean[] fitted, double size) {
    double[] origin = extent.low().clone();
    int[] count = {1, 1, 1};
    double[] sizes = {size, size, size};
    for (int axis = 0; axis < 3; axis++) {
      if (fitted[axis]) {
        count[axis] = (int) Math.max(1, Math.rint(extent.side(axis) / size));
        sizes[axis] = extent.side(axis) / count[axis];
        origin[axis] += sizes[axis] / 2;
      } else if (axis != flatAxis) {
        double first = Math.floor((extent.low()[axis] - radius) / size);
        origin[axis] = first * size;
        count[axis] = (int) (Math.ceil((extent.high()[axis] + radius) / size) - first + 1);
      }
    }
    return new VoxelGrid(origin, sizes, count, true);
  }

  public double total() {
    return Arrays.stream(count).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /** Around the voxels' centers. */
  BoundingBox extent() {
    double[] last = new double[3];
    Arrays.setAll(last, axis -> origin[axis] + (count[axis] - 1) * size[axis]);
    return new BoundingBox(origin, last);
  }

  /** About how many cells and copies of them are looked at to paint a frame. */
  public double copiesAround(Balls balls) {
    BoundingBox cells = extent().alongReducedEdges(balls.lattice());
    return IntStream.range(0, 3)
        .mapToDouble(edge -> Math.max(1, cells.side(edge)))
        .reduce(balls.size(), (a, b) -> a * b);
  }

  /** The first voxel of a row that may get a label, and the one after the last. */
  int[] paintedPart(Lattice lattice, int row, int slice) {
    double first = 0;
    double end = count[0];
    for (int edge = 0; edge < lattice.rank() && onlyInBox; edge++) {
      double[] place = {origin[0], origin[1] + row * size[1], origin[2] + slice * size[2]};
      double start = lattice.boxFraction(place, edge) + FRINGE;
      place[0] += count[0] * size[0];
      double slope = (lattice.boxFraction(place, edge) + FRINGE - start) / count[0];
      if (slope != 0) {
        first = Math.max(first, Math.ceil(Math.min(-start / slope, (1 - start) / slope)));
        end = Math.min(end, Math.ceil(Math.max(-start / slope, (1 - start) / slope)));
      } else if (start < 0 || start >= 1) {
        end = 0;
      }
    }
    return new int[] {(int) first, (int) end};
  }

  /** What walls leave of such a part of a row. */
  int[] within(Walls walls, int[] part, int row, int slice) {
    double[] span = walls.spanAlongX(origin[1] + row * size[1], origin[2] + slice * size[2]);
    return new int[] {
      (int) Math.max(part[0], Math.ceil(index(0, span[0]))),
      (int) Math.min(part[1], Math.floor(index(0, span[1])) + 1)
    };
  }

  /** How many centers lie in a voxel, as they are or wrapped into their box. */
  public long countInside(Balls balls) {
    double[] wrapped = balls.lattice().wrapIntoBox(balls.centers());
    int flat = balls.flatAxis();
    return IntStream.range(0, balls.size())
        .filter(cell -> holds(balls.centers(), cell, flat) || holds(wrapped, cell, flat))
        .count();
  }

  private boolean holds(double[] centers, int cell, int flatAxis) {
    boolean inside = true;
    for (int axis = 0; axis < 3; axis++) {
      double index = index(axis, centers[3 * cell + axis]);
      inside &= axis == flatAxis || index >= -0.5 && index <= count[axis] - 0.5;
    }
    return inside;
  }

  double index(int axis, double place) {
    return (place - origin[axis]) / size[axis];
  }
}

package medusa.analysis.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import medusa.delaunay.PointCloud;
import medusa.space.Lattice;
import medusa.voronoi.Relaxation;
import medusa.work.Progress;

/**
 * The start of a simulation: a ball cut from a cubic grid, a disk from a square one, or a periodic
 * box filled by Lloyd's algorithm, with the two types mixed at random.
 *
 * @param positions x, y, z, x, y, z, ...
 * @param ofFirstType for each cell, whether it is of the first type, which is the engulfed one
 */
record MixedGrid(int dimensions, double[] positions, boolean[] ofFirstType) {
  /** A cube of this side has about the volume of a cell. */
  private static final double SPACING = 0.8 * Aggregate.DIAMETER;

  /** The outer type gets enough cells for a shell this many cells thick. */
  private static final double SHELL = 1.4;

  private static final int LLOYD_STEPS = 30;

  static MixedGrid of(int cells, int firstCells, int dimensions, Random random) {
    List<int[]> sites = sitesByDistance(cells, dimensions);
    double[] positions = new double[3 * cells];
    for (int cell = 0; cell < cells; cell++) {
      for (int axis = 0; axis < 3; axis++) {
        positions[3 * cell + axis] = SPACING * sites.get(cell)[axis];
      }
    }
    return new MixedGrid(dimensions, positions, mixed(cells, firstCells, random));
  }

  /** Fills a periodic space evenly. */
  static MixedGrid filling(
      Lattice lattice, int cells, int firstCells, Random random, Progress progress) {
    double[] positions = new double[3 * cells];
    for (int i = 0; i < cells * lattice.rank(); i++) {
      double share = random.nextDouble();
      double[] edge = lattice.reducedEdge(i % lattice.rank());
      for (int axis = 0; axis < 3; axis++) {
        positions[i / lattice.rank() * 3 + axis] += share * edge[axis];
      }
    }
    PointCloud cloud = new PointCloud(lattice.rank(), positions, null, lattice);
    double[] even = Relaxation.of(cloud, LLOYD_STEPS, progress).centers();
    return new MixedGrid(lattice.rank(), even, mixed(cells, firstCells, random));
  }

  private static boolean[] mixed(int cells, int firstCells, Random random) {
    boolean[] ofFirstType = new boolean[cells];
    int firstLeft = firstCells;
    for (int cell = 0; cell < cells; cell++) {
      ofFirstType[cell] = random.nextInt(cells - cell) < firstLeft;
      firstLeft -= ofFirstType[cell] ? 1 : 0;
    }
    return ofFirstType;
  }

  /** Half of the cells, or fewer where the other half could not cover them. */
  static int innerCells(int cells, int dimensions) {
    double share = StrictMath.pow(Math.max(0, 1 - SHELL / radius(cells, dimensions)), dimensions);
    return Math.max(1, (int) (cells * Math.min(0.5, share)));
  }

  /** Of the ball or disk, in grid steps. */
  static double radius(int cells, int dimensions) {
    return dimensions == 3
        ? StrictMath.cbrt(cells * 3 / (4 * Math.PI))
        : StrictMath.sqrt(cells / Math.PI);
  }

  private static List<int[]> sitesByDistance(int cells, int dimensions) {
    int extent = (int) radius(cells, dimensions) + 2;
    int depth = dimensions == 3 ? extent : 0;
    List<int[]> sites = new ArrayList<>();
    for (int z = -depth; z <= depth; z++) {
      for (int y = -extent; y <= extent; y++) {
        for (int x = -extent; x <= extent; x++) {
          sites.add(new int[] {x, y, z});
        }
      }
    }
    sites.sort(Comparator.comparingInt(s -> s[0] * s[0] + s[1] * s[1] + s[2] * s[2]));
    return sites;
  }
}

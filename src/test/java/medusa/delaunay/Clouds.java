package medusa.delaunay;

import java.util.Arrays;
import java.util.Random;

/** Seeded point sets, most of them full of ties. */
public enum Clouds {
  UNIFORM,
  /** Few places, so that points coincide, and lie on lines, planes and spheres. */
  GRID,
  /** A grid that doubles cannot hold exactly, so that ties become near ties. */
  ROUNDED_GRID,
  FAR_FROM_ORIGIN,
  /** One dimension short of the space, along no axis. */
  FLAT,
  LINE,
  TINY,
  HUGE;

  public PointCloud make(Random random, int dimension, int size) {
    double[] centers = new double[3 * size];
    for (int point = 0; point < size; point++) {
      System.arraycopy(place(random, dimension), 0, centers, 3 * point, dimension);
    }
    return new PointCloud(dimension, centers, null);
  }

  /** With radii that hide some points and tie often. */
  public PointCloud weighted(Random random, int dimension, int size) {
    double unit = this == TINY ? 1e-60 : this == HUGE ? 2e49 : this == UNIFORM ? 0.15 : 0.5;
    double[] radii = random.ints(size, 0, 4).mapToDouble(steps -> steps * unit).toArray();
    return new PointCloud(dimension, make(random, dimension, size).centers(), radii);
  }

  private double[] place(Random random, int dimension) {
    double[] grid = random.ints(3, 0, 3).asDoubleStream().toArray();
    int step = random.nextInt(7);
    double[] line = {step, 2 * step, -step};
    return switch (this) {
      case UNIFORM -> random.doubles(3).toArray();
      case GRID -> grid;
      case ROUNDED_GRID -> Arrays.stream(grid).map(x -> 0.1 + 0.7 * x).toArray();
      case FAR_FROM_ORIGIN -> Arrays.stream(grid).map(x -> 1e15 + x).toArray();
      case FLAT -> dimension == 2 ? line : new double[] {grid[0], grid[1], grid[0] + grid[1]};
      case LINE -> line;
      case TINY -> Arrays.stream(grid).map(x -> 1e-60 * x).toArray();
      case HUGE -> Arrays.stream(grid).map(x -> 9e49 * (x - 1)).toArray();
    };
  }
}

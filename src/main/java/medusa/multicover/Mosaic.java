package medusa.multicover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.exact.Sites;
import medusa.persistence.CellComplex;
import medusa.work.Internal;

/**
 * The Delaunay mosaic of an order or a degree, up to its tiling's limit: then it is the alpha shape
 * of that radius. The cells of each dimension are numbered by rising radius.
 *
 * <p>It also describes the dual Voronoi tessellation. The dual of a highest cell is the center of
 * its {@link #sphere}, and that of any other is bounded by the duals of the cells around it.
 */
@Internal
public final class Mosaic implements CellComplex {
  private final RhomboidTiling tiling;
  private final TilingCut cut;
  private final CutComplex cells;

  private Mosaic(RhomboidTiling tiling, TilingCut cut) {
    this.tiling = tiling;
    this.cut = cut;
    cells = new CutComplex(tiling, cut, tiling.span(), 1);
  }

  /** A vertex stands for the places that have the same k nearest points. */
  public static Mosaic ofOrder(RhomboidTiling tiling, int order) {
    return new Mosaic(tiling, TilingCut.ofOrder(order));
  }

  /** A vertex stands for the places that have the same k - 1 nearest points and the same k-th. */
  public static Mosaic ofDegree(RhomboidTiling tiling, int degree) {
    return new Mosaic(tiling, TilingCut.ofDegree(degree));
  }

  @Override
  public int dimension() {
    return cells.dimension();
  }

  @Override
  public int size(int dimension) {
    return cells.size(dimension);
  }

  @Override
  public int boundary(int dimension, int cell, int[] facets, int at) {
    return cells.boundary(dimension, cell, facets, at);
  }

  /** At which the cell enters. Where radii tie, rounding may put a face's above its cell's. */
  public double radius(int dimension, int cell) {
    return cells.radius(dimension, cell);
  }

  /** The smallest sphere that the cell allows. All cells of a step share it. */
  public IntervalSphere sphere(int dimension, int cell) {
    return tiling.sphere(cells.owner(dimension, cell));
  }

  /** The same number for the cells of one step of the radius function, in all orders. */
  public int step(int dimension, int cell) {
    return cells.owner(dimension, cell);
  }

  /** How many of the points {@link #on} each vertex takes: in space, 2 makes an octahedron. */
  public int generation(int dimension, int cell) {
    return cut.order() - cells.inside(dimension, cell);
  }

  /** The points that all vertices of the cell share, ascending: of an order's vertex, all k. */
  public int[] inside(int dimension, int cell) {
    return tiling.points(insideSites(dimension, cell));
  }

  /** The vectors from the first of the points {@link #on} to the others, of three numbers each. */
  public double[] sides(int dimension, int cell) {
    return tiling.sides(onSites(dimension, cell));
  }

  /** The points in which the vertices differ, ascending: of a degree's vertex, the k-th. */
  public int[] on(int dimension, int cell) {
    return tiling.points(onSites(dimension, cell));
  }

  private int[] insideSites(int dimension, int cell) {
    int[] on = onSites(dimension, cell);
    return Arrays.stream(tiling.sitesOf(cells.owner(dimension, cell)))
        .filter(site -> Arrays.stream(on).noneMatch(other -> other == site))
        .toArray();
  }

  private int[] onSites(int dimension, int cell) {
    int mask = cells.mask(dimension, cell);
    int[] on = new int[Integer.bitCount(mask)];
    for (int i = 0; i < on.length; i++, mask &= mask - 1) {
      on[i] =
          tiling.intervals().rim(cells.owner(dimension, cell), Integer.numberOfTrailingZeros(mask));
    }
    return on;
  }

  /**
   * The mean of a cell's vertices, and then that of each facet's, in the order of {@link
   * #boundary}. In a periodic space, the facets are the copies that bound this copy of the cell.
   * Not for degrees.
   */
  public double[][] middles(int dimension, int cell) {
    int[] on = onSites(dimension, cell);
    int generation = generation(dimension, cell);
    int innerSize = tiling.intervals().innerSize(cells.owner(dimension, cell));
    int inner = Integer.bitCount(cells.mask(dimension, cell) & (1 << innerSize) - 1);
    double[] inside = sum(insideSites(dimension, cell));
    List<double[]> middles = new ArrayList<>();
    middles.add(middle(inside, on, -1, false, generation));
    if (dimension == 1) {
      int first = inner == 2 ? 1 : 0;
      middles.add(middle(inside, on, first, true, 0));
      middles.add(middle(inside, on, 1 - first, true, 0));
    }
    for (int i = 0; i < on.length && dimension > 1; i++) {
      for (boolean taken : new boolean[] {i < inner, i >= inner}) {
        int left = taken ? generation - 1 : generation;
        if (left > 0 && left < on.length - 1) {
          middles.add(middle(inside, on, i, taken, left));
        }
      }
    }
    return middles.toArray(double[][]::new);
  }

  /**
   * The mean of the vertices that all take, or all leave, the site at the index {@code settled}
   * (none if negative), and take {@code count} of the other sites on the sphere.
   */
  private double[] middle(double[] inside, int[] on, int settled, boolean taken, int count) {
    double[] middle = inside.clone();
    for (int i = 0; i < on.length; i++) {
      double others = (double) count / (settled < 0 ? on.length : on.length - 1);
      add(middle, i != settled ? others : taken ? 1 : 0, on[i]);
    }
    Arrays.setAll(middle, axis -> middle[axis] / cut.order());
    return middle;
  }

  private double[] sum(int[] sites) {
    double[] sum = new double[3];
    for (int site : sites) {
      add(sum, 1, site);
    }
    return sum;
  }

  private void add(double[] sum, double share, int site) {
    for (int axis = 0; axis < 3; axis++) {
      sum[axis] += share * tiling.sites().coordinate(site, axis);
    }
  }

  /** The mean of a vertex's points, in which a degree's k-th counts half. Three coordinates. */
  public double[] position(int vertex) {
    Sites sites = tiling.sites();
    int[] inside = insideSites(0, vertex);
    int[] on = onSites(0, vertex);
    return IntStream.range(0, 3)
        .mapToDouble(
            axis ->
                (2 * Arrays.stream(inside).mapToDouble(site -> sites.coordinate(site, axis)).sum()
                        + Arrays.stream(on).mapToDouble(site -> sites.coordinate(site, axis)).sum())
                    / cut.twiceBottom())
        .toArray();
  }
}

package medusa.multicover;

import medusa.persistence.CellComplex;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * The covers of all radii and of the orders 1 to the tiling's, as one complex in which each cell
 * has one grade: the rhomboid bifiltration of Corbet, Kerber, Lesnick and Osang (2023), cut off at
 * the last order. The cells of radius at most r and order at least k have the homotopy type of the
 * k-fold cover. No cell enters before a face of its own.
 */
@Internal
public final class Bifiltration implements CellComplex {
  private final CutComplex cells;
  private final double[][] radii;

  private Bifiltration(RhomboidTiling tiling, Progress progress) {
    cells = new CutComplex(tiling, TilingCut.downTo(tiling.order()), IntervalCells.DIMENSIONS, 1);
    radii = new double[cells.dimension() + 1][];
    int[] facets = new int[MOST_FACETS];
    for (int d = 0; d < radii.length; d++) {
      radii[d] = new double[cells.size(d)];
      for (int cell = 0; cell < radii[d].length; cell++) {
        progress.checkCanceled();
        // Radii that tie can be rounded either way.
        radii[d][cell] = cells.radius(d, cell);
        for (int i = cells.boundary(d, cell, facets, 0) - 1; i >= 0; i--) {
          radii[d][cell] = Math.max(radii[d][cell], radii[d - 1][facets[i]]);
        }
      }
    }
  }

  /** Throws a {@link TooLargeException} if it would not fit. */
  public static Bifiltration of(RhomboidTiling tiling, Progress progress) {
    return new Bifiltration(tiling, progress);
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

  public double radius(int dimension, int cell) {
    return radii[dimension][cell];
  }

  /** The cell belongs to this order and to all lower ones. */
  public int order(int dimension, int cell) {
    return cells.order(dimension, cell);
  }
}

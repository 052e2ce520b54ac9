package medusa.multicover;

import java.util.Arrays;
import medusa.persistence.CellComplex;

/**
 * The rhomboids up to a radius, numbered by falling order. Those of order at least k have the
 * homotopy type of the k-fold cover, so this plain filtration stands for the zigzag of Osang 2021,
 * section 4.4.
 */
final class DepthFiltration implements CellComplex {
  private final CutComplex cells;
  // For each dimension: the cell with each number here, and the number of each cell.
  private final int[][] originals;
  private final int[][] numbers;

  DepthFiltration(RhomboidTiling tiling, int threads) {
    cells =
        new CutComplex(tiling, TilingCut.downTo(tiling.order()), IntervalCells.DIMENSIONS, threads);
    originals = new int[cells.dimension() + 1][];
    numbers = new int[originals.length][];
    for (int d = 0; d < originals.length; d++) {
      int[] starts = new int[tiling.order() + 2];
      numbers[d] = new int[cells.size(d)];
      originals[d] = new int[cells.size(d)];
      for (int cell = 0; cell < cells.size(d); cell++) {
        numbers[d][cell] = tiling.order() - cells.order(d, cell);
        starts[numbers[d][cell] + 1]++;
      }
      Arrays.parallelPrefix(starts, Integer::sum);
      for (int cell = 0; cell < cells.size(d); cell++) {
        numbers[d][cell] = starts[numbers[d][cell]]++;
        originals[d][numbers[d][cell]] = cell;
      }
    }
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
    int count = cells.boundary(dimension, originals[dimension][cell], facets, at);
    for (int i = at; i < at + count; i++) {
      facets[i] = numbers[dimension - 1][facets[i]];
    }
    return count;
  }

  int order(int dimension, int cell) {
    return cells.order(dimension, originals[dimension][cell]);
  }

  int owner(int dimension, int cell) {
    return cells.owner(dimension, originals[dimension][cell]);
  }
}

package medusa.highdim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.multicover.MosaicCounts;
import medusa.multicover.MosaicCounts.Steps;
import medusa.persistence.CellComplex;
import medusa.work.IndexSort;
import medusa.work.Internal;

/**
 * The mosaic of a tiling's latest order, up to its limit, with the cells of each dimension in the
 * order of their radii. A cell of generation g is the slice of a rhomboid g below its anchor, and
 * has one dimension less. It is valid until the tiling goes deeper.
 */
@Internal
public final class GeneralMosaic implements CellComplex {
  private final GeneralTiling tiling;
  private final int order;
  private final int span;
  // By dimension, where the indices of each generation's rhomboids begin, and then their end.
  private final int[][] starts;
  private final int[][] indexOfCell;
  private final int[][] cellOfIndex;

  GeneralMosaic(GeneralTiling tiling) {
    this.tiling = tiling;
    order = tiling.order();
    span = tiling.points().span();
    starts = new int[span + 1][];
    indexOfCell = new int[span + 1][];
    cellOfIndex = new int[span + 1][];
    for (int dimension = 0; dimension <= span; dimension++) {
      sort(dimension);
    }
  }

  private void sort(int dimension) {
    int generations = Math.min(dimension, order);
    int[] own = new int[generations + 2];
    for (int g = dimension == 0 ? 0 : 1; g <= generations; g++) {
      own[g + 1] = own[g] + rhomboids(dimension, g).size();
    }
    starts[dimension] = own;
    int[] within =
        IntStream.range(0, own[generations + 1])
            .filter(index -> radiusAt(dimension, index) <= tiling.limit())
            .toArray();
    indexOfCell[dimension] = IndexSort.sort(within, index -> radiusAt(dimension, index));
    cellOfIndex[dimension] = new int[own[generations + 1]];
    for (int cell = 0; cell < within.length; cell++) {
      cellOfIndex[dimension][indexOfCell[dimension][cell]] = cell;
    }
  }

  /** The vertices are of generation 0. */
  private RhomboidSet rhomboids(int dimension, int generation) {
    return tiling.of(order - generation, dimension == 0 ? 0 : dimension + 1);
  }

  private int generationAt(int dimension, int index) {
    int generation = 0;
    while (starts[dimension][generation + 1] <= index) {
      generation++;
    }
    return generation;
  }

  private double radiusAt(int dimension, int index) {
    int generation = generationAt(dimension, index);
    return rhomboids(dimension, generation).radius(index - starts[dimension][generation]);
  }

  private int[] tuple(int dimension, int cell) {
    int generation = generation(dimension, cell);
    return rhomboids(dimension, generation)
        .tuples()
        .get(indexOfCell[dimension][cell] - starts[dimension][generation]);
  }

  private int cell(int dimension, int generation, int[] tuple) {
    int rhomboid = rhomboids(dimension, generation).tuples().find(tuple);
    return cellOfIndex[dimension][starts[dimension][generation] + rhomboid];
  }

  public int order() {
    return order;
  }

  @Override
  public int dimension() {
    return span;
  }

  @Override
  public int size(int dimension) {
    return dimension > span ? 0 : indexOfCell[dimension].length;
  }

  public double radius(int dimension, int cell) {
    return radiusAt(dimension, indexOfCell[dimension][cell]);
  }

  /** How many of the points {@link #on} each of the cell's vertices takes. */
  public int generation(int dimension, int cell) {
    return generationAt(dimension, indexOfCell[dimension][cell]);
  }

  /** The points that all of the cell's vertices share, ascending. */
  public int[] inside(int dimension, int cell) {
    int[] tuple = tuple(dimension, cell);
    return dimension == 0
        ? tuple
        : rhomboids(0, generation(dimension, cell)).tuples().get(tuple[dimension + 1]);
  }

  /** The points that only some of them have, ascending. */
  public int[] on(int dimension, int cell) {
    return dimension == 0 ? new int[0] : Arrays.copyOf(tuple(dimension, cell), dimension + 1);
  }

  @Override
  public int mostFacets() {
    return 2 * (span + 1);
  }

  @Override
  public int boundary(int dimension, int cell, int[] facets, int at) {
    int generation = generation(dimension, cell);
    int[] tuple = tuple(dimension, cell);
    int[] inside = inside(dimension, cell);
    int end = at;
    for (int i = 0; i <= dimension && dimension > 0; i++) {
      int[] facet = TupleSet.without(tuple, i);
      if (dimension == 1) {
        facets[end++] = cell(0, 0, TupleSet.with(inside, tuple[i]));
      }
      if (generation < dimension) {
        facets[end++] = cell(dimension - 1, generation, facet);
      }
      if (generation > 1) {
        facet[dimension] =
            rhomboids(0, generation - 1).tuples().find(TupleSet.with(inside, tuple[i]));
        facets[end++] = cell(dimension - 1, generation - 1, facet);
      }
    }
    return end - at;
  }

  MosaicCounts counts() {
    long[] generations = new long[span + 1];
    int[] cellsAt = new int[size(0)];
    for (int cell = 0; cell < size(span) && span > 0; cell++) {
      generations[generation(span, cell)]++;
      countVertices(inside(span, cell), on(span, cell), 0, cellsAt);
    }
    long[] degrees = new long[Arrays.stream(cellsAt).max().orElse(0) + 1];
    Arrays.stream(cellsAt).forEach(degree -> degrees[degree]++);
    long[] cells = IntStream.rangeClosed(0, span).mapToLong(this::size).toArray();
    return new MosaicCounts(cells, generations, degrees, steps());
  }

  /** Counts once at each vertex that adds to some points from a place of the others on. */
  private void countVertices(int[] taken, int[] on, int from, int[] cellsAt) {
    if (taken.length == order) {
      cellsAt[cell(0, 0, taken)]++;
      return;
    }
    for (int i = from; i + order - taken.length <= on.length; i++) {
      countVertices(TupleSet.with(taken, on[i]), on, i + 1, cellsAt);
    }
  }

  private List<Steps> steps() {
    List<Steps> steps = new ArrayList<>();
    for (int size = 1; size <= span + 1; size++) {
      for (int generation = 1; generation <= Math.min(size, order); generation++) {
        // In the last generation, the slice is one corner, which only a critical step holds.
        for (int inner = generation == size ? size : 1; inner <= size; inner++) {
          long count = tiling.steps(order - generation, size, inner);
          if (count > 0) {
            steps.add(new Steps(size, generation, inner, count));
          }
        }
      }
    }
    return steps;
  }

  /** The cells of the mosaic of the same degree, which is the slice half a depth higher. */
  long[] cellsOfDegree() {
    long[] cells = new long[span + 1];
    for (int dimension = 0; dimension <= span; dimension++) {
      for (int depth = Math.max(0, order - dimension - 1); depth < order; depth++) {
        cells[dimension] += tiling.of(depth, dimension + 1).countUpTo(tiling.limit());
      }
    }
    return cells;
  }
}

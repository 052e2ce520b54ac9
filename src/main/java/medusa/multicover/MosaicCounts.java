package medusa.multicover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import medusa.work.Internal;

/**
 * The counts of one order's mosaic, up to its tiling's limit (Osang 2021, sections 3.4 and 5.2).
 *
 * @param cells for each dimension up to the tiling's span
 * @param generations at each index from 1 on, the highest cells of that generation
 * @param degrees at each index, the vertices that lie in that many highest cells
 * @param clusters for each size, how many clusters have that many cells of the first generation
 */
@Internal
public record MosaicCounts(
    long[] cells,
    long[] generations,
    long[] degrees,
    List<Steps> steps,
    SortedMap<Integer, Long> clusters) {
  /** Without clusters. */
  public MosaicCounts(long[] cells, long[] generations, long[] degrees, List<Steps> steps) {
    this(cells, generations, degrees, steps, Collections.emptySortedMap());
  }

  /**
   * The steps of the radius function that are of one type.
   *
   * @param points how many span the step's sphere
   * @param generation the order minus the number of points inside the sphere
   * @param inner how many of the points on the sphere lie outside the smallest sphere through the
   *     others
   */
  @Internal
  public record Steps(int points, int generation, int inner, long count) {
    /** Whether each changes the cover's homotopy type. */
    public boolean isCritical() {
      return inner == points;
    }
  }

  static MosaicCounts of(RhomboidTiling tiling, int order) {
    IntervalCells.Table layouts = new IntervalCells.Table(tiling, TilingCut.ofOrder(order));
    RadiusIntervals intervals = tiling.intervals();
    int span = tiling.span();
    long[] generations = new long[span + 1];
    long[][][] steps = new long[5][5][5];
    int[] cellsAt = new int[layouts.to() - layouts.from()];
    for (int vertex = layouts.from(); vertex < layouts.to(); vertex++) {
      int points = intervals.rimSize(vertex);
      int inner = intervals.innerSize(vertex);
      int generation = order - intervals.anchorDepth(vertex);
      if (generation < points || generation == inner) {
        steps[points][generation][inner]++;
      }
      if (generation < points && points == span + 1) {
        generations[generation]++;
        for (int mask = 0; mask < 1 << points; mask++) {
          if (layouts.of(vertex).depthOfCorner(mask) == order) {
            cellsAt[intervals.corner(vertex, mask) - layouts.from()]++;
          }
        }
      }
    }
    long[] degrees = new long[Arrays.stream(cellsAt).max().orElse(0) + 1];
    for (int vertex = layouts.from(); vertex < layouts.to(); vertex++) {
      degrees[cellsAt[vertex - layouts.from()]] += intervals.depth(vertex) == order ? 1 : 0;
    }
    return new MosaicCounts(
        Arrays.copyOf(layouts.sizes(), span + 1),
        generations,
        degrees,
        list(steps),
        ClusterSizes.of(tiling, order));
  }

  /** The cells of each dimension of the mosaic of a degree. */
  static long[] cellsOfDegree(RhomboidTiling tiling, int degree) {
    return Arrays.copyOf(
        new IntervalCells.Table(tiling, TilingCut.ofDegree(degree)).sizes(), tiling.span() + 1);
  }

  private static List<Steps> list(long[][][] counts) {
    List<Steps> steps = new ArrayList<>();
    for (int points = 1; points < counts.length; points++) {
      for (int generation = 1; generation <= points; generation++) {
        for (int inner = 1; inner <= points; inner++) {
          if (counts[points][generation][inner] > 0) {
            steps.add(new Steps(points, generation, inner, counts[points][generation][inner]));
          }
        }
      }
    }
    return steps;
  }
}

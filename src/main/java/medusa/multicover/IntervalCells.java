package medusa.multicover;

import java.util.Arrays;

/**
 * The cells that a {@link TilingCut} takes from an interval of one shape. The code of a cell is the
 * mask of the rim's sites that span its rhomboid, plus {@link #SLICED} if it is the slice of that.
 */
final class IntervalCells {
  static final int SLICED = 16;
  static final int DIMENSIONS = 5;

  private final int depth;
  private final int innerMask;
  private final int[][] codes = new int[DIMENSIONS][0];
  private final int[] indices = new int[2 * SLICED];

  private IntervalCells(TilingCut cut, int anchorDepth, int innerSize, int rimSize) {
    depth = anchorDepth + innerSize;
    innerMask = (1 << innerSize) - 1;
    for (int mask = 0; mask < 1 << rimSize; mask++) {
      int on = Integer.bitCount(mask);
      if (cut.keeps(inside(mask), on)) {
        add(on, mask);
      }
      if (cut.slices(inside(mask), on)) {
        add(on - 1, mask | SLICED);
      }
    }
  }

  private void add(int dimension, int code) {
    int index = codes[dimension].length;
    codes[dimension] = Arrays.copyOf(codes[dimension], index + 1);
    codes[dimension][index] = code;
    indices[code] = index;
  }

  /** The number of sites inside the rhomboid that a mask spans. */
  int inside(int mask) {
    return depth - Integer.bitCount(mask & innerMask);
  }

  /** The depth of the corner that differs from the interval's vertex by a mask. */
  int depthOfCorner(int mask) {
    return inside(mask) + Integer.bitCount(mask & ~innerMask);
  }

  int[] codes(int dimension) {
    return codes[dimension];
  }

  /** Among the codes of its dimension. */
  int index(int code) {
    return indices[code];
  }

  /** The layouts of all intervals that a cut can meet, which are a range of them. */
  static final class Table {
    private final RadiusIntervals intervals;
    private final int from;
    private final int to;
    private final int leastShape;
    private final IntervalCells[] layouts;

    Table(RhomboidTiling tiling, TilingCut cut) {
      if (cut.top() < 1 || cut.order() > tiling.order()) {
        throw new IllegalArgumentException("The tiling does not have this order.");
      }
      intervals = tiling.intervals();
      int leastDepth = Math.max(0, cut.top() - 4);
      from = intervals.firstAnchoredAt(leastDepth);
      to = intervals.firstAnchoredAt(cut.order());
      leastShape = RadiusIntervals.shape(leastDepth, 0, 0);
      int end = from < to ? intervals.anchorDepth(to - 1) + 1 : leastDepth;
      layouts = new IntervalCells[RadiusIntervals.shape(end, 0, 0) - leastShape];
      for (int depth = leastDepth; depth < end; depth++) {
        for (int rim = 1; rim <= 4; rim++) {
          for (int inner = 1; inner <= rim; inner++) {
            layouts[RadiusIntervals.shape(depth, inner, rim) - leastShape] =
                new IntervalCells(cut, depth, inner, rim);
          }
        }
      }
    }

    int from() {
      return from;
    }

    int to() {
      return to;
    }

    IntervalCells of(int vertex) {
      return ofShape(intervals.shape(vertex));
    }

    IntervalCells ofShape(int shape) {
      return layouts[shape - leastShape];
    }

    /** The number of cells of each dimension. */
    long[] sizes() {
      long[] sizes = new long[DIMENSIONS];
      for (int vertex = from; vertex < to; vertex++) {
        IntervalCells layout = of(vertex);
        for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
          sizes[dimension] += layout.codes(dimension).length;
        }
      }
      return sizes;
    }
  }
}

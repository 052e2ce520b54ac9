package medusa.multicover;

import java.util.Arrays;

/**
 * The cells that a {@link Cut} takes from an interval of one shape. The code of a cell is the mask
 * of the rim's sites that span its rhomboid, plus {@link #SLICED} if it is the slice of that.
 */
final class Layout {
  static final int SLICED = 16;
  static final int DIMENSIONS = 5;

  private final int depth;
  private final int innerMask;
  private final int[][] codes = new int[DIMENSIONS][0];
  private final int[] indices = new int[2 * SLICED];

  private Layout(Cut cut, int anchorDepth, int innerSize, int rimSize) {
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
    private final Intervals intervals;
    private final int from;
    private final int to;
    private final int leastDepth;
    private final Layout[] layouts;

    Table(RhomboidTiling tiling, Cut cut) {
      if (cut.top() < 1 || cut.order() > tiling.order()) {
        throw new IllegalArgumentException("The tiling does not have this order.");
      }
      intervals = tiling.intervals();
      leastDepth = Math.max(0, cut.top() - 4);
      from = intervals.firstAnchoredAt(leastDepth);
      to = intervals.firstAnchoredAt(cut.order());
      layouts = new Layout[from < to ? 16 * (intervals.anchorDepth(to - 1) - leastDepth + 1) : 0];
      Arrays.setAll(layouts, i -> new Layout(cut, leastDepth + i / 16, i / 4 % 4 + 1, i % 4 + 1));
    }

    int from() {
      return from;
    }

    int to() {
      return to;
    }

    Layout of(int vertex) {
      int depth = intervals.anchorDepth(vertex) - leastDepth;
      return layouts[16 * depth + 4 * intervals.innerSize(vertex) + intervals.rimSize(vertex) - 5];
    }

    /** The number of cells of each dimension. */
    long[] sizes() {
      long[] sizes = new long[DIMENSIONS];
      for (int vertex = from; vertex < to; vertex++) {
        Layout layout = of(vertex);
        for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
          sizes[dimension] += layout.codes(dimension).length;
        }
      }
      return sizes;
    }
  }
}

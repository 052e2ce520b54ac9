package medusa.multicover;

import static medusa.multicover.IntervalCells.SLICED;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import medusa.persistence.CellComplex;
import medusa.work.IndexSort;
import medusa.work.Progress;
import medusa.work.Ranges;

/** The cells of a {@link TilingCut}, numbered by rising radius, with their boundaries. */
final class CutComplex implements CellComplex {
  private final RadiusIntervals intervals;
  private final TilingCut cut;
  private final IntervalCells.Table layouts;
  private final int dimension;
  // For each dimension: the first cell of each interval in range, and the interval of each cell.
  private final int[][] firsts;
  private final int[][] owners;

  /** Cells above the highest dimension are not numbered. */
  CutComplex(RhomboidTiling tiling, TilingCut cut, int highest, int threads) {
    this.cut = cut;
    intervals = tiling.intervals();
    layouts = new IntervalCells.Table(tiling, cut);
    dimension = tiling.span() + (cut.isSlice() ? 0 : 1);
    long[] sizes = Arrays.copyOf(layouts.sizes(), Math.min(highest, dimension) + 1);
    tiling.memoryEstimate().checkCells(intervals.count(), Arrays.stream(sizes).sum(), cut.order());
    int[] sorted =
        IndexSort.sort(
            IntStream.range(layouts.from(), layouts.to())
                .filter(v -> hasCells(v, sizes.length))
                .toArray(),
            intervals::radius);
    firsts = new int[sizes.length][layouts.to() - layouts.from()];
    owners = new int[sizes.length][];
    Arrays.setAll(owners, d -> new int[(int) sizes[d]]);
    // The intervals lie all over memory, and a short loop fetches many of them at once.
    int[] shapes = new int[sorted.length];
    Ranges.forEach(
        sorted.length,
        Ranges.LONG,
        threads,
        Progress.NONE,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            shapes[i] = intervals.shape(sorted[i]);
          }
        });
    Ranges.forEach(
        sizes.length,
        1,
        sorted.length > Ranges.LONG ? threads : 1,
        Progress.NONE,
        (d, next) -> numberCells(d, sorted, shapes));
  }

  private void numberCells(int d, int[] sorted, int[] shapes) {
    int filled = 0;
    for (int i = 0; i < sorted.length; i++) {
      int end = filled + layouts.ofShape(shapes[i]).codes(d).length;
      if (filled < end) {
        firsts[d][sorted[i] - layouts.from()] = filled;
      }
      for (; filled < end; filled++) {
        owners[d][filled] = sorted[i];
      }
    }
  }

  private boolean hasCells(int vertex, int dimensions) {
    IntervalCells layout = layouts.of(vertex);
    for (int d = 0; d < dimensions; d++) {
      if (layout.codes(d).length > 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public int size(int d) {
    return d < owners.length ? owners[d].length : 0;
  }

  /** Interval by interval, since those that are stored side by side are neighbors in space. */
  @Override
  public IntUnaryOperator quickOrder(int d) {
    int[] cells = new int[size(d)];
    int filled = 0;
    for (int vertex = layouts.from(); filled < cells.length; vertex++) {
      int first = firsts[d][vertex - layouts.from()];
      for (int i = layouts.of(vertex).codes(d).length - 1; i >= 0; i--) {
        cells[filled++] = first + i;
      }
    }
    return turn -> cells[turn];
  }

  /** The vertex of the tiling whose interval holds the cell. */
  int owner(int d, int cell) {
    return owners[d][cell];
  }

  double radius(int d, int cell) {
    return intervals.radius(owners[d][cell]);
  }

  /** The sites of the owner's rim that span the cell's rhomboid. */
  int mask(int d, int cell) {
    return code(d, cell) & ~SLICED;
  }

  /** The number of sites inside the cell's rhomboid. */
  int inside(int d, int cell) {
    return layouts.of(owners[d][cell]).inside(mask(d, cell));
  }

  /** The highest order whose cover has the cell, once the radius is reached. */
  int order(int d, int cell) {
    return (code(d, cell) & SLICED) == 0 ? inside(d, cell) : cut.order();
  }

  private int code(int d, int cell) {
    int vertex = owners[d][cell];
    return layouts.of(vertex).codes(d)[cell - firsts[d][vertex - layouts.from()]];
  }

  private int number(int d, int vertex, int code) {
    return firsts[d][vertex - layouts.from()] + layouts.of(vertex).index(code);
  }

  @Override
  public int boundary(int d, int cell, int[] facets, int at) {
    int vertex = owners[d][cell];
    IntervalCells layout = layouts.of(vertex);
    int code = layout.codes(d)[cell - firsts[d][vertex - layouts.from()]];
    int mask = code & ~SLICED;
    int on = Integer.bitCount(mask);
    if (code != mask && on == 2 && cut.twiceBottom() % 2 == 0) {
      // The slice is a diagonal, and ends in two corners.
      int end = firstEnd(layout, mask);
      facets[at] = number(0, intervals.corner(vertex, end), 0);
      facets[at + 1] = number(0, intervals.corner(vertex, end ^ mask), 0);
      return 2;
    }
    int filled = at;
    int inside = layout.inside(mask);
    for (int left = mask; left != 0; left &= left - 1) {
      int site = Integer.lowestOneBit(left);
      int rest = code ^ site;
      int near = layout.inside(mask ^ site);
      if (has(rest, near, on - 1)) {
        facets[filled++] = firsts[d - 1][vertex - layouts.from()] + layout.index(rest);
      }
      if (has(rest, 2 * inside + 1 - near, on - 1)) {
        facets[filled++] = numberAcross(d - 1, vertex, site, rest);
      }
    }
    if (code == mask && cut.slices(inside, on)) {
      facets[filled++] = number(d - 1, vertex, mask | SLICED);
    }
    return filled - at;
  }

  /** In the slice at an order, all edges are diagonals. */
  @Override
  public int[] endsOf(int[] edges) {
    if (!cut.isSlice() || cut.twiceBottom() % 2 != 0) {
      return CellComplex.super.endsOf(edges);
    }
    int[] ends = new int[2 * edges.length];
    for (int i = 0; i < edges.length; i++) {
      ends[2 * i] = owners[1][edges[i]];
      ends[2 * i + 1] = ends[2 * i];
    }
    int[] masks = new int[ends.length];
    for (int i = 0; i < edges.length; i++) {
      int mask = mask(1, edges[i]);
      masks[2 * i] = firstEnd(layouts.of(ends[2 * i]), mask);
      masks[2 * i + 1] = masks[2 * i] ^ mask;
    }
    intervals.toCorners(ends, masks, ends.length);
    for (int i = 0; i < ends.length; i++) {
      ends[i] = number(0, ends[i], 0);
    }
    return ends;
  }

  /** The mask of the corner at which the diagonal of a rhombus starts. */
  private int firstEnd(IntervalCells layout, int mask) {
    return layout.depthOfCorner(0) == cut.order() ? 0 : Integer.lowestOneBit(mask);
  }

  private boolean has(int code, int inside, int on) {
    return (code & SLICED) == 0 ? cut.keeps(inside, on) : cut.slices(inside, on);
  }

  /**
   * The number of the facet that is parallel to one at an interval's vertex. It lies in the
   * interval of whichever of its corners has all its sites in the rim.
   */
  private int numberAcross(int d, int vertex, int site, int code) {
    int mask = code & ~SLICED;
    // Most often it is the corner that holds them all, so the search starts there.
    int first = site | mask & -1 << intervals.innerSize(vertex);
    int subset = 0;
    do {
      int corner = intervals.corner(vertex, first ^ subset);
      int own =
          corner == RadiusIntervals.NONE
              ? RadiusIntervals.NONE
              : intervals.maskIn(
                  vertex, mask, corner, intervals.cornerShift(vertex, first ^ subset));
      if (own != RadiusIntervals.NONE) {
        return number(d, corner, own | code & SLICED);
      }
      // Steps through all subsets of the mask in ascending order, and then back to 0.
      subset = subset - mask & mask;
    } while (subset != 0);
    throw new IllegalStateException("A facet lies in no interval.");
  }
}

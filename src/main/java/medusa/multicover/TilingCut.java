package medusa.multicover;

/**
 * A part of the tiling: the slice at a depth, and the rhomboids above it up to a lesser depth, cut
 * off at the slice. Rhomboids are given by their numbers of sites inside and on their spheres.
 *
 * @param top the least depth of a vertex
 * @param twiceBottom twice the depth of the slice, which may lie halfway between two orders
 */
record TilingCut(int top, int twiceBottom) {
  static TilingCut ofOrder(int order) {
    return new TilingCut(order, 2 * order);
  }

  /** At the depth k - 1/2 (Osang 2021, section 3.1). */
  static TilingCut ofDegree(int degree) {
    return new TilingCut(degree, 2 * degree - 1);
  }

  static TilingCut downTo(int order) {
    return new TilingCut(1, 2 * order);
  }

  /** The order of the tiling that it needs. */
  int order() {
    return (twiceBottom + 1) / 2;
  }

  boolean isSlice() {
    return 2 * top >= twiceBottom;
  }

  /** Whether the rhomboid, or its part above the slice, is a cell of its own dimension. */
  boolean keeps(int inside, int on) {
    return inside >= top && (on == 0 ? 2 * inside <= twiceBottom : 2 * inside < twiceBottom);
  }

  /** Whether the slice of the rhomboid is a cell, of one dimension less. */
  boolean slices(int inside, int on) {
    return 2 * inside < twiceBottom && twiceBottom < 2 * (inside + on);
  }
}

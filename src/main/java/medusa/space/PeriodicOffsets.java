package medusa.space;

import medusa.work.Internal;

/**
 * Numbers the copies of points in a periodic space. An image is the number of a point plus a
 * <i>shift</i>, whose digits above the point's count the lattice's reduced edges. So a point is its
 * own first image, shifts add up like the translations that they stand for, and images may be
 * negative. In open space, every shift is 0.
 */
@Internal
public final class PeriodicOffsets {
  public static final PeriodicOffsets NONE = new PeriodicOffsets(0, Integer.SIZE);

  /** With more points, an offset would have no room to go from -3 to 3. */
  public static final int MOST_POINTS = (1 << 21) - 2;

  private final int rank;
  private final int pointBits;
  private final int pointMask;
  private final int digitBits;

  private PeriodicOffsets(int rank, int pointBits) {
    this.rank = rank;
    this.pointBits = pointBits;
    pointMask = (int) ((1L << pointBits) - 1);
    digitBits = (Integer.SIZE - pointBits) / Math.max(1, rank);
  }

  /** For points that are numbered below a count. The fewer, the farther their images reach. */
  public static PeriodicOffsets of(Lattice lattice, int points) {
    if (lattice.isPeriodic() && points > MOST_POINTS) {
      throw new IllegalArgumentException("Too many points for a periodic space: " + points);
    }
    int bits = Math.max(12, Integer.SIZE - Integer.numberOfLeadingZeros(points + 1));
    return lattice.isPeriodic() ? new PeriodicOffsets(lattice.rank(), bits) : NONE;
  }

  /** That of the lattice. */
  public int rank() {
    return rank;
  }

  public int point(int image) {
    return image & pointMask;
  }

  public int shift(int image) {
    return image & ~pointMask;
  }

  /** How many shifts there are. */
  public int shiftCount() {
    return rank == 0 ? 1 : 1 << Integer.SIZE - pointBits;
  }

  /** Numbers the shifts of a periodic space, from 0 for none. */
  public int shiftNumber(int image) {
    return image >>> pointBits;
  }

  public int numberedShift(int number) {
    return number << pointBits;
  }

  /** The shift by a multiple of one reduced edge. */
  public int shift(int edge, int times) {
    return times << pointBits + edge * digitBits;
  }

  /** How many times an image or a shift has a reduced edge. */
  public int offset(int image, int edge) {
    int rest = image >> pointBits;
    int digit = 0;
    for (int i = 0; i <= edge; i++) {
      digit = rest << -digitBits >> -digitBits;
      rest = rest - digit >> digitBits;
    }
    return digit;
  }

  /** Whether an image is near enough to the points for the shift to another such to be told. */
  public boolean isModest(int image) {
    for (int edge = 0; edge < rank; edge++) {
      if (Math.abs(offset(image, edge)) > 1 << digitBits - 2) {
        return false;
      }
    }
    return true;
  }

  /**
   * Of the first images of an array, the one of the lowest point, and then of the lowest shift. Of
   * all translates of a simplex, just one has that image unshifted.
   */
  public int leader(int[] images, int count) {
    int leader = images[0];
    for (int i = 1; i < count; i++) {
      int order = Integer.compare(point(images[i]), point(leader));
      leader = order < 0 || order == 0 && images[i] < leader ? images[i] : leader;
    }
    return leader;
  }
}

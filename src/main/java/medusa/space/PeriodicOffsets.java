package medusa.space;

import medusa.work.Internal;

/**
 * Numbers the copies of points in a periodic space. A copy is the number of a point plus a
 * <i>shift</i>. The point takes the low bits. Above them, the shift has one signed digit for each
 * reduced edge, its <i>offset</i> along that edge. So a point is its own copy of shift 0, shifts
 * add up like the translations that they stand for, and copies may be negative. In open space,
 * every shift is 0.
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

  /** For points that are numbered below a count. The fewer, the farther their copies reach. */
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

  public int point(int copy) {
    return copy & pointMask;
  }

  public int shift(int copy) {
    return copy & ~pointMask;
  }

  /** How many shifts there are. */
  public int shiftCount() {
    return rank == 0 ? 1 : 1 << Integer.SIZE - pointBits;
  }

  /** Numbers the shifts of a periodic space, from 0 for none. */
  public int shiftNumber(int copy) {
    return copy >>> pointBits;
  }

  public int numberedShift(int number) {
    return number << pointBits;
  }

  /** The shift by a multiple of one reduced edge. */
  public int shift(int edge, int times) {
    return times << pointBits + edge * digitBits;
  }

  /** The offset of a copy or a shift along one reduced edge. */
  public int offset(int copy, int edge) {
    int rest = copy >> pointBits;
    int digit = 0;
    for (int i = 0; i <= edge; i++) {
      // Java takes a shift count modulo 32, so this sign-extends the lowest digit.
      digit = rest << -digitBits >> -digitBits;
      rest = rest - digit >> digitBits;
    }
    return digit;
  }

  /**
   * Whether a copy's offsets use at most half their range, so that the difference of two such
   * copies cannot overflow a digit.
   */
  public boolean hasSmallOffsets(int copy) {
    for (int edge = 0; edge < rank; edge++) {
      if (Math.abs(offset(copy, edge)) > 1 << digitBits - 2) {
        return false;
      }
    }
    return true;
  }

  /**
   * Among the first {@code count} copies, the one of the lowest point, and then of the lowest
   * shift. Exactly one translate of a simplex has its leader unshifted, and stands for all.
   */
  public int leader(int[] offsets, int count) {
    int leader = offsets[0];
    for (int i = 1; i < count; i++) {
      int order = Integer.compare(point(offsets[i]), point(leader));
      leader = order < 0 || order == 0 && offsets[i] < leader ? offsets[i] : leader;
    }
    return leader;
  }
}

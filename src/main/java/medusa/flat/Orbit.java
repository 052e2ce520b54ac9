package medusa.flat;

import java.util.Arrays;

/**
 * The name of a simplex or polytope that all its copies share, and no other has. Its points would
 * not do, since several edges may join one pair.
 *
 * @param corners those of the copy that is first in lexicographic order. They ascend, and the first
 *     is a point itself.
 */
record Orbit(long[] corners) implements Comparable<Orbit> {
  static Orbit of(FlatGroup group, long[] copies) {
    int lowest = Integer.MAX_VALUE;
    for (long copy : copies) {
      lowest = Math.min(lowest, FlatGroup.point(copy));
    }
    long[] least = null;
    for (long copy : copies) {
      if (FlatGroup.point(copy) == lowest) {
        long back = group.inverse(copy);
        long[] moved = new long[copies.length];
        for (int i = 0; i < moved.length; i++) {
          moved[i] = group.move(back, copies[i]);
        }
        Arrays.sort(moved);
        least = least == null || Arrays.compare(moved, least) < 0 ? moved : least;
      }
    }
    return new Orbit(least);
  }

  /** Of a simplex, opposite to the corner at an index. */
  Orbit facet(FlatGroup group, int index) {
    long[] others = Arrays.copyOf(corners, corners.length - 1);
    if (index < others.length) {
      others[index] = corners[others.length];
    }
    return of(group, others);
  }

  @Override
  public int compareTo(Orbit other) {
    return Arrays.compare(corners, other.corners);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Orbit orbit && Arrays.equals(corners, orbit.corners);
  }

  /** A plain sum of the corners would be the same for many neighbors. */
  @Override
  public int hashCode() {
    long mixed = 0;
    for (long corner : corners) {
      mixed = (mixed ^ mixed >>> 29 ^ corner) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(mixed);
  }
}

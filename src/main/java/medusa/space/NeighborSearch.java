package medusa.space;

import java.util.Arrays;
import medusa.work.Internal;

/**
 * Finds the points around a place, up to a fixed reach, in a grid of cubes as wide as that reach.
 * Any thread may ask, while none adds a point. Where no reach is known, use a {@link KdTree}.
 *
 * <p>The order of the visits decides ties in tables and the rounding of seeded simulations: cube by
 * cube with z changing fastest, and in each cube the latest point first.
 */
@Internal
public final class NeighborSearch {
  /** Is told of one point. */
  public interface Visitor {
    void visit(int point, double squaredDistance);
  }

  private static final int NONE = -1;

  private final Lattice lattice;
  private final double reach;
  private int points;

  // The copies of the points, and the point of each.
  private double[] centers = new double[0];
  private int[] owners = new int[0];
  private int copies;

  // A hash table of chains: the last copy in each bucket, and for each copy its cube's key and the
  // copy before it. The table's length is a power of two.
  private int[] lasts = {NONE};
  private long[] keys = new long[0];
  private int[] earlier = new int[0];

  /** Without any points yet. */
  public NeighborSearch(Lattice lattice, double reach) {
    this.lattice = lattice;
    this.reach = reach;
  }

  /** The centers have three coordinates each. */
  public NeighborSearch(double[] given, Lattice lattice, double reach) {
    this(lattice, reach);
    reserve(given.length / 3);
    for (int at = 0; at < given.length; at += 3) {
      add(Arrays.copyOfRange(given, at, at + 3));
    }
  }

  /** Makes room for this many points in all, which saves growing step by step. */
  public void reserve(int count) {
    if (count > owners.length) {
      grow(count);
    }
  }

  /** Points are numbered from 0 as they are added. */
  public void add(double[] place) {
    if (lattice.isPeriodic()) {
      // The excess makes up for rounding, and for the fringe that wrapping leaves outside the cell.
      double margin = reach + 1e-9 * lattice.reach();
      LatticeCopies.forEachNearCell(
          lattice, lattice.wrap(place), margin, (copy, steps) -> addCopy(copy));
    } else {
      addCopy(place);
    }
    points++;
  }

  private void addCopy(double[] place) {
    if (copies == owners.length) {
      grow(Math.max(16, 2 * copies));
    }
    System.arraycopy(place, 0, centers, 3 * copies, 3);
    owners[copies] = points;
    keys[copies] = key(cube(place[0]), cube(place[1]), cube(place[2]));
    chain(copies++);
  }

  private void grow(int capacity) {
    owners = Arrays.copyOf(owners, capacity);
    centers = Arrays.copyOf(centers, 3 * capacity);
    keys = Arrays.copyOf(keys, capacity);
    earlier = new int[capacity];
    lasts = new int[4 * Integer.highestOneBit(capacity)];
    Arrays.fill(lasts, NONE);
    for (int copy = 0; copy < copies; copy++) {
      chain(copy);
    }
  }

  private void chain(int copy) {
    int bucket = bucket(keys[copy]);
    earlier[copy] = lasts[bucket];
    lasts[bucket] = copy;
  }

  /** Fibonacci hashing scatters x and y. Cubes that follow along z stay together in the cache. */
  private int bucket(long key) {
    return (int) (((key >>> 21) * 0x9E3779B97F4A7C15L >>> 32) + key) & lasts.length - 1;
  }

  private long cube(double coordinate) {
    return (long) Math.floor(coordinate / reach);
  }

  /** Cubes that are millions apart may share a key, which costs only time. */
  private static long key(long x, long y, long z) {
    return (x & 0x1FFFFF) << 42 | (y & 0x1FFFFF) << 21 | z & 0x1FFFFF;
  }

  /** The points that one search has found. One thread may use it for search after search. */
  @Internal
  public static final class Found {
    private int[] points = new int[16];
    private double[] squares = new double[16];
    private int count;

    public int count() {
      return count;
    }

    public int point(int index) {
      return points[index];
    }
  }

  /** Lists the points in reach. In a periodic space, a point comes once for each copy in reach. */
  public void find(double[] anywhere, Found found) {
    double[] place = lattice.isPeriodic() ? lattice.wrap(anywhere) : anywhere;
    long x = cube(place[0]);
    long y = cube(place[1]);
    long z = cube(place[2]);
    found.count = 0;
    for (int i = -1; i <= 1; i++) {
      for (int j = -1; j <= 1; j++) {
        for (int k = -1; k <= 1; k++) {
          findInCube(key(x + i, y + j, z + k), place, found);
        }
      }
    }
  }

  private void findInCube(long key, double[] place, Found found) {
    int count = found.count;
    for (int copy = lasts[bucket(key)]; copy != NONE; copy = earlier[copy]) {
      if (count == found.points.length) {
        found.points = Arrays.copyOf(found.points, 2 * count);
        found.squares = Arrays.copyOf(found.squares, 2 * count);
      }
      if (keys[copy] == key) {
        double dx = centers[3 * copy] - place[0];
        double dy = centers[3 * copy + 1] - place[1];
        double dz = centers[3 * copy + 2] - place[2];
        double square = dx * dx + dy * dy + dz * dz;
        found.points[count] = owners[copy];
        found.squares[count] = square;
        // The sign bit stands in for a comparison, whose branch the processor could not predict.
        count += (int) (~Double.doubleToRawLongBits(reach * reach - square) >>> 63);
      }
    }
    found.count = count;
  }

  /** Visits what {@link #find} lists. */
  public void forEachNear(double[] place, Visitor visitor) {
    Found found = new Found();
    find(place, found);
    for (int i = 0; i < found.count; i++) {
      visitor.visit(found.points[i], found.squares[i]);
    }
  }

  /** What {@link #find} lists, as a new array. */
  public int[] near(double[] place) {
    Found found = new Found();
    find(place, found);
    return Arrays.copyOf(found.points, found.count);
  }

  /** Some points in reach, the nearest first. */
  public record Nearest(int[] points, double[] distances) {}

  /** This many, or as many as are in reach. */
  public Nearest nearest(double[] place, int count) {
    int[] points = new int[count + 1];
    double[] squares = new double[count + 1];
    Arrays.fill(squares, Double.POSITIVE_INFINITY);
    forEachNear(
        place,
        (point, square) -> {
          int at = count;
          for (; at > 0 && squares[at - 1] > square; at--) {
            squares[at] = squares[at - 1];
            points[at] = points[at - 1];
          }
          squares[at] = square;
          points[at] = point;
        });
    int found = 0;
    for (; found < count && Double.isFinite(squares[found]); found++) {
      squares[found] = Math.sqrt(squares[found]);
    }
    return new Nearest(Arrays.copyOf(points, found), Arrays.copyOf(squares, found));
  }
}

package medusa.space;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import gnu.trove.map.TLongIntMap;
import gnu.trove.map.hash.TLongIntHashMap;
import java.util.Arrays;
import medusa.work.Internal;

/** Finds the points around a place, up to a fixed reach. Any thread may ask. */
@Internal
public final class NeighborSearch {
  /** Is told of one point. */
  public interface Visitor {
    void visit(int point, double squaredDistance);
  }

  private static final int NONE = -1;

  private final Lattice lattice;
  // The copies of the points, and the point of each.
  private final double[] centers;
  private final TIntArrayList owners = new TIntArrayList();
  private final double reach;
  // The last copy in each cube of a grid, and for each copy the one before it.
  private final TLongIntMap lasts = new TLongIntHashMap(16, 0.5f, Long.MIN_VALUE, NONE);
  private final int[] earlier;

  /** The centers have three coordinates each. */
  public NeighborSearch(double[] given, Lattice lattice, double reach) {
    this.lattice = lattice;
    this.reach = reach;
    double[] wrapped = lattice.wrap(given);
    TDoubleArrayList places = new TDoubleArrayList(given.length);
    for (int at = 0; at < given.length; at += 3) {
      addCopies(at / 3, Arrays.copyOfRange(wrapped, at, at + 3), 0, places);
    }
    centers = places.toArray();
    earlier = new int[centers.length / 3];
    for (int point = 0; point < earlier.length; point++) {
      int at = 3 * point;
      long key = key(cube(centers[at]), cube(centers[at + 1]), cube(centers[at + 2]));
      earlier[point] = lasts.put(key, point);
    }
  }

  /** Those that are in reach of the reduced cell. */
  private void addCopies(int point, double[] place, int edge, TDoubleArrayList places) {
    if (edge == lattice.rank()) {
      places.add(place);
      owners.add(point);
      return;
    }
    double fraction = lattice.fraction(place, edge);
    double margin = reach / lattice.width(edge) + 1e-9;
    double[] step = lattice.reducedEdge(edge);
    for (double times = Math.ceil(-margin - fraction); times <= 1 + margin - fraction; times++) {
      double[] copy = place.clone();
      for (int axis = 0; axis < 3; axis++) {
        copy[axis] += times * step[axis];
      }
      addCopies(point, copy, edge + 1, places);
    }
  }

  private long cube(double coordinate) {
    return (long) Math.floor(coordinate / reach);
  }

  /** Cubes that are millions apart may share a key, which costs only time. */
  private static long key(long x, long y, long z) {
    return (x & 0x1FFFFF) << 42 | (y & 0x1FFFFF) << 21 | z & 0x1FFFFF;
  }

  /** In a periodic space, each copy in reach is visited. */
  public void forEachNear(double[] anywhere, Visitor visitor) {
    double[] place = lattice.wrap(anywhere);
    long x = cube(place[0]);
    long y = cube(place[1]);
    long z = cube(place[2]);
    for (int step = 0; step < 27; step++) {
      int point = lasts.get(key(x + step / 9 - 1, y + step / 3 % 3 - 1, z + step % 3 - 1));
      for (; point != NONE; point = earlier[point]) {
        double dx = centers[3 * point] - place[0];
        double dy = centers[3 * point + 1] - place[1];
        double dz = centers[3 * point + 2] - place[2];
        double square = dx * dx + dy * dy + dz * dz;
        if (square <= reach * reach) {
          visitor.visit(owners.getQuick(point), square);
        }
      }
    }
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

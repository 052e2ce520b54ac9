package medusa.exact;

import java.util.Arrays;
import medusa.work.Internal;

/**
 * Points at rest, exactly as their doubles give them, each with a radius whose square is its
 * weight. In the plane, z is 0.
 *
 * <p>Ties are broken by taking an infinitesimal off each weight, infinitely more for a higher rank
 * (Edelsbrunner and Mücke 1990). No point moves, so no flat simplex arises, and of points that
 * coincide the lowest in rank hides the others.
 *
 * <p>The first sites, one more than the dimension, are sentinels that enclose all others. Their
 * weights are minus infinity, so they lie in no sphere and leave the convex hull whole.
 */
@Internal
public final class Sites {
  /** No coordinate or radius may be larger. */
  public static final double LARGEST = 1e50;

  private static final int STRIDE = 4;
  private static final double FAR = 1e52;
  // Askew, since a sentinel in a plane of a grid would make for needless ties.
  private static final double[][] TRIANGLE = {{-1.07, -0.83, 0}, {1.19, -0.71, 0}, {0.13, 1.31, 0}};
  private static final double[][] TETRAHEDRON = {
    {-1.07, -0.83, -0.59}, {1.19, -0.71, -0.67}, {0.13, 1.31, -0.53}, {-0.11, 0.17, 1.43}
  };

  private final int dimension;
  private double[] numbers;
  private int[] ranks;
  private int count;
  private boolean weighted;

  /** Holds the sentinels, and has room for this many more before it must grow. */
  public Sites(int dimension, int capacity) {
    this.dimension = dimension;
    ranks = new int[dimension + 1 + capacity];
    numbers = new double[STRIDE * ranks.length];
    for (double[] corner : dimension == 2 ? TRIANGLE : TETRAHEDRON) {
      add(FAR * corner[0], FAR * corner[1], FAR * corner[2], 0, -1);
    }
  }

  /** Returns the new site's number. No two sites may have the same rank. */
  public int add(double x, double y, double z, double radius, int rank) {
    if (count == ranks.length) {
      ranks = Arrays.copyOf(ranks, 2 * count);
      numbers = Arrays.copyOf(numbers, 2 * STRIDE * count);
    }
    numbers[STRIDE * count] = x;
    numbers[STRIDE * count + 1] = y;
    numbers[STRIDE * count + 2] = z;
    numbers[STRIDE * count + 3] = radius;
    ranks[count] = rank;
    weighted |= radius != 0;
    return count++;
  }

  public int add(Sites from, int site) {
    return add(from.x(site), from.y(site), from.z(site), from.radius(site), from.rank(site));
  }

  /** Forgets all sites from this one on. */
  public void truncate(int site) {
    count = site;
  }

  public int dimension() {
    return dimension;
  }

  /** The number of the first site that is no sentinel. */
  public int first() {
    return dimension + 1;
  }

  /** With the sentinels. */
  public int count() {
    return count;
  }

  public boolean isWeighted() {
    return weighted;
  }

  public double x(int site) {
    return numbers[STRIDE * site];
  }

  public double y(int site) {
    return numbers[STRIDE * site + 1];
  }

  public double z(int site) {
    return numbers[STRIDE * site + 2];
  }

  public double coordinate(int site, int axis) {
    return numbers[STRIDE * site + axis];
  }

  public double radius(int site) {
    return numbers[STRIDE * site + 3];
  }

  public int rank(int site) {
    return ranks[site];
  }

  /** By how much a site's weight exceeds that of the base, with three roundings. */
  double excess(int base, int site) {
    return weighted ? (radius(site) - radius(base)) * (radius(site) + radius(base)) : 0;
  }

  Vector<Dyadic> exactVector(int from, int to) {
    return new Vector<>(exact(from, to, 0), exact(from, to, 1), exact(from, to, 2));
  }

  private Dyadic exact(int from, int to, int axis) {
    return Dyadic.of(coordinate(to, axis)).minus(Dyadic.of(coordinate(from, axis)));
  }

  Dyadic exactWeight(int site) {
    Dyadic radius = Dyadic.of(radius(site));
    return radius.times(radius);
  }
}

package medusa.exact;

import java.util.Arrays;
import medusa.space.Lattice;
import medusa.space.PeriodicOffsets;
import medusa.work.Internal;

/**
 * Points at rest, exactly as their doubles give them, each with a radius whose square is its
 * weight. In the plane, z is 0.
 *
 * <p>A higher rank loses a tie, so of points that coincide the lowest in rank hides the others.
 *
 * <p>The first sites, one more than the dimension, are sentinels that enclose all others. Their
 * weights are minus infinity, so they lie in no sphere and leave the convex hull whole.
 *
 * <p>In a periodic space, a copy (see {@link PeriodicOffsets}) may be given wherever a site may. It
 * lies exactly at the site plus edges of the lattice. Of a site's copies, a higher one ranks
 * higher, so that a translation changes no answer.
 */
@Internal
public final class Sites extends WeightedPoints {
  /** No coordinate or radius may be larger. */
  public static final double LARGEST = 1e50;

  private static final int STRIDE = 4;
  private static final int CACHE_BITS = 14;
  private static final double FAR = 1e52;
  // Askew, since a sentinel in a plane of a grid would make for needless ties.
  private static final double[][] TRIANGLE = {{-1.07, -0.83, 0}, {1.19, -0.71, 0}, {0.13, 1.31, 0}};
  private static final double[][] TETRAHEDRON = {
    {-1.07, -0.83, -0.59}, {1.19, -0.71, -0.67}, {0.13, 1.31, -0.53}, {-0.11, 0.17, 1.43}
  };

  private final int dimension;
  private final Lattice lattice;
  private final PeriodicOffsets offsets;
  // Filled by any thread, which is safe since its entries never change.
  private final Translation[] translations;
  private double[] numbers;
  private int[] ranks;
  private int count;
  private boolean weighted;
  private double grain = Double.POSITIVE_INFINITY;

  /**
   * Holds the sentinels, and has room for this many more before it must grow.
   *
   * @param most how many it will ever hold, if the space is periodic
   */
  public Sites(int dimension, int capacity, Lattice lattice, int most) {
    this.dimension = dimension;
    this.lattice = lattice;
    offsets = PeriodicOffsets.of(lattice, dimension + 1 + most);
    translations = new Translation[lattice.isPeriodic() ? 1 << CACHE_BITS : 0];
    ranks = new int[dimension + 1 + capacity];
    numbers = new double[STRIDE * ranks.length];
    for (int edge = 0; edge < lattice.rank(); edge++) {
      Arrays.stream(lattice.reducedEdge(edge)).forEach(this::refineGrain);
    }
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
    for (int at = STRIDE * count; at < STRIDE * (count + 1); at++) {
      refineGrain(numbers[at]);
    }
    return count++;
  }

  /** To the value of the number's lowest bit. That of a power of two is its implicit one. */
  private void refineGrain(double number) {
    long lowest = Long.lowestOneBit(Double.doubleToRawLongBits(number) | 1L << 52);
    double own = lowest * Math.ulp(number);
    if (own < grain && number != 0) {
      grain = own;
    }
  }

  @Override
  double grain() {
    return grain;
  }

  public Lattice lattice() {
    return lattice;
  }

  public PeriodicOffsets offsets() {
    return offsets;
  }

  /** Forgets all sites from this one on. */
  public void truncate(int site) {
    count = site;
  }

  @Override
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

  @Override
  public boolean isWeighted() {
    return weighted;
  }

  /** Like {@link #y} and {@link #z}, it takes only an unshifted site. */
  public double x(int site) {
    return numbers[STRIDE * site];
  }

  public double y(int site) {
    return numbers[STRIDE * site + 1];
  }

  public double z(int site) {
    return numbers[STRIDE * site + 2];
  }

  @Override
  public double coordinate(int site, int axis) {
    int point = offsets.point(site);
    return numbers[STRIDE * point + axis] + (point == site ? 0 : translation(0, site).high()[axis]);
  }

  @Override
  public void vector(int from, int to, double[] vector, int at) {
    if (offsets.shift(from | to) == 0) {
      vector[at] = x(to) - x(from);
      vector[at + 1] = y(to) - y(from);
      vector[at + 2] = z(to) - z(from);
    } else {
      translatedVector(from, to, vector, at);
    }
  }

  @Override
  void vectors(int from, int a, int b, int c, int d, double[] vectors) {
    if (offsets.shift(from | a | b | c | d) != 0) {
      translatedVectors(from, a, b, c, d, vectors);
      return;
    }
    double[] all = numbers;
    double x = all[STRIDE * from];
    double y = all[STRIDE * from + 1];
    double z = all[STRIDE * from + 2];
    vectors[11] = all[STRIDE * d + 2] - z;
    vectors[10] = all[STRIDE * d + 1] - y;
    vectors[9] = all[STRIDE * d] - x;
    vectors[8] = all[STRIDE * c + 2] - z;
    vectors[7] = all[STRIDE * c + 1] - y;
    vectors[6] = all[STRIDE * c] - x;
    vectors[5] = all[STRIDE * b + 2] - z;
    vectors[4] = all[STRIDE * b + 1] - y;
    vectors[3] = all[STRIDE * b] - x;
    vectors[2] = all[STRIDE * a + 2] - z;
    vectors[1] = all[STRIDE * a + 1] - y;
    vectors[0] = all[STRIDE * a] - x;
  }

  private void translatedVectors(int from, int a, int b, int c, int d, double[] vectors) {
    vector(from, a, vectors, 0);
    vector(from, b, vectors, 3);
    vector(from, c, vectors, 6);
    vector(from, d, vectors, 9);
  }

  private void translatedVector(int from, int to, double[] vector, int at) {
    Translation step = translation(from, to);
    for (int axis = 0; axis < 3; axis++) {
      vector[at + axis] = step.difference(own(from, axis), own(to, axis), axis);
    }
  }

  private double own(int site, int axis) {
    return numbers[STRIDE * offsets.point(site) + axis];
  }

  private Translation translation(int from, int to) {
    long key =
        (long) offsets.shift(from) << Integer.SIZE | Integer.toUnsignedLong(offsets.shift(to));
    // Fibonacci hashing: the top bits of the product depend on all bits of the key.
    int slot = (int) ((key ^ key >>> 29) * 0x9E3779B97F4A7C15L >>> Long.SIZE - CACHE_BITS);
    Translation known = translations[slot];
    if (known == null || known.key() != key) {
      int[] times = new int[offsets.rank()];
      Arrays.setAll(times, edge -> offsets.offset(to, edge) - offsets.offset(from, edge));
      known = Translation.of(key, lattice, times);
      translations[slot] = known;
    }
    return known;
  }

  public double radius(int site) {
    return own(site, 3);
  }

  @Override
  double weight(int site) {
    return radius(site) * radius(site);
  }

  /** The sentinels. It compares without sign, since a copy may be negative and is no sentinel. */
  @Override
  boolean isInfinitelyLight(int site) {
    return site + Integer.MIN_VALUE <= dimension + Integer.MIN_VALUE;
  }

  public int rank(int site) {
    return ranks[offsets.point(site)];
  }

  /** The order that breaks ties: by rank, and among the copies of a site by shift. */
  @Override
  public long tieOrder(int site) {
    return ((long) rank(site) << Integer.SIZE) + offsets.shift(site);
  }

  @Override
  double excess(int base, int site) {
    return weighted ? (radius(site) - radius(base)) * (radius(site) + radius(base)) : 0;
  }

  @Override
  PolynomialVector<Dyadic> exactVector(int from, int to) {
    return new PolynomialVector<>(exact(from, to, 0), exact(from, to, 1), exact(from, to, 2));
  }

  private Dyadic exact(int from, int to, int axis) {
    Dyadic plain = Dyadic.of(own(to, axis)).minus(Dyadic.of(own(from, axis)));
    return offsets.shift(from | to) == 0 ? plain : plain.plus(translation(from, to).exact()[axis]);
  }

  @Override
  Dyadic exactWeight(int site) {
    Dyadic radius = Dyadic.of(radius(site));
    return radius.times(radius);
  }
}

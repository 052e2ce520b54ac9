package medusa.highdim;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.work.Internal;

/** Points in any dimension, exactly as their doubles give them. One thread at a time uses them. */
@Internal
public final class Coordinates {
  /** A single simplex of this dimension has two million faces. */
  public static final int HIGHEST_DIMENSION = 20;

  static final int NONE = -1;

  private final double[][] points;
  private final int dimension;
  private final int[] nextCopy;
  private final int[] distinct;
  private final int span;
  // Every coordinate is a whole multiple of this power of two.
  private final int exponent;
  private final BigInteger[][] whole;

  /** Takes at least one point, each as an array of finite coordinates up to 1e50. */
  public Coordinates(double[][] points) {
    this.points = points;
    dimension = points[0].length;
    whole = new BigInteger[points.length][];
    exponent =
        Arrays.stream(points)
            .flatMapToDouble(Arrays::stream)
            .filter(value -> value != 0)
            .mapToInt(Coordinates::lowestBit)
            .min()
            .orElse(0);
    nextCopy = new int[points.length];
    distinct = linkCopies();
    span = spanning(distinct, dimension).length - 1;
  }

  private int[] linkCopies() {
    Arrays.fill(nextCopy, NONE);
    TupleSet places = new TupleSet(2 * dimension);
    int[] first = new int[points.length];
    int[] last = new int[points.length];
    int[] key = new int[2 * dimension];
    for (int point = 0; point < points.length; point++) {
      for (int axis = 0; axis < dimension; axis++) {
        // Adding 0 turns -0 into 0.
        long bits = Double.doubleToLongBits(points[point][axis] + 0.0);
        key[2 * axis] = (int) (bits >> Integer.SIZE);
        key[2 * axis + 1] = (int) bits;
      }
      int known = places.size();
      int place = places.add(key);
      if (place == known) {
        first[place] = point;
      } else {
        nextCopy[last[place]] = point;
      }
      last[place] = point;
    }
    return Arrays.copyOf(first, places.size());
  }

  private static int lowestBit(double value) {
    return lastPlace(value) + Long.numberOfTrailingZeros(digits(value));
  }

  private static int lastPlace(double value) {
    return Math.max(Double.MIN_EXPONENT, Math.getExponent(value)) - 52;
  }

  /** The quotient of a double and its last place is exact. */
  private static long digits(double value) {
    return (long) (value / Math.ulp(value));
  }

  public int size() {
    return points.length;
  }

  public int dimension() {
    return dimension;
  }

  /** The dimension of the points' convex hull. */
  public int span() {
    return span;
  }

  /** The points that repeat an earlier one, ascending. */
  public int[] duplicates() {
    return IntStream.of(nextCopy).filter(point -> point != NONE).sorted().toArray();
  }

  /** The first point at each place. */
  int[] distinct() {
    return distinct.clone();
  }

  /** The next point at the same place, or {@link #NONE}. */
  int nextCopy(int point) {
    return nextCopy[point];
  }

  /** Each of some points that leaves the affine hull of those before, up to a dimension. */
  int[] spanning(int[] some, int most) {
    int[] corners = {some[0]};
    for (int i = 1; i < some.length && corners.length <= most; i++) {
      int[] more = Arrays.copyOf(corners, corners.length + 1);
      more[corners.length] = some[i];
      if (new RoundedGram(this, more).isReliable() || new ExactGram(this, more).isRegular()) {
        corners = more;
      }
    }
    return corners;
  }

  /** The longest side of the bounding box. */
  double extent() {
    return IntStream.range(0, dimension)
        .mapToObj(axis -> Arrays.stream(points).mapToDouble(p -> p[axis]).summaryStatistics())
        .mapToDouble(range -> range.getMax() - range.getMin())
        .max()
        .orElse(0);
  }

  /** Not to be changed. */
  double[] of(int point) {
    return points[point];
  }

  double[] vector(int from, int to) {
    double[] vector = new double[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      vector[axis] = points[to][axis] - points[from][axis];
    }
    return vector;
  }

  /** In units of two to the {@link #exponent}. */
  BigInteger[] exactVector(int from, int to) {
    BigInteger[] start = whole(from);
    BigInteger[] vector = whole(to).clone();
    for (int axis = 0; axis < dimension; axis++) {
      vector[axis] = vector[axis].subtract(start[axis]);
    }
    return vector;
  }

  int exponent() {
    return exponent;
  }

  private BigInteger[] whole(int point) {
    if (whole[point] == null) {
      whole[point] = Arrays.stream(points[point]).mapToObj(this::whole).toArray(BigInteger[]::new);
    }
    return whole[point];
  }

  private BigInteger whole(double value) {
    return BigInteger.valueOf(digits(value)).shiftLeft(lastPlace(value) - exponent);
  }
}

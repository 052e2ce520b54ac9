package medusa.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.work.Internal;

/**
 * A group without fixed points, in fractional coordinates as the International Tables give it,
 * except that the axis of P21 is z.
 *
 * <p>A <i>motion</i> is a long: the number of its linear part, above three shifts in twelfths of
 * the edges. The identity is 0. A <i>copy</i> is a point's number above a motion.
 */
@Internal
public enum FlatGroup {
  KLEIN("x+1/2,-y,z"),
  P21("-x,-y,z+1/2"),
  P31("-y,x-y,z+1/3"),
  P41("-y,x,z+1/4"),
  P61("x-y,x,z+1/6"),
  P212121("-x+1/2,-y,z+1/2", "-x,y+1/2,-z+1/2"),
  PC("x,-y,z+1/2"),
  CC("x,-y,z+1/2", "x+1/2,y+1/2,z"),
  PCA21("-x,-y,z+1/2", "x+1/2,-y,z"),
  PNA21("-x,-y,z+1/2", "x+1/2,-y+1/2,z");

  static final int TWELFTHS = 12;
  static final int MOST_POINTS = 1 << 24;

  private static final int SHIFT_BITS = 12;
  private static final int LINEAR_AT = 3 * SHIFT_BITS;
  private static final int POINT_AT = LINEAR_AT + 3;

  // Row by row. There are at most six.
  private final List<int[]> linear = new ArrayList<>();
  private final int[][] products = new int[6][6];
  private final List<Long> cosets = new ArrayList<>(List.of(0L));

  FlatGroup(String... generators) {
    number(new int[] {1, 0, 0, 0, 1, 0, 0, 0, 1});
    long[] given = Arrays.stream(generators).mapToLong(this::parse).toArray();
    // Each of these groups is abelian up to translations, so this reaches every product.
    for (int i = 0; i < linear.size(); i++) {
      for (int j = 0; j <= i; j++) {
        products[i][j] = number(product(linear.get(i), linear.get(j)));
        products[j][i] = products[i][j];
      }
    }
    for (int i = 0; i < cosets.size(); i++) {
      for (long generator : given) {
        long next = move(generator, cosets.get(i));
        for (int axis = 0; axis < 3; axis++) {
          next = translate(next, axis, -Math.floorDiv(shift(next, axis), TWELFTHS));
        }
        if (!cosets.contains(next)) {
          cosets.add(next);
        }
      }
    }
  }

  private long parse(String symbol) {
    int[] matrix = new int[9];
    long shifts = 0;
    String[] rows = symbol.split(",");
    for (int axis = 0; axis < 3; axis++) {
      String row = rows[axis];
      for (int j = 0; j < 3; j++) {
        String letter = "xyz".substring(j, j + 1);
        matrix[3 * axis + j] = row.contains("-" + letter) ? -1 : row.contains(letter) ? 1 : 0;
      }
      String[] fraction = row.split("/");
      shifts |= fraction.length == 1 ? 0 : field(axis, TWELFTHS / Integer.parseInt(fraction[1]));
    }
    return (long) number(matrix) << LINEAR_AT | shifts;
  }

  private int number(int[] matrix) {
    for (int i = 0; i < linear.size(); i++) {
      if (Arrays.equals(linear.get(i), matrix)) {
        return i;
      }
    }
    linear.add(matrix);
    return linear.size() - 1;
  }

  private static int[] product(int[] left, int[] right) {
    int[] product = new int[9];
    for (int i = 0; i < 27; i++) {
      product[i / 3] += left[i / 9 * 3 + i % 3] * right[i % 3 * 3 + i / 3 % 3];
    }
    return product;
  }

  public int dimension() {
    return this == KLEIN ? 2 : 3;
  }

  /** How many copies of a point lie in the box. */
  public int copies() {
    return cosets.size();
  }

  /** A motion for each of those. */
  List<Long> cosets() {
    return cosets;
  }

  static long copy(int point, long motion) {
    return (long) point << POINT_AT | motion;
  }

  static int point(long copy) {
    return (int) (copy >>> POINT_AT);
  }

  private static int linearPart(long copy) {
    return (int) (copy >>> LINEAR_AT) & 7;
  }

  private static int shift(long copy, int axis) {
    return (int) (copy << Long.SIZE - SHIFT_BITS * (axis + 1) >> Long.SIZE - SHIFT_BITS);
  }

  private static long field(int axis, int shift) {
    return (shift & (1L << SHIFT_BITS) - 1) << SHIFT_BITS * axis;
  }

  /** By whole edges. */
  static long translate(long copy, int axis, int edges) {
    return copy & ~field(axis, -1) | field(axis, shift(copy, axis) + TWELFTHS * edges);
  }

  /** A motion's image of a copy, or its product with another motion. */
  long move(long motion, long copy) {
    int[] matrix = linear.get(linearPart(motion));
    long moved =
        copy(point(copy), (long) products[linearPart(motion)][linearPart(copy)] << LINEAR_AT);
    for (int axis = 0; axis < 3; axis++) {
      int sum = shift(motion, axis);
      for (int j = 0; j < 3; j++) {
        sum += matrix[3 * axis + j] * shift(copy, j);
      }
      moved |= field(axis, sum);
    }
    return moved;
  }

  /** The motion that takes a copy back to its point. */
  long inverse(long copy) {
    int back = 0;
    while (products[back][linearPart(copy)] != 0) {
      back++;
    }
    long turn = (long) back << LINEAR_AT;
    long turned = move(turn, copy);
    for (int axis = 0; axis < 3; axis++) {
      turn |= field(axis, -shift(turned, axis));
    }
    return turn;
  }

  /** A coordinate of a copy, among points with three each, where an edge has so many steps. */
  long coordinate(long copy, int axis, long[] points, long steps) {
    int[] matrix = linear.get(linearPart(copy));
    long sum = shift(copy, axis) * (steps / TWELFTHS);
    for (int j = 0; j < 3; j++) {
      sum += matrix[3 * axis + j] * points[3 * point(copy) + j];
    }
    return sum;
  }
}

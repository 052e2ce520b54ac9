package medusa.space;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import medusa.work.BadInputException;

/**
 * Finds the shortest basis of a lattice, by taking from each vector the nearest sum of the shorter
 * ones (Semaev 2001). The whole factors are kept, so that the result is rounded only once.
 */
final class ShortestBasis {
  /** A translation shorter than this share of the longest edge makes the box count as flat. */
  private static final double FLAT = 1e-7;

  /** A step must gain more than rounding could. */
  private static final double GAIN = 1 - 1e-12;

  private record Row(long[] factors, double[] vector) {
    double square() {
      return Basis.dot(vector, vector);
    }
  }

  private final double[][] given;
  private final Row[] rows;
  private final double least;

  private ShortestBasis(double[][] given) {
    this.given = given;
    rows = new Row[given.length];
    Arrays.setAll(
        rows, i -> row(IntStream.range(0, given.length).mapToLong(j -> i == j ? 1 : 0).toArray()));
    least = FLAT * Arrays.stream(given).mapToDouble(Basis::length).max().orElse(0);
  }

  /** Ascending in length. Refuses a flat box. */
  static double[][] of(double[][] vectors) {
    ShortestBasis search = new ShortestBasis(vectors);
    int settled = 0;
    while (settled < vectors.length) {
      Arrays.sort(search.rows, Comparator.comparingDouble(Row::square));
      if (Basis.length(search.rows[0].vector) < search.least) {
        throw new BadInputException(
            "The box is flat, or over 10 million times as long as it is wide. Give edges that"
                + " span a box.");
      }
      settled = search.shorten(settled) ? 0 : settled + 1;
    }
    return Arrays.stream(search.rows).map(Row::vector).toArray(double[][]::new);
  }

  private Row row(long[] factors) {
    double[] vector = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      BigDecimal sum = BigDecimal.ZERO;
      for (int i = 0; i < given.length; i++) {
        sum = sum.add(new BigDecimal(given[i][axis]).multiply(BigDecimal.valueOf(factors[i])));
      }
      vector[axis] = sum.doubleValue();
    }
    return new Row(factors, vector);
  }

  /** Whether a row could be shortened by those before it, which are reduced. */
  private boolean shorten(int index) {
    Basis before =
        new Basis(Arrays.stream(rows, 0, index).map(Row::vector).toArray(double[][]::new));
    Row start = rows[index];
    for (int code = 0; code < Math.pow(3, index); code++) {
      long[] factors = start.factors.clone();
      for (int i = 0, rest = code; i < index; i++, rest /= 3) {
        long times = Math.round(before.coordinate(start.vector, i)) + rest % 3 - 1;
        for (int j = 0; j < factors.length; j++) {
          factors[j] -= times * rows[i].factors[j];
        }
      }
      Row trial = row(factors);
      rows[index] = trial.square() < GAIN * rows[index].square() ? trial : rows[index];
    }
    return rows[index] != start;
  }
}

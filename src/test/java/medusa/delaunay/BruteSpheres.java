package medusa.delaunay;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.exact.Rationals;

/**
 * The smallest spheres through subsets of a few points, by Cramer's rule on whole numbers. The
 * weights are perturbed in fact, not symbolically. A subset is a bit mask.
 */
public final class BruteSpheres {
  /** A sphere, with the points that it passes through and those that it holds. */
  public record Ball(int on, int inside, double radius) {}

  private final BigInteger[][] places;
  private final BigInteger[] weights;
  private final int bits;
  private final int margin;

  public BruteSpheres(PointCloud cloud) {
    double[] radii = cloud.isWeighted() ? cloud.radii() : new double[cloud.size()];
    double[] all =
        DoubleStream.concat(Arrays.stream(cloud.centers()), Arrays.stream(radii)).toArray();
    bits = Arrays.stream(all).mapToInt(BruteSpheres::fractionBits).max().orElse(0);
    int step = 4 * Arrays.stream(all).mapToInt(x -> whole(x).bitLength()).max().orElse(0) + 20;
    margin = step * (cloud.size() + 1) + 200;
    places = new BigInteger[cloud.size()][3];
    weights = new BigInteger[cloud.size()];
    for (int point = 0; point < cloud.size(); point++) {
      for (int axis = 0; axis < 3; axis++) {
        places[point][axis] = whole(cloud.centers()[3 * point + axis]);
      }
      BigInteger perturbation = BigInteger.ONE.shiftLeft(step * point);
      weights[point] = whole(radii[point]).pow(2).shiftLeft(margin).subtract(perturbation);
    }
  }

  private static int fractionBits(double value) {
    int bits = -200;
    while (value != 0 && Math.scalb(value, bits) != Math.rint(Math.scalb(value, bits))) {
      bits++;
    }
    return bits;
  }

  private BigInteger whole(double value) {
    return new BigDecimal(Math.scalb(value, bits)).toBigIntegerExact();
  }

  public static int[] members(int subset) {
    return IntStream.range(0, 31).filter(point -> (subset >> point & 1) != 0).toArray();
  }

  public static int subset(int... points) {
    return Arrays.stream(points).map(point -> 1 << point).sum();
  }

  /** Those through one to four affinely independent points. */
  public List<Ball> all() {
    return IntStream.range(1, 1 << places.length)
        .filter(on -> Integer.bitCount(on) <= 4)
        .filter(on -> Rationals.determinant(gram(members(on))).signum() != 0)
        .mapToObj(this::ball)
        .toList();
  }

  private BigInteger[][] gram(int[] on) {
    BigInteger[][] gram = new BigInteger[on.length - 1][on.length - 1];
    for (int i = 1; i < on.length; i++) {
      for (int j = 1; j < on.length; j++) {
        gram[i - 1][j - 1] = Rationals.dot(places[on[0]], places[on[i]], places[on[j]]);
      }
    }
    return gram;
  }

  private BigInteger lift(int base, int point) {
    BigInteger square = Rationals.dot(places[base], places[point], places[point]);
    return square.shiftLeft(margin).subtract(weights[point]).add(weights[base]);
  }

  private Ball ball(int subset) {
    int[] on = members(subset);
    BigInteger[][] gram = gram(on);
    BigInteger volume = Rationals.determinant(gram);
    BigInteger[] lifts = new BigInteger[gram.length];
    Arrays.setAll(lifts, i -> lift(on[0], on[i + 1]));
    BigInteger[] shares = new BigInteger[gram.length];
    BigInteger square = BigInteger.ZERO;
    for (int i = 0; i < shares.length; i++) {
      BigInteger[][] replaced = gram.clone();
      replaced[i] = lifts;
      shares[i] = Rationals.determinant(replaced);
      square = square.add(shares[i].multiply(lifts[i]));
    }
    int inside = 0;
    for (int point : members((1 << places.length) - 1 & ~subset)) {
      BigInteger outside = lift(on[0], point).multiply(volume);
      for (int i = 0; i < shares.length; i++) {
        BigInteger along = Rationals.dot(places[on[0]], places[point], places[on[i + 1]]);
        outside = outside.subtract(shares[i].multiply(along));
      }
      inside |= outside.signum() < 0 ? 1 << point : 0;
    }
    BigInteger scale = volume.shiftLeft(2 + margin);
    double power =
        new BigDecimal(square.subtract(weights[on[0]].multiply(scale)).shiftRight(2 * margin - 80))
            .divide(new BigDecimal(volume.shiftLeft(82)), MathContext.DECIMAL128)
            .doubleValue();
    double radius = Math.copySign(Math.sqrt(Math.abs(power)), power);
    return new Ball(subset, inside, Math.scalb(radius, -bits));
  }
}

package medusa.exact;

import java.math.BigInteger;
import java.util.Arrays;
import medusa.work.Internal;

/** A polynomial in time with integer coefficients of any size. */
@Internal
public final class IntegerPolynomial implements Polynomial<IntegerPolynomial> {
  private final BigInteger[] coefficients;

  private IntegerPolynomial(BigInteger[] coefficients) {
    int length = coefficients.length;
    while (length > 1 && coefficients[length - 1].signum() == 0) {
      length--;
    }
    this.coefficients =
        length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length);
  }

  /** From the constant coefficient up. */
  static IntegerPolynomial of(BigInteger... coefficients) {
    return new IntegerPolynomial(coefficients.clone());
  }

  /** The line with these whole lengths at the times 0 and 1. */
  public static IntegerPolynomial between(double start, double end) {
    return line(Points.exact(start), Points.exact(end));
  }

  /** A coordinate of the vector between two points that move from the first set to the second. */
  public static IntegerPolynomial between(Points start, Points end, int from, int to, int axis) {
    return line(start.exactDifference(from, to, axis), end.exactDifference(from, to, axis));
  }

  private static IntegerPolynomial line(BigInteger start, BigInteger end) {
    return of(start, end.subtract(start));
  }

  int degree() {
    return coefficients.length - 1;
  }

  @Override
  public IntegerPolynomial plus(IntegerPolynomial other) {
    BigInteger[] sum = new BigInteger[Math.max(degree(), other.degree()) + 1];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = coefficient(i).add(other.coefficient(i));
    }
    return new IntegerPolynomial(sum);
  }

  @Override
  public IntegerPolynomial minus(IntegerPolynomial other) {
    BigInteger[] difference = new BigInteger[Math.max(degree(), other.degree()) + 1];
    for (int i = 0; i < difference.length; i++) {
      difference[i] = coefficient(i).subtract(other.coefficient(i));
    }
    return new IntegerPolynomial(difference);
  }

  @Override
  public IntegerPolynomial times(IntegerPolynomial other) {
    BigInteger[] product = new BigInteger[degree() + other.degree() + 1];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i = 0; i <= degree(); i++) {
      for (int j = 0; j <= other.degree(); j++) {
        product[i + j] = product[i + j].add(coefficients[i].multiply(other.coefficients[j]));
      }
    }
    return new IntegerPolynomial(product);
  }

  private BigInteger coefficient(int power) {
    return power < coefficients.length ? coefficients[power] : BigInteger.ZERO;
  }

  /** The value at {@code numerator / 2^bits}, times {@code 2^(bits * degree)}. */
  BigInteger scaledValue(BigInteger numerator, int bits) {
    BigInteger value = coefficients[degree()];
    for (int i = degree() - 1; i >= 0; i--) {
      value = value.multiply(numerator).add(coefficients[i].shiftLeft(bits * (degree() - i)));
    }
    return value;
  }

  /**
   * The Bernstein coefficients on {@code [low, high] / 2^bits}, all times one positive factor.
   * Their sign changes bound the number of roots there, and share its parity (Descartes' rule).
   */
  BigInteger[] bernstein(BigInteger low, BigInteger high, int bits) {
    int n = degree();
    BigInteger[] b = new BigInteger[n + 1];
    for (int i = 0; i <= n; i++) {
      b[i] = coefficients[i].shiftLeft(bits * (n - i));
    }
    for (int i = 0; i < n; i++) {
      for (int j = n - 1; j >= i; j--) {
        b[j] = b[j].add(b[j + 1].multiply(low));
      }
    }
    BigInteger width = high.subtract(low);
    BigInteger power = BigInteger.ONE;
    for (int i = 0; i <= n; i++) {
      b[i] = b[i].multiply(power).multiply(BigInteger.valueOf(factorial(i) * factorial(n - i)));
      power = power.multiply(width);
    }
    for (int i = 1; i <= n; i++) {
      for (int j = n; j >= i; j--) {
        b[j] = b[j].add(b[j - 1]);
      }
    }
    return b;
  }

  private static long factorial(int n) {
    return n < 2 ? 1 : n * factorial(n - 1);
  }
}

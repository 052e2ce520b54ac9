package medusa.exact;

import java.math.BigInteger;
import medusa.work.Internal;

/**
 * A whole number times a power of two, which holds any sum or product of doubles. It stays in a
 * long while it can, since points on a grid tie often and have few digits.
 */
@Internal
public final class Dyadic implements Polynomial<Dyadic> {
  public static final Dyadic ZERO = new Dyadic(0, null, 0);
  public static final Dyadic ONE = new Dyadic(1, null, 0);

  private static final int SMALL_BITS = 62;

  private final long small;
  // Null while the whole number is the small one.
  private final BigInteger big;
  private final int exponent;

  private Dyadic(long small, BigInteger big, int exponent) {
    this.small = small;
    this.big = big;
    this.exponent = exponent;
  }

  public static Dyadic of(double value) {
    if (value == 0) {
      return ZERO;
    }
    int exponent = Math.max(Double.MIN_EXPONENT, Math.getExponent(value)) - 52;
    // The quotient of a double and its last place is exact.
    long whole = (long) (value / Math.ulp(value));
    int zeros = Long.numberOfTrailingZeros(whole);
    return new Dyadic(whole >> zeros, null, exponent + zeros);
  }

  private static Dyadic of(BigInteger whole, int exponent) {
    return whole.signum() == 0 ? ZERO : new Dyadic(0, whole, exponent);
  }

  public int sign() {
    return big == null ? Long.signum(small) : big.signum();
  }

  @Override
  public Dyadic plus(Dyadic other) {
    return add(other, 1);
  }

  @Override
  public Dyadic minus(Dyadic other) {
    return add(other, -1);
  }

  private Dyadic add(Dyadic other, int sign) {
    if (other == ZERO) {
      return this;
    }
    int low = this == ZERO ? other.exponent : Math.min(exponent, other.exponent);
    int up = this == ZERO ? 0 : exponent - low;
    int otherUp = other.exponent - low;
    if (bits() + up <= SMALL_BITS && other.bits() + otherUp <= SMALL_BITS) {
      long sum = (small << up) + sign * (other.small << otherUp);
      return sum == 0 ? ZERO : new Dyadic(sum, null, low);
    }
    BigInteger first = whole().shiftLeft(up);
    BigInteger second = other.whole().shiftLeft(otherUp);
    return of(sign > 0 ? first.add(second) : first.subtract(second), low);
  }

  @Override
  public Dyadic times(Dyadic other) {
    if (this == ZERO || other == ZERO) {
      return ZERO;
    }
    return bits() + other.bits() <= SMALL_BITS
        ? new Dyadic(small * other.small, null, exponent + other.exponent)
        : of(whole().multiply(other.whole()), exponent + other.exponent);
  }

  /** The nearest double, or one beside it. */
  public double rounded() {
    return over(ONE);
  }

  /** The quotient to within a few units of roundoff, however large or small the two are. */
  public double over(Dyadic divisor) {
    int drop = Math.max(0, whole().bitLength() - SMALL_BITS);
    int divisorDrop = Math.max(0, divisor.whole().bitLength() - SMALL_BITS);
    double ratio =
        whole().shiftRight(drop).doubleValue()
            / divisor.whole().shiftRight(divisorDrop).doubleValue();
    return Math.scalb(ratio, exponent + drop - divisor.exponent - divisorDrop);
  }

  /** The bit length of a small number. For a big one it is 64, which no long result fits. */
  private int bits() {
    return big == null ? Long.SIZE - Long.numberOfLeadingZeros(Math.abs(small)) : Long.SIZE;
  }

  private BigInteger whole() {
    return big == null ? BigInteger.valueOf(small) : big;
  }
}

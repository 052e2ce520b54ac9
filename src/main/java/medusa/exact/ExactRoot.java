package medusa.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import medusa.work.Internal;

/**
 * A simple root of an integer polynomial between 0 and 1, held as an interval with no other root in
 * it. Questions narrow the interval until their answer is certain.
 */
@Internal
public final class ExactRoot {
  /** Roots that agree to this many bits are taken for a tie, which is an error. */
  private static final int MAX_BITS = 2048;

  private final IntegerPolynomial polynomial;
  private final boolean falling;
  // The root lies strictly between low / 2^bits and high / 2^bits.
  private BigInteger low;
  private BigInteger high;
  private int bits;

  private ExactRoot(
      IntegerPolynomial polynomial, BigInteger low, BigInteger high, int bits, boolean falling) {
    this.polynomial = polynomial;
    this.low = low;
    this.high = high;
    this.bits = bits;
    this.falling = falling;
  }

  /** The roots between two times, ascending. */
  public static List<ExactRoot> between(IntegerPolynomial polynomial, double from, double to) {
    int bits = 52 - Math.getExponent(from > 0 ? from : to);
    BigInteger low = Points.scaled(from, bits);
    BigInteger high = Points.scaled(to, bits);
    List<ExactRoot> roots = new ArrayList<>();
    isolate(polynomial, polynomial.bernstein(low, high, bits), low, high, bits, roots);
    return roots;
  }

  private static void isolate(
      IntegerPolynomial polynomial,
      BigInteger[] bernstein,
      BigInteger low,
      BigInteger high,
      int bits,
      List<ExactRoot> roots) {
    int changes = signChanges(bernstein);
    if (changes == 1) {
      roots.add(new ExactRoot(polynomial, low, high, bits, bernstein[0].signum() > 0));
    } else if (changes > 1) {
      requireSeparable(bits);
      BigInteger middle = low.add(high);
      BigInteger[] left = splitOffLeftHalf(bernstein);
      isolate(polynomial, left, low.shiftLeft(1), middle, bits + 1, roots);
      isolate(polynomial, bernstein, middle, high.shiftLeft(1), bits + 1, roots);
    }
  }

  /** De Casteljau's subdivision, without its divisions. Leaves the right half in the argument. */
  private static BigInteger[] splitOffLeftHalf(BigInteger[] b) {
    int n = b.length - 1;
    BigInteger[] left = new BigInteger[n + 1];
    for (int round = 0; round <= n; round++) {
      left[round] = b[0].shiftLeft(n - round);
      for (int i = 0; i < n - round; i++) {
        b[i] = b[i].add(b[i + 1]);
      }
      b[n - round] = b[n - round].shiftLeft(n - round);
    }
    return left;
  }

  private static int signChanges(BigInteger[] bernstein) {
    int sign = TieException.nonZero(bernstein[0].signum());
    TieException.nonZero(bernstein[bernstein.length - 1].signum());
    int changes = 0;
    for (BigInteger coefficient : bernstein) {
      if (coefficient.signum() == -sign) {
        sign = -sign;
        changes++;
      }
    }
    return changes;
  }

  /** Whether the polynomial turns from positive to negative here. */
  public boolean isFalling() {
    return falling;
  }

  /** A double that is not above the root. */
  public double lower() {
    return Math.max(0, Math.nextDown(toDouble(low, bits)));
  }

  /** A double that is not below the root. */
  public double upper() {
    return Math.min(1, Math.nextUp(toDouble(high, bits)));
  }

  private static double toDouble(BigInteger numerator, int bits) {
    int excess = Math.max(0, numerator.bitLength() - 128);
    return Math.scalb(numerator.shiftRight(excess).doubleValue(), excess - bits);
  }

  /** Narrows the interval until its ends are about as close as doubles can be. */
  public void sharpen() {
    while (low.bitLength() - high.subtract(low).bitLength() < 52) {
      narrow();
    }
  }

  /** Whether this root is smaller than another, which must not be the same number. */
  public boolean isBefore(ExactRoot other) {
    while (true) {
      if (high.shiftLeft(other.bits).compareTo(other.low.shiftLeft(bits)) <= 0) {
        return true;
      }
      if (other.high.shiftLeft(bits).compareTo(low.shiftLeft(other.bits)) <= 0) {
        return false;
      }
      (widthExponent() > other.widthExponent() ? this : other).narrow();
    }
  }

  /** Whether another polynomial, which must not vanish here, is positive at this root. */
  public boolean makesPositive(IntegerPolynomial other) {
    while (true) {
      BigInteger[] bernstein = other.bernstein(low, high, bits);
      if (signChanges(bernstein) == 0) {
        return bernstein[0].signum() > 0;
      }
      narrow();
    }
  }

  private int widthExponent() {
    return high.subtract(low).bitLength() - bits;
  }

  /** Tries the one of 2^16 equal parts where the secant vanishes, and halves if that misses. */
  private void narrow() {
    requireSeparable(-widthExponent());
    int gain = 16;
    BigInteger atLow = polynomial.scaledValue(low, bits);
    BigInteger atHigh = polynomial.scaledValue(high, bits);
    BigInteger part = atLow.shiftLeft(gain).divide(atLow.subtract(atHigh));
    BigInteger width = high.subtract(low);
    BigInteger guess = low.shiftLeft(gain).add(part.multiply(width));
    if (isAfter(guess, bits + gain) && !isAfter(guess.add(width), bits + gain)) {
      low = guess;
      bits += gain;
    } else {
      for (int i = 0; i < 3; i++) {
        low = low.shiftLeft(1);
        bits++;
        low = isAfter(low.add(width), bits) ? low.add(width) : low;
      }
    }
    high = low.add(width);
  }

  /** Whether the root lies after a time within its interval. */
  private boolean isAfter(BigInteger numerator, int denominatorBits) {
    int sign = polynomial.scaledValue(numerator, denominatorBits).signum();
    return TieException.nonZero(sign) > 0 == falling;
  }

  private static void requireSeparable(int bits) {
    if (bits > MAX_BITS) {
      throw new TieException();
    }
  }
}

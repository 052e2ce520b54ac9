package medusa.hyperbolic;

import java.math.BigInteger;

/**
 * An exact number a + b√2 + (c + d√2)s with whole a to d, where s = √(2 + 2√2). The translations of
 * the octagon have such entries.
 */
record OctagonNumber(RootTwo plain, RootTwo nested) {
  static final OctagonNumber ZERO = of(0, 0, 0, 0);

  /** Enough for a point at the last double before the circle, which cancels some 320 bits. */
  private static final int BITS = 512;

  private static final RootTwo S_SQUARED = RootTwo.of(2, 2);
  private static final BigInteger ROOT = BigInteger.TWO.shiftLeft(2 * BITS).sqrt();
  private static final BigInteger S =
      ROOT.add(BigInteger.ONE.shiftLeft(BITS)).shiftLeft(BITS + 1).sqrt();
  private static final BigInteger ROOT_S = ROOT.multiply(S).shiftRight(BITS);

  /** The number a + b√2. */
  record RootTwo(BigInteger a, BigInteger b) {
    static RootTwo of(long a, long b) {
      return new RootTwo(BigInteger.valueOf(a), BigInteger.valueOf(b));
    }

    RootTwo plus(RootTwo other) {
      return new RootTwo(a.add(other.a), b.add(other.b));
    }

    RootTwo negated() {
      return new RootTwo(a.negate(), b.negate());
    }

    RootTwo times(RootTwo other) {
      return new RootTwo(
          a.multiply(other.a).add(b.multiply(other.b).shiftLeft(1)),
          a.multiply(other.b).add(b.multiply(other.a)));
    }

    int sign() {
      return a.signum() * b.signum() >= 0
          ? Integer.signum(a.signum() + b.signum())
          : a.signum() * a.pow(2).compareTo(b.pow(2).shiftLeft(1));
    }

    int bits() {
      return Math.max(a.bitLength(), b.bitLength());
    }
  }

  static OctagonNumber of(long a, long b, long c, long d) {
    return new OctagonNumber(RootTwo.of(a, b), RootTwo.of(c, d));
  }

  static OctagonNumber of(BigInteger whole) {
    return new OctagonNumber(new RootTwo(whole, BigInteger.ZERO), ZERO.nested);
  }

  OctagonNumber plus(OctagonNumber other) {
    return new OctagonNumber(plain.plus(other.plain), nested.plus(other.nested));
  }

  OctagonNumber minus(OctagonNumber other) {
    return plus(other.negated());
  }

  OctagonNumber negated() {
    return new OctagonNumber(plain.negated(), nested.negated());
  }

  OctagonNumber times(OctagonNumber other) {
    return new OctagonNumber(
        plain.times(other.plain).plus(nested.times(other.nested).times(S_SQUARED)),
        plain.times(other.nested).plus(nested.times(other.plain)));
  }

  int sign() {
    int first = plain.sign();
    int second = nested.sign();
    return first * second >= 0
        ? Integer.signum(first + second)
        : first * plain.times(plain).plus(nested.times(nested).times(S_SQUARED).negated()).sign();
  }

  /** The length of the longest of the four whole numbers. */
  int bits() {
    return Math.max(plain.bits(), nested.bits());
  }

  /** The number divided by a power of two. */
  RoundedNumber rounded(int shift) {
    BigInteger fixed =
        plain
            .a
            .shiftLeft(BITS)
            .add(plain.b.multiply(ROOT))
            .add(nested.a.multiply(S))
            .add(nested.b.multiply(ROOT_S));
    int dropped = Math.max(0, fixed.bitLength() - 62);
    double value = Math.scalb(fixed.shiftRight(dropped).doubleValue(), dropped - BITS - shift);
    // The three roots are off by less than 16 in their last places together.
    return new RoundedNumber(value, 2 * Math.ulp(value) + Math.scalb(16.0, bits() - BITS - shift));
  }
}

package medusa.hyperbolic;

/** An interval that holds a number, as its middle and half its width. */
record RoundedNumber(double value, double error) {
  static final RoundedNumber ONE = of(1);

  private static final double ROUNDOFF = 0x1p-53;

  /** Covers underflow. */
  private static final double TINY = 1e-140;

  static RoundedNumber of(double exact) {
    return new RoundedNumber(exact, 0);
  }

  /** Adds the roundoff of the value, and that of the error itself. */
  private static RoundedNumber widened(double value, double error) {
    return new RoundedNumber(
        value, (error + ROUNDOFF * Math.abs(value)) * (1 + 16 * ROUNDOFF) + TINY);
  }

  RoundedNumber plus(RoundedNumber other) {
    return widened(value + other.value, error + other.error);
  }

  RoundedNumber minus(RoundedNumber other) {
    return widened(value - other.value, error + other.error);
  }

  RoundedNumber times(RoundedNumber other) {
    return widened(
        value * other.value,
        Math.abs(value) * other.error + (Math.abs(other.value) + other.error) * error);
  }

  RoundedNumber over(RoundedNumber other) {
    double quotient = value / other.value;
    double least = Math.max(0, Math.abs(other.value) - other.error);
    return widened(quotient, (error + Math.abs(quotient) * other.error) / least);
  }

  /** 0 if the interval leaves the sign open. */
  int sign() {
    return value > error ? 1 : value < -error ? -1 : 0;
  }
}

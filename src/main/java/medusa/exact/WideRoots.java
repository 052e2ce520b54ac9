package medusa.exact;

import medusa.exact.RoundedRoots.Outcome;
import medusa.work.Internal;

/**
 * Encloses the first falling root of a {@link WidePolynomial}, by zooming in wherever {@link
 * RoundedRoots} is unsure. One thread at a time may use an instance.
 */
@Internal
public final class WideRoots {
  private static final int MAX_ZOOMS = 24;

  private final RoundedRoots roots = new RoundedRoots();
  private final double[] bernstein = new double[RoundedRoots.MAX_DEGREE + 1];
  private int zooms;
  private double lower;
  private double upper;

  /**
   * Looks between two times for the first where {@code sign} times the polynomial turns negative.
   */
  public Outcome findFalling(WidePolynomial polynomial, int sign, double from, double to) {
    zooms = 0;
    return search(polynomial, sign, from, to);
  }

  /** After {@link Outcome#FOUND}, a time that is not after the root. */
  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  private Outcome search(WidePolynomial polynomial, int sign, double from, double to) {
    if (++zooms > MAX_ZOOMS) {
      return Outcome.UNSURE;
    }
    double width = Math.nextUp(to - from);
    double error = polynomial.toBernstein(from, width, bernstein);
    Outcome outcome = roots.findFallingInBernstein(bernstein, polynomial.degree(), sign, error);
    if (outcome == Outcome.NONE) {
      return outcome;
    }
    lower = Math.max(from, Math.nextDown(from + Math.nextDown(roots.lower() * width)));
    upper = Math.nextUp(from + Math.nextUp(roots.upper() * width));
    if (outcome == Outcome.FOUND) {
      // A root that may lie past 1 may not be an event at all.
      return upper < 1 ? outcome : Outcome.UNSURE;
    }
    double doubtEnd = Math.min(to, upper);
    outcome = search(polynomial, sign, lower, doubtEnd);
    return outcome == Outcome.NONE && doubtEnd < to
        ? search(polynomial, sign, doubtEnd, to)
        : outcome;
  }
}

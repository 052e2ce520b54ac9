package medusa.exact;

import java.util.function.Function;
import medusa.exact.RoundedRoots.Outcome;
import medusa.work.Internal;

/**
 * Encloses the first falling root of a {@link WidePolynomial}, by building it anew on a shorter
 * interval wherever {@link RoundedRoots} is unsure. One thread at a time may use an instance.
 */
@Internal
public final class WideRoots {
  private static final int MAX_ZOOMS = 64;

  private static final int GROWTH = 256;

  private final RoundedRoots roots = new RoundedRoots();
  private final double[] bernstein = new double[RoundedRoots.MAX_DEGREE + 1];
  private int zooms;
  private double lower;
  private double upper;

  /**
   * Looks between two times for the first where {@code sign} times the polynomial turns negative.
   */
  public Outcome findFalling(
      Function<TimeInterval, WidePolynomial> polynomial, int sign, double from, double to) {
    zooms = 0;
    return search(polynomial, sign, from, to);
  }

  /** As {@link RoundedRoots#lower}. */
  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  private Outcome search(
      Function<TimeInterval, WidePolynomial> polynomial, int sign, double from, double to) {
    if (++zooms > MAX_ZOOMS) {
      lower = from;
      return Outcome.UNSURE;
    }
    TimeInterval interval = TimeInterval.covering(from, to);
    double width = interval.width();
    WidePolynomial zoomed = polynomial.apply(interval);
    double error = zoomed.toBernstein(bernstein);
    Outcome outcome = roots.findFalling(bernstein, zoomed.degree(), sign, error);
    if (outcome == Outcome.NONE) {
      return outcome;
    }
    lower = Math.max(from, Math.nextDown(from + Math.nextDown(roots.lower() * width)));
    upper = Math.nextUp(from + Math.nextUp(roots.upper() * width));
    if (outcome == Outcome.FOUND) {
      // A root that may lie past 1 may not be an event at all.
      return upper < 1 ? outcome : Outcome.UNSURE;
    }
    if (upper - lower > width / 2) {
      return outcome;
    }
    // An undecided interval is often followed by more, so the rest is searched in growing pieces.
    double start = lower;
    double step = upper - lower;
    for (outcome = Outcome.NONE; outcome == Outcome.NONE && start < to; step *= GROWTH) {
      double end = Math.min(to, start + step);
      outcome = search(polynomial, sign, start, end);
      start = end;
    }
    return outcome;
  }
}

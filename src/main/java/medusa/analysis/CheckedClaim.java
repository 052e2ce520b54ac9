package medusa.analysis;

import java.util.Optional;
import java.util.function.DoublePredicate;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * A claim that holds over a range of radii, and so is no accident of one.
 *
 * @param subject as in "lumen"
 * @param smallest of the multiples of the radius at which it was found to hold
 */
@Internal
public record CheckedClaim(String subject, double smallest, double largest) {
  /** In tenths of the radius: how far a claim is checked to either side, and the least range. */
  private static final int REACH = 2;

  /** Checks a claim that holds at the radius itself. Empty if its range is too narrow. */
  public static Optional<CheckedClaim> of(
      String subject, DoublePredicate holdsAt, double largestFactor) {
    int high = 10;
    while (high < 10 + REACH
        && (high + 1) / 10.0 <= largestFactor
        && holdsAt.test((high + 1) / 10.0)) {
      high++;
    }
    int low = 10;
    while (low > 10 - REACH && holdsAt.test((low - 1) / 10.0)) {
      low--;
    }
    return high - low >= REACH
        ? Optional.of(new CheckedClaim(subject, low / 10.0, high / 10.0))
        : Optional.empty();
  }

  public String sentence() {
    return "The %s holds from %s to %s times the radius."
        .formatted(subject, Words.exact(smallest), Words.exact(largest));
  }
}

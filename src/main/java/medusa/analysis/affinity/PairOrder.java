package medusa.analysis.affinity;

import java.util.List;

/**
 * What Steinberg's differential adhesion predicts for two types. They mix if they hold on to each
 * other more than to their own kinds on average. Otherwise they sort, and the less cohesive type
 * spreads over the other: wholly if it prefers the other to its own kind, and else at most in part.
 *
 * @param first the affinity of one type, against the other
 * @param second the reverse
 * @param tension their sum, which is what a border between the types costs
 * @param cohesion their difference, by which the first type is more cohesive than the second
 */
record PairOrder(Affinity first, Affinity second, Estimate tension, Estimate cohesion) {
  /** As far as the intervals tell. */
  enum Prediction {
    OPEN,
    MIXING,
    /** Engulfment or separation. */
    SORTING,
    ENGULFMENT,
    SEPARATION
  }

  Prediction prediction() {
    if (first.sign() == 0 && second.sign() == 0 || tension.sign() == 0) {
      return Prediction.OPEN;
    }
    if (tension.sign() < 0) {
      return Prediction.MIXING;
    }
    return switch (Math.min(first.sign(), second.sign())) {
      case -1 -> Prediction.ENGULFMENT;
      case 1 -> Prediction.SEPARATION;
      default -> Prediction.SORTING;
    };
  }

  /** The type that is shown to be the more cohesive, or the empty string. */
  String inner() {
    int sign =
        prediction() == Prediction.ENGULFMENT ? (first.sign() < 0 ? -1 : 1) : cohesion.sign();
    return sign == 0 ? "" : sign > 0 ? first.type() : second.type();
  }

  /** The type that is not the {@link #inner} one. */
  String outer() {
    return inner().equals(first.type()) ? second.type() : first.type();
  }

  /** Whether one of these two types is seen to engulf the other. */
  boolean isEngulfmentOf(Arrangement seen) {
    List<String> both = List.of(first.type(), second.type());
    return both.contains(seen.inner()) && both.contains(seen.outer());
  }
}

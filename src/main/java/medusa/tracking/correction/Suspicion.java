package medusa.tracking.correction;

import java.util.function.Supplier;

/**
 * A doubt before the ranking, whose text is made only if it is listed.
 *
 * @param other a second spot that it explains, or null
 */
record Suspicion(
    Doubt.Kind kind,
    TrackSpot spot,
    TrackSpot other,
    double score,
    double value,
    Supplier<String> text) {
  static Suspicion of(Doubt.Kind kind, TrackSpot spot, double score, String text) {
    return new Suspicion(kind, spot, null, score, Double.NaN, () -> text);
  }
}

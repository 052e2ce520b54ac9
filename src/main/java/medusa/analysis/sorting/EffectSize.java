package medusa.analysis.sorting;

import static medusa.analysis.sorting.VerdictFindings.hundredths;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.sorting.TestAtRadius.Score;
import medusa.work.Internal;

/**
 * How far the segregation index between lineages lies above chance, on a scale on which chance
 * gives 0 and no contact between types 1. What is undefined is NaN.
 *
 * @param end in the end frame
 * @param change since the start frame
 */
@Internal
public record EffectSize(Estimate end, Estimate change) {
  static final EffectSize NONE = new EffectSize(Estimate.NONE, Estimate.NONE);

  /** A value with its 95 % interval. */
  @Internal
  public record Estimate(double value, double low, double high) {
    static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    /** A margin of 0 only shows that no block differs, which is no certainty. */
    static Estimate of(double value, double margin, double most) {
      return margin > 0
          ? new Estimate(value, value - margin, Math.min(most, value + margin))
          : new Estimate(value, Double.NaN, Double.NaN);
    }

    private String words() {
      return "%s (95 %% interval %s to %s)"
          .formatted(hundredths(value), hundredths(low), hundredths(high));
    }
  }

  /** The first score is the movie's own, and the others are those of its shuffles. */
  static EffectSize of(List<Score> scores, IndexJackknife errors, boolean oneFrame) {
    double chanceAtStart = scores.stream().mapToDouble(Score::start).average().orElseThrow();
    double chance = scores.stream().mapToDouble(Score::end).average().orElseThrow();
    double start = (scores.get(0).start() - chanceAtStart) / (1 - chanceAtStart);
    double end = (scores.get(0).end() - chance) / (1 - chance);
    return new EffectSize(
        Estimate.of(end, errors.marginAtEnd(Conclusion.LEVEL) / (1 - chance), 1),
        oneFrame
            ? Estimate.NONE
            : Estimate.of(
                end - start,
                errors.marginOfChange(Conclusion.LEVEL) / (1 - chance),
                Double.POSITIVE_INFINITY));
  }

  /** The time is as in " in frame 40", or empty. */
  Optional<Finding> finding(String when) {
    if (Double.isNaN(end.low)) {
      return Optional.empty();
    }
    boolean changes = !Double.isNaN(change.low);
    String sentence =
        "The effect size, the index less what chance gives, is %2$s%1$s%3$s."
            .formatted(when, end.words(), changes ? ", and has changed by " + change.words() : "");
    return Optional.of(
        Finding.of(FindingKind.EFFECT_SIZE, sentence)
            .with("effect", end.value)
            .with("low", end.low)
            .with("high", end.high)
            .with("change", changes ? change.value : Double.NaN));
  }

  void addTo(Map<String, Object> headline) {
    headline.put("effect_size", end.value);
    headline.put("effect_size_low", end.low);
    headline.put("effect_size_high", end.high);
    headline.put("effect_change", change.value);
    headline.put("effect_change_low", change.low);
    headline.put("effect_change_high", change.high);
  }
}

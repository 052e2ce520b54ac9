package medusa.analysis.sorting;

import java.util.Arrays;
import java.util.List;

/**
 * Ranks a movie's segregation at its start, on average and at its end among those of its shuffles.
 * In each array, index 0 is the movie's own value. It is treated like a shuffle's, which makes the
 * p-values exact.
 */
final class ShuffleRanking {
  /**
   * The index must change by this much, or by half of its larger value, so that a slight drift is
   * not called sorting.
   */
  private static final double LEAST_CHANGE = 0.1;

  private final double[] starts;
  private final double[] ends;
  private final double startScore;
  private final double meanScore;
  private final double endScore;
  private final double[] extremes;

  /**
   * The movie's index counts only as far as it goes beyond what its sizes at the start and the end
   * explain.
   */
  ShuffleRanking(double[] starts, double[] means, double[] ends, List<TypeSizes> sizes) {
    double below = sizes.stream().mapToDouble(TypeSizes::mixingByPacking).max().orElse(0);
    double above = sizes.stream().mapToDouble(TypeSizes::segregationByPacking).max().orElse(0);
    this.starts = starts;
    this.ends = ends;
    double[] ofStart = standardized(beyond(starts, below, above));
    double[] ofMean = standardized(beyond(means, below, above));
    double[] ofEnd = standardized(beyond(ends, below, above));
    startScore = ofStart[0];
    meanScore = ofMean[0];
    endScore = ofEnd[0];
    extremes = new double[starts.length];
    Arrays.setAll(
        extremes,
        i -> Math.max(Math.abs(ofMean[i]), Math.max(Math.abs(ofStart[i]), Math.abs(ofEnd[i]))));
  }

  /** Moves the movie's value toward the mean of the shuffles, by at most these amounts. */
  private static double[] beyond(double[] values, double below, double above) {
    double excess = values[0] - Arrays.stream(values).skip(1).average().orElseThrow();
    double[] moved = values.clone();
    moved[0] -= Math.max(-below, Math.min(above, excess));
    return moved;
  }

  private static double[] standardized(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double spread =
        Math.sqrt(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).average().orElseThrow());
    boolean constant = Arrays.stream(values).allMatch(value -> value == values[0]);
    return Arrays.stream(values).map(value -> constant ? 0 : (value - mean) / spread).toArray();
  }

  /** The share of the values that are at least {@code least}. */
  static double share(double[] values, double least) {
    return (double) Arrays.stream(values).filter(value -> value >= least).count() / values.length;
  }

  double p() {
    return share(extremes, extremes[0]);
  }

  boolean startsSegregated() {
    return isHigh(startScore);
  }

  boolean endsSegregated() {
    return isHigh(endScore);
  }

  private boolean isHigh(double score) {
    return score > 0 && share(extremes, score) <= Conclusion.LEVEL;
  }

  Verdict verdict(boolean oneFrame) {
    if (!startsSegregated() && !isHigh(meanScore) && !endsSegregated()) {
      return p() <= Conclusion.LEVEL ? Verdict.OVERMIXED : Verdict.NO_EVIDENCE;
    }
    if (oneFrame) {
      return Verdict.SEGREGATED;
    }
    int change = clearChange();
    if (change > 0 && endsSegregated()) {
      return Verdict.SORTING;
    }
    if (change < 0 && startsSegregated()) {
      return Verdict.MIXING;
    }
    return startsSegregated() && endsSegregated() ? Verdict.SORTED_ALREADY : Verdict.SEGREGATED;
  }

  /**
   * The sign of the change from the start to the end, or 0 if it is small or the shuffles change as
   * much.
   */
  private int clearChange() {
    double[] changes = new double[starts.length];
    Arrays.setAll(changes, i -> ends[i] - starts[i]);
    double[] scores = standardized(changes);
    double[] sizes = Arrays.stream(scores).map(Math::abs).toArray();
    boolean clear =
        share(sizes, sizes[0]) <= Conclusion.LEVEL
            && scores[0] * changes[0] > 0
            && Math.abs(changes[0]) >= Math.min(LEAST_CHANGE, Math.max(starts[0], ends[0]) / 2);
    return clear ? (int) Math.signum(changes[0]) : 0;
  }
}

package medusa.io.lineage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.RoundNumbers;

/**
 * Finds where to part a marker's levels: in the clearest valley between two peaks of their
 * histogram, on a plain or a logarithmic scale, or else by Otsu's threshold.
 */
final class CutoffSearch {
  private static final int BINS = 64;

  /** Counts are summed over so many bins to either side, for narrow and for broad peaks. */
  private static final int[] REACHES = {1, 3, 6, 10};

  /**
   * The share of the levels at either end that is left out, so that strays do not set the scale.
   */
  private static final double STRAYS = 0.005;

  /** The least share of the levels on either side of a valley. */
  private static final double SMALLEST_GROUP = 0.02;

  /**
   * A valley is at most this high beside the lower peak, and lies so many standard errors below.
   */
  private static final double SHALLOWEST = 0.75;

  private static final double STANDARD_ERRORS = 3;

  /**
   * A place to cut.
   *
   * @param depth of its valley in standard errors, or 0 if it lies in none
   */
  record Found(double cutoff, double depth) {
    boolean partsTwoPeaks() {
      return depth > 0;
    }
  }

  private final boolean logarithmic;
  private final double low;
  private final double width;

  /** How many levels lie before each bin, and last how many there are. */
  private final int[] before = new int[BINS + 1];

  private CutoffSearch(double[] sorted, boolean logarithmic) {
    this.logarithmic = logarithmic;
    low = scaled(sorted[0]);
    width = (scaled(sorted[sorted.length - 1]) - low) / BINS;
    for (double level : sorted) {
      before[1 + (int) Math.min(BINS - 1, (scaled(level) - low) / width)]++;
    }
    Arrays.parallelPrefix(before, Integer::sum);
  }

  /**
   * The levels are finite, and not all equal.
   *
   * @param cells how many independent cells they are of, since a movie shows each many times
   */
  static Found of(double[] levels, double cells) {
    double[] sorted = spread(DoubleStream.of(levels).sorted().toArray());
    int strays = (int) (STRAYS * sorted.length);
    double[] inner = Arrays.copyOfRange(sorted, strays, sorted.length - strays);
    CutoffSearch plain = new CutoffSearch(inner, false);
    return (inner[0] > 0 ? Stream.of(plain, new CutoffSearch(inner, true)) : Stream.of(plain))
        .flatMap(search -> IntStream.of(REACHES).mapToObj(reach -> search.valley(reach, cells)))
        .filter(found -> found.depth >= STANDARD_ERRORS)
        .max(Comparator.comparingDouble(Found::depth))
        .orElseGet(plain::otsu);
  }

  /** Equal levels are spread over the step to which they were rounded, or they would form peaks. */
  private static double[] spread(double[] sorted) {
    double step =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .filter(gap -> gap > 0)
            .min()
            .orElseThrow();
    double[] spread = new double[sorted.length];
    for (int first = 0, end = 1; end <= sorted.length; end++) {
      if (end == sorted.length || sorted[end] > sorted[first]) {
        for (int i = first; i < end; i++) {
          spread[i] = sorted[i] + step * ((i - first + 0.5) / (end - first) - 0.5);
        }
        first = end;
      }
    }
    return spread;
  }

  private double scaled(double level) {
    return logarithmic ? StrictMath.log(level) : level;
  }

  private double level(double bin) {
    return logarithmic ? StrictMath.exp(low + bin * width) : low + bin * width;
  }

  private Found valley(int reach, double cells) {
    int[] counts = new int[BINS];
    Arrays.setAll(
        counts, bin -> before[Math.min(BINS, bin + reach + 1)] - before[Math.max(0, bin - reach)]);
    int all = before[BINS];
    return best(
        bin -> {
          int left = Arrays.stream(counts, 0, bin + 1).max().orElseThrow();
          int peak = Math.min(left, Arrays.stream(counts, bin, BINS).max().orElseThrow());
          boolean parts = Math.min(before[bin], all - before[bin + 1]) >= SMALLEST_GROUP * all;
          return parts && counts[bin] <= SHALLOWEST * peak
              ? (peak - counts[bin])
                  / Math.sqrt(peak + counts[bin])
                  * Math.sqrt(Math.min(1, cells / all))
              : 0;
        });
  }

  /** The cut that leaves the most variance between the two groups. */
  private Found otsu() {
    double[] sums = new double[BINS + 1];
    for (int bin = 0; bin < BINS; bin++) {
      sums[bin + 1] = sums[bin] + (double) bin * (before[bin + 1] - before[bin]);
    }
    double all = before[BINS];
    Found best =
        best(
            bin -> {
              double below = (before[bin] + before[bin + 1]) / 2.0;
              double excess = (sums[bin] + sums[bin + 1]) / 2 - below * sums[BINS] / all;
              return excess * excess / below / (all - below);
            });
    return new Found(best.cutoff, 0);
  }

  /** The roundest level in the middle of the first run of bins with the highest score. */
  private Found best(IntToDoubleFunction score) {
    double[] scores = IntStream.range(0, BINS).mapToDouble(score).toArray();
    int first = 0;
    for (int bin = 1; bin < BINS; bin++) {
      first = scores[bin] > scores[first] ? bin : first;
    }
    int end = first + 1;
    while (end < BINS && scores[end] == scores[first]) {
      end++;
    }
    double middle = (first + end) / 2.0;
    double level = level(middle);
    double room = level - level(middle - 0.5);
    return new Found(
        RoundNumbers.roundest(level, near -> Math.abs(near - level) <= room), scores[first]);
  }
}

package medusa.analysis.motion;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import medusa.analysis.Jackknife;
import medusa.work.Internal;

/**
 * What kind of motion the curves of some cells show. Times are in frame numbers, and NaN stands for
 * what cannot be told.
 *
 * @param jitter the share of a squared step that the next step undoes, as it does noise
 * @param margin half the width of the exponent's 95 % interval
 * @param diffusion the coefficient, where the exponent is about 1
 * @param persistenceTime 0 if no direction outlasts a step, and infinite if it outlasts the lags
 * @param reversal the lag at which circling cells head the other way
 */
@Internal
public record Walk(
    LagCurves curves,
    Kind kind,
    double jitter,
    boolean mostlyJitter,
    double exponent,
    double margin,
    double diffusion,
    double persistenceTime,
    double reversal) {
  /** How far an exponent may be from 1 or 2, and count as that. */
  private static final double ABOUT = 0.15;

  /** With a wider margin, an exponent near 1 says nothing. */
  private static final double WIDEST_MARGIN = 0.35;

  /** Resting cells' squared displacement grows by less than this factor. */
  private static final double RESTING_GROWTH = 1.25;

  /** Pure noise lowers the first correlation by 0.45, and half of it by this. */
  private static final double DIP = 0.15;

  /** A weaker correlation is not worth a word, however sure it is. */
  private static final double SLIGHT = 0.05;

  /** Circling cells fall below this correlation. */
  private static final double REVERSED = -0.4;

  /** How the displacement grows. */
  @Internal
  public enum Kind {
    UNCLEAR,
    /** Not even noise. */
    STILL,
    RESTING,
    HINDERED,
    RANDOM,
    PERSISTENT,
    STRAIGHT,
    CIRCLING;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * @param parts the curves without each group of lineages in turn
   * @param radius that of a cell
   * @param still the longest step that is only rounding
   */
  static Walk of(
      LagCurves curves, List<LagCurves> parts, int dimension, double radius, double still) {
    double none = Double.NaN;
    if (curves.reliable() == 0 || curves.msd()[0] <= still * still) {
      Kind kind = curves.reliable() == 0 ? Kind.UNCLEAR : Kind.STILL;
      return new Walk(curves, kind, none, false, none, none, none, none, none);
    }
    double jitter = curves.jitter();
    double second = curves.correlationAt(1);
    double dip = (Double.isNaN(second) ? 0 : second) - curves.correlationAt(0);
    // Two standard errors of a mean cosine keep a few steps from passing for jitter by chance.
    boolean noisy = jitter > 0.5 && dip > Math.max(DIP, 2 / Math.sqrt(curves.angles()[0]));
    if (noisy && curves.growth() < RESTING_GROWTH && curves.msd()[0] < radius * radius) {
      return new Walk(curves, Kind.RESTING, jitter, true, none, none, none, none, none);
    }
    return moving(curves, parts, dimension, noisy);
  }

  private static Walk moving(
      LagCurves curves, List<LagCurves> parts, int dimension, boolean noisy) {
    double none = Double.NaN;
    double jitter = curves.jitter();
    boolean persists = correlates(curves, parts, 0, SLIGHT) || correlates(curves, parts, 1, SLIGHT);
    double time = persists ? curves.persistenceTime() : curves.longestCorrelated() > 0 ? 0 : none;
    double reversal = persists ? reversal(curves, parts) : none;
    if (reversal > 0) {
      return new Walk(curves, Kind.CIRCLING, jitter, noisy, none, none, none, time, reversal);
    }
    int count = curves.fitted();
    double exponent = curves.exponent(count);
    double margin = margin(parts, part -> part.exponent(count));
    Kind kind = kind(exponent, margin);
    // A few long leaps, as of wrong links, can rule the squares. They do not rule the directions.
    if (contradicts(kind, curves)) {
      return new Walk(curves, Kind.UNCLEAR, jitter, noisy, none, none, none, time, none);
    }
    boolean diffuses =
        kind == Kind.RANDOM || kind == Kind.UNCLEAR && Math.abs(exponent - 1) <= 2 * ABOUT;
    double diffusion = diffuses ? curves.slope(count) / (2 * dimension) : none;
    return new Walk(curves, kind, jitter, noisy, exponent, margin, diffusion, time, none);
  }

  private static Kind kind(double exponent, double margin) {
    if (Math.abs(exponent - 1) <= ABOUT) {
      return margin <= WIDEST_MARGIN ? Kind.RANDOM : Kind.UNCLEAR;
    }
    if (!(Math.abs(exponent - 1) > margin)) {
      return Kind.UNCLEAR;
    }
    return exponent < 1
        ? Kind.HINDERED
        : exponent - margin < 2 - ABOUT ? Kind.PERSISTENT : Kind.STRAIGHT;
  }

  /** By the correlations beyond the first lag, which noise does not lower. */
  private static boolean contradicts(Kind kind, LagCurves curves) {
    double steadiness =
        IntStream.range(1, curves.fitted())
            .mapToDouble(curves::correlationAt)
            .filter(Double::isFinite)
            .sum();
    return kind == Kind.HINDERED
        ? steadiness > 0
        : kind != Kind.RANDOM && kind != Kind.UNCLEAR && steadiness < 0;
  }

  /** Whether the correlation at a lag is surely of a limit's sign, and lies beyond it. */
  private static boolean correlates(
      LagCurves curves, List<LagCurves> parts, int lag, double limit) {
    double value = curves.correlationAt(lag) * Math.signum(limit);
    if (!(value > Math.abs(limit))) {
      return false;
    }
    // With too few lineages, the steps are all there is to go by.
    double margin =
        parts.size() < 3
            ? 3 / Math.sqrt(curves.angles()[lag])
            : 1.5 * margin(parts, part -> part.correlation()[lag]);
    return value > margin;
  }

  /** The lag of the first clear trough of the correlation. */
  private static double reversal(LagCurves curves, List<LagCurves> parts) {
    for (int lag = 1; lag < curves.reliable(); lag++) {
      if (curves.correlationAt(lag + 1) >= curves.correlation()[lag]
          && correlates(curves, parts, lag, REVERSED)) {
        return curves.lags()[lag];
      }
    }
    return Double.NaN;
  }

  /** Half the width of an estimate's 95 % interval, by the jackknife. */
  private static double margin(List<LagCurves> parts, ToDoubleFunction<LagCurves> estimate) {
    return parts.size() < 3
        ? Double.NaN
        : Jackknife.margin(parts.stream().mapToDouble(estimate).toArray(), 0.05);
  }

  /**
   * The error of a fitted drift is added to all cells. It can pass for the motion of a type that
   * moves far less than the others, whose kind is then left open.
   *
   * @param cells how many the drift was fitted to
   */
  Walk besides(Walk ofAll, double cells) {
    int last = curves.fitted() - 1;
    double none = Double.NaN;
    return last < 0
            || rests()
            || curves.msd()[last] > Math.min(0.25, 10 / cells) * ofAll.curves.msd()[last]
        ? this
        : new Walk(curves, Kind.UNCLEAR, jitter, mostlyJitter, none, none, none, none, none);
  }

  /** Whether the cells stay where they are. */
  public boolean rests() {
    return kind == Kind.STILL || kind == Kind.RESTING;
  }
}

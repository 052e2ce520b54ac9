package medusa.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.tracks.MovieTime;

/**
 * A range of values, with its ticks.
 *
 * @param label the quantity and its unit, or empty
 * @param from the value at the left or the bottom, which never equals {@code to}
 * @param names those of the categories, which are at 0, 1, 2 and so on
 * @param time what the values mean on an axis of time, whose ticks tell that
 */
record Axis(Kind kind, String label, double from, double to, List<String> names, MovieTime time) {
  private Axis(Kind kind, String label, double from, double to, List<String> names) {
    this(kind, label, from, to, names, MovieTime.FRAMES);
  }

  /** How values are spaced and ticked. The player's cursor shows on each axis of time. */
  enum Kind {
    LINEAR,
    COUNT,
    TIME,
    LOGARITHMIC,
    CATEGORIES
  }

  /** A labeled place on an axis. */
  record Tick(double value, String text) {}

  /** Spans the finite values, and ends at round numbers. */
  static Axis covering(String label, DoubleStream values) {
    return rounded(Kind.LINEAR, label, values);
  }

  /** From 0, with ticks at whole numbers. */
  static Axis counting(String label, double most) {
    return rounded(Kind.COUNT, label, DoubleStream.of(0, 1, most));
  }

  /** Spans exactly this range, if it is one. */
  static Axis linear(String label, double from, double to) {
    return from == to
        ? covering(label, DoubleStream.of(from))
        : new Axis(Kind.LINEAR, label, from, to, List.of());
  }

  /** In frame numbers, of frames whose times are unknown. */
  static Axis time(double first, double last) {
    return time(first, last, MovieTime.FRAMES);
  }

  /**
   * Takes frame numbers, and shows their real times. For values that are real times already, pass
   * {@code MovieTime.of(1, unit)}.
   */
  static Axis time(double first, double last, MovieTime time) {
    double margin = first == last ? 1 : 0;
    String label = "Time (" + time.plural() + ")";
    return new Axis(Kind.TIME, label, first - margin, last + margin, List.of(), time);
  }

  /** Spans the positive values. */
  static Axis logarithmic(String label, DoubleStream values) {
    DoubleSummaryStatistics range =
        values.filter(value -> value > 0 && Double.isFinite(value)).summaryStatistics();
    double low = range.getCount() == 0 ? 1 : range.getMin();
    double high = Math.max(low, range.getMax());
    double margin = Math.max(1.1, Math.sqrt(2.6 * low / high));
    return new Axis(Kind.LOGARITHMIC, label, low / margin, high * margin, List.of());
  }

  /** From left to right. With no names, an axis without ticks. */
  static Axis categories(String label, List<String> names) {
    return new Axis(Kind.CATEGORIES, label, -0.5, Math.max(1, names.size()) - 0.5, names);
  }

  /** Categories from the top down. */
  static Axis rows(List<String> names) {
    return new Axis(Kind.CATEGORIES, "", Math.max(1, names.size()) - 0.5, -0.5, names);
  }

  /** Rows without names, from the top down. */
  static Axis rows(int count) {
    return new Axis(Kind.CATEGORIES, "", count - 0.3, -0.7, List.of());
  }

  private static Axis rounded(Kind kind, String label, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    if (high - low <= 1e-9 * Math.abs(high)) {
      double margin = high == 0 ? 1 : Math.abs(high) / 10;
      low -= high == 0 ? 0 : margin;
      high += margin;
    }
    double step = step(kind, (high - low) / 6).doubleValue();
    double from = step * Math.floor(low / step + 1e-9);
    return new Axis(kind, label, from, step * Math.ceil(high / step - 1e-9), List.of());
  }

  /** The first of 1, 2, 5, 10 and so on that is at least as long. */
  static BigDecimal step(Kind kind, double least) {
    double wanted = Math.max(least, kind == Kind.COUNT || kind == Kind.TIME ? 1 : 1e-300);
    int exponent = (int) Math.floor(Math.log10(wanted));
    double leading = wanted / Math.pow(10, exponent) - 1e-9;
    return BigDecimal.valueOf(
        leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -exponent);
  }

  Axis labeled(String other) {
    return new Axis(kind, other, from, to, names, time);
  }

  /** The values as the ticks give them: for frame numbers, their real times if those are known. */
  double[] shown(double[] values) {
    return Arrays.stream(values).map(time::at).toArray();
  }

  /** Where a value lies, from 0 to 1 if it is in the range. */
  double share(double value) {
    return kind == Kind.LOGARITHMIC
        ? Math.log(value / from) / Math.log(to / from)
        : (value - from) / (to - from);
  }

  /** The inverse of {@link #share}, on an axis that is not logarithmic. */
  double at(double share) {
    return from + share * (to - from);
  }

  /** Ticks that part the axis into at most about this many pieces. */
  List<Tick> ticks(int pieces) {
    if (kind == Kind.CATEGORIES) {
      return IntStream.range(0, names.size()).mapToObj(i -> new Tick(i, names.get(i))).toList();
    }
    if (time.isKnown()) {
      return linear(label, time.at(from), time.at(to)).ticks(pieces).stream()
          .map(tick -> new Tick(time.frameAt(tick.value()), tick.text()))
          .toList();
    }
    boolean spansPowers = kind == Kind.LOGARITHMIC && to > 4 * from;
    List<BigDecimal> values = spansPowers ? powers(pieces) : multiples(pieces);
    return values.stream().map(v -> new Tick(v.doubleValue(), PageText.decimal(v))).toList();
  }

  private List<BigDecimal> multiples(int pieces) {
    BigDecimal step = step(kind, Math.abs(to - from) / Math.max(2, pieces));
    long first = (long) Math.ceil(Math.min(from, to) / step.doubleValue() - 1e-6);
    long last = (long) Math.floor(Math.max(from, to) / step.doubleValue() + 1e-6);
    return IntStream.rangeClosed(0, (int) (last - first))
        .mapToObj(i -> step.multiply(BigDecimal.valueOf(first + i)))
        .toList();
  }

  private List<BigDecimal> powers(int pieces) {
    double decades = Math.log10(to / from);
    int stride = (int) Math.ceil(decades / Math.max(2, pieces));
    int[] leads = decades < 1 ? new int[] {1, 2, 3, 5, 7} : new int[] {1, 2, 5};
    List<BigDecimal> values = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(from)); power <= Math.log10(to); power += stride) {
      for (int lead : leads) {
        BigDecimal value = BigDecimal.valueOf(lead, -power);
        boolean within = value.doubleValue() >= from && value.doubleValue() <= to;
        if (within && (lead == 1 || decades <= 2.5)) {
          values.add(value);
        }
      }
    }
    return values;
  }
}

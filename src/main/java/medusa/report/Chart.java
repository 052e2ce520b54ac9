package medusa.report;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.TimelineRow;

/**
 * A quantity of the timeline as a figure presents it.
 *
 * @param name of the figure's file
 * @param label of the axis, with the unit
 * @param caption what the quantity is
 * @param measure whose chance bands go with it, or null
 */
record Chart(
    String name,
    String title,
    String label,
    String caption,
    Scale scale,
    ToDoubleFunction<TimelineRow> value,
    Measure measure) {

  /** What an axis always spans, and the value that a dotted line marks. */
  enum Scale {
    COUNT(Double.NaN, 0),
    AMOUNT(Double.NaN, 0),
    SHARE(Double.NaN, 0, 1),
    INDEX(0, 0, 0.5),
    RATIO(1, 0.8, 1.2);

    private final double level;
    private final double[] spanned;

    Scale(double level, double... spanned) {
      this.level = level;
      this.spanned = spanned;
    }

    /** NaN if there is none. */
    double level() {
      return level;
    }
  }

  /** Under the measure's own names. */
  static Chart of(Measure measure, TimelineSeries timelines, Scale scale, String caption) {
    return new Chart(
        measure.column().replace('_', '-'),
        measure.label(),
        timelines.withUnit(measure.label(), measure),
        caption,
        scale,
        row -> row.value(measure),
        measure);
  }

  Chart named(String otherName, String otherTitle) {
    return new Chart(otherName, otherTitle, label, caption, scale, value, measure);
  }

  Chart labeled(String other) {
    return new Chart(name, title, other, caption, scale, value, measure);
  }

  /** A type that has no cell has no value, not even a count of 0. */
  double valueOf(TimelineRow row) {
    return row.cells() == 0 ? Double.NaN : value.applyAsDouble(row);
  }

  Axis axis(DoubleStream values) {
    return scale == Scale.COUNT
        ? Axis.counting(label, values.filter(Double::isFinite).max().orElse(0))
        : Axis.covering(label, DoubleStream.concat(values, DoubleStream.of(scale.spanned)));
  }
}

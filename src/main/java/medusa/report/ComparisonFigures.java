package medusa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import medusa.analysis.comparison.Comparison;
import medusa.analysis.comparison.ConditionValues;
import medusa.analysis.comparison.Outcome;
import medusa.analysis.comparison.Specimen;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.report.Figure.Key;
import medusa.tracks.MovieTime;

/** The figures of a comparison, in which a point or a thin line is always one specimen. */
final class ComparisonFigures {
  static final int MOST_CONDITIONS = 24;
  static final int MOST_LINES = 40;

  private static final double ROW_HEIGHT = 40;
  private static final double POINT_WIDTH = 7;

  /** A mean over time is drawn through at most so many points. */
  private static final int MOST_TIMES = 800;

  private final Comparison comparison;
  private final List<String> conditions;

  ComparisonFigures(Comparison comparison) {
    this.comparison = comparison;
    conditions = comparison.conditions().stream().limit(MOST_CONDITIONS).toList();
  }

  /** Holds no text of the user's. */
  static String fileName(Comparison comparison, Outcome outcome) {
    int type = comparison.types().indexOf(outcome.type());
    return outcome.quantity().column().replace('_', '-') + (type < 0 ? "" : "-" + (type + 1));
  }

  /** A row of points for each condition. */
  Figure points(Outcome outcome) {
    Figure figure =
        new Figure(
            "compared-" + fileName(comparison, outcome),
            comparison.label(outcome),
            "A point is a specimen, and a bar the mean.",
            outcome.isPrimary() ? Figure.WIDE : Figure.NARROW);
    List<ConditionValues> groups = comparison.groups(outcome).subList(0, conditions.size());
    Axis values =
        Axis.covering(
            comparison.labelWithUnit(outcome),
            groups.stream().flatMapToDouble(group -> DoubleStream.of(group.values())));
    Axis rows =
        Axis.rows(groups.stream().map(g -> g.condition() + " (n = " + g.size() + ")").toList());
    PlotArea plot = figure.plot(values, rows, ROW_HEIGHT * Math.max(1.5, groups.size()));
    FigureData data = figure.data("Condition", "Specimen", values.label());
    for (int row = 0; row < groups.size(); row++) {
      comparison.specimens(conditions.get(row)).stream()
          .filter(specimen -> Double.isFinite(outcome.of(specimen)))
          .forEach(each -> data.add(each.condition(), each.name(), outcome.of(each)));
      drawPoints(plot, outcome, row);
      double mean = groups.get(row).mean();
      if (groups.get(row).size() > 1) {
        plot.segment(mean, row - 0.38, mean, row + 0.38).set("stroke-width", 2);
      }
    }
    return figure;
  }

  /** Points that would hide each other are spread across the row. */
  private void drawPoints(PlotArea plot, Outcome outcome, int row) {
    Map<Long, List<Specimen>> bins = new TreeMap<>();
    for (Specimen specimen : comparison.specimens(conditions.get(row))) {
      double value = outcome.of(specimen);
      if (Double.isFinite(value)) {
        long bin = Math.round(plot.x(value) / POINT_WIDTH);
        bins.computeIfAbsent(bin, key -> new ArrayList<>()).add(specimen);
      }
    }
    for (List<Specimen> bin : bins.values()) {
      double step = Math.min(POINT_WIDTH / ROW_HEIGHT, 0.8 / bin.size());
      for (int i = 0; i < bin.size(); i++) {
        double value = outcome.of(bin.get(i));
        plot.point(Palette.of(row), value, row + step * (i - (bin.size() - 1) / 2.0))
            .set("class", "specimen")
            .tooltip(bin.get(i).name() + ": " + PageText.number(value));
      }
    }
  }

  /** Whether some specimen has the measure, for all its cells, in more than one frame. */
  boolean changes(Measure measure) {
    return conditions.stream()
        .flatMap(condition -> timed(condition).stream())
        .anyMatch(specimen -> values(specimen, measure).filter(Double::isFinite).count() > 1);
  }

  private List<Specimen> timed(String condition) {
    return comparison.specimens(condition).stream().filter(comparison::isTimed).toList();
  }

  Figure timeline(Measure measure, int width) {
    Figure figure =
        new Figure(
            "timeline-" + measure.column().replace('_', '-'),
            measure.label() + " over time",
            "A thin line is a specimen. A thick one is a condition's mean, at the times that at"
                + " least half of its specimens have.",
            width);
    List<Specimen> shown = conditions.stream().flatMap(c -> timed(c).stream()).toList();
    for (int i = 0; i < conditions.size(); i++) {
      figure.key(Key.LINE, Palette.of(i), conditions.get(i));
    }
    Axis time =
        Axis.time(
            shown.stream().flatMapToDouble(ComparisonFigures::times).min().orElseThrow(),
            shown.stream().flatMapToDouble(ComparisonFigures::times).max().orElseThrow(),
            MovieTime.of(1, comparison.time().unit()));
    Axis values =
        Axis.covering(
            labeled(measure.label(), measure.unit(comparison.unit(), 3, comparison.time())),
            shown.stream().flatMapToDouble(specimen -> values(specimen, measure)));
    PlotArea plot = figure.plot(time, values, width == Figure.WIDE ? 240 : 180);
    FigureData data = figure.data("Condition", "Line", "Specimen", time.label(), values.label());
    for (int i = 0; i < conditions.size(); i++) {
      List<Specimen> own = timed(conditions.get(i));
      int lines = Math.min(own.size(), MOST_LINES);
      for (int line = 0; line < lines; line++) {
        Specimen specimen = own.get(line * own.size() / lines);
        drawSpecimen(plot, Palette.of(i), specimen, measure);
        data.add(
            conditions.get(i),
            "specimen",
            specimen.name(),
            times(specimen).toArray(),
            values(specimen, measure).toArray());
      }
    }
    for (int i = 0; i < conditions.size(); i++) {
      drawMean(plot, data, i, measure);
    }
    return figure;
  }

  /** With at most one point for each unit of the figure's width. */
  private static void drawSpecimen(
      PlotArea plot, SeriesStyle style, Specimen specimen, Measure measure) {
    StringBuilder path = new StringBuilder();
    double last = Double.NEGATIVE_INFINITY;
    for (TimelineRow row : specimen.rows(SortingResult.ALL)) {
      double x = plot.x(specimen.time().at(row.frame()));
      if (!Double.isFinite(row.value(measure))) {
        last = Double.NEGATIVE_INFINITY;
      } else if (x >= last + 1) {
        path.append(Double.isFinite(last) ? ' ' : 'M').append(PageText.coordinate(x));
        path.append(' ').append(PageText.coordinate(plot.y(row.value(measure))));
        last = x;
      }
    }
    style
        .line(plot.marks(), path.toString())
        .set("class", "specimen")
        .set("stroke-width", 0.7)
        .set("stroke-opacity", "0.5")
        .tooltip(specimen.name());
  }

  private void drawMean(PlotArea plot, FigureData data, int condition, Measure measure) {
    List<Specimen> specimens = timed(conditions.get(condition));
    double[] all =
        specimens.stream().flatMapToDouble(ComparisonFigures::times).sorted().distinct().toArray();
    int kept = Math.min(all.length, MOST_TIMES);
    double[] times = new double[kept];
    Arrays.setAll(times, i -> all[(int) ((long) i * (all.length - 1) / Math.max(1, kept - 1))]);
    List<double[]> lines =
        specimens.stream().map(each -> each.at(times, row -> row.value(measure))).toList();
    double[] means = new double[kept];
    Arrays.setAll(
        means,
        i -> {
          DoubleSummaryStatistics there =
              lines.stream()
                  .mapToDouble(line -> line[i])
                  .filter(Double::isFinite)
                  .summaryStatistics();
          return 2 * there.getCount() < lines.size() ? Double.NaN : there.getAverage();
        });
    plot.line(Palette.of(condition), times, means).set("class", "mean");
    data.add(conditions.get(condition), "mean", "", times, means);
  }

  private static DoubleStream times(Specimen specimen) {
    return rows(specimen).mapToDouble(row -> specimen.time().at(row.frame()));
  }

  private static DoubleStream values(Specimen specimen, Measure measure) {
    return rows(specimen).mapToDouble(row -> row.value(measure));
  }

  private static Stream<TimelineRow> rows(Specimen specimen) {
    return specimen.rows(SortingResult.ALL).stream();
  }

  private static String labeled(String label, String unit) {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }
}

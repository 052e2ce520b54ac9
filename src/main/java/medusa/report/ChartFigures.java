package medusa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import medusa.analysis.sorting.ChanceBand;
import medusa.analysis.sorting.SortingResult;
import medusa.report.Figure.Key;
import medusa.report.TimelineSeries.Range;

/**
 * Draws a chart in the form that suits the number of types. A few types share one plot, more get a
 * plot each, and many get a row each, with their value in the end frame. A chart without a value
 * gives no figure.
 */
final class ChartFigures {
  private static final int MOST_IN_ONE_PLOT = 3;
  private static final int MOST_PLOTS = 8;
  private static final int MOST_PLOTS_OF_MAIN_CHARTS = 24;
  static final int MOST_ROWS = 40;

  private static final double HEIGHT = 170;
  private static final double PANEL_HEIGHT = 84;
  private static final double ROW_HEIGHT = 15;
  private static final String CHANCE = "chance (95 % of shuffles)";

  private final TimelineSeries timelines;

  ChartFigures(TimelineSeries timelines) {
    this.timelines = timelines;
  }

  Optional<Figure> ofAll(Chart chart) {
    List<String> all = defined(chart, List.of(SortingResult.ALL));
    return timelines.isSingleFrame() ? rows(chart, all, "") : lines(chart, all);
  }

  /** As {@link #byType(Chart)}, but with a plot each even for many types. */
  Optional<Figure> mainByType(Chart chart) {
    return byType(chart, List.of(), MOST_PLOTS_OF_MAIN_CHARTS);
  }

  Optional<Figure> byType(Chart chart) {
    return byType(chart, List.of(), 0);
  }

  /** With all cells too, and with only those if there are no types to tell apart. */
  Optional<Figure> ofAllAndByType(Chart chart) {
    return timelines.hasTypesToCompare()
        ? byType(chart, List.of(SortingResult.ALL), 0)
        : ofAll(chart);
  }

  private Optional<Figure> byType(Chart chart, List<String> first, int plotsIfMany) {
    int count = timelines.typeCount();
    boolean inRows = timelines.isSingleFrame() || count > MOST_PLOTS && plotsIfMany == 0;
    int most = inRows ? MOST_ROWS : Math.max(MOST_PLOTS, plotsIfMany);
    List<String> types =
        defined(chart, Stream.concat(first.stream(), timelines.largest(most).stream()).toList());
    if (inRows) {
      return rows(chart, types, timelines.beyond(most));
    }
    // Three bands on top of each other cannot be told apart.
    return count <= (hasBands(chart, types) ? 2 : MOST_IN_ONE_PLOT)
        ? lines(chart, types)
        : panels(chart, types, timelines.beyond(most));
  }

  private List<String> defined(Chart chart, List<String> types) {
    return types.stream()
        .filter(type -> Arrays.stream(values(chart, type)).anyMatch(Double::isFinite))
        .toList();
  }

  private double[] values(Chart chart, String type) {
    return timelines.values(type, chart::valueOf);
  }

  private boolean hasBands(Chart chart, List<String> types) {
    return types.stream().anyMatch(type -> !timelines.band(type, chart.measure()).isEmpty());
  }

  private Axis axis(Chart chart, List<String> types) {
    List<double[]> drawn = new ArrayList<>();
    for (String type : types) {
      Range band = timelines.band(type, chart.measure());
      drawn.addAll(List.of(values(chart, type), band.lows(), band.highs()));
    }
    return chart.axis(drawn.stream().flatMapToDouble(Arrays::stream));
  }

  private Optional<Figure> lines(Chart chart, List<String> types) {
    if (types.isEmpty()) {
      return Optional.empty();
    }
    Figure figure = new Figure(chart.name(), chart.title(), chart.caption(), Figure.NARROW);
    types.forEach(type -> figure.key(Key.LINE, timelines.style(type), TimelineSeries.label(type)));
    boolean alone = types.size() == 1;
    if (alone && hasBands(chart, types)) {
      figure.key(Key.BAND, Palette.NEUTRAL, CHANCE);
    } else if (hasBands(chart, types)) {
      figure.bandsKey(
          types.stream()
              .filter(type -> hasBands(chart, List.of(type)))
              .map(timelines::style)
              .toList(),
          CHANCE);
    }
    PlotArea plot = figure.plot(timelines.timeAxis(), axis(chart, types), HEIGHT);
    markLevel(plot, chart);
    types.forEach(type -> draw(plot, chart, type, alone ? Palette.NEUTRAL : timelines.style(type)));
    return Optional.of(figure);
  }

  private Optional<Figure> panels(Chart chart, List<String> types, String remark) {
    if (types.isEmpty()) {
      return Optional.empty();
    }
    Figure figure = new Figure(chart.name(), chart.title(), chart.caption() + remark, Figure.WIDE);
    if (hasBands(chart, types)) {
      figure.key(Key.BAND, Palette.NEUTRAL, CHANCE);
    }
    List<PlotArea> plots =
        figure.grid(
            types.stream().map(TimelineSeries::label).toList(),
            timelines.timeAxis(),
            axis(chart, types),
            types.size() > 4 ? PANEL_HEIGHT : 1.4 * PANEL_HEIGHT);
    for (int i = 0; i < plots.size(); i++) {
      markLevel(plots.get(i), chart);
      draw(plots.get(i), chart, types.get(i), Palette.NEUTRAL);
    }
    return Optional.of(figure);
  }

  private static void markLevel(PlotArea plot, Chart chart) {
    if (!Double.isNaN(chart.scale().level())) {
      plot.level(chart.scale().level());
    }
  }

  private void draw(PlotArea plot, Chart chart, String type, SeriesStyle ofBand) {
    Range band = timelines.band(type, chart.measure());
    if (!band.isEmpty()) {
      plot.band(ofBand, band.times(), band.lows(), band.highs());
    }
    plot.line(timelines.style(type), timelines.times(), values(chart, type));
  }

  private Optional<Figure> rows(Chart chart, List<String> candidates, String remark) {
    List<String> types =
        candidates.stream().filter(type -> Double.isFinite(endValue(chart, type))).toList();
    if (types.isEmpty()) {
      return Optional.empty();
    }
    String title = chart.title() + timelines.atEnd();
    Figure figure = new Figure(chart.name(), title, chart.caption() + remark, Figure.NARROW);
    List<ChanceBand> bands = types.stream().flatMap(type -> endBand(chart, type).stream()).toList();
    if (!bands.isEmpty()) {
      figure.key(Key.BAND, Palette.NEUTRAL, CHANCE);
    }
    DoubleStream drawn =
        DoubleStream.concat(
            types.stream().mapToDouble(type -> endValue(chart, type)),
            bands.stream().flatMapToDouble(band -> DoubleStream.of(band.low(), band.high())));
    PlotArea plot =
        figure.plot(
            chart.axis(drawn).labeled(chart.label() + timelines.atEnd()),
            Axis.rows(types.stream().map(TimelineSeries::label).toList()),
            ROW_HEIGHT * types.size() + 12);
    double level = chart.scale().level();
    if (!Double.isNaN(level)) {
      PlotArea.dotted(plot.segment(level, -0.5, level, types.size() - 0.5));
    }
    bands.forEach(
        band -> plot.range(Palette.NEUTRAL, band.low(), band.high(), types.indexOf(band.type())));
    for (int row = 0; row < types.size(); row++) {
      String type = types.get(row);
      double value = endValue(chart, type);
      plot.point(timelines.style(type), value, row)
          .tooltip(TimelineSeries.label(type) + ": " + PageText.number(value));
    }
    return Optional.of(figure);
  }

  private double endValue(Chart chart, String type) {
    return chart.valueOf(timelines.end(type));
  }

  private Optional<ChanceBand> endBand(Chart chart, String type) {
    return timelines.band(type, chart.measure(), timelines.endFrame());
  }
}

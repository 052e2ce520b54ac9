package medusa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import medusa.analysis.sorting.ChanceBand;
import medusa.analysis.sorting.SortingResult;
import medusa.report.Figure.Key;
import medusa.report.TimelineSeries.Range;

/**
 * Draws a chart in the form that suits the number of types. A few types share one plot, and more
 * get a plot each. In a single frame, and where there are too many for that, each gets a row with
 * its value at the end. A chart without a value gives no figure.
 */
final class ChartFigures {
  private static final int MOST_IN_ONE_PLOT = 3;
  static final int MOST_BESIDE_ALL = 8;
  private static final int MOST_PLOTS = 24;
  static final int MOST_ROWS = 40;

  private static final double HEIGHT = 170;
  private static final double PANEL_HEIGHT = 84;
  private static final double SMALL_PANEL_HEIGHT = 60;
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

  List<Figure> byType(Chart chart) {
    return byType(chart, List.of());
  }

  /** With all cells too, and with only those if there are no types to tell apart. */
  List<Figure> ofAllAndByType(Chart chart) {
    if (!timelines.hasTypesToCompare()) {
      return ofAll(chart).stream().toList();
    }
    if (timelines.isSingleFrame() || timelines.typeCount() <= MOST_BESIDE_ALL) {
      return byType(chart, List.of(SortingResult.ALL));
    }
    // On the axis of all cells, the counts of many small types would look flat.
    Chart ofTypes = chart.named(chart.name() + "-each-type", chart.title() + ", for each type");
    return Stream.concat(ofAll(chart).stream(), byType(ofTypes).stream()).toList();
  }

  private List<Figure> byType(Chart chart, List<String> first) {
    if (timelines.isSingleFrame()) {
      return rowsByType(chart, first).stream().toList();
    }
    int count = timelines.typeCount();
    List<String> types = withLargest(chart, first, MOST_PLOTS);
    // Three bands on top of each other cannot be told apart.
    Optional<Figure> overTime =
        count <= (hasBands(chart, types) ? 2 : MOST_IN_ONE_PLOT)
            ? lines(chart, types)
            : panels(chart, types, timelines.beyond(MOST_PLOTS));
    Optional<Figure> atEnd =
        count > MOST_PLOTS
            ? rowsByType(chart.named(chart.name() + "-at-end", chart.title()), first)
            : Optional.empty();
    return Stream.concat(overTime.stream(), atEnd.stream()).toList();
  }

  private Optional<Figure> rowsByType(Chart chart, List<String> first) {
    return rows(chart, withLargest(chart, first, MOST_ROWS), timelines.beyond(MOST_ROWS));
  }

  private List<String> withLargest(Chart chart, List<String> first, int most) {
    return defined(chart, Stream.concat(first.stream(), timelines.largest(most).stream()).toList());
  }

  private void addData(
      Figure figure,
      Chart chart,
      List<String> types,
      double[] frames,
      Function<String, double[]> values) {
    Axis time = timelines.timeAxis();
    List<String> columns =
        List.of("Type", time.label(), chart.label(), "Chance, low", "Chance, high");
    int count = hasBands(chart, types) ? 5 : 3;
    FigureData data = figure.data(columns.subList(0, count).toArray(String[]::new));
    for (String type : types) {
      List<Object> fields =
          new ArrayList<>(
              List.of(TimelineSeries.label(type), time.shown(frames), values.apply(type)));
      if (count > fields.size()) {
        fields.add(timelines.bounds(type, chart.measure(), frames, ChanceBand::low));
        fields.add(timelines.bounds(type, chart.measure(), frames, ChanceBand::high));
      }
      data.add(fields.toArray());
    }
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
    addData(figure, chart, types, timelines.times(), type -> values(chart, type));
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
            types.size() > Figure.MOST_LARGE_PLOTS
                ? SMALL_PANEL_HEIGHT
                : types.size() > 4 ? PANEL_HEIGHT : 1.4 * PANEL_HEIGHT);
    addData(figure, chart, types, timelines.times(), type -> values(chart, type));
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
    double[] end = {timelines.endFrame()};
    addData(figure, chart, types, end, type -> new double[] {endValue(chart, type)});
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

package medusa.imagej.windows;

import ij.gui.Plot;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import medusa.analysis.sorting.ChanceBand;
import medusa.analysis.sorting.TimelineRow;
import medusa.imagej.viewer.Focus;
import medusa.results.saved.SavedAnalysis;
import medusa.tracks.MovieTime;

/** One measure over time, by type, with the bands that chance would give. */
final class TimelinePlot implements PlotView.Content {
  static final String TITLE = "Medusa timeline plot";

  /** ImageJ fills only rectangles, so a band is drawn as this many vertical strips. */
  private static final int STRIPS = 400;

  private final SavedAnalysis analysis;
  private final Focus focus;
  private final Function<String, Color> colors;
  private final TimeAxis axis;
  private final MovieTime time;
  private final List<TimelineColumn> quantities;
  private final Map<String, List<String>> types;

  TimelinePlot(SavedAnalysis analysis, Focus focus, Function<String, Color> colors) {
    this(analysis, focus, colors, TimeAxis.beside(analysis.replay(), null));
  }

  TimelinePlot(SavedAnalysis analysis, Focus focus, Function<String, Color> colors, TimeAxis axis) {
    this.analysis = analysis;
    this.focus = focus;
    this.colors = colors;
    this.axis = axis;
    time = axis.time();
    quantities = TimelineColumn.of(analysis);
    types = PlotParts.typeChoices(analysis, !typesShareIndex());
  }

  /** Whether each type's index is that of all cells, which the findings give. So it is with two. */
  private boolean typesShareIndex() {
    Map<Integer, Double> ofAll = new HashMap<>();
    ToDoubleFunction<TimelineRow> index = quantities.get(0).value();
    for (TimelineRow row : analysis.timeline()) {
      double value = index.applyAsDouble(row);
      if (Math.abs(value - ofAll.computeIfAbsent(row.frame(), frame -> value)) > 1e-4) {
        return false;
      }
    }
    return true;
  }

  @Override
  public TimeAxis axis() {
    return axis;
  }

  @Override
  public List<List<String>> choices() {
    return List.of(
        quantities.stream().map(TimelineColumn::label).toList(), List.copyOf(types.keySet()));
  }

  @Override
  public Plot draw(int[] chosen, Dimension size) {
    TimelineColumn quantity = quantities.get(chosen[0]);
    List<String> shown = List.copyOf(types.values()).get(chosen[1]);
    List<TimelineRow> rows =
        analysis.timeline().stream().filter(row -> shown.contains(row.type())).toList();
    List<ChanceBand> bands =
        analysis.bands().stream()
            .filter(
                band -> shown.size() <= PlotParts.FEW_TYPES && band.measure() == quantity.measure())
            .filter(band -> shown.contains(band.type()))
            .toList();
    List<PlotKey.Entry> entries = PlotKey.entries(shown, colors);
    if (!bands.isEmpty()) {
      entries.add(new PlotKey.Entry("chance (95 % of shuffles)", tint(PlotParts.MUTED, 0.25)));
    }
    PlotKey key = new PlotKey(entries, size);
    Plot plot = emptyPlot(quantity, rows, bands, key);
    shown.forEach(type -> shade(plot, type, of(type, bands, ChanceBand::type)));

    for (String type : shown) {
      List<TimelineRow> own = of(type, rows, TimelineRow::type);
      plot.setColor(colors.apply(type), colors.apply(type));
      plot.setLineWidth(isCovered(type, shown, rows, quantity) ? 5 : 2);
      int shape = own.size() == 1 ? Plot.CIRCLE : Plot.LINE;
      PlotParts.add(
          plot,
          own,
          row -> time.at(row.frame()),
          quantity.value(),
          shape,
          DisplayNames.wholeType(type));
    }
    shown.forEach(type -> addEdges(plot, type, of(type, bands, ChanceBand::type)));
    key.addTo(plot);
    return plot;
  }

  /**
   * Whether this type's curve would vanish under the next, and so needs a wider line. That happens
   * with two types, which have the same segregation index.
   */
  private static boolean isCovered(
      String type, List<String> shown, List<TimelineRow> rows, TimelineColumn quantity) {
    Function<String, float[]> curve =
        each -> PlotParts.floats(of(each, rows, TimelineRow::type), quantity.value());
    return shown.size() == 2
        && shown.get(0).equals(type)
        && Arrays.equals(curve.apply(type), curve.apply(shown.get(1)));
  }

  private Plot emptyPlot(
      TimelineColumn quantity, List<TimelineRow> rows, List<ChanceBand> bands, PlotKey key) {
    DoubleSummaryStatistics range =
        rows.stream().mapToDouble(quantity.value()).filter(Double::isFinite).summaryStatistics();
    boolean undefined = range.getCount() == 0;
    range.accept(0);
    for (ChanceBand band : bands) {
      range.accept(band.low());
      range.accept(band.high());
    }
    double span = range.getMax() - range.getMin();
    double margin = span == 0 ? 1 : span / 20;
    double low = range.getMin() - margin;
    double high = key.above(low, range.getMax() + margin);
    Plot plot = axis.plot(TITLE, quantity.axis(), Plot.Y_NUMBERS | Plot.Y_TICKS, low, high);
    if (undefined) {
      plot.addLabel(0.05, 0.5, "Not defined for these cells. Choose others below.");
    }
    return plot;
  }

  private static <T> List<T> of(String type, List<T> all, Function<T, String> typeOf) {
    return all.stream().filter(each -> typeOf.apply(each).equals(type)).toList();
  }

  private void shade(Plot plot, String type, List<ChanceBand> bands) {
    ArrayList<float[]> strips = new ArrayList<>();
    int steps = STRIPS / Math.max(1, bands.size()) + 1;
    for (int i = 1; i < bands.size(); i++) {
      ChanceBand from = bands.get(i - 1);
      ChanceBand to = bands.get(i);
      for (int step = 0; step < steps; step++) {
        double middle = (step + 0.5) / steps;
        strips.add(
            new float[] {
              between(from, to, this::timeOf, (double) step / steps),
              between(from, to, ChanceBand::low, middle),
              between(from, to, this::timeOf, (step + 1.0) / steps),
              between(from, to, ChanceBand::high, middle)
            });
      }
    }
    if (bands.size() == 1) {
      ChanceBand only = bands.get(0);
      float left = (float) time.at(only.frame() - 0.1);
      float right = (float) time.at(only.frame() + 0.1);
      strips.add(new float[] {left, (float) only.low(), right, (float) only.high()});
    }
    if (!strips.isEmpty()) {
      Color tint = tint(colors.apply(type), 0.2);
      plot.setColor(tint, tint);
      plot.setLineWidth(1);
      plot.drawShapes("rectangles", strips);
    }
  }

  private double timeOf(ChanceBand band) {
    return time.at(band.frame());
  }

  private static float between(
      ChanceBand from, ChanceBand to, ToDoubleFunction<ChanceBand> value, double share) {
    return (float) ((1 - share) * value.applyAsDouble(from) + share * value.applyAsDouble(to));
  }

  /**
   * Adds a band's edges as curves. They show through another band, and the plot's List button gives
   * their numbers.
   */
  private void addEdges(Plot plot, String type, List<ChanceBand> bands) {
    if (!bands.isEmpty()) {
      plot.setColor(tint(colors.apply(type), 0.55));
      plot.setLineWidth(1);
      PlotParts.add(
          plot,
          bands,
          this::timeOf,
          ChanceBand::low,
          Plot.LINE,
          DisplayNames.wholeType(type) + " chance low");
      PlotParts.add(
          plot,
          bands,
          this::timeOf,
          ChanceBand::high,
          Plot.LINE,
          DisplayNames.wholeType(type) + " chance high");
    }
  }

  private static Color tint(Color color, double strength) {
    return new Color(
        (int) (255 - strength * (255 - color.getRed())),
        (int) (255 - strength * (255 - color.getGreen())),
        (int) (255 - strength * (255 - color.getBlue())));
  }

  @Override
  public void click(Plot plot, int x, int y) {
    focus.moveTo(axis.frameNear(plot.descaleX(x)));
  }

  @Override
  public boolean press(int key) {
    double now = focus.state().time();
    switch (key) {
      case KeyEvent.VK_LEFT ->
          Arrays.stream(axis.frames()).filter(f -> f < now).max().ifPresent(focus::moveTo);
      case KeyEvent.VK_RIGHT ->
          Arrays.stream(axis.frames()).filter(f -> f > now).min().ifPresent(focus::moveTo);
      default -> {
        return false;
      }
    }
    return true;
  }
}

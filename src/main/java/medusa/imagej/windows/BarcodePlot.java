package medusa.imagej.windows;

import ij.gui.Plot;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import medusa.imagej.windows.TypedBar.Part;
import medusa.persistence.Bar;
import medusa.results.saved.SavedAnalysis;
import medusa.tracks.MovieTime;

/** The longest bars, one to a row, under a heading for each dimension. */
final class BarcodePlot implements PlotView.Content {
  static final String TITLE = "Medusa barcode plot";

  private static final List<Integer> LIMITS = List.of(18, 50, 200, ChoosableBars.MOST);

  // All in pixels.
  private static final int HEADING = 17;
  private static final int TALLEST_ROW = 16;
  private static final int ROW_WITH_ENDS = 5;
  private static final int TICK = 5;
  private static final int REACH = 7;

  /** A bar at its height, which runs from 0 at the top down to -1. */
  record Row(TypedBar bar, double y) {}

  private final ChoosableBars bars;
  private final BarChooser chooser;
  private final Function<String, Color> colors;
  private final TimeAxis axis;
  private final MovieTime time;
  private final List<String> kinds;
  private final Map<String, List<String>> types;
  private List<Row> rows = List.of();

  BarcodePlot(
      SavedAnalysis analysis,
      ChoosableBars bars,
      BarChooser chooser,
      Function<String, Color> colors) {
    this(analysis, bars, chooser, colors, TimeAxis.beside(analysis.replay(), null));
  }

  BarcodePlot(
      SavedAnalysis analysis,
      ChoosableBars bars,
      BarChooser chooser,
      Function<String, Color> colors,
      TimeAxis axis) {
    this.bars = bars;
    this.chooser = chooser;
    this.colors = colors;
    this.axis = axis;
    time = axis.time();
    kinds = DisplayNames.kinds(analysis.replay());
    types = PlotParts.typeChoices(analysis, false);
  }

  @Override
  public TimeAxis axis() {
    return axis;
  }

  @Override
  public List<List<String>> choices() {
    List<String> kindChoices = new ArrayList<>(List.of("All kinds"));
    kindChoices.addAll(kinds);
    List<String> limits = LIMITS.stream().map(limit -> "Longest " + limit).toList();
    return List.of(kindChoices, List.copyOf(types.keySet()), limits);
  }

  @Override
  public Plot draw(int[] chosen, Dimension size) {
    List<Integer> dimensions =
        chosen[0] == 0 ? IntStream.range(0, kinds.size()).boxed().toList() : List.of(chosen[0] - 1);
    List<String> shown = List.copyOf(types.values()).get(chosen[1]);
    List<TypedBar> kept = bars.thinned(shown, dimensions, LIMITS.get(chosen[2]));
    // Minor ticks alone draw nothing. Without any, ImageJ would print the limits of the rows.
    Plot plot = axis.plot(TITLE, "", Plot.Y_MINOR_TICKS, -1, 0);
    PlotKey key = new PlotKey(PlotKey.entries(shown, colors), size);
    double height = PlotParts.frame(size).height;
    double room = Math.max(0, height - key.height() - HEADING * dimensions.size() - 2 * TICK);
    double pitch = Math.min(TALLEST_ROW, room / Math.max(1, kept.size()));
    rows = new ArrayList<>();
    double depth = TICK + key.height();
    for (int dimension : dimensions) {
      List<TypedBar> own = kept.stream().filter(b -> b.bar().dimension() == dimension).toList();
      depth += HEADING;
      plot.setColor(Color.BLACK);
      plot.addText(
          heading(kinds.get(dimension), own.size(), bars.count(shown, dimension)),
          axis.left(),
          -(depth - 1) / height);
      for (TypedBar bar : own) {
        rows.add(new Row(bar, -(depth + pitch / 2) / height));
        depth += pitch;
      }
    }
    shown.forEach(type -> addBars(plot, type, pitch >= ROW_WITH_ENDS));
    key.addTo(plot);
    return plot;
  }

  static String heading(String kind, int shown, int all) {
    if (shown == all) {
      return kind + ": " + (all == 0 ? "none" : all);
    }
    return String.format(Locale.ROOT, "%s: the longest %,d of %,d", kind, shown, all);
  }

  private void addBars(Plot plot, String type, boolean roomy) {
    List<double[]> line = new ArrayList<>();
    List<double[]> closed = new ArrayList<>();
    List<double[]> open = new ArrayList<>();
    for (Row row : rows) {
      if (row.bar.type().equals(type)) {
        Bar bar = row.bar.bar();
        double[] birth = {time.at(bar.birth()), row.y};
        double[] death = {time.at(bar.death()), row.y};
        line.addAll(List.of(birth, death, new double[] {Double.NaN, Double.NaN}));
        (bar.ends().closedBirth() ? closed : open).add(birth);
        (bar.ends().closedDeath() ? closed : open).add(death);
      }
    }
    Color color = colors.apply(type);
    String name = DisplayNames.wholeType(type);
    plot.setColor(color, color);
    plot.setLineWidth(roomy ? 3 : 1);
    PlotParts.add(plot, line, p -> p[0], p -> p[1], Plot.LINE, name);
    if (roomy) {
      plot.setLineWidth(1);
      plot.setColor(color.darker(), color.darker());
      PlotParts.add(plot, closed, p -> p[0], p -> p[1], Plot.CIRCLE, name + " closed ends");
      plot.setColor(color.darker(), Color.WHITE);
      PlotParts.add(plot, open, p -> p[0], p -> p[1], Plot.CIRCLE, name + " open ends");
    }
  }

  List<Row> rows() {
    return rows;
  }

  @Override
  public void click(Plot plot, int x, int y) {
    Row nearest = null;
    double least = REACH;
    for (Row row : rows) {
      double distance = onScreen(plot, row).ptSegDist(x, y);
      if (distance < least) {
        least = distance;
        nearest = row;
      }
    }
    if (nearest == null) {
      chooser.unlight();
      chooser.focus().moveTo(axis.frameNear(plot.descaleX(x)));
      return;
    }
    Line2D line = onScreen(plot, nearest);
    double length = line.getX2() - line.getX1();
    double end = Math.min(REACH, length / 4);
    Part part =
        x < line.getX1() + end ? Part.BIRTH : x > line.getX2() - end ? Part.DEATH : Part.WHOLE;
    // The ends of a bar that looks like a dot cannot be told apart.
    chooser.choose(nearest.bar, length < REACH ? Part.WHOLE : part);
  }

  private Line2D onScreen(Plot plot, Row row) {
    double y = plot.scaleYtoPxl(row.y);
    Bar bar = row.bar.bar();
    return new Line2D.Double(
        plot.scaleXtoPxl(time.at(bar.birth())), y, plot.scaleXtoPxl(time.at(bar.death())), y);
  }

  @Override
  public boolean press(int key) {
    switch (key) {
      case KeyEvent.VK_LEFT -> chooser.step(-1);
      case KeyEvent.VK_RIGHT -> chooser.step(1);
      case KeyEvent.VK_UP -> chooseRow(chosenRow() - 1);
      case KeyEvent.VK_DOWN -> chooseRow(chosenRow() + 1);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void chooseRow(int row) {
    if (row >= 0 && row < rows.size()) {
      chooser.choose(rows.get(row).bar, Part.WHOLE);
    }
  }

  private int chosenRow() {
    TypedBar chosen = chooser.chosen();
    List<TypedBar> shown = rows.stream().map(Row::bar).toList();
    // Bars without a feature can be equal, so the same object is sought first.
    return IntStream.range(0, shown.size())
        .filter(row -> shown.get(row) == chosen)
        .findFirst()
        .orElse(chosen == null ? -1 : shown.indexOf(chosen));
  }

  @Override
  public Optional<Line2D> mark(Plot plot) {
    int row = chosenRow();
    return row < 0 ? Optional.empty() : Optional.of(onScreen(plot, rows.get(row)));
  }
}

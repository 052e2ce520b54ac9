package medusa.report;

import static medusa.report.PageText.coordinate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.report.Figure.Key;
import medusa.work.Quantile;
import medusa.work.Words;

/**
 * A persistence diagram: a marker for each pair, or a heat map if there are too many to tell apart.
 *
 * <pre>{@code
 * section.figure(
 *     new DiagramFigure("diameters")
 *         .pairs("cavities", Palette.of(2), births, deaths)
 *         .landmark("FCC", 0.707, 0.866)
 *         .draw("cavities", "Cavities of the 4-fold cover"));
 * }</pre>
 */
final class DiagramFigure {
  /** Above this many pairs, markers hide each other. */
  static final int MOST_MARKERS = 600;

  private static final int BINS = 78;
  private static final double HEIGHT = 280;

  private record Series(String name, SeriesStyle style, double[] births, double[] deaths) {}

  private record Landmark(String name, double birth, double death) {}

  private final String quantity;
  private final String unit;
  private final List<Series> series = new ArrayList<>();
  private final List<Landmark> landmarks = new ArrayList<>();

  // Null until a window is given.
  private Axis window;

  /** Of radii in a unit, which may be the empty string. */
  DiagramFigure(String unit) {
    this("Radius", unit);
  }

  DiagramFigure(String quantity, String unit) {
    this.quantity = quantity;
    this.unit = unit;
  }

  /** Adds pairs, whose deaths may be infinite. A heat map counts all that were added as one. */
  DiagramFigure pairs(String name, SeriesStyle style, double[] births, double[] deaths) {
    series.add(new Series(name, style, births, deaths));
    return this;
  }

  /** Rings and names a place, such as that of a crystal's pair. */
  DiagramFigure landmark(String name, double birth, double death) {
    landmarks.add(new Landmark(name, birth, death));
    return this;
  }

  /** Has both axes span this range and not all pairs. The caption counts those outside. */
  DiagramFigure window(double from, double to) {
    window = Axis.linear("", from, to);
    return this;
  }

  /** Sets the window so that a few large radii, as at a sample's hull, do not crowd the others. */
  DiagramFigure withoutOutliers() {
    double[] finite = radii().filter(Double::isFinite).toArray();
    if (finite.length > 2 * MOST_MARKERS) {
      double least = Arrays.stream(finite).min().orElseThrow();
      double bulk = Quantile.upper(finite, 0.99);
      window = Axis.covering("", Arrays.stream(finite).filter(r -> r - bulk <= bulk - least));
    }
    return this;
  }

  /**
   * @param name of the figure's file
   */
  Figure draw(String name, String title) {
    Axis axis = window == null ? Axis.covering("", radii()) : window;
    List<Series> shown = series.stream().map(each -> within(each, axis)).toList();
    boolean dense = size(shown) > MOST_MARKERS;
    long lasting =
        shown.stream().flatMapToDouble(s -> Arrays.stream(s.deaths)).filter(this::never).count();
    Figure figure = new Figure(name, title, caption(size(shown), dense, lasting), Figure.NARROW);
    HeatMap heat = dense ? count(shown, axis) : null;
    if (dense) {
      heat.addKeys(figure);
    } else {
      shown.forEach(each -> figure.key(Key.MARKER, each.style, each.name));
    }
    figure.reserve(lasting > 0 ? 16 : 0);
    String suffix = unit.isEmpty() ? "" : " (" + unit + ")";
    PlotArea plot =
        figure.plot(
            axis.labeled(quantity + " at birth" + suffix),
            axis.labeled(quantity + " at death" + suffix),
            HEIGHT);
    String birth = quantity + " at birth" + suffix;
    String death = quantity + " at death" + suffix;
    if (dense) {
      heat.draw(plot);
      FigureData data =
          figure.data(birth + ", middle of the bin", death + ", middle of the bin", "Pairs");
      heat.addData(data, axis);
      shown.forEach(each -> addLasting(data, each, axis));
    } else {
      FigureData data = figure.data("Kind", birth, death);
      shown.stream()
          .filter(each -> each.births.length > 0)
          .forEach(each -> data.add(each.name, each.births, each.deaths));
    }
    plot.segment(axis.from(), axis.from(), axis.to(), axis.to()).set("stroke", Palette.MUTED);
    if (lasting > 0) {
      drawInfinity(plot);
    }
    shown.forEach(each -> drawMarkers(plot, each, dense));
    landmarks.forEach(landmark -> drawLandmark(plot, landmark, axis));
    if (size(shown) == 0) {
      plot.note("No pairs");
    }
    return figure;
  }

  private boolean never(double death) {
    return death == Double.POSITIVE_INFINITY;
  }

  private DoubleStream radii() {
    return DoubleStream.concat(
        series.stream()
            .flatMapToDouble(
                each ->
                    DoubleStream.concat(Arrays.stream(each.births), Arrays.stream(each.deaths))),
        landmarks.stream().flatMapToDouble(mark -> DoubleStream.of(mark.birth, mark.death)));
  }

  private static int size(List<Series> some) {
    return some.stream().mapToInt(each -> each.births.length).sum();
  }

  /** An axis that covers a value may end a rounding error short of it. */
  private static boolean spans(Axis axis, double radius) {
    return Math.abs(axis.share(radius) - 0.5) <= 0.5 + 1e-6;
  }

  private Series within(Series all, Axis axis) {
    double[] births = new double[all.births.length];
    double[] deaths = new double[births.length];
    int kept = 0;
    for (int i = 0; i < births.length; i++) {
      if (spans(axis, all.births[i]) && (never(all.deaths[i]) || spans(axis, all.deaths[i]))) {
        births[kept] = all.births[i];
        deaths[kept++] = all.deaths[i];
      }
    }
    return new Series(
        all.name, all.style, Arrays.copyOf(births, kept), Arrays.copyOf(deaths, kept));
  }

  private String caption(int shown, boolean dense, long lasting) {
    int outside = size(series) - shown;
    return Words.count(shown, "pair")
        + (dense ? ", counted in bins." : ".")
        + (lasting > 0
            ? " The line ∞ holds %s without a death.".formatted(PageText.number(lasting))
            : "")
        + (outside > 0 ? " Beyond the axes: %s more.".formatted(PageText.number(outside)) : "");
  }

  private HeatMap count(List<Series> shown, Axis axis) {
    HeatMap heat = new HeatMap(BINS);
    for (Series each : shown) {
      for (int i = 0; i < each.births.length; i++) {
        if (!never(each.deaths[i])) {
          heat.add(axis.share(each.births[i]), axis.share(each.deaths[i]));
        }
      }
    }
    return heat;
  }

  /** Counts the pairs without a death in the heat map's columns. */
  private void addLasting(FigureData data, Series each, Axis axis) {
    IntStream.range(0, each.births.length)
        .filter(i -> never(each.deaths[i]))
        .mapToObj(i -> Math.min(BINS - 1, (int) (axis.share(each.births[i]) * BINS)))
        .collect(Collectors.groupingBy(bin -> bin, TreeMap::new, Collectors.counting()))
        .forEach(
            (bin, pairs) -> data.add(axis.at((bin + 0.5) / BINS), Double.POSITIVE_INFINITY, pairs));
  }

  private static double infinity(PlotArea plot) {
    return plot.box().top() - 16;
  }

  private static void drawInfinity(PlotArea plot) {
    double y = infinity(plot);
    String line =
        "M%s %sh%s"
            .formatted(
                coordinate(plot.box().left()), coordinate(y), coordinate(plot.box().width()));
    PlotArea.dotted(plot.marks().child("path").set("d", line));
    Figure.label(plot.marks(), plot.box().left() - 6, y + 3.8, "∞").set("text-anchor", "end");
  }

  /** Beside a heat map, only the pairs without a death, and one for each unit of width. */
  private void drawMarkers(PlotArea plot, Series each, boolean dense) {
    boolean[] taken = new boolean[Figure.NARROW];
    for (int i = 0; i < each.births.length; i++) {
      double x = plot.x(each.births[i]);
      boolean lasts = never(each.deaths[i]);
      if (!dense || lasts && !taken[(int) x]) {
        taken[(int) x] = true;
        each.style
            .mark(plot.marks(), x, lasts ? infinity(plot) : plot.y(each.deaths[i]))
            .set("fill-opacity", "0.75")
            .tooltip(PageText.number(each.births[i]) + " to " + PageText.number(each.deaths[i]));
      }
    }
  }

  private static void drawLandmark(PlotArea plot, Landmark landmark, Axis axis) {
    if (spans(axis, landmark.birth) && spans(axis, landmark.death)) {
      double x = plot.x(landmark.birth);
      double y = plot.y(landmark.death);
      Element ring = plot.marks().child("circle").set("cx", x).set("cy", y).set("r", 7);
      ring.set("fill", "none").set("stroke", "#D55E00").set("stroke-width", 1.6);
      // Away from the diagonal, where the pairs crowd.
      boolean left = x - plot.box().left() > PageText.width(landmark.name, Figure.SMALL) + 12;
      Figure.label(plot.marks(), left ? x - 8 : x + 8, y - 7, landmark.name)
          .set("text-anchor", left ? "end" : "start")
          .set("font-weight", "bold")
          .set("stroke", "#FFFFFF")
          .set("stroke-width", 3)
          .set("paint-order", "stroke");
    }
  }
}

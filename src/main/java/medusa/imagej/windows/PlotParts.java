package medusa.imagej.windows;

import ij.gui.Plot;
import ij.util.Tools;
import java.awt.Canvas;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import medusa.analysis.sorting.SortingResult;
import medusa.results.saved.SavedAnalysis;
import medusa.tracks.MovieTime;

/** What the timeline and the barcode have in common: a time axis, a key, and a choice of types. */
final class PlotParts {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  static final Color MUTED = new Color(0x5F5F5F);

  /** The approximate margins that ImageJ leaves around a plot's frame. */
  static final Dimension MARGINS = new Dimension(90, 60);

  /** More curves, or shaded bands, would hide each other. */
  static final int FEW_TYPES = 4;

  private static final String ALL_CELLS = "All cells";
  private static final String MORE = "and more";

  private PlotParts() {}

  /** An empty plot, over the movie's time. Its values are real times, if those are known. */
  static Plot over(
      int[] frames, MovieTime time, String title, String yLabel, double low, double high) {
    Plot plot = new Plot(title, "Time (" + time.plural() + ")", yLabel);
    plot.setFormatFlags(Plot.X_NUMBERS | Plot.Y_NUMBERS | Plot.X_TICKS | Plot.Y_TICKS);
    plot.setFont(FONT);
    plot.setAxisLabelFont(Font.PLAIN, 12);
    double first = frames[0];
    double last = frames[frames.length - 1];
    double margin = first == last ? 1 : (last - first) / 40;
    plot.setLimits(time.at(first - margin), time.at(last + margin), low, high);
    return plot;
  }

  /** Adds a set of data, which the plot's List button shows under the label. */
  static <T> void add(
      Plot plot,
      List<T> points,
      ToDoubleFunction<T> x,
      ToDoubleFunction<T> y,
      int shape,
      String label) {
    if (!points.isEmpty()) {
      plot.addPoints(floats(points, x), floats(points, y), null, shape, label);
    }
  }

  static <T> float[] floats(List<T> points, ToDoubleFunction<T> value) {
    return Tools.toFloat(
        points.stream().mapToDouble(value).map(v -> Double.isFinite(v) ? v : Double.NaN).toArray());
  }

  /** The index of the frame that is nearest to a time. */
  static int nearest(int[] frames, double time) {
    int best = 0;
    while (best + 1 < frames.length && frames[best + 1] - time <= time - frames[best]) {
      best++;
    }
    return best;
  }

  /** Writes the names in their colors above the frame, where they hide no data. */
  static void addKey(Plot plot, Map<String, Color> entries, int width) {
    FontMetrics metrics = new Canvas().getFontMetrics(FONT);
    int room = width - MARGINS.width;
    int at = 0;
    int left = entries.size();
    for (Map.Entry<String, Color> entry : entries.entrySet()) {
      int needed = metrics.stringWidth("■ " + entry.getKey() + (--left > 0 ? "   " + MORE : ""));
      plot.setColor(entry.getValue());
      if (at > 0 && at + needed > room) {
        plot.setColor(MUTED);
        plot.addLabel((double) at / room, 0, MORE);
        return;
      }
      plot.addLabel((double) at / room, 0, "■");
      plot.setColor(Color.BLACK);
      // A label at the very same place would replace the square.
      plot.addLabel((at + 1.0) / room, 0, "   " + entry.getKey());
      at += metrics.stringWidth("■ " + entry.getKey() + "    ");
    }
  }

  /** The sets of types that a plot offers, by their names. The plot opens with the first. */
  static Map<String, List<String>> typeChoices(SavedAnalysis analysis) {
    List<String> types = new ArrayList<>(analysis.barcodes().keySet());
    types.remove(SortingResult.ALL);
    Map<String, List<String>> choices = new LinkedHashMap<>();
    if (types.size() > FEW_TYPES) {
      choices.put(ALL_CELLS, List.of(SortingResult.ALL));
    }
    if (types.size() > 1) {
      choices.put("Each type", types);
    }
    choices.putIfAbsent(ALL_CELLS, List.of(SortingResult.ALL));
    for (String type : types) {
      String name = DisplayNames.type(type);
      while (choices.containsKey(name)) {
        name += "'";
      }
      choices.put(name, List.of(type));
    }
    return choices;
  }
}

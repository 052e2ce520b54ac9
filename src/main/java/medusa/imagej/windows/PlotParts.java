package medusa.imagej.windows;

import ij.gui.Plot;
import ij.util.Tools;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import medusa.analysis.sorting.SortingResult;
import medusa.results.saved.SavedAnalysis;

/** What the timeline and the barcode have in common: their sizes, data and choice of types. */
final class PlotParts {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  static final Color MUTED = new Color(0x5F5F5F);

  /** The approximate margins that ImageJ leaves around a plot's frame. */
  private static final Dimension MARGINS = new Dimension(80, 56);

  /** More curves, or shaded bands, would hide each other. */
  static final int FEW_TYPES = 4;

  private static final String ALL_CELLS = "All cells";

  private PlotParts() {}

  /** The size of the frame in a plot of this size. */
  static Dimension frame(Dimension size) {
    return new Dimension(
        Math.max(Plot.MIN_FRAMEWIDTH, size.width - MARGINS.width),
        Math.max(Plot.MIN_FRAMEHEIGHT, size.height - MARGINS.height));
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

  /**
   * The sets of types that a plot offers, by their names. The plot opens with the first.
   *
   * @param allFirst whether that is all cells together, even if the types are few
   */
  static Map<String, List<String>> typeChoices(SavedAnalysis analysis, boolean allFirst) {
    List<String> types = new ArrayList<>(analysis.barcodes().keySet());
    types.remove(SortingResult.ALL);
    Map<String, List<String>> choices = new LinkedHashMap<>();
    if (allFirst || types.size() > FEW_TYPES) {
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

package medusa.report;

import static medusa.report.Text.coordinate;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import medusa.delaunay.ParticleFrame;
import medusa.packing.Scores;
import medusa.packing.Structure;
import medusa.report.Figure.Key;

/** Cuts through a packing, in which the spheres have the colors of their scores. */
final class CutFigure {
  /** A cut through more is cropped to its middle, to keep the page small. */
  private static final int MOST_DIAMETERS = 160;

  private static final double WIDTH = 312;

  private final double[] centers;
  private final Scores scores;
  private final double diameter;
  private final String suffix;

  CutFigure(ParticleFrame frame, Scores scores, double diameter, String unit) {
    centers = frame.cloud().centers();
    this.scores = scores;
    this.diameter = diameter;
    suffix = unit == null || unit.isEmpty() ? "" : " (" + unit + ")";
  }

  private double[] sorted(int[] spheres, int axis) {
    return Arrays.stream(spheres).mapToDouble(i -> centers[3 * i + axis]).sorted().toArray();
  }

  private Axis range(int[] spheres, int axis) {
    double[] along = sorted(spheres, axis);
    double middle = along[along.length / 2];
    double half = MOST_DIAMETERS * diameter / 2;
    return Axis.linear(
        "xyz".charAt(axis) + suffix,
        Math.max(along[0], middle - half) - diameter,
        Math.min(along[along.length - 1], middle + half) + diameter);
  }

  /** The spheres that the plane through the median of an axis meets. */
  Figure across(int axis) {
    int[] all = IntStream.range(0, scores.size()).toArray();
    double level = sorted(all, axis)[all.length / 2];
    int[] met =
        Arrays.stream(all)
            .filter(i -> Math.abs(centers[3 * i + axis] - level) <= 0.49 * diameter)
            .toArray();
    int first = axis == 0 ? 1 : 0;
    int second = axis == 2 ? 1 : 2;
    boolean turned = length(range(met, second)) > 1.1 * length(range(met, first));
    int wide = turned ? second : first;
    int high = turned ? first : second;
    Axis horizontal = range(met, wide);
    Axis vertical = range(met, high);
    char name = "xyz".charAt(axis);
    Figure figure =
        new Figure(
            "cut-" + name,
            "Cut at %s = %s".formatted(name, Text.number(level)),
            "Mixed colors stand for scores in between.",
            Figure.NARROW);
    Arrays.stream(Structure.values())
        .forEach(kind -> figure.key(Key.SOLID, PackingReport.look(kind), kind.label()));
    double scale = WIDTH / length(horizontal);
    Plot plot = figure.plot(horizontal, vertical, Math.max(12, scale * length(vertical)), 52);
    Map<Integer, StringBuilder> dots = new TreeMap<>();
    for (int i : met) {
      double x = centers[3 * i + wide];
      double y = centers[3 * i + high];
      if (Math.abs(horizontal.share(x) - 0.5) < 0.5 && Math.abs(vertical.share(y) - 0.5) < 0.5) {
        // Fewer shades make fewer paths.
        dots.computeIfAbsent(scores.rgb(i) & 0xF8F8F8, rgb -> new StringBuilder())
            .append("M" + coordinate(plot.x(x)) + " " + coordinate(plot.y(y)) + "h0");
      }
    }
    Element group = plot.marks().child("g").set("stroke-linecap", "round");
    group.set("stroke-width", 0.92 * scale * diameter);
    dots.forEach(
        (rgb, path) ->
            group.child("path").set("d", path.toString()).set("stroke", "#%06X".formatted(rgb)));
    return figure;
  }

  private static double length(Axis axis) {
    return axis.to() - axis.from();
  }
}

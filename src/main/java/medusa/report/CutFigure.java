package medusa.report;

import static medusa.report.PageText.coordinate;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.analysis.packing.Structure;
import medusa.analysis.packing.StructureScores;
import medusa.delaunay.ParticleFrame;
import medusa.report.Figure.Key;
import medusa.space.BoxOutline;
import medusa.space.Lattice;
import medusa.work.Quantile;

/** Cuts through a packing, in which the spheres have the colors of their scores. */
final class CutFigure {
  /** A wider cut is cropped to its middle, to keep the page small. */
  private static final int MOST_DIAMETERS = 160;

  private static final double WIDTH = 312;

  private final double[] centers;

  /** Null in open space. */
  private final BoxOutline box;

  private final StructureScores scores;
  private final double diameter;
  private final String suffix;

  CutFigure(ParticleFrame frame, StructureScores scores, double diameter, String unit) {
    Lattice lattice = frame.cloud().lattice();
    centers = lattice.wrapIntoBox(frame.cloud().centers());
    box = lattice.isPeriodic() ? new BoxOutline(lattice, List.of(centers)) : null;
    this.scores = scores;
    this.diameter = diameter;
    suffix = unit == null || unit.isEmpty() ? "" : " (" + unit + ")";
  }

  private double[] coordinates(int[] spheres, int axis) {
    return Arrays.stream(spheres).mapToDouble(i -> centers[3 * i + axis]).toArray();
  }

  private Axis range(int[] spheres, List<double[]> border, int axis) {
    double[] along = coordinates(spheres, axis);
    double middle = Quantile.upperMedian(along);
    DoubleSummaryStatistics all =
        DoubleStream.concat(Arrays.stream(along), border.stream().mapToDouble(at -> at[axis]))
            .summaryStatistics();
    double half = MOST_DIAMETERS * diameter / 2;
    return Axis.linear(
        "xyz".charAt(axis) + suffix,
        Math.max(all.getMin(), middle - half) - diameter,
        Math.min(all.getMax(), middle + half) + diameter);
  }

  /** The spheres that the plane through the median of an axis meets. */
  Figure across(int axis) {
    int[] all = IntStream.range(0, scores.size()).toArray();
    double level = Quantile.upperMedian(coordinates(all, axis));
    int[] met =
        Arrays.stream(all)
            .filter(i -> Math.abs(centers[3 * i + axis] - level) <= 0.49 * diameter)
            .toArray();
    List<double[]> border = box == null ? List.of() : box.section(axis, level);
    int first = axis == 0 ? 1 : 0;
    int second = axis == 2 ? 1 : 2;
    boolean turned = length(range(met, border, second)) > 1.1 * length(range(met, border, first));
    int wide = turned ? second : first;
    int high = turned ? first : second;
    Axis horizontal = range(met, border, wide);
    Axis vertical = range(met, border, high);
    // A cropped cut has no room for the box.
    boolean boxed =
        box != null
            && border.stream()
                .allMatch(at -> spans(horizontal, at[wide]) && spans(vertical, at[high]));
    char name = "xyz".charAt(axis);
    Figure figure =
        new Figure(
            "cut-" + name,
            "Cut at %s = %s".formatted(name, PageText.number(level)),
            "Mixed colors stand for scores in between." + (boxed ? BoxBorder.CAPTION : ""),
            Figure.NARROW);
    Arrays.stream(Structure.values())
        .forEach(kind -> figure.key(Key.SOLID, PackingReport.style(kind), kind.label()));
    double scale = WIDTH / length(horizontal);
    PlotArea plot = figure.plot(horizontal, vertical, Math.max(12, scale * length(vertical)), 52);
    Map<Integer, StringBuilder> dots = new TreeMap<>();
    int[] drawn =
        Arrays.stream(met)
            .filter(
                i ->
                    spans(horizontal, centers[3 * i + wide])
                        && spans(vertical, centers[3 * i + high]))
            .toArray();
    for (int i : drawn) {
      double x = plot.x(centers[3 * i + wide]);
      double y = plot.y(centers[3 * i + high]);
      // Each channel loses its three lowest bits, since fewer shades make fewer paths.
      dots.computeIfAbsent(scores.rgb(i) & 0xF8F8F8, rgb -> new StringBuilder())
          .append("M" + coordinate(x) + " " + coordinate(y) + "h0");
    }
    figure
        .data(horizontal.label(), vertical.label(), "FCC score", "HCP score")
        .add(
            coordinates(drawn, wide),
            coordinates(drawn, high),
            thousandths(drawn, scores.fcc()),
            thousandths(drawn, scores.hcp()));
    Element group = plot.marks().child("g").set("stroke-linecap", "round");
    group.set("stroke-width", 0.92 * scale * diameter);
    dots.forEach(
        (rgb, path) ->
            group.child("path").set("d", path.toString()).set("stroke", "#%06X".formatted(rgb)));
    if (boxed) {
      BoxBorder.draw(plot.marks(), border, at -> plot.x(at[wide]), at -> plot.y(at[high]));
    }
    return figure;
  }

  private static double[] thousandths(int[] spheres, float[] values) {
    return Arrays.stream(spheres).mapToDouble(i -> Math.rint(1000.0 * values[i]) / 1000).toArray();
  }

  private static boolean spans(Axis axis, double place) {
    return Math.abs(axis.share(place) - 0.5) < 0.5;
  }

  private static double length(Axis axis) {
    return axis.to() - axis.from();
  }
}

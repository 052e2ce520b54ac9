package medusa.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import medusa.analysis.affinity.Affinities;
import medusa.analysis.affinity.Affinity;
import medusa.analysis.affinity.Estimate;
import medusa.analysis.affinity.ForceCurve;
import medusa.report.Figure.Key;

/** The affinities with their intervals, and the forces that they come from. */
final class AffinitySection {
  private static final double ROW_HEIGHT = 22;

  /** Repulsion is drawn down to this multiple of the strongest pull, which it would dwarf. */
  private static final double DEEPEST = 1.5;

  private AffinitySection() {}

  static void addTo(Page page, Affinities affinities, TimelineSeries timelines) {
    if (affinities.list().isEmpty()) {
      return;
    }
    PageSection section = page.section("affinities", "Affinities");
    section.paragraph(
        "The forces between neighbors are inferred from the cells' steps and distances. An affinity"
            + " is how much more work it takes to pull a cell from one of its own kind than from"
            + " one of another type. Its unit, kT, is the energy of that cell type's random"
            + " motion.");
    section.figure(intervals(affinities.list(), timelines));
    section.figure(forces(affinities.curves(), timelines));
  }

  private static Figure intervals(List<Affinity> list, TimelineSeries timelines) {
    Figure figure =
        new Figure(
            "affinities",
            "Affinity for the own kind",
            "Right of the dotted line, the first type is drawn more to its own kind than to the"
                + " second. Bars are 95% intervals. A star marks a difference that is shown,"
                + " allowing for the number of comparisons.",
            Figure.WIDE);
    DoubleStream ends =
        list.stream()
            .map(Affinity::estimate)
            .flatMapToDouble(estimate -> DoubleStream.of(0, estimate.low(), estimate.high()));
    List<String> names =
        list.stream()
            .map(each -> (each.isShown() ? "* " : "") + each.type() + ", against " + each.other())
            .toList();
    PlotArea plot =
        figure.plot(
            Axis.covering("Affinity (" + Affinity.UNIT + ")", ends),
            Axis.rows(names),
            ROW_HEIGHT * list.size() + 12);
    PlotArea.dotted(plot.segment(0, -0.5, 0, list.size() - 0.5));
    FigureData data =
        figure.data("Type", "Against", "Affinity (" + Affinity.UNIT + ")", "95 % low", "95 % high");
    for (int row = 0; row < list.size(); row++) {
      Estimate estimate = list.get(row).estimate();
      data.add(
          list.get(row).type(),
          list.get(row).other(),
          estimate.value(),
          estimate.low(),
          estimate.high());
      plot.segment(estimate.low(), row, estimate.high(), row);
      plot.point(timelines.style(list.get(row).type()), estimate.value(), row)
          .tooltip(PageText.hundredths(estimate.value()) + " " + Affinity.UNIT);
    }
    return figure;
  }

  private static Figure forces(List<ForceCurve> curves, TimelineSeries timelines) {
    Figure figure =
        new Figure(
            "affinity-forces",
            "Force over distance",
            "Each plot shows how a neighbor of each type pulls a cell (above 0) or pushes it"
                + " (below), with 95% bands. The area under the pull is the work to part them."
                + " Strong pushes are cut off.",
            Figure.WIDE);
    curves.stream()
        .map(ForceCurve::other)
        .distinct()
        .forEach(other -> figure.key(Key.LINE, timelines.style(other), "from " + other));
    List<String> types = curves.stream().map(ForceCurve::type).distinct().toList();
    DoubleSummaryStatistics range =
        curves.stream().map(ForceCurve::forces).flatMapToDouble(Arrays::stream).summaryStatistics();
    double top = Math.max(range.getMax(), -range.getMin() / 8);
    String unit = timelines.unit();
    Axis vertical =
        Axis.covering(
            "Pull (" + Affinity.UNIT + " per " + (unit.isEmpty() ? "length" : unit) + ")",
            DoubleStream.of(-DEEPEST * top, 1.2 * top));
    Axis horizontal =
        Axis.covering(
            "Distance between the centers" + (unit.isEmpty() ? "" : " (" + unit + ")"),
            curves.stream().map(ForceCurve::distances).flatMapToDouble(Arrays::stream));
    List<PlotArea> plots =
        figure.grid(
            types.stream().map(type -> "On " + type).toList(),
            types.size() == 2 || types.size() == 4 ? 2 : Math.min(3, types.size()),
            horizontal,
            vertical,
            170);
    plots.forEach(plot -> plot.level(0));
    FigureData data =
        figure.data("On", "From", horizontal.label(), vertical.label(), "95 % margin");
    for (ForceCurve curve : curves) {
      data.add(curve.type(), curve.other(), curve.distances(), curve.forces(), curve.margins());
      draw(plots.get(types.indexOf(curve.type())), curve, vertical, timelines.style(curve.other()));
    }
    return figure;
  }

  private static void draw(PlotArea plot, ForceCurve curve, Axis vertical, SeriesStyle style) {
    double[] forces =
        Arrays.stream(curve.forces())
            .map(force -> force < vertical.from() ? Double.NaN : force)
            .toArray();
    double[] lows = new double[forces.length];
    double[] highs = new double[forces.length];
    Arrays.setAll(lows, i -> Math.max(vertical.from(), forces[i] - curve.margins()[i]));
    Arrays.setAll(highs, i -> Math.min(vertical.to(), forces[i] + curve.margins()[i]));
    plot.band(style, curve.distances(), lows, highs);
    plot.line(style, curve.distances(), forces);
  }
}
